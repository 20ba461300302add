"""Try changes to a chain's plan, and keep those that the temperature allows."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.containers.annealing.chain import ANYWHERE, MAX_SWAPS, Chain
from scload_core.engines.containers.annealing.costs import (
    REFUSED,
    exchange,
    inversions_at,
    metres_added,
    swap_within,
    take_back,
)
from scload_core.engines.containers.annealing.proposals import propose, slot_of_lot
from scload_core.engines.containers.annealing.timing import retime
from scload_core.search.kernel import inner, kernel
from scload_core.search.rng import uniform

# Of all tries, these shares change whole stops and single picks' bays; the rest stay in the bay.
STOPS_SHARE = 0.15
PICKS_SHARE = 0.12
MEND_TRIES = 4


class AnnealParams(NamedTuple):
    """How one generation searches: so many rounds of so many tries, timed afresh after each.

    A change of stops is not looked into further if its travel alone is `slack_s` too dear.
    """

    temperature_s: float
    doubt_s: float
    slack_s: float
    rounds: int
    tries: int


@kernel
def anneal(chain: Chain, heat: AnnealParams, best: NDArray[np.int64]) -> tuple[float, float]:
    """Return the chain's last true cost and its least, whose plan goes into `best`."""
    slots, boxes, swaps = chain.slots, chain.boxes, chain.swaps
    roads, rng, speed_m_s = chain.roads, chain.rng, chain.rates[0].speed_m_s
    cost_s = least_s = math.inf
    for turn in range(heat.rounds + 1):
        for _ in range(heat.tries if turn else 0):
            slot = chain.open_slots[int(uniform(rng) * len(chain.open_slots))]
            room_s = -heat.temperature_s * math.log(1.0 - uniform(rng))
            kind = uniform(rng) if slots[slot].freedom == ANYWHERE else 1.0
            stops = kind < STOPS_SHARE
            if kind < STOPS_SHARE + PICKS_SHARE:
                count = propose(slots, boxes, swaps, roads, rng, slot, stops)
                # Undoing the proposal measures its travel, which rules out most.
                for index in range(count - 1, -1, -1):
                    i, j = swaps[index].one, swaps[index].other
                    room_s += metres_added(slots, roads, i, j) / speed_m_s
                    exchange(slots, boxes, i, j)
            else:
                swaps[0].one, swaps[0].other = slot, slot_of_lot(slots, boxes, rng, slot)
                count = int(swaps[0].other != slot)
            if not stops or room_s > -heat.slack_s:
                _try_swaps(chain, count, room_s, stops, heat.doubt_s)
        cost_s = retime(chain, heat.doubt_s)
        if cost_s < least_s:
            least_s = cost_s
            for slot in range(len(slots)):
                best[slot] = slots[slot].box
    return cost_s, least_s


@inner
def _try_swaps(chain: Chain, count: int, room_s: float, stops: bool, doubt_s: float) -> None:
    """Make the listed swaps, and take them back unless they add less than `room_s`.

    A change of stops upsets weights and stacks, so where its travel leaves room it is mended
    first: each slot that it leaves at fault tries other boxes of the same lot.
    """
    slots, boxes, stacks, swaps = chain.slots, chain.boxes, chain.stacks, chain.swaps
    rates, made = chain.rates[0], 0
    mends = 2 * count * MEND_TRIES if stops and room_s > 0 else 0
    for turn in range(count + mends):
        swap, limit_s = swaps[made], REFUSED if stops else room_s
        if turn >= count:
            if room_s > 0 or made == MAX_SWAPS - 1:
                break
            touched = (turn - count) // MEND_TRIES
            slot = swaps[touched >> 1].one if touched & 1 else swaps[touched >> 1].other
            inversions = inversions_at(slots, slot, rates.tolerance_kg)
            if inversions == 0 and stacks[slots[slot].stack].cost_s == 0:
                continue
            swap.one, swap.other, limit_s = slot, slot_of_lot(slots, boxes, chain.rng, slot), 0.0
        added_s = swap_within(slots, boxes, stacks, rates, swap, limit_s, doubt_s)
        if added_s != REFUSED:
            room_s, made = room_s - added_s, made + 1
    if room_s <= 0:
        for index in range(made - 1, -1, -1):
            take_back(slots, boxes, stacks, swaps[index])
