"""One chain's share of a generation."""

import math
from typing import NamedTuple

from scload_core.engines.dice import below, uniform
from scload_core.engines.kernel import inner, kernel
from scload_core.sequencing.annealing.costs import (
    REFUSED,
    bay_at,
    exchange,
    inversions_at,
    swap_within,
    travel_change,
)
from scload_core.sequencing.annealing.proposals import box_near, propose
from scload_core.sequencing.annealing.tables import (
    ANYWHERE,
    FREEDOM,
    LOT_END,
    LOT_FIRST,
    NONE,
    STACK,
    Chain,
    Clock,
    Ints,
    Tables,
)
from scload_core.sequencing.annealing.timing import retime


class Heat(NamedTuple):
    """How one generation searches."""

    temperature_s: float
    doubt_s: float
    rounds: int
    tries: int
    route_share: float
    near_share: float
    slack_s: float
    mend_tries: int
    hope_s: float


@kernel
def anneal(
    tables: Tables, chain: Chain, clock: Clock, heat: Heat, best: Ints, best_s: float
) -> tuple[float, float]:
    """Return the chain's last true cost and its least. A plan under `best_s` goes into `best`."""
    cost_s = retime(tables, chain, clock, heat.doubt_s)
    for _ in range(heat.rounds):
        for _ in range(heat.tries):
            slot = tables.open_slots[below(chain.dice, len(tables.open_slots))]
            limit_s = -heat.temperature_s * math.log(1.0 - uniform(chain.dice))
            kind = uniform(chain.dice) if tables.slots[slot, FREEDOM] == ANYWHERE else 1.0
            if kind < heat.route_share:
                _try_route(tables, chain, slot, limit_s, heat)
                continue
            box = chain.box_in[slot]
            if kind < heat.route_share + heat.near_share:
                bay = bay_at(tables, chain, slot + 2 * below(chain.dice, 2) - 1)
                other = chain.slot_of[box_near(tables, chain, box, bay)]
            else:
                other = chain.slot_of[_box_of_lot(tables, chain, box)]
            limit_s -= travel_change(tables, chain, slot, other)
            if other != slot and limit_s > -REFUSED:
                swap_within(tables, chain, slot, other, limit_s, heat.doubt_s)
        cost_s = retime(tables, chain, clock, heat.doubt_s)
        if cost_s < best_s:
            best_s = cost_s
            for slot in range(len(best)):
                best[slot] = chain.box_in[slot]
    return cost_s, best_s


@inner
def _box_of_lot(tables: Tables, chain: Chain, box: int) -> int:
    first = tables.boxes[box, LOT_FIRST]
    return int(first + below(chain.dice, tables.boxes[box, LOT_END] - first))


@inner
def _try_route(tables: Tables, chain: Chain, slot: int, limit_s: float, heat: Heat) -> None:
    """Try a change of route. It is judged on travel first, and then with its weights mended."""
    swaps, count, added_s = chain.swaps, propose(tables, chain, slot), 0.0
    for index in range(count - 1, -1, -1):
        added_s -= travel_change(tables, chain, swaps[index, 0], swaps[index, 1])
        exchange(chain, swaps[index, 0], swaps[index, 1])
    if added_s >= limit_s + heat.slack_s:
        return
    travel_s = added_s
    for index in range(count):
        added_s += _swap(tables, chain, swaps[index, 0], swaps[index, 1], REFUSED, heat.doubt_s)
    if travel_s < limit_s - heat.hope_s:
        for index in range(2 * count):
            touched = swaps[index >> 1, index & 1]
            for _ in range(heat.mend_tries):
                if (
                    added_s < limit_s
                    or count == len(swaps)
                    or not _at_fault(tables, chain, touched)
                ):
                    break
                other = chain.slot_of[_box_of_lot(tables, chain, chain.box_in[touched])]
                mended_s = _swap(tables, chain, touched, other, 0.0, heat.doubt_s)
                if mended_s != REFUSED:
                    swaps[count, 0], swaps[count, 1] = touched, other
                    added_s, count = added_s + mended_s, count + 1
    if added_s >= limit_s:
        for index in range(count - 1, -1, -1):
            _swap(tables, chain, swaps[index, 0], swaps[index, 1], REFUSED, heat.doubt_s)


@kernel
def _swap(tables: Tables, chain: Chain, i: int, j: int, limit_s: float, doubt_s: float) -> float:
    return swap_within(tables, chain, i, j, limit_s, doubt_s)


@inner
def _at_fault(tables: Tables, chain: Chain, slot: int) -> bool:
    stack = tables.boxes[chain.box_in[slot], STACK]
    return inversions_at(tables, chain, slot, NONE) > 0 or (
        stack != NONE and chain.stack_s[stack] > 0
    )
