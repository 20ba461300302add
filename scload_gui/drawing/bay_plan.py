"""A ship bay seen from astern, deck over hold, on screen or on paper."""

from collections import defaultdict
from functools import cached_property

from PySide6.QtCore import QCoreApplication, QLineF, QPointF, QRectF, QSizeF
from PySide6.QtGui import QPainter, QPen

from scload_core.model import Cell
from scload_core.reports import (
    BayPlan,
    Concern,
    Frame,
    ShipPlan,
    Slot,
    loaded_text,
    planned_text,
)
from scload_gui.drawing.bay_plan_cells import LEAST_FOR_NUMBER, LINE, CellNotes, CellPainter

GUTTER = 50
"""The room for the tiers' numbers, left of a full drawing."""

NARROWEST_CELL, WIDEST_CELL = 33, 88
_LABEL = 14
_COVER = 7


def full_cell(width: float) -> QSizeF:
    """A cell of this width that is tall enough for the container's number."""
    return QSizeF(width, (3 if width >= LEAST_FOR_NUMBER else 4) * LINE + 3)


def short_cells(width: float) -> list[QSizeF]:
    """Cells without the number, from the roomiest to the least that can be read."""
    return [QSizeF(width, height) for height in range(30, 21, -1)]


class BayPicture:
    """Where a bay's cells lie. A subclass sets `size`, and the top of the deck and of the hold."""

    size: QSizeF

    def __init__(self, bay: BayPlan, frame: Frame, cell: QSizeF, cells: CellPainter) -> None:
        self.bay, self.frame, self.cell, self.cells = bay, frame, cell, cells
        self._lefts: dict[int, float] = {}
        self._tops: dict[int, float] = {}

    def box(self, row: int, tier: int) -> QRectF:
        return QRectF(QPointF(self._lefts[row], self._tops[tier]), self.cell)

    def cell_at(self, point: QPointF) -> Cell | None:
        return next((slot.cell for slot, box in self._boxes if box.contains(point)), None)

    def paint(self, painter: QPainter) -> None:
        raise NotImplementedError

    @cached_property
    def _boxes(self) -> list[tuple[Slot, QRectF]]:
        return [(slot, self.box(cell.row, cell.tier)) for cell, slot in self.bay.slots.items()]

    def _place_rows(self, left: float) -> float:
        self._lefts = {row: left + i * self.cell.width() for i, row in enumerate(self.frame.rows)}
        return left + len(self.frame.rows) * self.cell.width()

    def _place_tiers(self, tiers: tuple[int, ...], top: float) -> float:
        self._tops |= {tier: top + i * self.cell.height() for i, tier in enumerate(tiers)}
        return top + len(tiers) * self.cell.height()

    def _paint_grid(self, painter: QPainter) -> None:
        """The faint lattice, the crosses and the cells' colours."""
        rows, lines = self.frame.rows, []
        for tiers in filter(None, (self.frame.deck, self.frame.hold)):
            area = self.box(rows[0], tiers[0]).united(self.box(rows[-1], tiers[-1]))
            xs = [*self._lefts.values(), area.right()]
            ys = [*(self._tops[tier] for tier in tiers), area.bottom()]
            lines += [QLineF(x, area.top(), x, area.bottom()) for x in xs]
            lines += [QLineF(area.left(), y, area.right(), y) for y in ys]
        painter.setPen(QPen(self.cells.ink.grey(0.13), 0.6))
        painter.drawLines(lines)
        self.cells.paint_covered(painter, (self.box(*place) for place in self.bay.covered))
        self.cells.paint_grounds(painter, self._boxes)

    def _paint_cover(self, painter: QPainter, y: float, thickness: float) -> None:
        """The hatch cover."""
        left, width = min(self._lefts.values()), len(self._lefts) * self.cell.width()
        painter.fillRect(QRectF(left, y, width, thickness), self.cells.ink.grey(0.8))

    def _paint_alarms(self, painter: QPainter) -> None:
        for cell in self.bay.alarms.intersection(self.bay.slots):
            self.cells.paint_alarm(painter, self.box(cell.row, cell.tier))


