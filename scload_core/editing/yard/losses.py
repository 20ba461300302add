"""What depends on bays that are about to go, and how it is cleared away."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, replace

from scload_core.editing.yard.stacking import restacked
from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model import Problem, Yard, YardBay


@dataclass(frozen=True)
class Losses:
    """What stands in some bays or refers to them. It is false if nothing does."""

    containers: int = 0
    cranes: tuple[str, ...] = ()
    pins: int = 0
    closures: int = 0
    distances: int = 0

    def __bool__(self) -> bool:
        return self != Losses()


def bays_beyond(problem: Problem, block: str, kept: int) -> frozenset[YardBay]:
    """The bays that go if the block keeps only so many; all of them for 0."""
    last = problem.layout.by_name[block].bays
    return frozenset(YardBay(block, bay) for bay in range(kept + 1, last + 1))


def losses(problem: Problem, bays: Collection[YardBay]) -> Losses:
    """What `vacate` would move or remove. Raises InputError if done work needs the bays."""
    for move in problem.done:
        if move.bay in bays:
            raise InputError(
                message(
                    "Bay {bay} must stay: {crane} has done work there",
                    bay=move.bay,
                    crane=move.crane,
                )
            )
    yard, restrictions = problem.yard, problem.restrictions
    numbers = _numbers_in(yard, bays)
    positions = [(c.name, c.start, c.finish) for c in problem.schedule.cranes]
    positions += [(m.name, m.start, m.finish) for m in problem.fleet.pool]
    return Losses(
        containers=len(numbers) + sum(count.quantity for count in yard.counts if count.bay in bays),
        cranes=tuple(name for name, start, finish in positions if start in bays or finish in bays),
        pins=sum(pin.bay in bays for pin in restrictions.pinned_stops)
        + sum(pin.container in numbers for pin in restrictions.pinned_containers),
        closures=sum(bay in bays for bay in restrictions.closed_bays),
        distances=sum(a in bays or b in bays for a, b in problem.layout.distances),
    )


def vacate(problem: Problem, bays: Collection[YardBay], move_to: YardBay | None) -> Problem:
    """Move the bays' stock, cranes' positions and pins to `move_to`, or without one remove them.

    The bays' closures and listed distances go in either case.
    """
    if not losses(problem, bays):
        return problem
    if move_to and (move_to in bays or not problem.layout.has(move_to)):
        raise InputError(message("Bay {bay} will not be in the layout", bay=move_to))

    def moved(bay: YardBay | None) -> YardBay | None:
        return move_to if bay in bays else bay

    restrictions = problem.restrictions
    gone = set() if move_to else _numbers_in(problem.yard, bays)
    cranes = (
        replace(c, start=moved(c.start), finish=moved(c.finish)) for c in problem.schedule.cranes
    )
    pool = (replace(m, start=moved(m.start), finish=moved(m.finish)) for m in problem.fleet.pool)
    distances = {
        (a, b): metres
        for (a, b), metres in problem.layout.distances.items()
        if a not in bays and b not in bays
    }
    return replace(
        problem,
        layout=replace(problem.layout, distances=distances),
        fleet=replace(problem.fleet, pool=tuple(pool)),
        yard=_vacated_yard(problem.yard, bays, move_to),
        schedule=replace(problem.schedule, cranes=tuple(cranes)),
        restrictions=replace(
            restrictions,
            pinned_stops=tuple(
                replace(p, bay=to) for p in restrictions.pinned_stops if (to := moved(p.bay))
            ),
            pinned_containers=tuple(
                p for p in restrictions.pinned_containers if p.container not in gone
            ),
            closed_bays=restrictions.closed_bays.difference(bays),
            held=restrictions.held - gone,
        ),
    )


def _vacated_yard(yard: Yard, bays: Collection[YardBay], move_to: YardBay | None) -> Yard:
    if yard.containers and move_to:
        return restacked(yard, _numbers_in(yard, bays), move_to)
    if yard.containers:
        return Yard(containers=tuple(box for box in yard.containers if box.bay not in bays))
    stock: Counter[tuple[YardBay, str]] = Counter()
    for (bay, group), quantity in yard.stock.items():
        if to := move_to if bay in bays else bay:
            stock[to, group] += quantity
    return Yard.from_stock(stock)


def _numbers_in(yard: Yard, bays: Collection[YardBay]) -> set[str]:
    return {box.number for box in yard.containers if box.bay in bays}
