"""What a single pick costs apart from time: its drive, its rehandles and its inversions."""

import math

from scload_core.engines.shift.arrays import NONE, Record, Records
from scload_core.search.kernel import inner
from scload_core.search.leg import leg
from scload_core.search.roads import EAST, NOWHERE, WEST, Floats, Roads, X, Y


@inner
def copy_choices(source: Record, target: Record) -> None:
    """Copy all but the times, field by field: numba copies a whole record byte by byte."""
    target.box, target.bay, target.area, target.kg = source.box, source.bay, source.area, source.kg
    target.prev, target.next, target.key = source.prev, source.next, source.key
    target.area_prev, target.area_next = source.area_prev, source.area_next
    target.drive_s, target.setup_s, target.laden_s = source.drive_s, source.setup_s, source.laden_s
    target.blockers = source.blockers


@inner
def save(picks: Records, saved: Records, tally: Record, node: int) -> Record:
    """Note the pick as it is, unless the change in hand has done so, and return it."""
    pick = picks[node]
    if pick.saved == NONE:
        copy_choices(pick, saved[tally.saved])
        saved[tally.saved].node, pick.saved = node, tally.saved
        tally.saved += 1
    return pick


@inner
def _quay_metres(bays: Floats, bay: int, move: Record) -> float:
    x, west, east = bays[bay, X], bays[bay, WEST], bays[bay, EAST]
    along = min(x - west + abs(west - move.quay_x), east - x + abs(east - move.quay_x))
    return float(along + abs(bays[bay, Y] - move.quay_y))


@inner
def set_drive(rates: Record, moves: Records, roads: Roads, picks: Records, pick: Record) -> None:
    """Work out the way to a pick, or to a machine's finish, from the pick before it."""
    origin, is_pick = picks[pick.prev].bay, pick.node < rates.moves
    before = moves[pick.prev]
    metres, setup = 0.0, False
    if pick.bay != NOWHERE and (is_pick or before.has_worked):
        if before.at_quay:
            metres, setup = _quay_metres(roads.bays, pick.bay, before), True
        elif origin != NOWHERE and origin != pick.bay:
            metres, setup = leg(roads, origin, pick.bay), True
    pick.drive_s = metres / rates.speed_m_s
    pick.setup_s = rates.setup_s if setup and is_pick else 0.0
    if rates.direct and is_pick:
        pick.laden_s = _quay_metres(roads.bays, pick.bay, moves[pick.node]) / rates.speed_m_s


@inner
def drive_cost(rates: Record, pick: Record) -> float:
    return float(pick.drive_s + pick.laden_s + rates.setup_price * pick.setup_s)


@inner
def is_inverted(moves: Records, picks: Records, node: int) -> int:
    if node == NONE:
        return 0
    move = moves[node]
    bearable_kg = move.bearable_kg
    if move.under != NONE:
        bearable_kg += picks[move.under].kg
    if move.other_under != NONE:
        bearable_kg += picks[move.other_under].kg
    return int(picks[node].kg > bearable_kg)


@inner
def count_blockers(
    boxes: Records, holder: Records, picks: Records, saved: Records, tally: Record, box: int
) -> None:
    """Give every pick in the box's stack its blockers. Each is lifted off once, for the earliest
    pick beneath it."""
    box, digger, blockers, key = boxes[box].bottom, NONE, 0, math.inf
    while True:
        node = NONE if box == NONE else holder[box]
        if box == NONE or (node != NONE and picks[node].key < key):
            if digger != NONE and picks[digger].blockers != blockers:
                save(picks, saved, tally, digger).blockers = blockers
            if box == NONE:
                return
            digger, blockers, key = node, 0, picks[node].key
        else:
            blockers += 1
            if node != NONE and picks[node].blockers:
                save(picks, saved, tally, node).blockers = 0
        box = boxes[box].above
