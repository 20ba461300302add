"""The ship's bays, a line each."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTableWidgetItem

from scload_core.reports import ShipBay
from scload_gui.base import wording
from scload_gui.base.theme import Tone
from scload_gui.controls.table import Table, cell, number_cell
from scload_gui.views.ship.findings import INVERTED, OVERWEIGHT, TOO_EARLY


class BayTable(Table):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Ship bays"))
        self.setSelectionBehavior(Table.SelectionBehavior.SelectRows)
        self.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(Table.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.horizontalHeader().setSectionsClickable(False)
        self.horizontalHeader().setMinimumSectionSize(self.fontMetrics().horizontalAdvance("0000"))
        headings = {
            self.tr("Bay"): self.tr("The ship bay"),
            self.tr("Moves"): self.tr("Containers that the plan loads"),
            self.tr("Weight"): self.tr("Their weight; + where that of some is unknown"),
            INVERTED: self.tr("Containers over 2 t heavier than the one beneath"),
            OVERWEIGHT: self.tr("Stacks heavier than the limit"),
            TOO_EARLY: self.tr("Cells that are loaded before the one beneath"),
        }
        self.set_headings(list(headings))
        for column, tip in enumerate(headings.values()):
            for role in (Qt.ItemDataRole.ToolTipRole, Qt.ItemDataRole.AccessibleTextRole):
                self.model().setHeaderData(column, Qt.Orientation.Horizontal, tip, role)

    def show_bays(self, bays: Sequence[ShipBay]) -> None:
        self.setRowCount(len(bays))
        for row, bay in enumerate(bays):
            weight = wording.tonnes(bay.weight_kg) + "+" * bool(bay.unweighed)
            cells = [
                cell(f"{bay.bay:03d}"),
                number_cell(len(bay.moves)),
                _right(cell("?" if bay.unweighed == len(bay.moves) else weight)),
                _count(len(bay.inverted), Tone.WARNING),
                _count(len(bay.overweight), Tone.FAULT),
                _count(len(bay.too_early), Tone.FAULT),
            ]
            self.set_row(row, cells)
        self.resizeColumnsToContents()


def _count(count: int, tone: Tone) -> QTableWidgetItem:
    item = cell(str(count) if count else "–")
    item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
    if count:
        item.setForeground(tone.colour)
    return item


def _right(item: QTableWidgetItem) -> QTableWidgetItem:
    item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    return item
