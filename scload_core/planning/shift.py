"""The stages that choose each move's container and machine.

The search is imported late, as numba is slow to import.
"""

from dataclasses import replace

from scload_core.evaluation import Evaluation
from scload_core.model import Plan, Settings
from scload_core.planning.limits import less
from scload_core.planning.tracker import Tracker
from scload_core.search import SearchBudget

Start = tuple[Plan, Evaluation]

NAMING_GENERATIONS, NAMING_SHARE, NAMING_S = 12, 0.2, 1.0
"""Enough to choose well among the containers of fixed stops. The shorter of the two times holds."""


def before_naming(limits: Settings) -> Settings:
    """The limits, less the time that `name_containers` needs."""
    if not limits.seconds:
        return limits
    return less(limits, min(NAMING_SHARE * limits.seconds, NAMING_S))


def name_containers(tracker: Tracker, start: Start) -> None:
    """Choose among the containers at each stop. The routes stay, so nothing is charted."""
    if tracker.problem.yard.containers and tracker.has_time_for_a_stage():
        limits = replace(tracker.limits_left(), generations=NAMING_GENERATIONS)
        _search(tracker, start, SearchBudget(limits, tracker.stop), "balanced", keep_bays=True)


def search_shift(tracker: Tracker, start: Start, limits: Settings) -> None:
    """Choose among all containers and machines, moving picks to other bays where that pays."""

    def report(best: float, mean: float, worst: float) -> None:
        if budget.best_so_far:
            tracker.sample(budget.best_so_far, best)
        tracker.report(best, mean, worst)

    if tracker.has_time_for_a_stage():
        budget = tracker.stage_budget(limits, report)
        objective = tracker.settings.objective_for(tracker.problem)
        _search(tracker, start, budget, objective, keep_bays=False)


def _search(
    tracker: Tracker, start: Start, budget: SearchBudget, objective: str, *, keep_bays: bool
) -> None:
    from scload_core.engines.shift import search

    plan, figures = start
    found = search(
        tracker.problem,
        [plan],
        budget,
        objective=objective,
        keep_bays=keep_bays,
        evaluations=[figures],
    )
    if found is not plan and not tracker.must_stop_now():
        tracker.offer(lambda: found)
