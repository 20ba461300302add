"""The lines of the convergence chart. Importing this imports pyqtgraph, which is slow."""

from collections.abc import Sequence

import numpy as np
import pyqtgraph
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QWidget

from scload_core.search import Generation
from scload_gui.base import wording
from scload_gui.base.theme import Tone

_MAX_POINTS = 250


class Chart(QWidget):
    """Cost against time, beside a legend that gives each line's latest value.

    A cost that adds up prices is no real time, so it is shown as a share of the yardstick's.
    """

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Chart of the search's progress"))
        self._plot = pyqtgraph.PlotWidget(enableMenu=False)
        self._plot.setMouseEnabled(x=False, y=False)
        self._plot.hideButtons()
        self._plot.disableAutoRange()
        self._plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._plot.setMinimumSize(120, 70)
        self._plot.getPlotItem().setContentsMargins(2, 8, 10, 0)
        self._plot.getAxis("left").setWidth(self.fontMetrics().horizontalAdvance("0,000,000 m"))
        self._plot.getAxis("left").tickStrings = self._cost_ticks
        self._plot.getAxis("bottom").tickStrings = self._time_ticks
        self._unit = "m"
        self._axis_unit, self._axis_text = 1.0, ""
        names = {
            "nearest": self.tr("Nearest-bay"),
            "worst": self.tr("Worst plan"),
            "mean": self.tr("Average plan"),
            "best": self.tr("Best plan"),
            "bound": self.tr("No plan can beat"),
        }
        self.curves = {
            line: pyqtgraph.PlotCurveItem(connect="finite", antialias=True) for line in names
        }
        self.values = {line: QLabel(alignment=Qt.AlignmentFlag.AlignRight) for line in names}
        self.names = {line: QLabel(name) for line, name in names.items()}
        self._samples = {line: QLabel() for line in names}
        legend = QGridLayout()
        legend.setVerticalSpacing(0)
        legend.setColumnMinimumWidth(2, self.fontMetrics().horizontalAdvance("00 h 00 min"))
        for row, line in enumerate(names):
            self._plot.addItem(self.curves[line])
            legend.addWidget(self._samples[line], row, 0)
            legend.addWidget(self.names[line], row, 1)
            legend.addWidget(self.values[line], row, 2, Qt.AlignmentFlag.AlignVCenter)
        columns = QHBoxLayout(self)
        columns.setContentsMargins(0, 0, 6, 0)
        columns.addWidget(self._plot, 1)
        columns.addLayout(legend)
        self._apply_palette()

    def draw(self, generations: Sequence[Generation]) -> None:
        """A long search is thinned out, so a redraw costs the same at any length."""
        stride = len(generations) // _MAX_POINTS + 1
        shown = [*generations[:-1:stride], *generations[-1:]]
        seconds = np.array([generation.elapsed_s for generation in shown])
        for side in ("left", "bottom"):
            # Hiding an axis would give its room away, and laying out again stalls the window.
            self._plot.getAxis(side).setOpacity(1 if shown else 0)
        if shown:
            self._unit = shown[-1].unit
            self._set_ranges(shown[-1])
        for line, curve in self.curves.items():
            costs = [getattr(generation, line) for generation in shown]
            if costs and line == "nearest":
                curve.setData([0, seconds[-1]], [costs[-1] / self._axis_unit] * 2)
            else:
                curve.setData(seconds, np.array(costs, dtype=float) / self._axis_unit)
            known = costs and costs[-1] is not None
            self.values[line].setText(self._cost_text(costs[-1]) if known else "–")
        # Disabled rather than hidden: laying out again would stall the window.
        for part in (self._samples["bound"], self.names["bound"]):
            part.setEnabled(bool(shown) and shown[-1].bound is not None)
        # Left until painting, the change of scale would make pyqtgraph paint a second time.
        self._plot.scene().prepareForPaint()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._apply_palette()

    def _set_ranges(self, latest: Generation) -> None:
        """Show what lies between the bound and the yardstick; poor early plans may lie outside."""
        low = min(latest.bound or latest.best, latest.best, latest.nearest)
        if latest.unit == "s":
            # This bound is loose, and showing it would flatten the lines that move.
            low = max(low, min(2 * latest.best - latest.nearest, 0.98 * latest.best))
        high = max(latest.nearest, latest.mean, low + 1)
        if latest.unit == "m":
            self._axis_unit, self._axis_text = 1, self.tr("{number} m")
        else:
            self._axis_unit, self._axis_text = (latest.nearest or high) / 100, "{number}%"
        self._plot.setXRange(0, max(latest.elapsed_s, 0.01), padding=0)
        self._plot.setYRange(low / self._axis_unit, high / self._axis_unit, padding=0.1)

    def _cost_text(self, cost: float) -> str:
        return wording.metres(cost) if self._unit == "m" else f"{cost / self._axis_unit:.1f}%"

    def _cost_ticks(self, costs: list[float], _scale: float, _spacing: float) -> list[str]:
        return [self._axis_text.format(number=f"{cost:,.8g}") for cost in costs]

    def _time_ticks(self, times: list[float], _scale: float, _spacing: float) -> list[str]:
        return [self.tr("{seconds} s").format(seconds=f"{seconds:g}") for seconds in times]

    def _apply_palette(self) -> None:
        palette = self.palette()
        quiet = palette.placeholderText().color()
        self._plot.setBackground(palette.base().color())
        for side in ("left", "bottom"):
            self._plot.getAxis(side).setPen(palette.mid().color())
            self._plot.getAxis(side).setTextPen(quiet)
            self._plot.getAxis(side).setStyle(maxTickLevel=0)
        pens = {
            "nearest": _pen(Tone.WARNING.colour, 1.5, Qt.PenStyle.DashLine),
            "worst": _pen(quiet, 1, Qt.PenStyle.DotLine),
            "mean": _pen(quiet, 1, Qt.PenStyle.SolidLine),
            "best": _pen(Tone.NOTE.colour, 2.5, Qt.PenStyle.SolidLine),
            "bound": _pen(Tone.GOOD.colour, 1.5, Qt.PenStyle.DashDotLine),
        }
        for line, pen in pens.items():
            self.curves[line].setPen(pen)
            sample = QPixmap(26, 8)
            sample.fill(Qt.GlobalColor.transparent)
            with QPainter(sample) as painter:
                painter.setPen(pen)
                painter.drawLine(0, 4, 26, 4)
            self._samples[line].setPixmap(sample)


def _pen(colour: QColor, width: float, style: Qt.PenStyle) -> QPen:
    pen = QPen(colour, width, style)
    pen.setCosmetic(True)
    return pen
