"""What a stored project says of its done work and its plans, checked against its problem."""

from collections.abc import Iterator
from dataclasses import replace

from scload_core.engines import nearest_plan
from scload_core.errors import InputError
from scload_core.evaluation import Evaluation, evaluate
from scload_core.model import Problem
from scload_core.project import Project
from scload_core.result import Result
from scload_core.rules import check

_AMOUNTS = (
    *("metres", "laden_m", "leave_s", "bay_wait_s", "start_s"),
    *("end_s", "drop_s", "lift_s", "crane_wait_s"),
)
# Far above the rounding of a bound, and far below the effect of any edit.
_SLACK = 0.01


def checked_claims(project: Project) -> Project:
    """The project without any bound or proof that its own figures contradict.

    Raises an InputError, which names the key, for a done move that cannot have been made.
    """
    plans = {f"kept_plans[{index}]": result for index, result in enumerate(project.kept)}
    plans |= {"plan": project.result} if project.result else {}
    problems = {"problem": project.problem} | {f"{k}.problem": r.problem for k, r in plans.items()}
    for path, problem in problems.items():
        for fault in _done_faults(problem):
            raise InputError(f"{path}.{fault}")
    return replace(
        project,
        result=project.result and _without_false_claims(project.result),
        kept=tuple(map(_without_false_claims, project.kept)),
    )


def _done_faults(problem: Problem) -> Iterator[str]:
    for index, move in enumerate(problem.done):
        for name in _AMOUNTS:
            if (getattr(move, name) or 0) < 0:
                yield f"done[{index}].{name} cannot be negative"
        if move.laden_m > move.metres:
            yield f"done[{index}].laden_m is more than its metres"
        if move.end_s < move.start_s:
            yield f"done[{index}].end_s is before its start_s"
        if move.container and move.container.bay != move.bay:
            key = "bay" if move.container.bay.block == move.bay.block else "block"
            yield (
                f"done[{index}].container.{key} says {move.container.bay}, "
                f"but the move was made in {move.bay}"
            )


def _without_false_claims(result: Result) -> Result:
    if not (result.proved or result.lower_bound_m is not None) or _claims_hold(result):
        return result
    plain = replace(result, lower_bound_m=None, optimal=False, least_machine_time=False)
    return plain.evaluated_as(result.evaluation, result.nearest_evaluation)


def _claims_hold(result: Result) -> bool:
    """Proving them again could take minutes, so this looks only for a contradiction.

    An edit to the layout or the yard shows as a proved plan that no longer meets its bound, or as
    a plain plan that beats the bound or the proof.
    """
    problem, own, bound_m = result.problem, result.evaluation, result.lower_bound_m
    others = [result.nearest_evaluation]
    if result.proved and problem.fleet.as_in_paper and not check(problem):
        others.append(evaluate(problem, nearest_plan(problem)))
    if bound_m is not None:
        if not 0 <= bound_m <= min(figures.travel_m for figures in (own, *others)) + _SLACK:
            return False
        if result.proved == "travel" and own.travel_m > bound_m + _SLACK:
            return False
    return all(_proved(result, own) <= _proved(result, other) + _SLACK for other in others)


def _proved(result: Result, figures: Evaluation) -> float:
    """A plan's amount of what the result is proved to have least of."""
    rehandles_s = figures.rehandles * result.problem.equipment.rehandle_s
    amounts = {
        "travel": figures.travel_m,
        "machine_time": figures.machine_s - rehandles_s,
        "objective": figures.objective_s,
    }
    return amounts.get(result.proved, 0.0)
