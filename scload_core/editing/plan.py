"""The planner's own changes: pins, holds and the order of stops."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from scload_core.editing.carry_over import carry_over
from scload_core.editing.revisions import as_next_revision
from scload_core.errors import InputError, InvalidPlanError
from scload_core.message import message
from scload_core.model import (
    Move,
    PinnedContainer,
    PinnedStop,
    Plan,
    Problem,
    Restrictions,
    Route,
    YardBay,
)
from scload_core.project import Project
from scload_core.result import Result
from scload_core.rules import check, verify
from scload_core.rules.matching.least import plan_excess_kg

RestrictionEntry = tuple[str, PinnedStop | PinnedContainer | YardBay | str]
"""The name of a field of `Restrictions`, and one of its members."""


def pin_stop(restrictions: Restrictions, moves: Sequence[Move]) -> Restrictions:
    """Bind these consecutive moves of one stop to their bay, in place of earlier such pins."""
    first = moves[0]
    pin = PinnedStop(first.crane, first.number, len(moves), first.bay)
    others = _other_stop_pins(restrictions, moves)
    return replace(restrictions, pinned_stops=(*others, pin))


def pin_container(restrictions: Restrictions, move: Move, container: str) -> Restrictions:
    """Bind the container to the move, in place of any earlier pin of either."""
    others = (
        pin
        for pin in restrictions.pinned_containers
        if pin.container != container and (pin.crane, pin.move) != (move.crane, move.number)
    )
    pin = PinnedContainer(move.crane, move.number, container)
    return replace(restrictions, pinned_containers=(*others, pin))


def unpin(restrictions: Restrictions, moves: Sequence[Move]) -> Restrictions:
    """Remove every pin that binds one of the moves."""
    keys = {(move.crane, move.number) for move in moves}
    containers = (p for p in restrictions.pinned_containers if (p.crane, p.move) not in keys)
    stops = _other_stop_pins(restrictions, moves)
    return replace(restrictions, pinned_stops=stops, pinned_containers=tuple(containers))


def hold(restrictions: Restrictions, containers: Iterable[str]) -> Restrictions:
    return replace(restrictions, held=restrictions.held.union(containers))


def release(restrictions: Restrictions, containers: Iterable[str]) -> Restrictions:
    return replace(restrictions, held=restrictions.held.difference(containers))


def restrictions_in_force(problem: Problem) -> list[RestrictionEntry]:
    """Every hold, closure and pin, except pins on work that is done."""
    given = problem.restrictions

    def is_open(crane: str, move: int) -> bool:
        return move > len(problem.done_by_crane.get(crane, ()))

    return [
        *(("held", number) for number in sorted(given.held)),
        *(("closed_blocks", block) for block in sorted(given.closed_blocks)),
        *(("closed_bays", bay) for bay in sorted(given.closed_bays)),
        *(("pinned_stops", p) for p in given.pinned_stops if is_open(p.crane, p.moves[-1])),
        *(("pinned_containers", p) for p in given.pinned_containers if is_open(p.crane, p.move)),
    ]


def lift_restrictions(restrictions: Restrictions, entries: set[RestrictionEntry]) -> Restrictions:
    for field in {field for field, _ in entries}:
        members = getattr(restrictions, field)
        kept = type(members)(item for item in members if (field, item) not in entries)
        restrictions = replace(restrictions, **{field: kept})
    return restrictions


def restrict(project: Project, restrictions: Restrictions) -> Project:
    """The project under other restrictions.

    A current plan stays current if they only add what it already obeys. Lifting one puts the
    plan out of date, as a better one may now exist.
    """
    problem, result = replace(project.problem, restrictions=restrictions), project.result
    if (
        result
        and not project.out_of_date
        and _only_adds(restrictions, project.problem.restrictions)
    ):
        try:
            verify(problem, result.plan)
        except InvalidPlanError:
            return replace(project, problem=problem)
        if not check(problem):
            result = carry_over(result, problem)
    return replace(project, problem=problem, result=result)


def reorder_stops(result: Result, crane: str, stop: int, to: int) -> Result:
    """Move the stop at index `stop` of the crane's route to index `to`, within its step.

    The stop takes its containers along, so they fill other cells. Raises InputError if that
    would change a done move, break a pin or a cargo rule, or add to the weight exceptions.
    """
    stops = list(result.plan.route(crane).stops)
    if not (0 <= stop < len(stops) and 0 <= to < len(stops)) or stops[stop].step != stops[to].step:
        raise InputError(message("A stop can only change places within its own step"))
    if stop == to:
        return result
    before = sum(earlier.quantity for earlier in stops[: min(stop, to)])
    if before < len(result.problem.done_by_crane[crane]):
        raise InputError(message("Work that is done cannot be reordered"))
    stops.insert(to, stops.pop(stop))
    routes = (Route(crane, tuple(stops)) if r.crane == crane else r for r in result.plan.routes)
    plan = replace(result.plan, routes=tuple(routes))
    try:
        _verify_no_heavier(result, plan)
    except InvalidPlanError as error:
        cause = message("The stop cannot go there: {cause}", cause=error.args[0])
        raise InputError(cause) from error
    return as_next_revision(replace(result, plan=plan, optimal=False), result.revision)


def _verify_no_heavier(result: Result, plan: Plan) -> None:
    verify(result.problem, plan)
    if plan_excess_kg(result.problem, plan) > plan_excess_kg(result.problem, result.plan):
        raise InvalidPlanError(message("the deck or a stack would get heavier than it may"))


def _other_stop_pins(restrictions: Restrictions, moves: Sequence[Move]) -> tuple[PinnedStop, ...]:
    keys = {(move.crane, move.number) for move in moves}
    return tuple(
        pin
        for pin in restrictions.pinned_stops
        if keys.isdisjoint((pin.crane, number) for number in pin.moves)
    )


def _only_adds(new: Restrictions, old: Restrictions) -> bool:
    return (
        set(new.pinned_stops) >= set(old.pinned_stops)
        and set(new.pinned_containers) >= set(old.pinned_containers)
        and new.closed_bays >= old.closed_bays
        and new.closed_blocks >= old.closed_blocks
        and new.held >= old.held
        and new.keep_named >= old.keep_named
    )
