"""Keep a plan current when its problem narrows in a way that the plan already obeys."""

from dataclasses import replace

from scload_core.editing.revisions import relabelled
from scload_core.engines import yardstick_plan
from scload_core.errors import InvalidPlanError
from scload_core.evaluation import evaluate
from scload_core.model import Problem
from scload_core.result import Result
from scload_core.rules import verify


def carry_over(result: Result, narrower: Problem) -> Result:
    """The same plan for a problem with more pins, holds or done moves, which it must obey.

    The lower bound still holds. The yardstick must obey them too, or else is made again.
    """
    if narrower.done != result.problem.done:
        # Done work can shift the times and with them the rehandles, but never the travel.
        optimal = result.optimal and result.settings.objective_for(result.problem) == "travel"
        return replace(result, problem=narrower, nearest=yardstick_plan(narrower), optimal=optimal)
    try:
        verify(narrower, result.nearest)
    except InvalidPlanError:
        nearest = yardstick_plan(narrower)
        carried = replace(result, problem=narrower, nearest=nearest)
        return carried.evaluated_as(result.evaluation, evaluate(narrower, nearest))
    return relabelled(result, problem=narrower)
