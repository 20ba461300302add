"""The bars of every crane and machine over time."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QPen
from PySide6.QtWidgets import QGraphicsRectItem, QScrollBar

from scload_core.evaluation import Intervals
from scload_core.model import Problem
from scload_core.reports import Clock
from scload_core.result import Result
from scload_gui.drawing.ink import Ink
from scload_gui.drawing.status import Status
from scload_gui.views.timeline.looks import looks
from scload_gui.views.timeline.rows import CRANE_LANE, MACHINE_LANE, Row, rows_of

TICKS_S = (10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400, 21600, 43200, 86400)
TICK_SPACING_PX = 70
SHORTEST_VIEW_S = 120
TALLEST_ROW_PX = 84
TWO_NAMES_PX = 38
MIN_GAP_PX = 2
CROWDED_PX = 12
LOWEST_ROW_PX = 18
_JOINED = (Status.WORKING, Status.LOADING, Status.DISCHARGING)


class _ClockAxis(pg.AxisItem):  # type: ignore[misc]
    clock = Clock()

    def tickSpacing(self, low: float, high: float, size: float) -> list[tuple[float, float]]:
        least = (high - low) * TICK_SPACING_PX / max(size, 1)
        return [(next((tick for tick in TICKS_S if tick >= least), least), -self.clock.offset_s)]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [self.clock.time(value)[: -3 if spacing >= 60 else None] for value in values]


class Chart(pg.PlotWidget):  # type: ignore[misc]
    """x is seconds, and row n lies at y = n. `intervals` has each status's times by row.

    Where the rows are too many to read, `scroller`, which the owner places, moves through them.
    """

    clicked = Signal(float, float)

    def __init__(self) -> None:
        super().__init__(axisItems={"top": _ClockAxis("top")}, enableMenu=False)
        self.setAccessibleName(self.tr("Timeline of the cranes and the yard machines"))
        self.setMinimumSize(160, 70)
        # Without antialiasing, bars thinner than a pixel would vanish.
        self.setAntialiasing(True)
        self.getPlotItem().setContentsMargins(6, 0, 6, 2)
        self.box = self.getPlotItem().getViewBox()
        self.box.setMouseEnabled(y=False)
        self.box.invertY()
        self.box.disableAutoRange()
        self.hideButtons()
        self.getPlotItem().showAxes((True, True, True, False), showValues=(True, True, True, False))
        self.getAxis("top").setGrid(40)
        self.playhead = pg.InfiniteLine(movable=True)
        self.playhead.setZValue(3)
        self.mark = QGraphicsRectItem()
        self.mark.setZValue(2)
        self.addItem(self.playhead)
        self.addItem(self.mark)
        self.scene().sigMouseClicked.connect(self._clicked)
        self.scroller = QScrollBar(Qt.Orientation.Vertical)
        self.scroller.setAccessibleName(self.tr("Rows of the timeline"))
        self.scroller.valueChanged.connect(self._scroll)
        self.rows: list[Row] = []
        self.clock = Clock()
        self.intervals: dict[Status, dict[int, Intervals]] = {}
        self.bars = {status: self._new_bars() for status in Status}
        self.bars[Status.DRIVING].setZValue(1)
        self.done = self._new_bars()
        self.done.setZValue(1)
        self._result: Result | None = None
        self._ink: Ink | None = None
        self._end_s = 0.0
        self.box.sigResized.connect(self._fit_rows)
        self.box.sigResized.connect(self._lay_bars)
        self.box.sigXRangeChanged.connect(self._lay_bars)

    def show_result(self, result: Result, ink: Ink, clock: Clock) -> None:
        if result is self._result and (ink, clock) == (self._ink, self.clock):
            return
        self._result, self._ink = result, ink
        self.clock = self.getAxis("top").clock = clock
        self.getAxis("top").picture = None  # its labels are drawn anew
        self.rows = rows_of(result.evaluation)
        self.intervals = {
            status: {
                index: lane.timeline.intervals(*status.value)
                for index, row in enumerate(self.rows)
                if (lane := row.lane(look.lane))
            }
            for status, look in looks(ink).items()
        }
        self._show_done(result.problem, ink)
        self._restyle(ink)
        self._fit_rows()
        end_s = result.evaluation.end_s * 1.01
        self.box.setLimits(xMin=0, xMax=max(end_s, SHORTEST_VIEW_S), minXRange=SHORTEST_VIEW_S)
        self.playhead.setBounds((0, end_s))
        if end_s != self._end_s:
            self._end_s = end_s
            self.fit()
        self._lay_bars()

    def fit(self) -> None:
        self.box.setXRange(0, self._end_s, padding=0)

    def zoom(self, factor: float) -> None:
        """Zoom about the playhead if it is in sight, else about the middle."""
        low, high = self.box.viewRange()[0]
        at = self.playhead.value()
        centre = at if self.playhead.isVisible() and low <= at <= high else (low + high) / 2
        self.box.scaleBy(x=1 / factor, center=QPointF(centre, 0))

    def reveal(self, seconds: float) -> None:
        low, high = self.box.viewRange()[0]
        if not low <= seconds <= high:
            self.box.translateBy(x=seconds - (low + high) / 2)

    def reveal_row(self, row: int) -> None:
        first, shown = self.scroller.value(), self.scroller.pageStep()
        self.scroller.setValue(min(max(first, row - shown + 1), row))

    def _scroll(self) -> None:
        self._fit_rows()
        self._lay_bars()

    def _new_bars(self) -> Any:
        item = pg.BarGraphItem(x0=[], x1=[], y=[], height=0)
        self.addItem(item)
        return item

    def _lay_bars(self) -> None:
        """Draw only the bars in view, and join those whose gaps would be too small to see."""
        (low, high), (top, bottom) = self.box.viewRange()
        pixel_s = (high - low) / max(self.box.width(), 1)
        for status, look in looks(self._ink).items() if self._ink else ():
            bars = [np.empty((0, 4))]
            for row, intervals in self.intervals[status].items():
                if top - 1 < row < bottom + 1:
                    # Joined drives or waits would look longer than they are.
                    starts, ends = intervals.joined(pixel_s * MIN_GAP_PX * (status in _JOINED))
                    y, height = self.rows[row].place(look.lane, look.height)
                    own = np.c_[starts, ends, np.tile((row + y, height), (len(starts), 1))]
                    bars.append(own[(ends >= low) & (starts <= high)])
            x0, x1, ys, heights = np.concatenate(bars).T
            # Outlines keep a few short waits in sight, but would make many look longer.
            crowded = max(map(len, bars)) * CROWDED_PX > self.box.width()
            pen = (
                QPen(Qt.PenStyle.NoPen) if crowded and status is Status.CRANE_WAITING else look.pen
            )
            self.bars[status].setOpts(x0=x0, x1=x1, y=ys, height=heights, brush=look.brush, pen=pen)

    def _show_done(self, problem: Problem, ink: Ink) -> None:
        done = {move.machine: move.end_s for move in sorted(problem.done, key=lambda m: m.end_s)}
        ends = {
            index: done[row.name]
            for index, row in enumerate(self.rows)
            if row.machine and row.name in done
        }
        shade = ink.grey(0.1)
        shade.setAlphaF(0.7)
        x0, x1, y = [0] * len(ends), list(ends.values()), list(ends)
        self.done.setOpts(x0=x0, x1=x1, y=y, height=0.94, brush=shade, pen=ink.grey(0.4))

    def _restyle(self, ink: Ink) -> None:
        self.setBackground(ink.paper)
        for side in ("left", "top", "right"):
            axis = self.getAxis(side)
            axis.setPen(ink.grey(0.6) if side == "top" else QPen(Qt.PenStyle.NoPen))
            axis.setTickPen(ink.grey(0.6) if side == "top" else ink.paper)
            axis.setTextPen(ink.text)
            axis.setStyle(tickFont=ink.font(12), tickLength=0)
        self.playhead.setPen(pg.mkPen(ink.text, width=2))
        self.playhead.setHoverPen(pg.mkPen(ink.accent, width=3))
        self.mark.setPen(pg.mkPen(ink.accent, width=2))

    def _fit_rows(self) -> None:
        fitting = min(len(self.rows), max(int(self.box.height() / LOWEST_ROW_PX), 4))
        self.scroller.setPageStep(fitting)
        self.scroller.setMaximum(len(self.rows) - fitting)
        self.scroller.setVisible(fitting < len(self.rows))
        rows, top = max(fitting, self.box.height() / TALLEST_ROW_PX, 1), self.scroller.value() - 0.5
        self.box.setYRange(top, top + rows, padding=0)
        two_names = self.box.height() / rows >= TWO_NAMES_PX
        names, ends, carrier = [], [], self.tr("{crane} carrier")
        cranes = {row.name for row in self.rows if row.crane}
        for index, row in enumerate(self.rows):
            y = index + two_names * row.place(CRANE_LANE, 0)[0]
            # A crane's carrier keeps the crane's name when it joins a pool.
            namesake = not row.crane and row.name in cranes
            names.append((y, carrier.format(crane=row.name) if namesake else row.name))
            ends.append((y, self.tr("ends {time}").format(time=self.clock.time(row.finish_s))))
            if two_names and row.crane and row.machine:
                names.append((index + MACHINE_LANE, carrier.format(crane=row.name)))
        self.getAxis("left").setTicks([names])
        self.getAxis("right").setTicks([ends])

    def _clicked(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            point = self.box.mapSceneToView(event.scenePos())
            self.clicked.emit(point.x(), point.y())
