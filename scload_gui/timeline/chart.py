"""The bars of every crane and carrier over time."""

from collections import defaultdict
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QPen
from PySide6.QtWidgets import QGraphicsItem, QGraphicsRectItem

from scload_core.result import Result
from scload_gui import wording
from scload_gui.canvas.activities import Activity, route_spells
from scload_gui.canvas.ink import Ink
from scload_gui.timeline.looks import CARRIER_LANE, CRANE_LANE, looks

TICKS_S = (10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400, 21600, 43200, 86400)
TICK_SPACING_PX = 70
SHORTEST_VIEW_S = 120
TALLEST_ROW_PX = 84
TWO_NAMES_PX = 38


class _ClockAxis(pg.AxisItem):  # type: ignore[misc]
    def tickSpacing(self, low: float, high: float, size: float) -> list[tuple[float, float]]:
        least = (high - low) * TICK_SPACING_PX / max(size, 1)
        return [(next((tick for tick in TICKS_S if tick >= least), least), 0)]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [wording.clock(value)[: -3 if spacing >= 60 else None] for value in values]


class Chart(pg.PlotWidget):  # type: ignore[misc]
    """A row for each crane: its carrier's lane above its own. x is seconds; row n is y = n."""

    clicked = Signal(float, float)

    def __init__(self) -> None:
        super().__init__(axisItems={"top": _ClockAxis("top")}, enableMenu=False)
        self.setAccessibleName(self.tr("Timeline of the cranes and their carriers"))
        self.setMinimumSize(160, 70)
        # Bars thinner than a pixel then blend into a tone, where they would form false stripes.
        self.setAntialiasing(True)
        self.getPlotItem().setContentsMargins(6, 0, 6, 2)
        self.box = self.getPlotItem().getViewBox()
        self.box.setMouseEnabled(y=False)
        self.box.invertY()
        self.box.disableAutoRange()
        self.box.sigResized.connect(self._fit_rows)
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
        self.cranes: list[str] = []
        self.spent_s: dict[str, dict[Activity, float]] = {}
        self.bars: list[Any] = []
        self._end_s = 0.0

    def show_result(self, result: Result, ink: Ink) -> None:
        routes = [route for route in result.evaluation.routes if route.moves]
        self.cranes = [route.crane for route in routes]
        self.spent_s = {crane: defaultdict(float) for crane in self.cranes}
        bars: dict[Activity, list[tuple[float, float, int]]] = defaultdict(list)
        for row, route in enumerate(routes):
            for activity, spells in route_spells(route, result.problem.equipment).items():
                bars[activity] += [(start, end, row) for start, end in spells]
                self.spent_s[route.crane][activity] = sum(end - start for start, end in spells)
        self._clear_bars()
        for activity, look in looks(ink).items():
            if bars[activity]:
                starts, ends, rows = np.array(bars[activity]).T
                self._add_bars(starts, ends, rows + look.lane, look.height, look.brush, look.pen)
        for row, route in enumerate(routes):
            if done := result.problem.done_by_crane[route.crane]:
                veil = ink.grey(0.1)
                veil.setAlphaF(0.7)
                self._add_bars([0], [done[-1].end_s], [row], 0.94, veil, QPen(ink.grey(0.4), 0))
        ends = [self.tr("ends {time}").format(time=wording.clock(r.finish_s)) for r in routes]
        self.getAxis("right").setTicks([[(row + CRANE_LANE, end) for row, end in enumerate(ends)]])
        self._restyle(ink)
        self._fit_rows()
        end_s = max((end for own in bars.values() for _, end, _ in own), default=0.0) * 1.01
        self.box.setLimits(xMin=0, xMax=max(end_s, SHORTEST_VIEW_S), minXRange=SHORTEST_VIEW_S)
        self.playhead.setBounds((0, end_s))
        if end_s != self._end_s:
            self._end_s = end_s
            self.fit()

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

    def _clear_bars(self) -> None:
        for item in self.bars:
            self.removeItem(item)
        self.bars = []

    def _add_bars(
        self, starts: Any, ends: Any, y: Any, height: float, brush: Any, pen: QPen
    ) -> None:
        item = pg.BarGraphItem(x0=starts, x1=ends, y=y, height=height, brush=brush, pen=pen)
        # The playhead crosses the bars many times a second.
        item.setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)
        self.addItem(item)
        self.bars.append(item)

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
        rows = max(len(self.cranes), self.box.height() / TALLEST_ROW_PX, 1)
        self.box.setYRange(-0.5, rows - 0.5, padding=0)
        names = [(float(row), crane) for row, crane in enumerate(self.cranes)]
        if self.box.height() / rows >= TWO_NAMES_PX:
            carrier = self.tr("{crane} carrier")
            names = [(row + CARRIER_LANE, carrier.format(crane=name)) for row, name in names] + [
                (row + CRANE_LANE, name) for row, name in names
            ]
        self.getAxis("left").setTicks([names])

    def _clicked(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            point = self.box.mapSceneToView(event.scenePos())
            self.clicked.emit(point.x(), point.y())
