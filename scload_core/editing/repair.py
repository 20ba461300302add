"""Mend the plan in use, rather than plan afresh."""

from operator import attrgetter

from scload_core.engines import yardstick_plan
from scload_core.engines.repair import repair_plan
from scload_core.errors import InputError
from scload_core.evaluation import evaluate
from scload_core.message import message
from scload_core.project import Project
from scload_core.result import Result
from scload_core.rules import check


def is_under_way(project: Project) -> bool:
    """Whether people work from the plan: it has been printed or exported, or work is done."""
    handed_out = project.baseline is not None and project.baseline.handed_out
    return project.result is not None and (handed_out or bool(project.problem.done))


def repair_project(project: Project) -> Result:
    """The project's plan, changed as little as its problem allows. `with_plan` numbers it."""
    problem, old, settings = project.problem, project.result, project.settings
    if old is None:
        raise InputError(message("There is no plan to repair"))
    if faults := check(problem):
        raise InputError("\n".join(faults))
    cost = attrgetter("travel_m" if settings.objective_for(problem) == "travel" else "objective_s")
    plan, figures = repair_plan(problem, old.problem, old.plan, old.evaluation, cost)
    nearest = yardstick_plan(problem)
    result = Result(problem=problem, plan=plan, nearest=nearest, settings=settings, repaired=True)
    return result.evaluated_as(figures, evaluate(problem, nearest))
