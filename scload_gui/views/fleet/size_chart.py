"""Finish time against the number of machines. Importing this imports pyqtgraph, which is slow."""

from collections.abc import Sequence
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QApplication

from scload_core.engines import FleetSize
from scload_core.model import HOUR_S
from scload_gui.base.theme import Tone
from scload_gui.views.fleet.size_task import Trial

# One machine alone may take ten times as long, which would flatten the part that matters.
_SLOWEST_SHOWN = 2.5
_MAX_TICKS = 20


class SizeChart(pg.PlotWidget):  # type: ignore[misc]
    """A click chooses the nearest size that was tried."""

    chosen = Signal(int)

    def __init__(self) -> None:
        palette, note, good = QApplication.palette(), Tone.NOTE.colour, Tone.GOOD.colour
        super().__init__(enableMenu=False, background=palette.base().color())
        text = palette.text().color()
        self.setAccessibleName(self.tr("Chart of finish time against the number of machines"))
        self.setMinimumSize(420, 200)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAntialiasing(True)
        self.setMouseEnabled(x=False, y=False)
        self.hideButtons()
        self.getPlotItem().setContentsMargins(4, 10, 12, 4)
        self.showGrid(y=True, alpha=0.15)
        titles = {"left": self.tr("Hours until the ship is loaded"), "bottom": self.tr("Machines")}
        for side, title in titles.items():
            self.getAxis(side).setPen(palette.mid().color())
            self.getAxis(side).setTextPen(text)
            self.getAxis(side).enableAutoSIPrefix(False)
            self.getAxis(side).setLabel(title)
        self.addLegend(offset=(-10, 6), labelTextColor=text, brush=palette.base()).setEnabled(False)
        marks = {"symbol": "o", "symbolSize": 7, "symbolBrush": note, "symbolPen": None}
        self.finish = self.plot(pen=pg.mkPen(note, width=2), name=self.tr("Dispatcher"), **marks)
        dashed = pg.mkPen(good, width=1.5, style=Qt.PenStyle.DashLine)
        self.bound = self.plot(pen=dashed, name=self.tr("No plan can beat"))
        star = {"symbol": "star", "symbolSize": 20, "symbolBrush": good, "symbolPen": None}
        self.fed = self.plot(pen=None, name=self.tr("Fewest that keep the cranes fed"), **star)
        for curve in (self.finish, self.bound):
            curve.opts["antialias"] = True
        self.cursor_line = pg.InfiniteLine(pen=pg.mkPen(text, style=Qt.PenStyle.DotLine))
        self.addItem(self.cursor_line, ignoreBounds=True)
        self._sizes: list[int] = []
        self.scene().sigMouseClicked.connect(self._clicked)

    def draw(self, trials: Sequence[Trial], fed: FleetSize | None) -> None:
        """`trials` are in order of size, and there is at least one."""
        self._sizes = sizes = [trial.size.machines for trial in trials]
        hours = [trial.size.finish_s / HOUR_S for trial in trials]
        bounds = [trial.bound_s / HOUR_S for trial in trials]
        self.finish.setData(sizes, hours)
        self.bound.setData(sizes, bounds)
        self.fed.setData([fed.machines] if fed else [], [fed.finish_s / HOUR_S] if fed else [])
        self.setXRange(0.5, max(sizes[-1], 4) + 0.5, padding=0)
        self.setYRange(0, 1.08 * min(max(hours), _SLOWEST_SHOWN * min(hours)), padding=0)
        every = sizes[-1] // _MAX_TICKS + 1
        ticks = [(number, str(number)) for number in range(every, max(sizes[-1], 4) + 1, every)]
        self.getAxis("bottom").setTicks([ticks])

    def _clicked(self, event: Any) -> None:
        x = self.getPlotItem().getViewBox().mapSceneToView(event.scenePos()).x()
        if self._sizes:
            self.chosen.emit(min(self._sizes, key=lambda size: abs(size - x)))
