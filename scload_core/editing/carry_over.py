"""Keep a plan current when its problem narrows in a way that the plan already obeys."""

from dataclasses import replace

from scload_core.engines import yardstick_plan
from scload_core.model import Problem
from scload_core.result import Result


def carry_over(result: Result, narrower: Problem) -> Result:
    """The same plan for a problem with more pins, holds or done moves, which it must obey.

    The lower bound still holds. The yardstick is made again, since it must obey them too.
    """
    # Done work can shift the times and with them the rehandles, but never the travel.
    by_travel = result.settings.objective_for(result.problem) == "travel"
    optimal = result.optimal and (by_travel or narrower.done == result.problem.done)
    return replace(result, problem=narrower, nearest=yardstick_plan(narrower), optimal=optimal)
