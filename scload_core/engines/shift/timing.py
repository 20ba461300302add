"""The compiled copy of the simulator's timing, forwards (starts) and backwards (tails).

With a softness above 0, `later` is a smooth maximum. The finish then grows with every way through
the plan that is nearly the longest, so shortening one of several such ways is seen to pay.
"""

import numpy as np

from scload_core.engines.shift.arrays import NEVER, NONE, Draft, Record, Records, Tables
from scload_core.search.kernel import inner, kernel
from scload_core.search.roads import Floats

_STEPS, _WIDTH = 32, 10
_EXCESS = np.log1p(np.exp(-np.arange(_STEPS * _WIDTH + 2) / _STEPS))


@inner
def later(a: float, b: float, softness_s: float) -> float:
    """The later time: softness * log(exp(a / softness) + exp(b / softness)), from a table."""
    gap = abs(a - b)
    if gap >= _WIDTH * softness_s:
        return max(a, b)
    place = gap * (_STEPS / softness_s)
    step = int(place)
    excess = _EXCESS[step] + (place - step) * (_EXCESS[step + 1] - _EXCESS[step])
    return float(max(a, b) + softness_s * excess)


@inner
def time_pick(
    rates: Record, picks: Records, pick: Record, gate_s: float, area_s: float, softness_s: float
) -> None:
    """Time a pick from those before it. Done work has held its area until `area_s`."""
    begin_s = max(picks[pick.prev].free_s + pick.drive_s, area_s)
    if pick.area_prev != NONE and pick.area_prev != pick.prev:
        begin_s = later(begin_s, picks[pick.area_prev].end_s, softness_s)
    pick.start_s = begin_s + pick.setup_s
    if not rates.direct:
        pick.start_s = later(pick.start_s, gate_s, softness_s)
    pick.end_s = pick.start_s + rates.handling_s + rates.rehandle_s * pick.blockers
    if rates.direct:
        pick.free_s = later(pick.end_s + pick.laden_s, gate_s, softness_s) + rates.drop_s
        pick.ready_s = pick.free_s
    else:
        pick.free_s, pick.ready_s = pick.end_s, pick.end_s + rates.trailer_s


@inner
def tail_by_machine(picks: Records, pick: Record) -> float:
    after = picks[pick.next]
    return float(after.drive_s + after.setup_s + after.tail_s)


@inner
def tail_by_area(picks: Records, pick: Record) -> float:
    if pick.area_next == NONE or pick.area_next == pick.next:
        return NEVER
    return float(picks[pick.area_next].setup_s + picks[pick.area_next].tail_s)


@inner
def tail_pick(
    rates: Record, picks: Records, pick: Record, lift_tail_s: float, softness_s: float
) -> None:
    """Work out a pick's tail from those after it."""
    handover_s = 0.0 if rates.direct else rates.trailer_s
    tail_s = later(tail_by_machine(picks, pick), handover_s + lift_tail_s, softness_s)
    if rates.direct:
        pick.gate_tail_s = rates.drop_s + tail_s
        tail_s = pick.laden_s + pick.gate_tail_s
    tail_s = later(tail_s, tail_by_area(picks, pick), softness_s)
    pick.tail_s = rates.handling_s + rates.rehandle_s * pick.blockers + tail_s
    if not rates.direct:
        pick.gate_tail_s = pick.tail_s


@inner
def _after_breaks(breaks: Floats, lift: Record, start_s: float) -> float:
    for index in range(lift.first_break, lift.end_break):
        if breaks[index, 0] - lift.cycle_s < start_s < breaks[index, 1]:
            start_s = breaks[index, 1]
    return start_s


@kernel
def time_forwards(tables: Tables, draft: Draft, softness_s: float) -> float:
    """Time every node in order, and return the ship's finish.

    Each key becomes the node's time, raised where need be so that sorting by it keeps all edges.
    """
    rates, picks, lifts, last = tables.rates[0], draft.picks, draft.lifts, draft.last_in_area
    for area in range(len(last)):
        last[area] = NONE
    finish_s = rates.done_finish_s
    for node in draft.order:
        if node >= 0:
            pick, gate = picks[node], lifts[tables.moves[node].gate]
            pick.area_prev, pick.area_next, last[pick.area] = last[pick.area], NONE, node
            time_pick(rates, picks, pick, gate.start_s, tables.area_free_s[pick.area], softness_s)
            pick.key = max(pick.start_s, gate.key, picks[pick.prev].key)
            if pick.area_prev != NONE:
                picks[pick.area_prev].area_next = node
                pick.key = max(pick.key, picks[pick.area_prev].key)
            continue
        lift = lifts[~node]
        start_s, key = NEVER, NEVER
        if lift.pick != NONE:
            start_s, key = picks[lift.pick].ready_s, picks[lift.pick].key
        for index in range(lift.first_edge, lift.end_edge):
            edge = tables.edges[index]
            start_s = later(start_s, lifts[edge.lift].start_s + edge.gap_s, softness_s)
            key = max(key, lifts[edge.lift].key)
        start_s = later(start_s, lift.not_before_s, softness_s)
        lift.start_s = _after_breaks(tables.breaks, lift, start_s)
        lift.key, lift.break_s = max(key, lift.start_s), lift.start_s - start_s
        lift.tail_s = lift.last_s
        finish_s = later(finish_s, lift.start_s + lift.last_s, softness_s)
    return float(finish_s)


@kernel
def time_backwards(tables: Tables, draft: Draft, softness_s: float) -> None:
    """Give every node its tail, after `time_forwards`. A break counts as the delay that it was."""
    rates, picks, lifts = tables.rates[0], draft.picks, draft.lifts
    for place in range(len(draft.order) - 1, -1, -1):
        node = draft.order[place]
        if node >= 0:
            move, pick = tables.moves[node], picks[node]
            tail_pick(rates, picks, pick, lifts[move.lift].tail_s, softness_s)
            lifts[move.gate].tail_s = later(lifts[move.gate].tail_s, pick.gate_tail_s, softness_s)
            continue
        lift = lifts[~node]
        lift.tail_s += lift.break_s
        for index in range(lift.first_edge, lift.end_edge):
            edge = tables.edges[index]
            before = lifts[edge.lift]
            before.tail_s = later(before.tail_s, edge.gap_s + lift.tail_s, softness_s)
