"""Every lift of every crane, and what it must wait for.

A lift starts at the latest of: its `not_before_s`; the start of its crane's previous lift, plus
that lift's `cycle_s` and its own `travel_s`; each of its `waits`; and its container's arrival.
`after_breaks` then moves it out of its crane's breaks.
"""

from collections.abc import Iterable, Iterator, Sequence
from statistics import fmean
from typing import NamedTuple

from scload_core.model import HOUR_S, Break, Cell, CellLoad, Crane, Discharge, Hatches, Problem

CRANE_GAP = 2
"""Neighbouring cranes work at least this many hatches apart, which leaves one between them."""


class Lift(NamedTuple):
    """One cycle of the crane at index `crane`. `move` counts its loads from 1; a discharge has 0.

    Each wait is the index of an earlier lift of another crane, and the least seconds between the
    two starts. `not_before_s` includes the time from which the crane is there.
    """

    crane: int
    move: int
    cell: Cell | None
    cycle_s: float
    travel_s: float
    not_before_s: float
    waits: tuple[tuple[int, float], ...] = ()


class Job(NamedTuple):
    """What a lift moves, with `crane` and `move` as in `Lift`. A step without cells has no item."""

    crane: int
    move: int
    item: CellLoad | Discharge | None


def ship_hatches(problem: Problem) -> Hatches:
    """The hatches of all known bays. Cargo aboard helps to tell which 20-foot bays pair up."""
    schedule = problem.schedule
    known = (schedule.loads, schedule.discharges, problem.vessel.aboard)
    return Hatches(item.cell.bay for items in known for item in items)


def cycle_s(problem: Problem, crane: Crane) -> float:
    return HOUR_S / (crane.moves_per_hour or problem.equipment.crane_moves_per_hour)


def hatches_short(crane: int, hatch: int, other_crane: int, other_hatch: int) -> int:
    """By how many hatches two cranes, counted from the bow, are too near; 0 or less if not."""
    apart = hatch - other_hatch if crane > other_crane else other_hatch - hatch
    return CRANE_GAP * abs(crane - other_crane) - apart


def after_breaks(breaks: Iterable[Break], start_s: float, cycle_s: float) -> float:
    """The first time from `start_s` at which a whole lift fits. A crane may travel in a break."""
    for begin_s, end_s in sorted(breaks):
        if begin_s - cycle_s < start_s < end_s:
            start_s = end_s
    return start_s


def crane_jobs(problem: Problem) -> list[Job]:
    """The work behind each of `crane_lifts`, in the same order."""
    return _jobs(problem, ship_hatches(problem))


def crane_lifts(problem: Problem) -> list[Lift]:
    """Each crane's lifts in its own order; all waits point back in the list.

    Only a crane plan has waits, and its lifts come by turn. Otherwise they come crane by crane.
    """
    hatches, cranes = ship_hatches(problem), problem.schedule.cranes
    gantry_s, has_turns = problem.equipment.gantry_s, problem.schedule.is_crane_plan
    cycles = [cycle_s(problem, crane) for crane in cranes]
    at: dict[int, int] = {}
    latest: dict[tuple[int, int], int] = {}  # the last lift of each crane in each hatch
    lifts: list[Lift] = []
    for crane, move, item in _jobs(problem, hatches):
        travel_s = 0.0
        waits: dict[int, tuple[int, float]] = {}
        if item:
            hatch = hatches.position(item.cell.bay)
            travel_s = gantry_s * abs(hatch - at.get(crane, hatch))
            # The crane's last lift in this hatch has already waited for all that came before it.
            since = latest.pop((crane, hatch), -1)
            for (other, other_hatch), index in reversed(latest.items()) if has_turns else ():
                if index < since:
                    break
                short = hatches_short(crane, hatch, other, other_hatch)
                if short > 0 and other != crane and other not in waits:
                    waits[other] = index, cycles[other] + gantry_s * short
            at[crane], latest[crane, hatch] = hatch, len(lifts)
        from_s = max(cranes[crane].from_s, item.not_before_s if isinstance(item, CellLoad) else 0.0)
        cell = item.cell if item else None
        lifts.append(Lift(crane, move, cell, cycles[crane], travel_s, from_s, (*waits.values(),)))
    return lifts


