"""The chart's place in the window, which folds away."""

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QStackedWidget

from scload_core.search import Generation
from scload_gui.base import wording
from scload_gui.base.document import Document
from scload_gui.controls.fold import ROOMY_PX, Fold
from scload_gui.planning.planner import Planner

if TYPE_CHECKING:
    from scload_gui.views.convergence.chart import Chart

_AT_ONCE_S = 0.01


class ConvergencePanel(Fold):
    """Unfolds for each search, unless the user has folded it. In a low window it then folds."""

    def __init__(self, document: Document, planner: Planner) -> None:
        holder = QStackedWidget()
        super().__init__("", holder, unfolded=False)
        self._holder, self._planner, self._document = holder, planner, document
        self._wanted = True
        self.generations: list[Generation] = []
        self.toggled.connect(self._follow_user)
        document.opened.connect(self.hide)
        document.changed.connect(self._hide_after_repair)
        planner.started.connect(self._start)
        planner.progressed.connect(self._extend)
        planner.phase_changed.connect(self._after_search)
        self.hide()

    @cached_property
    def chart(self) -> "Chart":
        """Made on first use, so that pyqtgraph does not delay the window."""
        from scload_gui.views.convergence.chart import Chart

        chart = Chart()
        self._holder.addWidget(chart)
        return chart

    def _start(self) -> None:
        self.generations = []
        self.heading.setText(self.tr("Progress of the search"))
        self.chart.names["nearest"].setText(wording.yardstick_title(self._document.problem))
        self.set_unfolded(self._wanted)
        self._draw()
        self.show()

    def _extend(self, generations: list[Generation]) -> None:
        self.generations += generations
        if generations[-1].unit == "m":
            self.heading.setText(self.tr("Progress of the search: metres driven"))
        else:
            text = self.tr("Progress of the search: all costs together, with {yardstick} as 100%")
            yardstick = wording.yardstick_name(self._document.problem)
            self.heading.setText(text.format(yardstick=yardstick))
        self._draw()

    def _after_search(self) -> None:
        """A search that was over at once leaves nothing to look at."""
        if self._planner.running:
            return
        if len(self.generations) < 2 or self.generations[-1].elapsed_s < _AT_ONCE_S:
            self.hide()
        elif self.window().height() < ROOMY_PX:
            self.set_unfolded(False)

    def _hide_after_repair(self) -> None:
        """The last search's costs are not those of a repaired plan."""
        result = self._document.result
        if result and result.repaired and not self._planner.running:
            self.hide()

    def _follow_user(self, unfolded: bool) -> None:
        self._wanted = unfolded
        self._draw()

    def _draw(self) -> None:
        if self.unfolded:
            self.chart.draw(self.generations)
