"""One cell of a bay plan, at any size: the larger it is, the more it says."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen

from scload_core.reports import Slot
from scload_gui.base.theme import Tone
from scload_gui.drawing.bay_plan_marks import (
    cargo_signs,
    paint_corner,
    paint_diamond,
    paint_ring,
    port_colour,
)
from scload_gui.drawing.ink import BLACK, Ink

LINE = 11.5
"""The height of a line of text in a cell."""

LEAST_FOR_LETTER = 8
LEAST_FOR_NUMBER = 64
"""The width at which a container's number fits on one line."""

_DIGIT, _ROOM_FOR_TENTHS = 5, 25
_PAD = 2.0
_CORNER = 6.0
_LEAST_CORNER = 3.5


class CellNotes(NamedTuple):
    """The load order, and what is written before and after the cargo's own marks."""

    order: str
    before: str
    after: str


class CellPainter:
    """Paints with one ink, for the ports of one ship. `letters` is by port."""

    def __init__(self, ink: Ink, letters: Mapping[str, str]) -> None:
        self.ink, self.letters = ink, letters
        # On paper the colours are pale, so that in black and white only cargo aboard is grey.
        strength = 0.28 if ink.plain else 1.0
        self._fills = {
            port: ink.thinned(port_colour(index), strength) for index, port in enumerate(letters)
        }
        self.aboard_fill = ink.grey(0.3 if ink.plain else 0.2)
        self.alarm = BLACK if ink.plain else Tone.FAULT.colour
        self._frame = BLACK if ink.plain else QColor("#e01b24")  # strong on any port's colour
        self.width = cache(self._width)

    def fill(self, port: str) -> QColor:
        return self._fills.get(port, QColor("white"))

    def write(
        self,
        painter: QPainter,
        box: QRectF,
        text: str,
        size: int = 10,
        at: float = 0.5,
        bold: bool = False,
    ) -> None:
        """Write `at` the left (0), middle or right (1) of the box, narrowed if it would not fit."""
        width, baseline = self.width(text, size, bold), box.center().y() + 0.36 * size
        painter.setFont(self.ink.font(size, bold=bold))
        if width <= box.width():
            painter.drawText(QPointF(box.left() + at * (box.width() - width), baseline), text)
        elif box.width() > 0:
            painter.save()
            painter.translate(box.left(), baseline)
            painter.scale(box.width() / width, 1)
            painter.drawText(QPointF(), text)
            painter.restore()

    def paint_grounds(self, painter: QPainter, cells: Iterable[tuple[Slot, QRectF]]) -> None:
        """Fill and outline cells, colour by colour, which is quick and keeps a PDF small."""
        by_port: dict[str | None, list[QRectF]] = {}
        for slot, box in cells:
            by_port.setdefault(slot.port if slot.move else None, []).append(box)
        for port in sorted(by_port, key=lambda port: port is not None):
            edge = BLACK if self.ink.plain else self.ink.thinned(BLACK, 0.55)
            painter.setPen(QPen(self.ink.grey(0.45) if port is None else edge, 0.7))
            painter.setBrush(self.aboard_fill if port is None else self.fill(port))
            painter.drawRects(by_port[port])

    def paint_small(self, painter: QPainter, slot: Slot, box: QRectF) -> None:
        """For the overview: the port's letter, on a diamond if dangerous or a ring if a reefer."""
        colour, cargo = self._text_colour(slot), slot.cargo
        lettered = box.height() >= LEAST_FOR_LETTER
        if cargo.dangerous:
            paint_diamond(painter, box, colour)
            colour = QColor("white") if slot.move else self.ink.paper
        elif cargo.live_reefer:
            paint_ring(painter, box, colour)
        if cargo.high_cube and lettered:
            paint_corner(painter, box, self._text_colour(slot), _LEAST_CORNER)
        if lettered:
            painter.setPen(colour)
            inside = bool(cargo.dangerous or cargo.live_reefer)
            self.write(
                painter,
                box,
                self.letters.get(slot.port, ""),
                round(box.height() * (0.62 if inside else 0.8)),
            )

    def paint_large(self, painter: QPainter, slot: Slot, box: QRectF, notes: CellNotes) -> None:
        """Port and marks above, tonnes and load order below, and between them the number."""
        inner = box.adjusted(_PAD, 1, -_PAD, -1)
        number = slot.container
        middle = [number] if box.width() >= LEAST_FOR_NUMBER else [number[:4], number[4:]]
        if inner.height() < (2 + len(middle)) * LINE:
            middle = []
        pitch = inner.height() / (2 + len(middle))
        line = QRectF(inner.left(), inner.top(), inner.width(), pitch)
        marks = f"{notes.before}{cargo_signs(slot.cargo)} {notes.after}".strip()
        self._paint_head(painter, slot, box, line, marks)
        painter.setPen(self._text_colour(slot))
        for text in middle:
            line.translate(0, pitch)
            self.write(painter, line, text, at=0)
        weight = _tonnes(slot.weight_kg, box.width() - _DIGIT * len(notes.order))
        self._write_pair(painter, line.translated(0, pitch), weight, notes.order, right_size=9)

    def paint_covered(self, painter: QPainter, boxes: Iterable[QRectF]) -> None:
        """The usual cross, where a 40-foot container of the next drawing takes the cell."""
        painter.setPen(QPen(self.ink.grey(0.4), 0.6))
        for box in boxes:
            painter.drawLine(QLineF(box.topLeft(), box.bottomRight()))
            painter.drawLine(QLineF(box.bottomLeft(), box.topRight()))

    def paint_alarm(self, painter: QPainter, box: QRectF) -> None:
        """The heavy frame of a cell to check."""
        painter.setPen(
            QPen(
                self._frame,
                min(3.0 if self.ink.plain else 2.0, box.height() / 5),
                j=Qt.PenJoinStyle.MiterJoin,
            )
        )
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(box)

    def _paint_head(
        self, painter: QPainter, slot: Slot, box: QRectF, line: QRectF, marks: str
    ) -> None:
        """The port and the marks. For dangerous goods they are white on a black band."""
        colour = self._text_colour(slot)
        if slot.cargo.dangerous:
            painter.fillRect(QRectF(box.topLeft(), QPointF(box.right(), line.bottom())), BLACK)
            colour = QColor("white")
        if slot.cargo.high_cube:
            paint_corner(painter, box, colour, _CORNER)
            line = line.adjusted(0, 0, _PAD - _CORNER, 0)
        painter.setPen(colour)
        size = 12 if self.ink.plain else 10  # the signs of the sheets' font are small
        self._write_pair(
            painter, line, self.letters.get(slot.port, ""), marks, size, bold=bool(slot.move)
        )

    def _write_pair(
        self,
        painter: QPainter,
        box: QRectF,
        left: str,
        right: str,
        right_size: int = 10,
        bold: bool = False,
    ) -> None:
        """At the two ends of a line. If it is too short, both are narrowed alike."""
        widths = self.width(left, 10, bold), self.width(right, right_size, False)
        share = min(1.0, (box.width() - _PAD) / max(1.0, sum(widths)))
        first, second = (box.width() - width * share - 0.01 for width in widths)
        if left:
            self.write(painter, box.adjusted(0, 0, -first, 0), left, at=0, bold=bold)
        if right:
            self.write(painter, box.adjusted(second, 0, 0, 0), right, right_size, at=1)

    def _text_colour(self, slot: Slot) -> QColor:
        return BLACK if slot.move else self.ink.text

    def _width(self, text: str, size: int, bold: bool) -> float:
        return QFontMetricsF(self.ink.font(size, bold=bold)).horizontalAdvance(text)


def _tonnes(kg: int | None, room: float) -> str:
    """Whole tonnes get their unit, or "12 528" with the move's number would read as kilograms."""
    if kg is None:
        return ""
    return f"{kg / 1000:.1f}" if room >= _ROOM_FOR_TENTHS else f"{kg / 1000:.0f}t"
