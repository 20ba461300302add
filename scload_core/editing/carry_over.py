"""Keep a plan current when its problem narrows in a way that the plan already obeys."""

from dataclasses import replace
from functools import partial

from scload_core.editing.revisions import relabelled
from scload_core.engines import yardstick_plan
from scload_core.errors import InvalidPlanError
from scload_core.evaluation import Evaluation, evaluate
from scload_core.model import Plan, Problem
from scload_core.result import Result
from scload_core.rules import verify


def carry_over(result: Result, narrower: Problem) -> Result:
    """The same plan for a problem with more pins, holds or done moves, which it must obey.

    The lower bound still holds. The yardstick must obey them too, or else is made again. That
    takes longer than all the rest, so it is deferred until someone asks for it.
    """
    if narrower.done == result.problem.done:
        # The old one is made first, or a long run of pins would build a deep chain of calls.
        make = partial(_obeying, narrower, result.nearest_evaluation, result.nearest)
        return relabelled(result, problem=narrower).defer_yardstick(make)
    # Done work can shift the times and with them the rehandles, but never the travel.
    optimal = result.optimal and result.settings.objective_for(result.problem) == "travel"
    carried = replace(result, problem=narrower, nearest=result.plan, optimal=optimal)
    return carried.defer_yardstick(partial(_fresh_yardstick, narrower))


def _obeying(narrower: Problem, figures: Evaluation, plan: Plan) -> tuple[Plan, Evaluation]:
    try:
        verify(narrower, plan)
    except InvalidPlanError:
        return _fresh_yardstick(narrower)
    return plan, figures


def _fresh_yardstick(problem: Problem) -> tuple[Plan, Evaluation]:
    plan = yardstick_plan(problem)
    return plan, evaluate(problem, plan)
