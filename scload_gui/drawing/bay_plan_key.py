"""The legend of a bay plan. It explains only what the bays at hand show."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QCoreApplication, QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QPen

from scload_core.reports import BayPlan, Concern
from scload_gui.base.wording import translated
from scload_gui.drawing.bay_plan_cells import CellPainter
from scload_gui.drawing.bay_plan_marks import paint_corner, paint_diamond, paint_ring
from scload_gui.drawing.ink import BLACK

_SIZE, _SWATCH, _PITCH, _GAP = 11, 12, 16, 14


class _Entry(NamedTuple):
    text: str
    swatch: Callable[[QPainter, QRectF], None] | None = None


class Key:
    """`small` is for the overview, whose marks are shapes."""

    def __init__(self, bays: Sequence[BayPlan], cells: CellPainter, small: bool) -> None:
        self._cells = cells
        self._entries = [*self._ports(bays), *self._cargo(bays, small), *self._checks(bays, small)]

    @property
    def texts(self) -> list[str]:
        return [entry.text for entry in self._entries]

    def height(self, width: float) -> float:
        return max((box.bottom() for _, box in self._lay_out(width)), default=0.0)

    def paint(self, painter: QPainter, width: float) -> None:
        for entry, box in self._lay_out(width):
            if entry.swatch:
                entry.swatch(
                    painter,
                    QRectF(
                        box.topLeft() + QPointF(1, 2),
                        box.topLeft() + QPointF(1 + _SWATCH, 2 + _SWATCH),
                    ),
                )
                box.adjust(_SWATCH + 5, 0, 0, 0)
            painter.setPen(self._cells.ink.text)
            self._cells.write(painter, box, entry.text, _SIZE, at=0)

    def _lay_out(self, width: float) -> Iterator[tuple[_Entry, QRectF]]:
        x = y = 0.0
        for entry in self._entries:
            wanted = self._cells.width(entry.text, _SIZE, False) + (_SWATCH + 5) * bool(
                entry.swatch
            )
            if x and x + wanted > width:
                x, y = 0.0, y + _PITCH
            yield entry, QRectF(x, y, min(wanted + 1, width), _PITCH)
            x += wanted + _GAP

    def _ports(self, bays: Sequence[BayPlan]) -> Iterator[_Entry]:
        cells = self._cells
        loaded = {slot.port for bay in bays for slot in bay.loads}
        aboard = {slot.port for bay in bays for slot in bay.slots.values() if not slot.move}
        for port, letter in cells.letters.items():
            if port in loaded:
                yield _Entry(port, partial(self._square, cells.fill(port), letter))
        if aboard:
            text = QCoreApplication.translate("BayPlan", "Already aboard")
            yield _Entry(text, partial(self._square, cells.aboard_fill, ""))
            only_aboard = [port for port in cells.letters if port in aboard - loaded]
            yield from (
                _Entry(port, partial(self._square, cells.aboard_fill, cells.letters[port]))
                for port in only_aboard
            )
        if any(bay.covered for bay in bays):
            text = QCoreApplication.translate("BayPlan", "Taken by a 40-foot container")
            yield _Entry(text, lambda painter, box: cells.paint_covered(painter, [box]))

    def _cargo(self, bays: Sequence[BayPlan], small: bool) -> Iterator[_Entry]:
        kinds = [slot.cargo for bay in bays for slot in bay.slots.values()]
        colour = self._cells.ink.text
        if any(cargo.dangerous for cargo in kinds):
            if small:
                text = QCoreApplication.translate("BayPlan", "Dangerous")
                yield _Entry(text, partial(paint_diamond, colour=colour))
            else:
                yield _Entry(QCoreApplication.translate("BayPlan", "◆ Dangerous, with its class"))
        if any(cargo.live_reefer for cargo in kinds):
            text = QCoreApplication.translate("BayPlan", "Live reefer")
            yield _Entry(text, partial(paint_ring, colour=colour)) if small else _Entry(f"R {text}")
        if any(cargo.high_cube for cargo in kinds):
            yield _Entry(QCoreApplication.translate("BayPlan", "High cube"), self._high_cube)
        if small:
            return
        if any(cargo.oversize for cargo in kinds):
            yield _Entry(QCoreApplication.translate("BayPlan", "← ↑ → OOG Oversize"))
        if any(cargo.bundled for cargo in kinds):
            yield _Entry(QCoreApplication.translate("BayPlan", "≡ Bundle"))
        if any(cargo.empty for cargo in kinds):
            yield _Entry(QCoreApplication.translate("BayPlan", "E Empty"))

    def _checks(self, bays: Sequence[BayPlan], small: bool) -> Iterator[_Entry]:
        concerns = {finding.concern for bay in bays for finding in bay.findings}
        if any(bay.alarms for bay in bays):
            yield _Entry(QCoreApplication.translate("BayPlan", "To check"), self._cells.paint_alarm)
        if not small:
            yield from (
                _Entry(f"{c.value} {translated(c.label)}") for c in Concern if c in concerns
            )
            text = QCoreApplication.translate("BayPlan", "Foot of a cell: tonnes, then move")
            yield _Entry(text)
            if any(len(bay.loads) < len(bay.slots) for bay in bays):
                yield _Entry(
                    QCoreApplication.translate("BayPlan", "Stack sums include cargo aboard")
                )

    def _square(self, fill: QColor, letter: str, painter: QPainter, box: QRectF) -> None:
        painter.setPen(QPen(self._cells.ink.grey(0.6), 0.7))
        painter.setBrush(fill)
        painter.drawRect(box)
        painter.setPen(self._cells.ink.text if fill == self._cells.aboard_fill else BLACK)
        self._cells.write(painter, box, letter, bold=True)

    def _high_cube(self, painter: QPainter, box: QRectF) -> None:
        self._square(self._cells.ink.paper, "", painter, box)
        paint_corner(painter, box, self._cells.ink.text, _SWATCH / 2)
