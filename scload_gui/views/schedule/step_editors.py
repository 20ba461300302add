"""The fields in which a step's group and quantity are typed."""

from PySide6.QtCore import (
    QAbstractItemModel,
    QEvent,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Signal,
)
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QComboBox,
    QSpinBox,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from scload_core.model import MAX_CONTAINERS, Step

GROUP, QUANTITY, NOTE = range(3)

# These commands must see what is still being typed.
_PLAN_AND_SAVE = ("F5", "Ctrl+Return", "Ctrl+S")

_Index = QModelIndex | QPersistentModelIndex


class StepEditors(QStyledItemDelegate):
    """Leaves the table as it is: `edited` gives a row's new group and quantity."""

    edited = Signal(int, str, int)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.steps: tuple[Step, ...] = ()
        self.groups: list[str] = []

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: _Index) -> QWidget:
        if index.column() == QUANTITY:
            return QSpinBox(parent, minimum=1, maximum=MAX_CONTAINERS)
        groups = QComboBox(parent, editable=True)
        groups.addItems(self.groups)
        return groups

    def setEditorData(self, editor: QWidget, index: _Index) -> None:
        step = self.steps[index.row()]
        if isinstance(editor, QSpinBox):
            editor.setValue(step.quantity)
        elif isinstance(editor, QComboBox):
            editor.setCurrentIndex(editor.findText(step.group))
            if line := editor.lineEdit():
                line.selectAll()

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: _Index) -> None:
        step = self.steps[index.row()]
        if isinstance(editor, QSpinBox):
            editor.interpretText()
            self.edited.emit(index.row(), step.group, editor.value())
        elif isinstance(editor, QComboBox):
            typed = editor.currentText().strip() or step.group
            groups = self.groups
            alike = (group for group in groups if group.casefold() == typed.casefold())
            group = typed if typed in groups else next(alike, typed)
            self.edited.emit(index.row(), group, step.quantity)

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        if (
            event.type() == QEvent.Type.ShortcutOverride
            and isinstance(event, QKeyEvent)
            and QKeySequence(event.keyCombination()).toString() in _PLAN_AND_SAVE
        ):
            self.commitData.emit(editor)
        return super().eventFilter(editor, event)
