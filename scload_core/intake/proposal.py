"""A work schedule proposed from the cells to load and to discharge."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from scload_core.editing.crane_plan import MAX_CRANES, crane_finishes, plan_cranes
from scload_core.message import message
from scload_core.model import CellLoad, Crane, Discharge, Problem, Schedule, Step, StowageEntry
from scload_core.model.validation import require_whole
from scload_core.rules.crane_lifts import cranes_from_bow, ship_hatches

_MOVES_PER_CRANE = 250
_MAX_USUAL_CRANES = 6


def usual_cranes(moves: int) -> int:
    """How many cranes a terminal would put on a call of this size."""
    return min(max(round(moves / _MOVES_PER_CRANE), 1), _MAX_USUAL_CRANES)


def propose_schedule(
    entries: Iterable[StowageEntry],
    cranes: int | None = None,
    *,
    discharges: Iterable[Discharge] = (),
    problem: Problem | None = None,
) -> Schedule:
    """The crane plan that ends soonest. There are no more cranes than hatches to work.

    `problem` gives the cranes' speeds and the cargo aboard. If it has as many cranes, they keep
    their names, starts and times.
    """
    unshared = _unshared(entries, discharges, problem or Problem())
    lifts = len(unshared.schedule.loads) + len(unshared.schedule.discharges)
    cranes = usual_cranes(lifts) if cranes is None else cranes
    require_whole(message("the number of cranes"), cranes, 1, MAX_CRANES)
    if not lifts:
        return Schedule()
    cranes = min(cranes, _hatches_worked(unshared))
    return plan_cranes(_with_cranes(unshared, problem, cranes), cranes).schedule


def proposed_finishes(
    entries: Iterable[StowageEntry],
    *,
    discharges: Iterable[Discharge] = (),
    problem: Problem | None = None,
) -> Iterator[tuple[int, float]]:
    """For ever more cranes, their number and about when their proposed schedule would end."""
    unshared = _unshared(entries, discharges, problem or Problem())
    known = len(problem.schedule.cranes) if problem else 0
    for cranes, finish_s in crane_finishes(unshared):
        if cranes == known:
            yield next(crane_finishes(_with_cranes(unshared, problem, known), fewest=known))
        else:
            yield cranes, finish_s


def with_discharges(problem: Problem, discharges: Iterable[Discharge]) -> Schedule:
    """The problem's schedule with these discharges in place of its own.

    A crane plan of scload's is made again. In any other schedule the loads stay as they are, and
    a hatch is discharged by the crane that loads it first, or else the nearest hatch.
    """
    cranes = [replace(crane, discharges=()) for crane in problem.schedule.cranes]
    lifts = tuple(replace(discharge, turn=None) for discharge in discharges)
    known = Counter(replace(discharge, turn=None) for discharge in problem.schedule.discharges)
    if not cranes or Counter(lifts) == known:
        return problem.schedule
    unshared = Schedule((replace(cranes[0], discharges=lifts), *cranes[1:]))
    hatches = ship_hatches(replace(problem, schedule=unshared))
    loads = sorted(
        (order.load.turn or move, index, hatches.position(order.load.cell.bay))
        for index, crane in enumerate(cranes)
        for move, order in enumerate(crane.orders)
        if order.load
    )
    first = {hatch: (move, index) for move, index, hatch in reversed(loads)} or {0: (0, 0)}
    own = defaultdict(list)
    for discharge in lifts:
        bay, row, tier = discharge.cell
        hatch = hatches.position(bay)
        away, (move, index) = min((abs(hatch - loaded), at) for loaded, at in first.items())
        own[index].append(((move, -away, hatch, -tier, bay, row), discharge))
    for index, keyed in own.items():
        ordered = sorted(keyed, key=lambda pair: pair[0])
        cranes[index] = replace(cranes[index], discharges=tuple(one for _, one in ordered))
    shared = replace(problem, schedule=Schedule(tuple(cranes)))
    replans = problem.schedule.is_crane_plan and lifts and not problem.done
    return plan_cranes(shared, len(cranes)).schedule if replans else shared.schedule


def _unshared(
    entries: Iterable[StowageEntry], discharges: Iterable[Discharge], problem: Problem
) -> Problem:
    """A call in which one crane has all the work, in no useful order."""
    loads = defaultdict(list)
    for entry in entries:
        if entry.cell:
            loads[entry.group].append(
                CellLoad(
                    entry.cell,
                    entry.container,
                    cargo=entry.cargo,
                    weight_kg=entry.weight_kg,
                    weight_min_kg=entry.weight_min_kg,
                    weight_max_kg=entry.weight_max_kg,
                    not_before_s=entry.not_before_s,
                )
            )
    steps = tuple(Step(group, len(own), tuple(own)) for group, own in loads.items())
    schedule = Schedule((Crane("QC1", steps, discharges=tuple(discharges)),))
    return Problem(schedule=schedule, equipment=problem.equipment, vessel=problem.vessel)


def _with_cranes(unshared: Problem, old: Problem | None, cranes: int) -> Problem:
    """The work given to the first of the old cranes, if there are as many as are wanted."""
    if old is None or len(old.schedule.cranes) != cranes:
        return unshared
    (work,) = unshared.schedule.cranes
    first, *others = (replace(c.with_steps(()), discharges=()) for c in cranes_from_bow(old))
    first = replace(first, steps=work.steps, discharges=work.discharges)
    return replace(unshared, schedule=Schedule((first, *others)))


def _hatches_worked(problem: Problem) -> int:
    hatches, schedule = ship_hatches(problem), problem.schedule
    worked = (schedule.loads, schedule.discharges)
    return len({hatches.position(item.cell.bay) for items in worked for item in items})
