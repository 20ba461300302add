"""What a machine or a crane does, from one moment to the next."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from math import inf
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.evaluation.cranes import TimedLift
from scload_core.model import Break, Equipment, Move

# Times are sums of floats, so intervals that meet may differ by a rounding error.
_INSTANT_S = 1e-6


class Activity(IntEnum):
    """A machine's activities and then a crane's, each in their order within a move."""

    DRIVING = 0
    WAITING_FOR_BAY = 1
    SETTING_UP = 2
    WAITING_FOR_TRAILER = 3
    REHANDLING = 4
    PICKING = 5
    CARRYING = 6
    WAITING_AT_QUAY = 7
    SETTING_DOWN = 8
    GANTRY = 9
    NOT_DUE = 10
    WAITING_FOR_CRANE = 11
    CRANE_WAITING = 12
    LOADING = 13
    DISCHARGING = 14
    ON_BREAK = 15


class Span(NamedTuple):
    """One activity. `move` is an index into the moves of the machine or the crane.

    What a crane does between two loads belongs to the later one, and after its last load to that.
    """

    activity: Activity
    move: int
    start_s: float
    end_s: float

    def share_done(self, now_s: float) -> float:
        return min(1.0, max(0.0, (now_s - self.start_s) / (self.end_s - self.start_s)))


class Intervals(NamedTuple):
    """Stretches of time, in order."""

    starts: NDArray[np.float64]
    ends: NDArray[np.float64]

    @property
    def total_s(self) -> float:
        return float((self.ends - self.starts).sum())

    def joined(self, gap_s: float) -> "Intervals":
        """With every gap of up to this length closed."""
        breaks = np.flatnonzero(self.starts[1:] - self.ends[:-1] > gap_s)
        return Intervals(
            np.r_[self.starts[:1], self.starts[breaks + 1]],
            np.r_[self.ends[breaks], self.ends[-1:]],
        )


@dataclass(frozen=True, eq=False)
class Timeline:
    """The spans of one machine or crane in order of time, with an array for each field."""

    activities: NDArray[np.intp]
    moves: NDArray[np.intp]
    starts: NDArray[np.float64]
    ends: NDArray[np.float64]

    def __getitem__(self, index: int) -> Span:
        activity, move = Activity(self.activities[index]), int(self.moves[index])
        return Span(activity, move, float(self.starts[index]), float(self.ends[index]))

    def at(self, now_s: float) -> Span:
        """The last span that has begun by then, or else the first."""
        return self[max(0, int(np.searchsorted(self.starts, now_s, side="right")) - 1)]

    def intervals(self, *activities: Activity) -> Intervals:
        """When any of these activities goes on."""
        chosen = np.isin(self.activities, activities)
        return Intervals(self.starts[chosen], self.ends[chosen]).joined(_INSTANT_S)


def machine_timeline(
    moves: Sequence[Move], set_up: Sequence[bool], finish_s: float, equipment: Equipment
) -> Timeline:
    """`set_up` tells which moves need one. The drive to a final position ends at `finish_s`."""
    leave, metres, laden, wait, start, end, drop = _columns(
        moves, "leave_s", "metres", "laden_m", "bay_wait_s", "start_s", "end_s", "drop_s"
    )
    blockers = np.array([len(move.blockers) for move in moves])
    # Done moves keep their times when the equipment changes, so their parts are cut to fit.
    arrive = np.minimum(leave + (metres - laden) / equipment.speed_m_s, start - wait)
    ready = np.minimum(arrive + wait + equipment.setup_s * np.array(set_up), start)
    uncovered = np.minimum(start + blockers * equipment.rehandle_s, end)
    released = np.fmax(drop + equipment.drop_s, end)
    drop = np.fmax(drop, end)
    at_quay = np.minimum(end + laden / equipment.speed_m_s, drop)
    edges = np.c_[
        leave, arrive, arrive + wait, ready, start, uncovered, end, at_quay, drop, released
    ]
    if moves:
        edges = np.vstack([edges, [released[-1], *[finish_s] * (edges.shape[1] - 1)]])
    kept = np.diff(edges) > _INSTANT_S
    kept[:1, Activity.PICKING] = True  # `at` needs a span, even if done moves all took no time
    move, column = np.nonzero(kept)
    return Timeline(column, move, edges[move, column], edges[move, column + 1])


def crane_timeline(lifts: Sequence[TimedLift], breaks: Sequence[Break]) -> Timeline:
    """From the crane's first lift to its last."""
    spans: list[tuple[Activity, int, float, float]] = []
    loads, move, breaks = max((lift.move for lift in lifts), default=0), 0, sorted(breaks)
    now_s = lifts[0].start_s if lifts else 0.0
    for lift in lifts:
        index = max(0, min(move, loads - 1))
        if lift.start_s > now_s + _INSTANT_S:
            for activity, start_s, end_s in _pause(lift, now_s, breaks):
                spans.append((activity, index, start_s, end_s))
        activity = Activity.LOADING if lift.move else Activity.DISCHARGING
        spans.append((activity, index, lift.start_s, lift.end_s))
        now_s, move = lift.end_s, lift.move or move
    table = np.array(spans, float).reshape(-1, 4).T
    return Timeline(table[0].astype(np.intp), table[1].astype(np.intp), table[2], table[3])


def _pause(
    lift: TimedLift, now_s: float, breaks: Sequence[Break]
) -> Iterator[tuple[Activity, float, float]]:
    """What fills the time up to a lift. A break starts once no whole lift fits before it."""
    cycle_s, there_s = lift.end_s - lift.start_s, min(now_s + lift.travel_s, lift.start_s)
    causes = (Activity.NOT_DUE, lift.not_before_s), (Activity.WAITING_FOR_CRANE, lift.clear_s)
    stages = [(Activity.GANTRY, there_s)]
    for begin_s, end_s in (*breaks, (inf, inf)):
        until_s = begin_s - cycle_s if end_s <= lift.start_s else inf
        waits = (*causes, (Activity.CRANE_WAITING, inf))
        stages += [(activity, min(time_s, until_s)) for activity, time_s in waits]
        stages.append((Activity.ON_BREAK, end_s))
    for activity, until_s in stages:
        if (end_s := min(until_s, lift.start_s)) > now_s + _INSTANT_S:
            yield activity, now_s, end_s
            now_s = end_s


def _columns(moves: Sequence[Move], *fields: str) -> NDArray[np.float64]:
    return np.array(list(map(attrgetter(*fields), moves)), float).reshape(-1, len(fields)).T
