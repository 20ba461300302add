"""A ship bay seen from astern: a column for each row, a line for each tier."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QTableWidgetItem

from scload_core.model import Cell, port_to_starboard
from scload_core.reports import ShipBay, ShipStack, weight_of
from scload_gui.base import wording
from scload_gui.base.theme import Tone
from scload_gui.controls.table import Table, cell
from scload_gui.views.ship.findings import INVERTED, OVERWEIGHT, TOO_EARLY, findings

_HEAVY_KG = 32_000


class Section(Table):
    """Each cell gives its tonnes, and is the darker the heavier it is."""

    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._places: dict[Cell, tuple[int, int]] = {}
        self.setAccessibleName(self.tr("Cross-section of the ship bay"))
        self.setAlternatingRowColors(False)
        self.setShowGrid(True)
        self.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setMinimumSectionSize(self.fontMetrics().horizontalAdvance(INVERTED + "00") + 8)
        header.setSectionsClickable(False)
        self.verticalHeader().setSectionsClickable(False)
        self.itemSelectionChanged.connect(self._announce)

    def show_bay(self, bay: ShipBay, rows: list[int]) -> None:
        """Show the bay across these rows of the ship, port side first."""
        self.clear()
        self.set_headings([f"{row:02d}" for row in rows])
        self._places = {}
        labels: list[str] = []
        totals = {}
        for deck, total in ((True, self.tr("Deck")), (False, self.tr("Hold", "of the ship"))):
            tiers = sorted({c.tier for c in bay.moves if c.on_deck == deck}, reverse=True)
            for tier in tiers:
                cells = (c for c in bay.moves if c.tier == tier)
                self._places |= {c: (len(labels), rows.index(c.row)) for c in cells}
                labels.append(f"{tier:02d}")
            if tiers:
                totals[deck] = len(labels)
                labels.append(total)
        self.setRowCount(len(labels))
        self.setVerticalHeaderLabels(labels)
        notes = list(findings(bay))
        for line in range(len(labels)):
            self.set_row(line, [self._blank(line in totals.values()) for _ in rows])
        for place, (line, column) in self._places.items():
            own_notes = [note.text for note in notes if note.cell == place]
            self.setItem(line, column, self._loaded(bay, place, own_notes))
        for stack in bay.stacks:
            item = self._total(stack, stack in bay.overweight)
            self.setItem(totals[stack.on_deck], rows.index(stack.row), item)

    def mark(self, place: Cell | None) -> None:
        if place is not None and place in self._places:
            self.setCurrentCell(*self._places[place])
        else:
            self.clearSelection()

    def _announce(self) -> None:
        selected = [(index.row(), index.column()) for index in self.selectedIndexes()]
        for place, at in self._places.items():
            if at in selected:
                self.chosen.emit(place)
                return

    def _blank(self, in_totals: bool) -> QTableWidgetItem:
        item = cell("")
        if in_totals:
            item.setBackground(self.palette().window())
        return item

    def _loaded(self, bay: ShipBay, place: Cell, notes: list[str]) -> QTableWidgetItem:
        move = bay.moves[place]
        kg, early = weight_of(move), any(early.move is move for early in bay.too_early)
        marks = INVERTED * (place in bay.inverted) + TOO_EARLY * early
        facts = (str(place), move.pick.container, move.group, wording.tonnes(kg) if kg else "")
        when = self.tr("{crane} move {move}").format(crane=move.crane, move=move.number)
        tip = "\n".join(("  ".join(filter(None, facts)), when, *notes))
        item = cell(marks + ("?" if kg is None else f"{kg / 1000:.0f}"), tip=tip)
        item.setData(Qt.ItemDataRole.AccessibleTextRole, tip)
        item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
        shade = QColor(self.palette().text().color())
        shade.setAlphaF(0.05 + 0.25 * min(1.0, (kg or 0) / _HEAVY_KG))
        if marks:
            shade = (Tone.FAULT if early else Tone.WARNING).colour
            shade.setAlphaF(0.4)
        item.setBackground(shade)
        return item

    def _total(self, stack: ShipStack, overweight: bool) -> QTableWidgetItem:
        tip = self.tr("The stack weighs {weight}").format(weight=wording.tonnes(stack.weight_kg))
        item = cell(f"{OVERWEIGHT * overweight}{stack.weight_kg / 1000:.0f}", tip=tip)
        item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
        item.setBackground(Tone.FAULT.wash if overweight else self.palette().window())
        if overweight:
            item.setForeground(Tone.FAULT.colour)
        return item


def rows_across(bays: tuple[ShipBay, ...]) -> list[int]:
    """The rows in use, as seen from astern."""
    rows = {place.row for bay in bays for place in bay.moves}
    return sorted(rows, key=port_to_starboard)
