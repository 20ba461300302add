"""What all stages of a run share: the clock, the best plan so far and the chart."""

import math
import time
from collections.abc import Callable

from scload_core.evaluation import Evaluation, evaluate, finish_bound_s
from scload_core.model import Plan, Problem, Settings
from scload_core.planning.limits import left, less
from scload_core.search import TOLERANCE, Generation, SearchBudget

Report = Callable[[float, float, float], None]
"""Takes the best, mean and worst cost."""

SAMPLE_EVERY_S, SAMPLE_SHARE = 0.25, 0.06
"""A running search's best plan is timed at most so often, in at most this share of the time."""

UNSAMPLED_S = 1.0
"""It is not timed so near the end, when the result is about to come anyway."""

FREE_START_S = 0.5
"""So much of the time for the first plan is not taken from the limit, or a short run had none."""

STOP_WITHIN_S = 0.2
"""If timing a search's last plan would keep Stop waiting longer, the plan in hand is kept."""


class Tracker:
    """All costs here are the objective's: metres for `travel`, seconds for `balanced`.

    `budget` spans the whole search, from `start` on. No plan costs less than `bound`. `offer_s` is
    how long it last took to make and time a plan.
    """

    def __init__(
        self,
        problem: Problem,
        settings: Settings,
        yardstick: Plan,
        run_began: float,
        stop: Callable[[], bool],
        on_generation: Callable[[Generation], None] | None,
    ) -> None:
        self.problem, self.settings, self.stop = problem, settings, stop
        self._run_began = run_began
        self.balanced = settings.objective_for(problem) == "balanced"
        began = time.perf_counter()
        self.yardstick_plan, self.yardstick = yardstick, evaluate(problem, yardstick)
        self.offer_s = 2 * (time.perf_counter() - began)
        self.best, self.best_figures = yardstick, self.yardstick
        self.best_cost = self.cost(self.yardstick)
        self.budget = SearchBudget(settings, stop)
        self.finish_bound_s = finish_bound_s(problem)
        self.bound = self._finish_cost = self.balanced * problem.finish_price * self.finish_bound_s
        self._on_generation, self._spread = on_generation, (self.best_cost, self.best_cost)
        self._sampled_s, self._sampled_cost, self._sampled_generation = 0.0, math.inf, 0

    def start(self, limits: Settings) -> None:
        """Start the clock, with what the first plan has left, and chart the plan in hand."""
        used_s = max(0.0, time.perf_counter() - self._run_began - FREE_START_S)
        self.budget = SearchBudget(less(limits, used_s), self.stop)
        self.report()

    def limits_left(self) -> Settings:
        """What is left of the run, less the time that it takes to offer a stage's plan."""
        return less(left(self.budget.settings, self.budget), self.offer_s)

    def has_time_for_a_stage(self) -> bool:
        """Setting a search up takes about as long as an offer, and cannot be interrupted."""
        seconds = self.limits_left().seconds
        return not self.stop() and (seconds is None or seconds > self.offer_s)

    def must_stop_now(self) -> bool:
        """Whether Stop cannot wait for an offer. It may have waited for a sample already."""
        offers = 2 if self.budget.elapsed_s - self._sampled_s < self.offer_s else 1
        return self.stop() and offers * self.offer_s > STOP_WITHIN_S

    def stage_budget(self, limits: Settings, report: Report) -> SearchBudget:
        """A budget whose generations are numbered on from those of earlier stages."""
        before, self._sampled_cost = self.budget.generations, math.inf

        def on_report(stage: SearchBudget, best: float, mean: float, worst: float) -> None:
            self.budget.generations = before + stage.generations
            report(best, mean, worst)

        return SearchBudget(limits, self.stop, on_report)

    def offer(self, make: Callable[[], Plan]) -> tuple[Plan, Evaluation]:
        """Make a plan and time it. Keep it unless it costs more than the best so far."""
        began = time.perf_counter()
        plan = make()
        figures = self.best_figures if plan is self.best else evaluate(self.problem, plan)
        if plan is not self.best:
            self.offer_s = time.perf_counter() - began
        if self.cost(figures) < self.best_cost + TOLERANCE:
            self.best, self.best_figures, self.best_cost = plan, figures, self.cost(figures)
        return plan, figures

    def sample(self, make: Callable[[], Plan], stage_cost: float) -> Evaluation | None:
        """Now and then offer the best plan of a running search, if its own cost has fallen."""
        if stage_cost > self._sampled_cost - TOLERANCE or not self._sample_is_due():
            return None
        _, figures = self.offer(make)
        self._sampled_s, self._sampled_cost = self.budget.elapsed_s, stage_cost
        self._sampled_generation = self.budget.generations
        return figures

    def accept_next_offer(self) -> None:
        self.best_cost = math.inf

    def raise_bound(self, driving: float) -> None:
        """Take a bound on the cost of driving and set-ups."""
        self.bound = max(self.bound, driving + self._finish_cost)

    def report(self, *costs: float) -> None:
        """Chart the best, mean and worst cost of real plans, or with none given the best plan."""
        if costs:
            self._spread = costs[1], costs[2]
        best, figures = min(self.best_cost, *costs[:1], math.inf), self.best_figures
        best = self.cost(figures) if best == math.inf else best
        if self._on_generation:
            self._on_generation(
                Generation(
                    number=self.budget.generations,
                    best=best,
                    mean=max(best, self._spread[0]),
                    worst=max(best, *self._spread),
                    nearest=self.cost(self.yardstick),
                    bound=min(self.bound, best) or None,
                    unit="s" if self.balanced else "m",
                    elapsed_s=self.budget.elapsed_s,
                    progress=self.budget.progress,
                    finish_s=figures.finish_s,
                    rehandles=figures.rehandles,
                    travel_m=figures.travel_m,
                )
            )

    def cost(self, figures: Evaluation) -> float:
        return figures.objective_s if self.balanced else figures.travel_m

    def _sample_is_due(self) -> bool:
        # A sample may become the result, so in a run that must be repeatable the clock has no say.
        if self.budget.settings.generations is not None:
            return self.budget.generations > 2 * self._sampled_generation
        if (self.limits_left().seconds or 0.0) < UNSAMPLED_S:
            return False
        waited_s = self.budget.elapsed_s - self._sampled_s
        every_s = min(self.offer_s / SAMPLE_SHARE, max(self.offer_s, self._sampled_s))
        return waited_s >= max(SAMPLE_EVERY_S, every_s) and self.has_time_for_a_stage()
