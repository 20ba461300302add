"""What a carrier and its crane spend their time on."""

from collections import defaultdict
from collections.abc import Iterator
from enum import IntEnum

from PySide6.QtCore import QCoreApplication

from scload_core.evaluation import RouteFigures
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
    def label(self) -> str:
        return (
            QCoreApplication.translate("Activity", "Driving"),
            QCoreApplication.translate("Activity", "Working"),
            QCoreApplication.translate("Activity", "Rehandling"),
            QCoreApplication.translate("Activity", "Waiting for a bay"),
            QCoreApplication.translate("Activity", "Crane loading"),
            QCoreApplication.translate("Activity", "Crane waiting"),
        )[self]


Spell = tuple[Activity, float, float]


def carrier_spells(move: Move, equipment: Equipment) -> Iterator[Spell]:
    """The carrier's part of a move, in order. In any gap it waits for an empty trailer."""
    start_s = move.start_s
    if move.metres or move.bay_wait_s:
        free_s = move.leave_s
        if move.metres:
            free_s = min(free_s + move.metres / equipment.speed_m_s, start_s)
            yield Activity.DRIVING, move.leave_s, free_s
        if move.bay_wait_s:
            yield Activity.WAITING_FOR_BAY, free_s, free_s + move.bay_wait_s
            free_s += move.bay_wait_s
        if equipment.setup_s and free_s < start_s:
            yield Activity.WORKING, free_s, min(free_s + equipment.setup_s, start_s)
    if move.blockers:
        start_s = min(start_s + len(move.blockers) * equipment.rehandle_s, move.end_s)
        yield Activity.REHANDLING, move.start_s, start_s
    yield Activity.WORKING, start_s, move.end_s


def route_spells(route: RouteFigures, equipment: Equipment) -> dict[Activity, list[list[float]]]:
    """The starts and ends of each activity of a crane and its carrier, joined where they meet."""
    spells: dict[Activity, list[list[float]]] = defaultdict(list)

    def note(activity: Activity, start_s: float, end_s: float) -> None:
        own = spells[activity]
        if own and start_s - own[-1][1] < _INSTANT_S:
            own[-1][1] = end_s
        else:
            own.append([start_s, end_s])

    cycle_s = equipment.crane_cycle_s
    for move in route.moves:
        for spell in carrier_spells(move, equipment):
            note(*spell)
        if move.crane_wait_s > _INSTANT_S:
            note(Activity.WAITING_FOR_CARRIER, move.lift_s - move.crane_wait_s, move.lift_s)
        note(Activity.LOADING, move.lift_s, move.lift_s + cycle_s)
    if route.return_m:
        end_s = route.moves[-1].end_s
        note(Activity.DRIVING, end_s, end_s + route.return_m / equipment.speed_m_s)
    return dict(spells)
