"""What a swap of two slots' boxes costs, worked out from their surroundings alone."""

import math

from scload_core.engines.kernel import inner
from scload_core.engines.leg import leg
from scload_core.sequencing.annealing.tables import (
    ABOVE,
    ANYWHERE,
    BAY,
    BENEATH,
    CRANE,
    FREEDOM,
    KG,
    NONE,
    STACK,
    START_S,
    Chain,
    Tables,
)

REFUSED = math.inf


@inner
def bay_at(tables: Tables, chain: Chain, slot: int) -> int:
    return int(tables.boxes[chain.box_in[slot], BAY])


@inner
def exchange(chain: Chain, i: int, j: int) -> None:
    a, b = chain.box_in[i], chain.box_in[j]
    chain.box_in[i], chain.box_in[j] = b, a
    chain.slot_of[a], chain.slot_of[b] = j, i


@inner
def travel_change(tables: Tables, chain: Chain, i: int, j: int) -> float:
    """The seconds of driving and set-up that the swap would add; REFUSED if a pin forbids it."""
    a, b = bay_at(tables, chain, i), bay_at(tables, chain, j)
    if a == b:
        return 0.0
    if tables.slots[i, FREEDOM] != ANYWHERE or tables.slots[j, FREEDOM] != ANYWHERE:
        return REFUSED
    metres = 0.0
    for _ in range(2):
        if tables.slots[i, CRANE] != NONE:
            before, after = bay_at(tables, chain, i - 1), bay_at(tables, chain, i + 1)
            # Where the slots are neighbours, the leg between them is counted from the first.
            if i - 1 != j:
                metres += leg(tables.roads, before, b) - leg(tables.roads, before, a)
            metres += leg(tables.roads, b, a if i + 1 == j else after) - leg(tables.roads, a, after)
        i, j, a, b = j, i, b, a
    return metres / tables.rates.speed_m_s


@inner
def inverted(tables: Tables, chain: Chain, upper: int, lower: int) -> int:
    if upper == NONE or lower == NONE:
        return 0
    over, under = tables.boxes[chain.box_in[upper], KG], tables.boxes[chain.box_in[lower], KG]
    return int((under != NONE) & (over > under + tables.rates.tolerance_kg))


@inner
def inversions_at(tables: Tables, chain: Chain, slot: int, other: int) -> int:
    """The inversions that the slot is part of, but for one with `other` beneath it."""
    beneath = tables.slots[slot, BENEATH]
    count = inverted(tables, chain, tables.slots[slot, ABOVE], slot)
    return count + (inverted(tables, chain, slot, beneath) if beneath != other else 0)


@inner
def stack_cost(tables: Tables, chain: Chain, stack: int, doubt_s: float) -> float:
    """The expected seconds of rehandling: a box is lifted off if one beneath it goes first.

    The order of two cranes' picks is in doubt where they are less than `doubt_s` apart.
    """
    if stack == NONE:
        return 0.0
    first, lifted = tables.stack_first[stack], 0.0
    for high in range(first + 1, tables.stack_first[stack + 1]):
        upper, chance = chain.slot_of[tables.stacked[high]], 0.0
        crane, start_s = tables.slots[upper, CRANE], chain.times[upper, START_S]
        for low in range(first, high):
            lower = chain.slot_of[tables.stacked[low]]
            if tables.slots[lower, CRANE] == crane:
                chance = max(chance, 1.0 if start_s > chain.times[lower, START_S] else 0.0)
            else:
                chance = max(chance, 0.5 + (start_s - chain.times[lower, START_S]) * 0.5 / doubt_s)
        lifted += min(chance, 1.0)
    return lifted * tables.rates.rehandle_s


@inner
def swap_within(
    tables: Tables, chain: Chain, i: int, j: int, limit_s: float, doubt_s: float
) -> float:
    """Swap the boxes if that adds less than the limit in inversions and rehandles.

    Returns what it added, or else REFUSED.
    """
    one, two = tables.boxes[chain.box_in[i], STACK], tables.boxes[chain.box_in[j], STACK]
    two = NONE if two == one else two
    inversions = -inversions_at(tables, chain, i, j) - inversions_at(tables, chain, j, i)
    exchange(chain, i, j)
    inversions += inversions_at(tables, chain, i, j) + inversions_at(tables, chain, j, i)
    added_s = inversions * tables.rates.inversion_s
    added_s -= chain.stack_s[one] if one != NONE else 0.0
    added_s -= chain.stack_s[two] if two != NONE else 0.0
    if added_s < limit_s:
        one_s = stack_cost(tables, chain, one, doubt_s)
        if added_s + one_s < limit_s:
            two_s = stack_cost(tables, chain, two, doubt_s)
            if added_s + one_s + two_s < limit_s:
                if one != NONE:
                    chain.stack_s[one] = one_s
                if two != NONE:
                    chain.stack_s[two] = two_s
                return float(added_s + one_s + two_s)
    exchange(chain, i, j)
    return REFUSED