def lift_times(
    problem: Problem, lifts: Sequence[Lift], loaded_s: Sequence[Sequence[float]] | None = None
) -> list[float]:
    """When each lift starts, if the yard is never late.

    `loaded_s` gives instead the times of each crane's first loads, or of all, from a timetable. It
    defaults to those of the done moves. Discharges fall as early as they can.
    """
    cranes = problem.schedule.cranes
    if loaded_s is None:
        loaded_s = [[move.lift_s for move in problem.done_by_crane[c.name]] for c in cranes]
    free_s = [0.0] * len(cranes)
    starts: list[float] = []
    for lift in lifts:
        known = loaded_s[lift.crane]
        if 0 < lift.move <= len(known):
            start_s = known[lift.move - 1]
        else:
            now_s = problem.now_s if lift.move else 0.0
            waits = (starts[index] + gap_s for index, gap_s in lift.waits)
            start_s = max(free_s[lift.crane] + lift.travel_s, lift.not_before_s, now_s, *waits)
            start_s = after_breaks(cranes[lift.crane].breaks, start_s, lift.cycle_s)
        starts.append(start_s)
        free_s[lift.crane] = start_s + lift.cycle_s
    return starts


def made_lifts(problem: Problem, lifts: Sequence[Lift], starts: Sequence[float]) -> list[bool]:
    """Which lifts are done. Nobody marks discharges: they count as made once their time is past."""
    done = [len(problem.done_by_crane[crane.name]) for crane in problem.schedule.cranes]
    now_s = max([problem.now_s, *(move.lift_s for move in problem.done)])
    loaded, made = [0] * len(done), []
    for lift, start_s in zip(lifts, starts, strict=True):
        loaded[lift.crane] += lift.move > 0
        ahead = loaded[lift.crane] - done[lift.crane]
        made.append(ahead < 0 or (ahead == 0 and (lift.move > 0 or start_s < now_s)))
    return made


def cranes_from_bow(problem: Problem) -> list[Crane]:
    """The cranes in their order along the quay. A given schedule shows it only by their work."""
    cranes = list(problem.schedule.cranes)
    if problem.schedule.is_crane_plan:
        return cranes
    bays = [
        [order.cell.bay for order in crane.orders if order.cell]
        + [discharge.cell.bay for discharge in crane.discharges]
        for crane in cranes
    ]
    working = [index for index, own in enumerate(bays) if own]
    by_work = iter(sorted(working, key=lambda index: fmean(bays[index])))
    return [cranes[next(by_work) if own else index] for index, own in enumerate(bays)]


def _jobs(problem: Problem, hatches: Hatches) -> list[Job]:
    schedule = problem.schedule
    loaded = {hatches.position(load.cell.bay) for load in schedule.loads}
    jobs = [
        job
        for index, crane in enumerate(schedule.cranes)
        for job in _own_jobs(index, crane, hatches, loaded)
    ]
    if schedule.is_crane_plan:
        jobs.sort(key=lambda job: (job.item and job.item.turn) or 0)
    return jobs


def _own_jobs(index: int, crane: Crane, hatches: Hatches, loaded: set[int]) -> Iterator[Job]:
    """Loads and discharges both keep their order, and a hatch is discharged before it is loaded.

    Discharges from a hatch that only other cranes load are due at once.
    """
    due = {hatches.position(item.cell.bay): n for n, item in enumerate(crane.discharges, 1)}
    own = [hatches.position(order.cell.bay) if order.cell else None for order in crane.orders]
    at_once = max((due[hatch] for hatch in due.keys() & loaded.difference(own)), default=0)
    made = 0
    for move, (order, hatch) in enumerate(zip(crane.orders, own, strict=True), 1):
        needed = len(crane.discharges) if hatch is None else max(made, at_once, due.get(hatch, 0))
        yield from (Job(index, 0, item) for item in crane.discharges[made:needed])
        yield Job(index, move, order.load)
        made = needed
    yield from (Job(index, 0, item) for item in crane.discharges[made:])
