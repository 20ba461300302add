"""Give a crane's work in one hatch to another crane."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from scload_core.editing.crane_work import rail_cranes, split_work, with_turns
from scload_core.editing.pins import MoveKey, renumber_pins
from scload_core.engines.cranes.ship import ShipWork
from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model import CellLoad, Crane, Hatches, Problem, Schedule, Step
from scload_core.rules.crane_bars import crane_chart
from scload_core.rules.crane_clashes import crane_warnings
from scload_core.rules.crane_lifts import (
    crane_jobs,
    crane_lifts,
    lift_times,
    made_lifts,
    ship_hatches,
)

_MAX_PLACES = 8


class _Load(NamedTuple):
    """An order, with the move and the step that it was: each a crane's name and a number."""

    move: MoveKey
    step: tuple[str, int]
    group: str
    load: CellLoad | None


def give_hatch(problem: Problem, giver: str, hatch: int, taker: str) -> Problem:
    """The giver's open lifts in the hatch at this position go where they suit the taker best.

    All other work keeps its crane and its order. In a crane plan the cranes wait for each other
    anew; a schedule that the planner gave gets no waits, so its cranes may clash.
    """
    names, hatches = list(problem.schedule.by_name), ship_hatches(problem)
    if giver == taker:
        raise InputError(message("{crane} has that work already.", crane=taker))
    lifts = crane_lifts(problem)
    made = made_lifts(problem, lifts, lift_times(problem, lifts))
    given = [
        job
        for job, is_made in zip(crane_jobs(problem), made, strict=True)
        if job.item and not is_made
        if (names[job.crane], hatches.position(job.item.cell.bay)) == (giver, hatch)
    ]
    if not given:
        raise InputError(
            message("{crane} has no work left there, and done work cannot change.", crane=giver)
        )
    if not problem.schedule.is_crane_plan:
        return _in_given_schedule(problem, hatches, giver, taker, [job.item for job in given])
    done, turns = split_work(problem)
    cranes = problem.schedule.cranes
    work = ShipWork((one for _, one in turns), hatches, problem.equipment.gantry_s)
    rail = rail_cranes(problem, cranes, hatches, done)
    turns = work.reassigned(rail, turns, names.index(giver), hatch, names.index(taker))
    return with_turns(problem, cranes, done, turns)


def _in_given_schedule(
    problem: Problem, hatches: Hatches, giver: str, taker: str, items: Iterable[object]
) -> Problem:
    """Try the gaps between the taker's hatches: the fewest warnings win, then the finish."""
    # By identity, since two half-height units in one cell may be equal.
    chosen, cranes = set(map(id, items)), problem.schedule.by_name
    done = len(problem.done_by_crane[giver])
    own = _loads(cranes[giver])
    moved = [one for one in own[done:] if id(one.load) in chosen]
    kept = own[:done] + [one for one in own[done:] if id(one.load) not in chosen]
    lifted = tuple(one for one in cranes[giver].discharges if id(one) in chosen)
    left = tuple(one for one in cranes[giver].discharges if id(one) not in chosen)
    others = _loads(cranes[taker])

    def inserted(at: int) -> Problem:
        loads = {giver: kept, taker: others[:at] + moved + others[at:]}
        later = {hatches.position(one.load.cell.bay) for one in others[at:] if one.load}
        old = cranes[taker].discharges
        cut = next(
            (n for n, d in enumerate(old) if hatches.position(d.cell.bay) in later), len(old)
        )
        discharges = {giver: left, taker: old[:cut] + lifted + old[cut:]}
        changed = (
            replace(c.with_steps(_steps(loads[name])), discharges=discharges[name])
            if name in loads
            else c
            for name, c in cranes.items()
        )
        places = {one.move: (name, n) for name in loads for n, one in enumerate(loads[name], 1)}
        pins = renumber_pins(problem.restrictions, lambda move: places.get(move, move))
        return replace(problem, schedule=Schedule(tuple(changed)), restrictions=pins)

    gaps = _gaps(others, len(problem.done_by_crane[taker]), hatches)
    return min(map(inserted, gaps), key=lambda p: (len(crane_warnings(p)), crane_chart(p).finish_s))


def _loads(crane: Crane) -> list[_Load]:
    return [
        _Load((crane.name, move), (crane.name, order.step), order.group, order.load)
        for move, order in enumerate(crane.orders, 1)
    ]


def _gaps(loads: Sequence[_Load], done: int, hatches: Hatches) -> list[int]:
    """Some of the places where the crane leaves a hatch, after its done moves."""
    at = [one.load and hatches.position(one.load.cell.bay) for one in loads]
    gaps = [n for n in range(done + 1, len(loads)) if at[n] != at[n - 1]]
    return sorted({done, *gaps[:: len(gaps) // _MAX_PLACES + 1], len(loads)})


def _steps(loads: Iterable[_Load]) -> list[Step]:
    """The loads in their old steps, without any turns: those would not suit their new places."""
    steps = []
    for _, run in groupby(loads, attrgetter("step")):
        own = list(run)
        cells = tuple(replace(one.load, turn=None) for one in own if one.load)
        steps.append(Step(own[0].group, len(own), cells))
    return steps
