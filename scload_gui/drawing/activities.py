"""What a carrier and its crane spend their time on."""

from collections.abc import Sequence
from enum import IntEnum
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QCoreApplication

from scload_core.model import Equipment, Move

# Times are sums of floats, so spells that meet may differ by a rounding error.
_INSTANT_S = 1e-6


class Activity(IntEnum):
    DRIVING = 0
    WORKING = 1
    REHANDLING = 2
    WAITING_FOR_BAY = 3
    LOADING = 4
    WAITING_FOR_CARRIER = 5

    @property
    def at_quay(self) -> bool:
        return self >= Activity.LOADING

    @property
    def label(self) -> str:
        return (
            QCoreApplication.translate("Activity", "Driving"),
            QCoreApplication.translate("Activity", "Working"),
            QCoreApplication.translate("Activity", "Rehandling"),
            QCoreApplication.translate("Activity", "Waiting for a bay"),
            QCoreApplication.translate("Activity", "Crane loading"),
            QCoreApplication.translate("Activity", "Crane waiting"),
        )[self]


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


_TIMES = attrgetter("leave_s", "metres", "bay_wait_s", "start_s", "end_s", "lift_s", "crane_wait_s")


def intervals_of(
    moves: Sequence[Move], equipment: Equipment, return_m: float = 0.0
) -> dict[Activity, Intervals]:
    """When each activity goes on during these moves of one crane, and the drive after the last.

    In any gap between its spells, the carrier waits for an empty trailer.
    """
    leave, metres, bay_wait, start, end, lift, crane_wait = np.array(list(map(_TIMES, moves))).T
    # Done moves keep their times when the equipment changes, so these are held within them.
    arrive = np.minimum(leave + metres / equipment.speed_m_s, start - bay_wait)
    enter = arrive + bay_wait
    ready = np.minimum(enter + equipment.setup_s * (metres > 0), start)
    blockers = np.array([len(move.blockers) for move in moves])
    dug_out = np.minimum(start + blockers * equipment.rehandle_s, end)
    home = end[-1] + return_m / equipment.speed_m_s
    return {
        Activity.DRIVING: _intervals(np.r_[leave, end[-1]], np.r_[arrive, home]),
        Activity.WORKING: _intervals(np.c_[enter, dug_out].ravel(), np.c_[ready, end].ravel()),
        Activity.REHANDLING: _intervals(start, dug_out),
        Activity.WAITING_FOR_BAY: _intervals(arrive, enter),
        Activity.LOADING: _intervals(lift, lift + equipment.crane_cycle_s),
        Activity.WAITING_FOR_CARRIER: _intervals(lift - crane_wait, lift),
    }


def _intervals(starts: NDArray[np.float64], ends: NDArray[np.float64]) -> Intervals:
    real = ends - starts > _INSTANT_S
    return Intervals(starts[real], ends[real]).joined(_INSTANT_S)
