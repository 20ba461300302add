"""The whole ship and its bays, a line each."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTableWidgetItem

from scload_core.reports import Finding, ShipPlan, Slot, Weights, loaded_text, planned_text
from scload_gui.base.theme import Tone
from scload_gui.controls.table import Table, cell

_PLANNED = 2


class BayTable(Table):
    """Row 0 is the whole ship, and row n + 1 is `ship.bays[n]`."""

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
            self.tr("Bay"): self.tr("The ship bay, with its 40-foot bay in brackets"),
            self.tr("Moves"): self.tr("Containers that the plan loads"),
            self.tr("Planned"): self.tr("Tonnes that the line planned for their cells"),
            self.tr("Loaded"): self.tr("Tonnes that they weigh; + where some are unknown"),
            "!": self.tr("Things to check"),
        }
        self.set_headings(list(headings))
        for column, tip in enumerate(headings.values()):
            for role in (Qt.ItemDataRole.ToolTipRole, Qt.ItemDataRole.AccessibleTextRole):
                self.model().setHeaderData(column, Qt.Orientation.Horizontal, tip, role)

    def show_bays(self, ship: ShipPlan) -> None:
        self.setRowCount(1 + len(ship.bays))
        self.set_row(0, _line(self.tr("All bays"), ship.loads, ship.findings))
        for row, bay in enumerate(ship.bays, start=1):
            self.set_row(row, _line(bay.name, bay.loads, bay.findings))
        self.setColumnHidden(_PLANNED, all(slot.planned_kg is None for slot in ship.loads))
        self.resizeColumnsToContents()

    def wanted_width(self) -> int:
        bar = self.verticalScrollBar().sizeHint().width()
        return self.horizontalHeader().length() + bar + 2 * self.frameWidth()


def _line(name: str, loads: Sequence[Slot], findings: Sequence[Finding]) -> list[QTableWidgetItem]:
    weights = Weights.of(loads)
    figures = _count(len(loads)), planned_text(weights), loaded_text(weights), _count(len(findings))
    cells = list(map(cell, figures))
    for item in cells:
        item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    if findings:
        cells[-1].setForeground(Tone.WARNING.colour)
    return [cell(name), *cells]


def _count(count: int) -> str:
    return f"{count:,}" if count else "–"
