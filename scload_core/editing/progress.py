"""Mid-shift: record the work that is done, and take in the yard as it stands now."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import takewhile

from scload_core.editing.carry_over import carry_over
from scload_core.editing.named_cargo import keep_named_cargo
from scload_core.editing.yard_changes import YardChanges, compare_yards
from scload_core.errors import InputError
from scload_core.evaluation.stacks import Stacks
from scload_core.message import message
from scload_core.model import SET_ASIDE, Container, Move, Problem, Yard
from scload_core.project import Project
from scload_core.rules import is_still_ordered
from scload_core.rules.eligibility import why_wrong_cargo
from scload_core.rules.matching.least import plan_excess_kg


def mark_done(project: Project, crane: str, move: int, *, all_cranes: bool = False) -> Project:
    """Mark a crane's planned moves as done, up to and including number `move`.

    With `all_cranes`, so is every pick that the plan ends by then. The plan does not change,
    and does not go out of date.
    """
    result = project.result
    if result is None or crane not in result.problem.schedule.by_name:
        raise InputError(message("There is no plan for {crane}", crane=crane))
    own = result.evaluation.route(crane).moves
    if not 1 <= move <= len(own):
        raise InputError(message("{crane} has no move {move}", crane=crane, move=move))
    until_s = max(planned.end_s for planned in own[:move])
    worked: list[Move] = []
    for route in result.evaluation.routes:
        if route.crane == crane:
            made = list(own[:move])
        else:
            # A pool picks out of order, but a crane's done moves are always its first.
            made = list(takewhile(lambda m: all_cranes and m.end_s <= until_s, route.moves))
        worked += made[len(result.problem.done_by_crane[route.crane]) :]
    if not worked:
        return project
    worked = _with_actual_blockers(result.problem.yard, worked)
    excess_kg = plan_excess_kg(result.problem, result.plan)
    vessel = replace(result.problem.vessel, accepted_excess_kg=excess_kg)
    problem = replace(with_done(result.problem, worked), vessel=vessel)
    carried = carry_over(result, problem)
    if project.out_of_date:
        if not _same_work(project.problem.done, result.problem.done):
            raise InputError(
                message("The plan does not know of all the work that is done. Plan again first")
            )
        _require_still_ordered(project.problem, worked)
        problem = with_done(project.problem, [_as_listed(project.problem.yard, m) for m in worked])
        if problem.vessel == result.problem.vessel:
            problem = replace(problem, vessel=vessel)
    return replace(project, problem=problem, result=carried)


def refresh_yard(problem: Problem, fresh_yard: Yard) -> tuple[Problem, YardChanges]:
    """The problem with the fresh yard, less what is already loaded, and how the yard differs."""
    aboard = {move.container.number for move in problem.done if move.container}
    loaded = tuple(box for box in fresh_yard.containers if box.number in aboard)
    # A list that still has them is older than their picks, so it still shows their blockers too.
    yard = yard_without(fresh_yard, loaded) if loaded else fresh_yard
    refreshed = keep_named_cargo(replace(problem, yard=yard))
    return refreshed, compare_yards(problem.yard, refreshed.yard, loaded)


def _with_actual_blockers(yard: Yard, moves: Iterable[Move]) -> list[Move]:
    """The moves with their true blockers: the plan may have counted on another crane's picks."""
    stacks = Stacks(yard.containers)
    return [
        replace(move, blockers=stacks.take(move.container)) if move.container else move
        for move in sorted(moves, key=lambda move: move.start_s)
    ]


def _same_work(done: Sequence[Move], other: Sequence[Move]) -> bool:
    """Whether the moves are the same, whatever has since been learnt of their containers."""
    return len(done) == len(other) and all(
        a == b or (a.pick == b.pick and replace(a, container=b.container) == b)
        for a, b in zip(done, other, strict=True)
    )


def _as_listed(yard: Yard, move: Move) -> Move:
    """The move with the weight and cargo that the yard list now gives, from the planned slot."""
    old, now = move.container, yard.by_number.get(move.pick.container)
    if not (old and now):
        return move
    return replace(move, container=replace(now, bay=old.bay, row=old.row, tier=old.tier))


def _require_still_ordered(problem: Problem, moves: Iterable[Move]) -> None:
    for move in moves:
        name = message("{crane} move {move}", crane=move.crane, move=move.number)
        if not is_still_ordered(problem, move):
            raise InputError(
                message("The work schedule has changed at {name}. Plan again first", name=name)
            )
        if move.container and move.container.number in problem.restrictions.held:
            raise InputError(
                message(
                    "{name} takes {container}, which is on hold. Release it or plan again first",
                    name=name,
                    container=move.container.number,
                )
            )
        order = problem.schedule.by_name[move.crane].orders[move.number - 1]
        standing = problem.yard.by_number.get(move.pick.container)
        if standing and (reason := why_wrong_cargo(problem, order, standing)):
            raise InputError(
                message(
                    "{name} takes {container}, but {reason}. Plan again first",
                    name=name,
                    container=standing.number,
                    reason=reason,
                )
            )


def with_done(problem: Problem, worked: Sequence[Move]) -> Problem:
    yard = problem.yard
    if yard.containers:
        standing = (yard.by_number.get(move.pick.container) for move in worked)
        yard = yard_without(yard, list(filter(None, standing)))
    else:
        picked = Counter((move.bay, move.group) for move in worked)
        yard = Yard.from_stock(Counter(yard.stock) - picked)
    return replace(problem, yard=yard, done=(*problem.done, *worked))


def yard_without(yard: Yard, picked: Sequence[Container]) -> Yard:
    """The yard once these containers are picked, with all that stood on them set aside."""
    stacks = Stacks(yard.containers)
    aside = {number for container in picked for number in stacks.take(container)}
    gone = {container.number for container in picked}
    return Yard(
        containers=tuple(
            replace(box, tier=SET_ASIDE) if box.number in aside else box
            for box in yard.containers
            if box.number not in gone
        )
    )
