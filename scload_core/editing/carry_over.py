"""Keep a plan current when its problem narrows in a way that the plan already obeys."""

from dataclasses import replace

from scload_core.engines.containers.least_buried import name_least_buried
from scload_core.engines.routes.nearest import nearest_visits
from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.model import Problem
from scload_core.result import Result


def carry_over(result: Result, narrower: Problem) -> Result:
    """The same plan for a problem with more pins, holds or done moves, which it must obey.

    The lower bound still holds. The yardstick is made afresh, since it must obey them too.
    """
    work = RemainingProblem(narrower)
    nearest = name_least_buried(narrower, work.plan(nearest_visits(work.arrays)))
    # Done work can shift the times and with them the rehandles, but never the travel.
    by_travel = result.settings.objective_for(result.problem) == "travel"
    optimal = result.optimal and (by_travel or narrower.done == result.problem.done)
    return replace(result, problem=narrower, nearest=nearest, optimal=optimal)
