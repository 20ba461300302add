"""The parts that the editor's dialogs share."""

from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from scload_core.errors import InputError
from scload_core.model import Layout, Problem, YardBay
from scload_core.model.validation import MOST_BAYS
from scload_gui import wording
from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.controls.labels import plain_label
from scload_gui.theme import Tone


class EditDialog(QDialog):
    """Stays open, and says why, for as long as its edit is refused."""

    def __init__(self, parent: QWidget, title: str, problem: Problem) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.problem = problem
        self.form = QFormLayout()
        self.fault = plain_label()
        self.fault.setStyleSheet(f"color: {Tone.FAULT.colour.name()}")
        self.fault.hide()
        self.buttons = ok_or_cancel(self)
        self.column = QVBoxLayout(self)
        self.column.addLayout(self.form, 1)
        self.column.addWidget(self.fault)
        self.column.addWidget(self.buttons)

    def edited(self) -> Problem:
        """The problem with the dialog's edit. Raises InputError."""
        raise NotImplementedError

    def accept(self) -> None:
        try:
            self.edited()
        except InputError as error:
            self.fault.setText(wording.refusal(error))
            self.fault.show()
        else:
            super().accept()


class BayField(QWidget):
    """A block and a bay. With a text for `nowhere`, no bay is a choice too."""

    def __init__(self, name: str, layout: Layout, bay: YardBay | None, nowhere: str = "") -> None:
        super().__init__()
        self._layout = layout
        self.block = QComboBox()
        self.block.setAccessibleName(self.tr("{field}: block").format(field=name))
        self.number = QSpinBox(minimum=1)
        self.number.setAccessibleName(self.tr("{field}: bay").format(field=name))
        if nowhere:
            self.block.addItem(nowhere)
        for block in dict.fromkeys([*layout.by_name, *([bay.block] if bay else [])]):
            self.block.addItem(block, block)
        if bay:
            self.block.setCurrentIndex(self.block.findData(bay.block))
        self._block_chosen()
        if bay:
            # A bay that lies off the layout is shown as it is, not moved unasked.
            self.number.setMaximum(max(bay.bay, self.number.maximum()))
            self.number.setValue(bay.bay)
        self.block.currentIndexChanged.connect(self._block_chosen)
        self.setFocusProxy(self.block)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.block, 1)
        row.addWidget(self.number)

    @property
    def bay(self) -> YardBay | None:
        block = self.block.currentData()
        return None if block is None else YardBay(block, self.number.value())

    def _block_chosen(self) -> None:
        block = self._layout.by_name.get(self.block.currentData())
        self.number.setEnabled(self.block.currentData() is not None)
        self.number.setMaximum(block.bays if block else MOST_BAYS)
