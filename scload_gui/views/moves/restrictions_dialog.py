"""Every pin, hold and closure in one list, from which they are released."""

from collections.abc import Iterator

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from scload_core.editing import RestrictionEntry, lift_restrictions, restrictions_in_force
from scload_core.model import PinnedContainer, PinnedStop
from scload_gui.base.document import Document
from scload_gui.controls.actions import action, confine
from scload_gui.controls.labels import quiet_label
from scload_gui.controls.table import Table, cell


class RestrictionsDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self._entries: list[RestrictionEntry] = []
        self.setWindowTitle(self.tr("Pins, holds and closures"))
        self.table = Table()
        self.table.setAccessibleName(self.windowTitle())
        self.table.set_headings([self.tr("Kind"), self.tr("What"), self.tr("Where")])
        self.table.setSelectionBehavior(Table.SelectionBehavior.SelectRows)
        self.table.verticalHeader().hide()
        self.table.horizontalHeader().setStretchLastSection(True)
        self.table.itemSelectionChanged.connect(self._enable)
        confine([action(self, self.tr("&Release"), self._release_selected, "Del")], self.table)
        self.empty = quiet_label(self.tr("Nothing is pinned, on hold or closed."))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        role = QDialogButtonBox.ButtonRole.ActionRole
        self.release = buttons.addButton(self.tr("&Release"), role)
        self.release_all = buttons.addButton(self.tr("Release &all"), role)
        self.release.clicked.connect(self._release_selected)
        self.release_all.clicked.connect(self._release_all)
        buttons.rejected.connect(self.reject)
        buttons.button(QDialogButtonBox.StandardButton.Close).setDefault(True)
        column = QVBoxLayout(self)
        column.addWidget(self.table)
        column.addWidget(self.empty)
        column.addWidget(buttons)
        self.resize(520, 320)
        self._fill()

    def _fill(self) -> None:
        self._entries = restrictions_in_force(self._document.problem)
        self.table.setRowCount(len(self._entries))
        for row, entry in enumerate(self._entries):
            self.table.set_row(row, [cell(text) for text in self._texts(entry)])
        self.table.resizeColumnsToContents()
        self.table.selectRow(0)
        self.empty.setVisible(not self._entries)
        self._enable()

    def _texts(self, entry: RestrictionEntry) -> Iterator[str]:
        field, item = entry
        if isinstance(item, PinnedStop):
            where = self.tr("{crane} moves {first} to {last}")
            yield from (self.tr("Pinned stop"), str(item.bay))
            yield where.format(crane=item.crane, first=item.move, last=item.moves[-1])
        elif isinstance(item, PinnedContainer):
            yield from (self.tr("Pinned container"), item.container)
            yield self.tr("{crane} move {move}").format(crane=item.crane, move=item.move)
        elif field == "held":
            box = self._document.problem.yard.by_number.get(str(item))
            yield from (self.tr("On hold"), str(item))
            yield box.slot if box else self.tr("not in the yard")
        else:
            yield self.tr("Closed bay") if field == "closed_bays" else self.tr("Closed block")
            yield from (str(item), "")

    def _enable(self) -> None:
        self.release.setEnabled(self.table.selectionModel().hasSelection())
        self.release_all.setEnabled(bool(self._entries))

    def _release_selected(self) -> None:
        rows = self.table.selectionModel().selectedRows()
        self._release({self._entries[index.row()] for index in rows})

    def _release_all(self) -> None:
        self._release(set(self._entries))

    def _release(self, released: set[RestrictionEntry]) -> None:
        restrictions = lift_restrictions(self._document.problem.restrictions, released)
        self._document.edit_problem(self.tr("Release"), restrictions=restrictions)
        self._fill()
