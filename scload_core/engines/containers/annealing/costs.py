"""What a swap of two slots' boxes costs, worked out from their surroundings alone."""

import math

from scload_core.engines.containers.annealing.chain import NONE, Record, Records
from scload_core.search.kernel import inner
from scload_core.search.leg import leg
from scload_core.search.roads import Roads

REFUSED = math.inf


@inner
def exchange(slots: Records, boxes: Records, i: int, j: int) -> None:
    one, other = slots[i], slots[j]
    one.box, other.box = other.box, one.box
    one.bay, other.bay = other.bay, one.bay
    one.kg, other.kg = other.kg, one.kg
    one.stack, other.stack = other.stack, one.stack
    boxes[one.box].slot, boxes[other.box].slot = i, j


@inner
def metres_added(slots: Records, roads: Roads, i: int, j: int) -> float:
    """The driving and set-ups that the swap would add."""
    old, new, metres = slots[i].bay, slots[j].bay, 0.0
    if old == new:
        return metres
    for turn in range(2):
        if slots[i].crane != NONE:
            # By its second turn, the swap has changed slot j, which may be a neighbour.
            before = old if turn and i - 1 == j else slots[i - 1].bay
            after = old if turn and i + 1 == j else slots[i + 1].bay
            metres += leg(roads, before, new) + leg(roads, new, after)
            metres -= leg(roads, before, old) + leg(roads, old, after)
        i, j, old, new = j, i, new, old
    return metres


@inner
def inversions_at(slots: Records, slot: int, tolerance_kg: int) -> int:
    """The inversions that the slot's box is part of, as the upper or the lower one."""
    own = slots[slot]
    # An index of NONE reads the last slot, to no effect.
    over, under = slots[own.above].kg, slots[own.beneath].kg
    as_lower = (own.above != NONE) & (own.kg != NONE) & (over > own.kg + tolerance_kg)
    as_upper = (own.beneath != NONE) & (under != NONE) & (own.kg > under + tolerance_kg)
    return int(as_lower + as_upper)


@inner
def _inversions_of_pair(slots: Records, i: int, j: int, tolerance_kg: int) -> int:
    count = inversions_at(slots, i, tolerance_kg) + inversions_at(slots, j, tolerance_kg)
    upper, lower = (j, i) if slots[i].above == j else (i, j)
    if slots[lower].above == upper and slots[lower].kg != NONE:
        # An inversion between the two is seen from both.
        count -= slots[upper].kg > slots[lower].kg + tolerance_kg
    return count


@inner
def expected_rehandles(slots: Records, boxes: Records, top: int, doubt_s: float) -> float:
    """The expected rehandles in a stack: a box is lifted off if one beneath it goes first.

    The order of two cranes' picks is in doubt where they are less than `doubt_s` apart.
    """
    expected = 0.0
    while top != NONE:
        upper, chance = slots[boxes[top].slot], 0.0
        top = box = boxes[top].beneath
        while box != NONE:
            lower, box = slots[boxes[box].slot], boxes[box].beneath
            ahead_s = upper.start_s - lower.start_s
            sure = upper.crane == lower.crane
            chance = max(chance, 1.0 * (ahead_s > 0) if sure else 0.5 + ahead_s * (0.5 / doubt_s))
        expected += min(chance, 1.0)
    return expected


@inner
def swap_within(
    slots: Records,
    boxes: Records,
    stacks: Records,
    rates: Record,
    swap: Record,
    limit_s: float,
    doubt_s: float,
) -> float:
    """Make the swap if it adds less than the limit in inversions and rehandles.

    Returns what it added, or else REFUSED.
    """
    i, j, tolerance_kg = swap.one, swap.other, rates.tolerance_kg
    one, other = slots[i].stack, slots[j].stack
    swap.one_s, swap.other_s = stacks[one].cost_s, stacks[other].cost_s
    inversions = -_inversions_of_pair(slots, i, j, tolerance_kg)
    exchange(slots, boxes, i, j)
    inversions += _inversions_of_pair(slots, i, j, tolerance_kg)
    added_s = inversions * rates.inversion_s - swap.one_s - (swap.other_s if other != one else 0.0)
    for turn in range(1 if other == one else 2):
        if added_s < limit_s:
            stack = stacks[other if turn else one]
            stack.cost_s = expected_rehandles(slots, boxes, stack.top, doubt_s) * rates.rehandle_s
            added_s += stack.cost_s
    if added_s < limit_s:
        return float(added_s)
    take_back(slots, boxes, stacks, swap)
    return REFUSED


@inner
def take_back(slots: Records, boxes: Records, stacks: Records, swap: Record) -> None:
    exchange(slots, boxes, swap.one, swap.other)
    stacks[slots[swap.one].stack].cost_s = swap.one_s
    stacks[slots[swap.other].stack].cost_s = swap.other_s
