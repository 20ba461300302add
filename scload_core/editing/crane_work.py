"""A schedule taken apart into its lifts, and put together again with new turns."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from scload_core.editing.pins import MoveKey, renumber_pins
from scload_core.engines.cranes.hatch_order import Work
from scload_core.engines.cranes.ship import Turn
from scload_core.engines.cranes.tasks import RailCrane
from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model import Break, CellLoad, Crane, Discharge, Hatches, Problem, Schedule, Step
from scload_core.rules.crane_lifts import crane_jobs, crane_lifts, cycle_s, lift_times, made_lifts


class Made(NamedTuple):
    """A lift that is done, by the crane of this name."""

    start_s: float
    crane: str
    work: Work


def split_work(problem: Problem) -> tuple[list[Made], list[Turn]]:
    """The lifts that are done, by their time, and the others in the schedule's order."""
    cranes, lifts = problem.schedule.cranes, crane_lifts(problem)
    starts = lift_times(problem, lifts)
    made, open_turns = [], []
    jobs = zip(crane_jobs(problem), starts, made_lifts(problem, lifts, starts), strict=True)
    for (index, move, item), start_s, is_made in jobs:
        crane = cranes[index]
        if item is None:
            raise InputError(
                message(
                    "The cranes can be planned only from ship cells, and {crane} has steps "
                    "without any.",
                    crane=crane.name,
                )
            )
        work = Work(item, crane.orders[move - 1].group, (crane.name, move)) if move else Work(item)
        if is_made:
            made.append(Made(start_s, crane.name, work))
        else:
            open_turns.append((index, work))
    # Sorting must not change a crane's own order, whatever times its done moves were given.
    latest: dict[str, float] = {}
    for n, one in enumerate(made):
        latest[one.crane] = max(one.start_s, latest.get(one.crane, 0.0))
        made[n] = one._replace(start_s=latest[one.crane])
    return sorted(made, key=lambda one: one.start_s), open_turns


def rail_cranes(
    problem: Problem, cranes: Iterable[Crane], hatches: Hatches, made: Iterable[Made] = ()
) -> list[RailCrane]:
    """The cranes as the search sees them, each where its done work has left it."""
    last = {one.crane: one for one in made}
    rail = []
    for crane in cranes:
        pace, ready_s, hatch = cycle_s(problem, crane), max(crane.from_s, problem.now_s), None
        if one := last.get(crane.name):
            ready_s = max(ready_s, one.start_s + pace)
            hatch = hatches.position(one.work.item.cell.bay)
        rail.append(RailCrane(pace, hatch, ready_s, joined_breaks(crane.breaks)))
    return rail


def joined_breaks(breaks: Iterable[Break]) -> tuple[Break, ...]:
    """The breaks in order, with those that overlap made one."""
    joined: list[Break] = []
    for start_s, end_s in sorted(breaks):
        if joined and start_s <= joined[-1].end_s:
            joined[-1] = Break(joined[-1].start_s, max(end_s, joined[-1].end_s))
        else:
            joined.append(Break(start_s, end_s))
    return tuple(joined)


def with_turns(
    problem: Problem, cranes: Sequence[Crane], made: Iterable[Made], turns: Iterable[Turn]
) -> Problem:
    """The problem with these cranes making these lifts in this order. Pins follow their cells."""
    own: dict[str, list[Work]] = {crane.name: [] for crane in cranes}
    named = [(one.crane, one.work) for one in made] + [(cranes[c].name, work) for c, work in turns]
    for turn, (name, work) in enumerate(named):
        own[name].append(work._replace(item=replace(work.item, turn=turn)))
    planned: list[Crane] = []
    places: dict[MoveKey | None, MoveKey] = {}
    for crane in cranes:
        loads = [(work, work.item) for work in own[crane.name] if isinstance(work.item, CellLoad)]
        places.update({work.move: (crane.name, n) for n, (work, _) in enumerate(loads, 1)})
        discharges = (work.item for work in own[crane.name] if isinstance(work.item, Discharge))
        done_steps = [move.step for move in problem.done_by_crane.get(crane.name, ())]
        steps = _steps([(work.group, load) for work, load in loads], done_steps)
        planned.append(replace(crane.with_steps(steps), discharges=tuple(discharges)))
    restrictions = renumber_pins(problem.restrictions, places.get)
    return replace(problem, schedule=Schedule(tuple(planned)), restrictions=restrictions)


def _steps(loads: Sequence[tuple[str, CellLoad]], done_steps: Sequence[int]) -> list[Step]:
    """One step for each run of a group. Done moves stay in the steps that they were made for."""
    padded = [*done_steps] + [max(done_steps, default=0)] * (len(loads) - len(done_steps))
    steps = []
    for (group, _), run in groupby(zip(loads, padded, strict=True), lambda x: (x[0][0], x[1])):
        cells = tuple(load for (_, load), _ in run)
        steps.append(Step(group, len(cells), cells))
    return steps
