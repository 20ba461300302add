"""The crane plan on screen. It only asks for changes; the view makes them."""

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from scload_core.reports import Clock
from scload_core.rules import Bar, CraneChart
from scload_gui.controls.labels import plain_tip
from scload_gui.drawing.crane_plan import CranePlanPicture, doing_name, hatch_name
from scload_gui.drawing.ink import Ink

_REACH_PX = 4


class CraneCanvas(QWidget):
    """While `current` is dragged, `aimed` and `dropped` give the crane under it, or -1."""

    chosen = Signal()
    aimed = Signal(int)
    dropped = Signal(int)
    crane_opened = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.chart = CraneChart((), {}, (), 0.0)
        self.current: Bar | None = None
        self.target = -1
        self.clock = Clock()
        self._pressed: QPointF | None = None
        self._dragged_to: QPointF | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(self.tr("Crane plan"))
        self.setMinimumHeight(150)

    @property
    def picture(self) -> CranePlanPicture:
        ink = Ink.on_screen(self.palette(), self.font())
        return CranePlanPicture(QRectF(self.rect()), self.chart, ink, self.clock)

    def show_chart(self, chart: CraneChart) -> None:
        self.chart, self._pressed, self._dragged_to, self.target = chart, None, None, -1
        self.mark(self.current and self.bar_of(self.current.crane, self.current.hatch))

    def bar_of(self, crane: int, hatch: int) -> Bar | None:
        own = (bar for bar in self._work() if (bar.crane, bar.hatch) == (crane, hatch))
        return min(own, key=lambda bar: bar.done, default=None)

    def mark(self, bar: Bar | None) -> None:
        self.current = bar
        self.setAccessibleDescription(self.describe(bar) if bar else "")
        self.update()

    def describe(self, bar: Bar) -> str:
        text = self.tr("{crane}, bay {bay}: {doing}, {start} to {end}")
        if bar.lifts:
            text = self.tr("{crane}, bay {bay}: {doing} {lifts:,}, {start} to {end}")
        return text.format(
            crane=self.chart.cranes[bar.crane],
            bay=hatch_name(self.chart.bays[bar.hatch]),
            doing=doing_name(bar.doing),
            lifts=bar.lifts,
            start=self.clock.minute(bar.start_s),
            end=self.clock.minute(bar.end_s),
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        picture = self.picture
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().base())
            if not self.chart.bars:
                return
            picture.paint(painter)
            painter.setPen(QPen(self.palette().text(), 2))
            for bar in self._work() if self.current else ():
                if self.current and bar[:2] == self.current[:2] and bar.done == self.current.done:
                    painter.drawRect(picture.bar_rect(bar))
            if self.current and self._dragged_to is not None:
                if self.target >= 0:
                    painter.drawRect(picture.name_rect(self.target))
                ghost = picture.bar_rect(self.current)
                ghost.moveCenter(self._dragged_to)
                painter.setPen(QPen(self.palette().text(), 1, Qt.PenStyle.DashLine))
                painter.drawRect(ghost)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            bar = self._bar_at(QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), plain_tip(self.describe(bar) if bar else ""), self)
            return True
        return super().event(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        bar = self._bar_at(event.position())
        self._choose(bar if bar and bar.lifts else None)
        if self.current and event.button() == Qt.MouseButton.LeftButton:
            self._pressed = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed is None or self.current is None:
            return
        moved = (event.position() - self._pressed).manhattanLength()
        if self._dragged_to is not None or moved >= QApplication.startDragDistance():
            self._dragged_to, crane = event.position(), self._crane_at(event.position())
            self._aim(-1 if crane == self.current.crane else crane)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        target, was_dragged = self.target, self._dragged_to is not None
        self._end_drag()
        if was_dragged:
            self.dropped.emit(target)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if (crane := self._crane_at(event.position())) >= 0:
            self.crane_opened.emit(crane)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Up and down follow a crane's work; left and right go to the crane beside it."""
        key, bars = Qt.Key, self._work()
        along = {key.Key_Up.value: -1, key.Key_Down.value: 1}.get(event.key())
        across = {key.Key_Left.value: -1, key.Key_Right.value: 1}.get(event.key())
        if event.key() == key.Key_Escape and self._pressed is not None:
            self._end_drag()
        elif not (bars and (along or across)):
            super().keyPressEvent(event)
        elif (now := self.current) is None:
            self._choose(bars[0])
        elif along:
            self._choose(bars[min(max(bars.index(now) + along, 0), len(bars) - 1)])
        elif across and (beside := [b for b in bars if (b.crane - now.crane) * across > 0]):
            self._choose(
                min(beside, key=lambda b: (b.crane * across, abs(b.start_s - now.start_s)))
            )

    def _work(self) -> list[Bar]:
        return [bar for bar in self.chart.bars if bar.lifts]

    def _choose(self, bar: Bar | None) -> None:
        self._end_drag()
        self.mark(bar)
        self.chosen.emit()

    def _aim(self, crane: int) -> None:
        if crane != self.target:
            self.target = crane
            self.aimed.emit(crane)
        self.update()

    def _end_drag(self) -> None:
        self._pressed = self._dragged_to = None
        self._aim(-1)

    def _bar_at(self, point: QPointF) -> Bar | None:
        """Work before a pause, and a bar under the point before one that is only near it."""
        picture = self.picture
        for reach in (0, _REACH_PX):
            for bar in sorted(self.chart.bars, key=lambda bar: not bar.lifts):
                if picture.bar_rect(bar).adjusted(0, -reach, 0, reach).contains(point):
                    return bar
        return None

    def _crane_at(self, point: QPointF) -> int:
        picture, bar = self.picture, self._bar_at(point)
        named = (n for n in range(len(self.chart.cranes)) if picture.name_rect(n).contains(point))
        return next(named, bar.crane if bar else -1)
