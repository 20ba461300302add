"""The cranes' work as planners draw it: for each crane, bars of time at a hatch."""

from collections.abc import Iterator, Mapping, Sequence
from enum import Enum, auto
from typing import NamedTuple

from scload_core.model import Crane, Move, Problem
from scload_core.rules.crane_lifts import Lift, crane_lifts, lift_times, made_lifts, ship_hatches

MovesByCrane = Mapping[str, Sequence[Move]]

# A shorter pause is part of the work around it.
_LEAST_WAIT_S = 300


class Doing(Enum):
    DISCHARGE = auto()
    LOAD = auto()
    BREAK = auto()
    WAIT = auto()


class Bar(NamedTuple):
    """What the crane at this index does at a hatch. `move` is its first load there, if any."""

    crane: int
    hatch: int
    doing: Doing
    start_s: float
    end_s: float
    lifts: int = 0
    move: int = 0
    done: bool = False


class CraneChart(NamedTuple):
    """`bays` names each hatch in use by its bays. `bars` are by crane, and then by time."""

    cranes: tuple[str, ...]
    bays: Mapping[int, Sequence[int]]
    bars: tuple[Bar, ...]
    finish_s: float


def timed_lifts(problem: Problem, moves: MovesByCrane | None) -> tuple[list[Lift], list[float]]:
    """The lifts and their starts: those of a plan's moves, or of a yard that is never late."""
    lifts, cranes = crane_lifts(problem), problem.schedule.cranes
    loaded_s = [[move.lift_s for move in moves.get(c.name, ())] for c in cranes] if moves else None
    return lifts, lift_times(problem, lifts, loaded_s)


def crane_chart(problem: Problem, moves: MovesByCrane | None = None) -> CraneChart:
    """The chart of a plan's moves or, without them, of a yard that is never late."""
    lifts, starts = timed_lifts(problem, moves)
    cranes, hatches = problem.schedule.cranes, ship_hatches(problem)
    own: list[list[tuple[Bar, float]]] = [[] for _ in cranes]
    for lift, start_s, done in zip(lifts, starts, made_lifts(problem, lifts, starts), strict=True):
        if lift.cell:
            doing, hatch = (
                Doing.LOAD if lift.move else Doing.DISCHARGE,
                hatches.position(lift.cell.bay),
            )
            bar = Bar(lift.crane, hatch, doing, start_s, start_s + lift.cycle_s, 1, lift.move, done)
            own[lift.crane].append((bar, lift.travel_s))
    bars = (bar for crane, work in zip(cranes, own, strict=True) for bar in _bars(crane, work))
    finish_s = max((s + lift.cycle_s for lift, s in zip(lifts, starts, strict=True)), default=0.0)
    return CraneChart(tuple(c.name for c in cranes), hatches.bays, tuple(bars), finish_s)


def _bars(crane: Crane, lifts: Sequence[tuple[Bar, float]]) -> list[Bar]:
    """The lifts, each with the travel before it, joined into bars. Pauses stand between them."""
    bars: list[Bar] = []
    for lift, travel_s in lifts:
        last = bars[-1] if bars else lift._replace(end_s=crane.from_s)
        pauses = list(_pauses(crane, last, lift.start_s, travel_s))
        alike = (last.hatch, last.doing, last.done) == (lift.hatch, lift.doing, lift.done)
        if bars and alike and not pauses:
            bars[-1] = last._replace(end_s=lift.end_s, lifts=last.lifts + 1)
        else:
            bars += [*pauses, lift]
    return bars


def _pauses(crane: Crane, last: Bar, until_s: float, travel_s: float) -> Iterator[Bar]:
    now_s = last.end_s
    for start_s, end_s in sorted(crane.breaks):
        if now_s < end_s and start_s < until_s:
            if start_s - now_s >= _LEAST_WAIT_S:
                yield Bar(last.crane, last.hatch, Doing.WAIT, now_s, start_s)
            yield Bar(last.crane, last.hatch, Doing.BREAK, max(now_s, start_s), min(end_s, until_s))
            now_s = end_s
    if until_s - travel_s - now_s >= _LEAST_WAIT_S:
        yield Bar(last.crane, last.hatch, Doing.WAIT, now_s, until_s - travel_s)
