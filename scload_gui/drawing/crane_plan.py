"""The crane plan: ship bays across, time down, and a bar for each crane's work."""

from collections.abc import Sequence
from itertools import pairwise
from math import ceil

from PySide6.QtCore import QCoreApplication, QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen

from scload_core.model import HOUR_S
from scload_core.reports import Clock
from scload_core.rules import Bar, CraneChart, Doing
from scload_gui.drawing.ink import Ink, text_width, write

_TEXT_PX, _LINE_PX, _AXIS_PX, _MAX_BAR_PX, _STRIPE_PX = 11, 14, 48, 76, 6
_TICKS_S = (300, 600, 1800, *(HOUR_S * hours for hours in (1, 2, 4, 6, 12, 24, 48, 240, 2400)))
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


def paint_crane_plan(
    painter: QPainter, rect: QRectF, chart: CraneChart, ink: Ink, clock: Clock
) -> None:
    CranePlanPicture(rect, chart, ink, clock).paint(painter)


def hatch_name(bays: Sequence[int]) -> str:
    """The 40-foot bay, or else the 20-foot bays in use."""
    if len(bays) == 2 and bays[1] - bays[0] == 2 and bays[0] % 2:
        return f"{bays[0] + 1:02d}"
    return "/".join(f"{bay:02d}" for bay in [bay for bay in bays if bay % 2 == 0] or bays)


def doing_name(doing: Doing) -> str:
    return {
        Doing.DISCHARGE: QCoreApplication.translate("CranePlan", "Discharge"),
        Doing.LOAD: QCoreApplication.translate("CranePlan", "Load"),
        Doing.BREAK: QCoreApplication.translate("CranePlan", "Break"),
        Doing.WAIT: QCoreApplication.translate("CranePlan", "Wait"),
    }[doing]


