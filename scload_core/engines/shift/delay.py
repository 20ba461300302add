"""Estimate what the change in hand does to the ship's finish, from the picks that it touches.

The soft finish is softness * log(sum over all ways through the plan of exp(length / softness)).
The last full timing gives every node its start and its tail, and so the share of that sum that
passes through any few picks. Their share before and after the change gives the new finish.
"""

import math

from scload_core.engines.shift.arrays import NONE, Draft, Record, Records, Tables
from scload_core.engines.shift.costs import copy_choices, save
from scload_core.engines.shift.timing import tail_by_area, tail_by_machine, tail_pick, time_pick
from scload_core.search.kernel import inner

_UNLINKED = -2
_LEAST_RATIO = 0.05
"""Shares are estimates, so no change is trusted to leave less than this of the sum."""


@inner
def alters_times(draft: Draft) -> bool:
    for index in range(draft.tally[0].saved):
        old = draft.saved[index]
        new = draft.picks[old.node]
        if (new.bay, new.prev, new.blockers) != (old.bay, old.prev, old.blockers):
            return True
        if new.key != old.key:
            return True
    return False


@inner
def _link_area(picks: Records, saved: Records, tally: Record, first: int, second: int) -> None:
    if first != NONE:
        save(picks, saved, tally, first).area_next = second
    if second != NONE:
        save(picks, saved, tally, second).area_prev = first


@inner
def _near_in_area(draft: Draft, pick: Record, reach: int) -> int:
    for step in range(2 * reach):
        place = int(pick.key) + (step >> 1 if step & 1 else ~(step >> 1))
        if 0 <= place < len(draft.order) and draft.order[place] >= 0:
            other = draft.picks[draft.order[place]]
            if other.area == pick.area and other.area_prev != _UNLINKED:
                return int(other.node)
    return NONE


@inner
def relink_areas(tables: Tables, draft: Draft) -> None:
    """Put moved picks in their areas' queues. Picks that are far apart in time are not linked."""
    picks, saved, tally = draft.picks, draft.saved, draft.tally[0]
    changed = tally.saved
    for index in range(changed):
        pick = picks[saved[index].node]
        if pick.bay != saved[index].bay or pick.key != saved[index].key:
            _link_area(picks, saved, tally, pick.area_prev, pick.area_next)
            pick.area, pick.area_prev = tables.area_of_bay[pick.bay], _UNLINKED
    for index in range(changed):
        pick = picks[saved[index].node]
        if pick.area_prev != _UNLINKED:
            continue
        before = after = _near_in_area(draft, pick, tables.rates[0].reach)
        while before != NONE and picks[before].key > pick.key:
            before, after = picks[before].area_prev, before
        while after != NONE and picks[after].key <= pick.key:
            before, after = after, picks[after].area_next
        _link_area(picks, saved, tally, before, pick.node)
        _link_area(picks, saved, tally, pick.node, after)


@inner
def _sort_saved(draft: Draft, queue: Records) -> None:
    """List the touched picks by their present keys."""
    for index in range(draft.tally[0].saved):
        node = draft.saved[index].node
        to = index
        while to and draft.picks[queue[to - 1]].key > draft.picks[node].key:
            queue[to] = queue[to - 1]
            to -= 1
        queue[to] = node


@inner
def _share(length_s: float, tally: Record) -> float:
    power = (length_s - tally.finish_s) / tally.softness_s
    return math.exp(min(power, 500.0)) if power > -8 else 0.0


@inner
def _time(tables: Tables, draft: Draft, pick: Record) -> None:
    gate_s = draft.lifts[tables.moves[pick.node].gate].start_s
    area_s, softness_s = tables.area_free_s[pick.area], draft.tally[0].softness_s
    time_pick(tables.rates[0], draft.picks, pick, gate_s, area_s, softness_s)


@inner
def added_finish_s(tables: Tables, draft: Draft, queue: Records) -> float:
    """Sites of the change that are far apart in time lie on the same ways, so their delays add.

    The picks are left with their times from before the change.
    """
    rates, picks, tally = tables.rates[0], draft.picks, draft.tally[0]
    ratios, sites = draft.scratch, 0
    for sign in (1.0, -1.0):
        _sort_saved(draft, queue)
        last_key = -math.inf
        for index in range(tally.saved):
            pick = picks[queue[index]]
            if pick.node >= rates.moves:
                continue
            if sign > 0:
                if pick.key > last_key + rates.reach:
                    ratios[sites], sites = 1.0, sites + 1
                pick.site, last_key = sites - 1, pick.key
            _time(tables, draft, pick)
            # Each way is counted where it leaves the touched picks.
            share = _share(pick.ready_s + draft.lifts[tables.moves[pick.node].lift].tail_s, tally)
            if picks[pick.next].saved == NONE:
                share += _share(pick.free_s + tail_by_machine(picks, pick), tally)
            if pick.area_next != NONE and picks[pick.area_next].saved == NONE:
                share += _share(pick.end_s + tail_by_area(picks, pick), tally)
            ratios[pick.site] += sign * share
        _exchange_with_saved(picks, draft.saved, tally.saved)
    ratio = 1.0
    for site in range(sites):
        ratio *= max(ratios[site], _LEAST_RATIO)
    return float(math.log(ratio) * tally.softness_s)


@inner
def _exchange_with_saved(picks: Records, saved: Records, count: int) -> None:
    spare = saved[count]
    for index in range(count):
        old = saved[index]
        copy_choices(picks[old.node], spare)
        copy_choices(old, picks[old.node])
        copy_choices(spare, old)


@inner
def update_times(tables: Tables, draft: Draft, queue: Records) -> None:
    """Bring the touched picks' times and tails up to date, once the change is accepted."""
    rates, picks, tally = tables.rates[0], draft.picks, draft.tally[0]
    _sort_saved(draft, queue)
    for index in range(tally.saved):
        if queue[index] < rates.moves:
            _time(tables, draft, picks[queue[index]])
    for index in range(tally.saved - 1, -1, -1):
        node = queue[index]
        if node < rates.moves:
            lift_tail_s = draft.lifts[tables.moves[node].lift].tail_s
            tail_pick(rates, picks, picks[node], lift_tail_s, tally.softness_s)
