"""What all stages of a run share: the clock, the best plan so far and the chart."""

import math
from collections.abc import Callable

from scload_core.evaluation import Evaluation, evaluate
from scload_core.model import Plan, Problem, Settings
from scload_core.search import TOLERANCE, Generation, SearchBudget

Report = Callable[[float, float, float], None]
"""Takes the best, mean and worst cost."""


class Tracker:
    """All costs here are the objective's: metres for `travel`, seconds for `balanced`.

    `budget` spans the whole search, from `start` on. No plan costs less than `bound`.
    """

    def __init__(
        self,
        problem: Problem,
        settings: Settings,
        yardstick: Plan,
        stop: Callable[[], bool],
        on_generation: Callable[[Generation], None] | None,
    ) -> None:
        self.problem, self.settings, self.stop = problem, settings, stop
        self.balanced = settings.objective_for(problem) == "balanced"
        self.yardstick = evaluate(problem, yardstick)
        self.yardstick_cost = self._cost(self.yardstick)
        self.best, self.best_figures = yardstick, self.yardstick
        self.bound = 0.0
        self.budget = SearchBudget(settings, stop)
        self._best_cost, self._on_generation = self.yardstick_cost, on_generation

    def start(self, limits: Settings) -> None:
        self.budget = SearchBudget(limits, self.stop)

    def stage_budget(self, limits: Settings, report: Report) -> SearchBudget:
        """A budget whose generations are numbered on from those of earlier stages."""
        before = self.budget.generations

        def on_report(stage: SearchBudget, best: float, mean: float, worst: float) -> None:
            self.budget.generations = before + stage.generations
            report(best, mean, worst)

        return SearchBudget(limits, self.stop, on_report)

    def offer(self, plan: Plan) -> None:
        """Keep the plan unless it costs more than the best so far."""
        figures = evaluate(self.problem, plan)
        if self._cost(figures) < self._best_cost + TOLERANCE:
            self.best, self.best_figures, self._best_cost = plan, figures, self._cost(figures)

    def accept_next_offer(self) -> None:
        self._best_cost = math.inf

    def report(self, best: float, mean: float, worst: float) -> None:
        if self._on_generation:
            self._on_generation(
                Generation(
                    number=self.budget.generations,
                    best=min(best, self._best_cost),
                    mean=mean,
                    worst=worst,
                    nearest=self.yardstick_cost,
                    bound=self.bound or None,
                    unit="s" if self.balanced else "m",
                    elapsed_s=self.budget.elapsed_s,
                    progress=self.budget.progress,
                )
            )

    def _cost(self, figures: Evaluation) -> float:
        return figures.cost_s if self.balanced else figures.travel_m