class FullBay(BayPicture):
    """With row and tier numbers, all that the cells have room for, and each stack's weight."""

    def __init__(self, ship: ShipPlan, bay: BayPlan, cell: QSizeF, cells: CellPainter) -> None:
        super().__init__(bay, Frame.around([bay]), cell, cells)
        self._prefixes = ship.order_prefixes(bay)
        self._has_planned = any(slot.planned_kg is not None for slot in bay.loads)
        sums = _LABEL * (1 + self._has_planned)
        deck, hold = self.frame.deck, self.frame.hold
        right = self._place_rows(GUTTER)
        # The sums stand over the deck and under the hold, so that the ship stays in one piece.
        self._sums_top = {True: 0.0}
        self._rows_top = float(sums if deck else 0)
        self._cover_top = self._place_tiers(deck, self._rows_top + _LABEL)
        self._sums_top[False] = self._place_tiers(hold, self._cover_top + _COVER) + _LABEL
        bottom = self._sums_top[False] + sums if hold else self._cover_top + _COVER
        self.size = QSizeF(right + 2, bottom)

    def paint(self, painter: QPainter) -> None:
        self._paint_grid(painter)
        self._paint_cover(painter, self._cover_top + 2, _COVER - 4)
        signs: dict[Cell, str] = defaultdict(str)
        for finding in self.bay.findings:
            if (
                finding.concern is not Concern.OVER_LIMIT
                and finding.concern.value not in signs[finding.cell]
            ):
                signs[finding.cell] += finding.concern.value
        for slot, box in self._boxes:
            order = f"{self._prefixes[slot.move.crane]}{slot.move.number}" if slot.move else ""
            length = "20′ " if len(self.bay.bays) > 1 and slot.cell.bay % 2 else ""
            self.cells.paint_large(painter, slot, box, CellNotes(order, length, signs[slot.cell]))
        self._paint_alarms(painter)
        self._paint_numbers(painter)
        for on_deck in {on_deck for _, on_deck in self.bay.stacks}:
            self._paint_sums(painter, on_deck)

    def _paint_numbers(self, painter: QPainter) -> None:
        painter.setPen(self.cells.ink.text)
        for tier, top in self._tops.items():
            box = QRectF(0, top, GUTTER - 5, self.cell.height())
            self.cells.write(painter, box, f"{tier:02d}", at=1, bold=True)
        under_hold = [self._sums_top[False] - _LABEL] if self.frame.hold else []
        for top in (self._rows_top, *under_hold):
            for row in self.frame.rows:
                self.cells.write(painter, self._label_box(row, top), f"{row:02d}", bold=True)

    def _paint_sums(self, painter: QPainter, on_deck: bool) -> None:
        cells, top = self.cells, self._sums_top[on_deck]
        heavy = {
            finding.cell.row
            for finding in self.bay.findings
            if finding.concern is Concern.OVER_LIMIT and finding.cell.on_deck == on_deck
        }
        lines = [(QCoreApplication.translate("BayPlan", "Loaded t"), loaded_text)]
        if self._has_planned:
            lines.insert(0, (QCoreApplication.translate("BayPlan", "Planned t"), planned_text))
        for name, text_of in lines:
            colour = cells.ink.text if text_of is loaded_text else cells.ink.grey(0.72)
            painter.setPen(colour)
            cells.write(painter, QRectF(0, top, GUTTER - 3, _LABEL), name, at=1)
            for row in self.frame.rows:
                if weights := self.bay.stacks.get((row, on_deck)):
                    over = row in heavy and text_of is loaded_text
                    text = Concern.OVER_LIMIT.value * over + text_of(weights)
                    painter.setPen(cells.alarm if over else colour)
                    cells.write(painter, self._label_box(row, top), text, bold=over)
            top += _LABEL

    def _label_box(self, row: int, top: float) -> QRectF:
        return QRectF(self._lefts[row] + 1, top, self.cell.width() - 2, _LABEL)


class SmallBay(BayPicture):
    """For the overview: the bay's name and ports, and a square for each cell."""

    def __init__(self, bay: BayPlan, frame: Frame, side: float, cells: CellPainter) -> None:
        super().__init__(bay, frame, QSizeF(side, side), cells)
        self._cover_top = self._place_tiers(frame.deck, _LABEL + 1)
        bottom = self._place_tiers(frame.hold, self._cover_top + 4)
        self.size = QSizeF(max(self._place_rows(1), GUTTER) + 1, bottom + 1)

    def paint(self, painter: QPainter) -> None:
        cells, name = self.cells, self.bay.name
        caption = QRectF(1, 0, self.size.width() - 2, _LABEL)
        painter.setPen(cells.ink.text)
        cells.write(painter, caption, name, 11, at=0, bold=True)
        ports = {slot.port for slot in self.bay.loads}
        letters = " ".join(letter for port, letter in cells.letters.items() if port in ports)
        cells.write(
            painter, caption.adjusted(cells.width(name, 11, True) + 6, 0, 0, 0), letters, at=1
        )
        self._paint_grid(painter)
        self._paint_cover(painter, self._cover_top + 1, 2)
        for slot, box in self._boxes:
            cells.paint_small(painter, slot, box)
        self._paint_alarms(painter)
