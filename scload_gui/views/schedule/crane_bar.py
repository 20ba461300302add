"""Choose a crane; add, rename and delete cranes; set where their carriers start and finish."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QGridLayout, QMenu, QSizePolicy, QTabBar, QToolButton, QWidget

from scload_core.editing import (
    add_crane,
    delete_crane,
    free_crane_name,
    rename_crane,
    set_common_positions,
)
from scload_core.model import Crane
from scload_gui.base.attempt import attempt
from scload_gui.base.document import Document, Selection
from scload_gui.controls.actions import action, button
from scload_gui.controls.dialogs import accepted, ask_name
from scload_gui.controls.labels import plain_label, without_mnemonic
from scload_gui.views.schedule.positions_dialog import PositionsDialog


class CraneBar(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.tabs = QTabBar(expanding=False, drawBase=False)
        self.tabs.setAccessibleName(self.tr("Cranes"))
        self.tabs.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.tabs.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.tabs.currentChanged.connect(self._choose)
        self.tabs.tabBarClicked.connect(self._choose)
        self.tabs.tabBarDoubleClicked.connect(self._rename)
        self.add = action(self, self.tr("&Add Crane"), self._add)
        self.rename = action(self, self.tr("&Rename Crane…"), self._rename)
        self.delete = action(self, self.tr("&Delete Crane"), self._delete)
        self.positions = action(self, self.tr("&Start and Finish…"), self._place, icon="flag")
        self.menu = QMenu(self.tr("&Cranes"), self)
        self.menu.addActions([self.add, self.rename, self.positions, self.delete])
        self.tabs.addActions(self.menu.actions())
        self.tabs.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        more = QToolButton(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        more.setText(self.tr("Cranes"))
        more.setMinimumWidth(more.sizeHint().width() + 12)
        more.setMenu(self.menu)
        self.positions_button = button(self.positions, with_text=True)
        self.positions_button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 2, 0, 0)
        grid.setSpacing(0)
        grid.addWidget(plain_label(self.tr("Work schedule"), bold=True), 0, 0)
        grid.addWidget(more, 0, 1)
        grid.addWidget(self.tabs, 1, 0, 1, 2)
        self.setTabOrder(more, self.tabs)
        grid.setColumnStretch(0, 1)

    @property
    def crane(self) -> Crane | None:
        cranes = self._document.problem.schedule.cranes
        index = self.tabs.currentIndex()
        return cranes[index] if 0 <= index < len(cranes) else None

    def refresh(self) -> None:
        """Show the selected crane; while all are selected, stay with the one that is shown."""
        names = list(self._document.problem.schedule.by_name)
        with QSignalBlocker(self.tabs):
            while self.tabs.count() > len(names):
                self.tabs.removeTab(len(names))
            for index, name in enumerate(map(without_mnemonic, names)):
                if index == self.tabs.count():
                    self.tabs.addTab(name)
                elif self.tabs.tabText(index) != name:
                    self.tabs.setTabText(index, name)
            if (selected := self._document.selection.crane) in names:
                self.tabs.setCurrentIndex(names.index(selected))
        crane = self.crane
        self.rename.setEnabled(crane is not None)
        has_carrier = not self._document.problem.fleet.pool
        self.positions.setVisible(has_carrier)
        self.positions.setEnabled(crane is not None and has_carrier)
        self.positions_button.setVisible(has_carrier)
        self.delete.setEnabled(bool(crane and not self._document.problem.done_by_crane[crane.name]))
        self.positions.setIconText(without_mnemonic(self._positions_text(crane)) if crane else "")
        self.positions.setToolTip(self.tr("Set where the carrier starts and finishes"))

    def _positions_text(self, crane: Crane) -> str:
        start = crane.start or self.tr("first pick")
        if crane.finish and crane.finish == crane.start:
            text = self.tr("From {start} and back")
        else:
            text = self.tr("From {start} to {finish}")
        return text.format(start=start, finish=crane.finish or self.tr("last pick"))

    def _choose(self, index: int) -> None:
        if index >= 0:
            self._document.select(Selection(self._document.problem.schedule.cranes[index].name))

    def _add(self) -> None:
        name = free_crane_name(self._document.problem)
        attempt(self._document, self.tr("Add crane"), lambda p: add_crane(p, name))
        self._document.select(Selection(name))

    def _rename(self) -> None:
        crane, label = self.crane, self.tr("Rename crane")
        if crane and (name := ask_name(self, label, self.tr("Name of the crane"), crane.name)):
            attempt(self._document, label, lambda p: rename_crane(p, crane.name, name))
            self._choose(self.tabs.currentIndex())

    def _delete(self) -> None:
        if crane := self.crane:
            self._document.select(Selection())
            label = self.tr("Delete crane")
            attempt(self._document, label, lambda p: delete_crane(p, crane.name))

    def _place(self) -> None:
        if (crane := self.crane) is None:
            return
        dialog = PositionsDialog(self._document.problem, crane, self)
        if accepted(dialog):
            all_cranes = self._document.problem.schedule.by_name
            names = all_cranes if dialog.for_all.isChecked() else [crane.name]
            attempt(
                self._document,
                self.tr("Set start and finish"),
                lambda p: set_common_positions(p, names, dialog.start(), dialog.finish()),
            )
