"""What a machine or a crane does, from one moment to the next."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.model import Equipment, Move, YardBay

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
    CRANE_WAITING = 6
    LOADING = 7


class Span(NamedTuple):
    """One activity. `move` is an index into the moves of the machine or the crane."""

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
    moves: Sequence[Move], bays: Sequence[YardBay], finish_s: float, equipment: Equipment
) -> Timeline:
    """The drive of move n leads from `bays[n]` to `bays[n + 1]`; one more ends at `finish_s`."""
    leave, metres, wait, start, end = _columns(
        moves, "leave_s", "metres", "bay_wait_s", "start_s", "end_s"
    )
    moved = np.array([here != move.bay for here, move in zip(bays, moves, strict=False)])
    blockers = np.array([len(move.blockers) for move in moves])
    # Done moves keep their times when the equipment changes, so their parts are cut to fit.
    arrive = np.minimum(leave + metres / equipment.speed_m_s, start - wait)
    ready = np.minimum(arrive + wait + equipment.setup_s * moved, start)
    uncovered = np.minimum(start + blockers * equipment.rehandle_s, end)
    edges = np.c_[leave, arrive, arrive + wait, ready, start, uncovered, end]
    if moves:
        edges = np.vstack([edges, [end[-1], *[finish_s] * (edges.shape[1] - 1)]])
    return _timeline(Activity.DRIVING, edges)


def crane_timeline(moves: Sequence[Move], equipment: Equipment) -> Timeline:
    lift, wait = _columns(moves, "lift_s", "crane_wait_s")
    edges = np.c_[lift - wait, lift, lift + equipment.crane_cycle_s]
    return _timeline(Activity.CRANE_WAITING, edges)


def _columns(moves: Sequence[Move], *fields: str) -> NDArray[np.float64]:
    return np.array(list(map(attrgetter(*fields), moves)), float).reshape(-1, len(fields)).T


def _timeline(first: Activity, edges: NDArray[np.float64]) -> Timeline:
    """`edges` has a row for each move: the times that bound its activities, from `first` on."""
    kept = np.diff(edges) > _INSTANT_S
    kept[:1, -1] = True  # `at` needs a span, even if a caller's done moves all took no time
    move, column = np.nonzero(kept)
    return Timeline(column + first, move, edges[move, column], edges[move, column + 1])