class CranePlanPicture:
    """Where everything stands in a rectangle: the cranes' names on top, the key at the foot."""

    def __init__(self, rect: QRectF, chart: CraneChart, ink: Ink, clock: Clock) -> None:
        self.rect, self.chart, self._ink, self._clock = rect, chart, ink, clock
        # Past midnight the times carry their day.
        self._axis_px = max(_AXIS_PX, 7 * len(clock.minute(chart.finish_s)) + 6)
        self._discharges = any(bar.doing is Doing.DISCHARGE for bar in chart.bars)
        foot = _LINE_PX * (3 if self._discharges else 2)
        self.plot = rect.adjusted(self._axis_px, 3 * _LINE_PX + 2, -6, -foot)
        self._first = min(chart.bays, default=0)
        self._columns = max(chart.bays, default=0) - self._first + 1
        self._column_px = self.plot.width() / self._columns

    def y(self, seconds: float) -> float:
        return self.plot.top() + self.plot.height() * seconds / max(1.0, self.chart.finish_s)

    def bar_rect(self, bar: Bar) -> QRectF:
        width, top = min(_MAX_BAR_PX, self._column_px * 0.9), self.y(bar.start_s)
        return QRectF(self._x(bar.hatch) - width / 2, top, width, max(2.0, self.y(bar.end_s) - top))

    def name_rect(self, crane: int) -> QRectF:
        width = min(130.0, self.plot.width() / len(self.chart.cranes))
        return QRectF(
            self.plot.left() + crane * width, self.rect.top() + 2, width - 6, _LINE_PX + 6
        )

    def paint(self, painter: QPainter) -> None:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(self._ink.font(_TEXT_PX))
        self._paint_axes(painter)
        for before, bar in pairwise(self.chart.bars):
            if before.crane == bar.crane and before.hatch != bar.hatch:
                painter.setPen(self._ink.crane_pen(bar.crane, 0.8))
                start = QPointF(self._x(before.hatch), self.y(before.end_s))
                painter.drawLine(start, QPointF(self._x(bar.hatch), self.y(bar.start_s)))
        # Pauses go beneath: a crane that pauses may have made way for another.
        for bar in sorted(self.chart.bars, key=lambda bar: bar.lifts > 0):
            colour = self._ink.grey(0.5) if bar.done else self._colour(bar.crane)
            self._paint_bar(painter, self.bar_rect(bar), bar.doing, colour)
            self._paint_label(painter, bar)
        self._paint_names(painter)
        self._paint_key(painter)
        painter.restore()

    def _x(self, hatch: float) -> float:
        return self.plot.left() + (hatch - self._first + 0.5) * self._column_px

    def _colour(self, crane: int) -> QColor:
        return self._ink.crane_pen(crane, 1).color()

    def _paint_axes(self, painter: QPainter) -> None:
        plot, ink, finish_s = self.plot, self._ink, self.chart.finish_s
        tick_s = next((s for s in _TICKS_S if self.y(s) - plot.top() >= 24), _TICKS_S[-1])
        painter.setPen(QPen(ink.grey(0.13), 1))
        for column in range(self._columns + 1):
            x = plot.left() + column * self._column_px
            painter.drawLine(QLineF(x, plot.top(), x, plot.bottom()))
        ticks = [
            s
            for s in range(-self._clock.offset_s % tick_s, int(finish_s), tick_s)
            if self.y(s) < plot.bottom() - _LINE_PX
        ]
        for seconds in [*ticks, finish_s]:
            y, is_end = self.y(seconds), seconds == finish_s
            painter.setPen(QPen(ink.text if is_end else ink.grey(0.13), 1))
            painter.drawLine(QLineF(plot.left(), y, plot.right(), y))
            painter.setPen(ink.text)
            painter.setFont(ink.font(_TEXT_PX, bold=is_end))
            box = QRectF(self.rect.left(), y - _LINE_PX / 2, self._axis_px - 5, _LINE_PX)
            painter.drawText(box, _RIGHT, self._clock.minute(seconds))
        painter.setFont(ink.font(_TEXT_PX))
        top, every = plot.top() - _LINE_PX - 3, ceil(18 / max(1.0, self._column_px))
        bay = QCoreApplication.translate("CranePlan", "Bay")
        painter.drawText(
            QRectF(self.rect.left(), top - 2, self._axis_px - 5, _LINE_PX), _RIGHT, bay
        )
        for hatch, bays in self.chart.bays.items():
            if hatch % every == 0:
                write(painter, QRectF(self._x(hatch) - 20, top, 40, _LINE_PX), hatch_name(bays))

    def _paint_bar(self, painter: QPainter, box: QRectF, doing: Doing, colour: QColor) -> None:
        if doing is Doing.WAIT:
            painter.setPen(QPen(colour, 2, Qt.PenStyle.DotLine, Qt.PenCapStyle.FlatCap))
            painter.drawLine(QLineF(box.center().x(), box.top(), box.center().x(), box.bottom()))
            return
        painter.setPen(QPen(colour, 1))
        tint = 0.16 if self._ink.plain else 0.28
        painter.setBrush(self._ink.thinned(colour, tint if doing is Doing.LOAD else 0))
        painter.drawRect(box)
        if doing is Doing.BREAK:
            painter.drawLine(box.topLeft(), box.bottomRight())
            painter.drawLine(box.topRight(), box.bottomLeft())
        elif doing is Doing.DISCHARGE:
            painter.save()
            painter.setClipRect(box, Qt.ClipOperation.IntersectClip)
            painter.setPen(QPen(colour, 0.6))
            for step in range(0, int(box.height() + box.width()), _STRIPE_PX):
                y = box.top() + step
                painter.drawLine(QLineF(box.left(), y, box.right(), y - box.width()))
            painter.restore()

    def _paint_label(self, painter: QPainter, bar: Bar) -> None:
        """The crane and its lifts, as far as they fit."""
        box, font = self.bar_rect(bar), self._ink.font(_TEXT_PX - 1)
        name, lifts = self.chart.cranes[bar.crane], f"{bar.lifts}{' ✓' if bar.done else ''}"
        for lines in ([name, lifts], [f"{name} · {lifts}"], [name], [lifts]) if bar.lifts else ():
            width = max(text_width(font, line) for line in lines) + 2
            label = QRectF(0, 0, width, (_TEXT_PX + 1) * len(lines) - 2)
            if label.height() <= box.height() and width <= box.width():
                label.moveCenter(box.center())
                if bar.doing is Doing.DISCHARGE:
                    painter.fillRect(label, self._ink.paper)
                painter.setPen(self._ink.text)
                painter.setFont(font)
                write(painter, label, "\n".join(lines))
                return

    def _paint_names(self, painter: QPainter) -> None:
        font = self._ink.font(_TEXT_PX, bold=True)
        painter.setFont(font)
        for crane, name in enumerate(self.chart.cranes):
            box, lifts = (
                self.name_rect(crane),
                sum(b.lifts for b in self.chart.bars if b.crane == crane),
            )
            self._paint_bar(painter, box, Doing.LOAD, self._colour(crane))
            text = QCoreApplication.translate("CranePlan", "{crane}: {lifts:,} lifts")
            text = text.format(crane=name, lifts=lifts)
            if text_width(font, text) > box.width():
                text = QFontMetricsF(font).elidedText(name, Qt.TextElideMode.ElideLeft, box.width())
            painter.setPen(self._ink.text)
            write(painter, box, text)

    def _paint_key(self, painter: QPainter) -> None:
        font, x, y = self._ink.font(_TEXT_PX), self.plot.left(), self.plot.bottom() + 9
        painter.setFont(font)
        for doing in Doing:
            if any(bar.doing is doing for bar in self.chart.bars):
                self._paint_bar(painter, QRectF(x, y + 1, 20, 12), doing, self._ink.grey(0.7))
                painter.setPen(self._ink.text)
                painter.drawText(QRectF(x + 25, y, 200, _LINE_PX), _LEFT, doing_name(doing))
                x += 40 + text_width(font, doing_name(doing))
        axes = QCoreApplication.translate("CranePlan", "Bow at the left. Hours from the start.")
        if self._clock.start:
            axes = QCoreApplication.translate("CranePlan", "Bow at the left. Clock times.")
        painter.drawText(QRectF(x, y, self.plot.right() - x, _LINE_PX), _RIGHT, axes)
        if self._discharges:
            note = QCoreApplication.translate(
                "CranePlan", "Discharges take crane time. Their way into the yard is not planned."
            )
            box = QRectF(self.plot.left(), y + _LINE_PX + 2, self.plot.width(), _LINE_PX)
            painter.drawText(box, _LEFT, note)
