"""Changes for the annealer to try, each as a list of swaps.

A proposal exchanges boxes at once, without regard to weights and stacks, and lists the swaps.
Its parts take the length of that list and return the new one.
"""

from scload_core.engines.containers.annealing.chain import ANYWHERE, MAX_SWAPS, NONE, Records
from scload_core.engines.containers.annealing.costs import exchange
from scload_core.search.kernel import inner
from scload_core.search.leg import leg
from scload_core.search.rng import Rng, uniform
from scload_core.search.roads import Roads

LONGEST_TRADE = 16
LONGEST_SHIFT = 40
MAX_TRADES = 3


@inner
def propose(
    slots: Records, boxes: Records, swaps: Records, roads: Roads, rng: Rng, slot: int, stops: bool
) -> int:
    """Trade the slot's pick for one in another bay, or with `stops` change whole stops.

    Then the slot's stop takes another place in its run; or it trades picks with another stop,
    which may pass them on in turn, and each finds its best place.
    """
    # Not a literal 0, for which numba would compile the callees once more.
    count, most = slot - slot, LONGEST_TRADE if stops else 1
    reorder = stops and uniform(rng) < 0.15
    for _ in range(MAX_TRADES):
        other, before = slot, count
        if not reorder:
            count = _trade(slots, boxes, swaps, roads, rng, slot, most, count)
            if count == before or not stops:
                break
            slot, other = swaps[count - 1].one, swaps[count - 1].other
        given = slots[other].box
        for turn in range(1 if reorder else 2):
            traded = other if turn else slot
            if slots[traded].crane != NONE and (reorder or uniform(rng) < 0.7):
                count = _resettle(slots, boxes, swaps, roads, traded, reorder, count)
        slot = boxes[given].slot
        if reorder or slots[slot].crane == NONE or uniform(rng) < 0.65:
            break
    return count


@inner
def slot_of_lot(slots: Records, boxes: Records, rng: Rng, slot: int) -> int:
    """Any slot that has the same group from the same bay."""
    box = boxes[slots[slot].box]
    return int(boxes[_between(rng, box.lot_first, box.lot_end)].slot)


@inner
def _between(rng: Rng, first: int, end: int) -> int:
    return first + int(uniform(rng) * (end - first))


@inner
def _slot_near(slots: Records, boxes: Records, roads: Roads, rng: Rng, slot: int, bay: int) -> int:
    """A slot that has the same group from another bay, likelier the nearer that is to `bay`."""
    box, nearest, least = boxes[slots[slot].box], slot, 1e30
    for _ in range(1 + int(uniform(rng) * 6)):
        other = boxes[_between(rng, box.group_first, box.group_end)].slot
        if slots[other].bay != slots[slot].bay and slots[other].freedom == ANYWHERE:
            metres = leg(roads, bay, slots[other].bay)
            if metres < least:
                nearest, least = other, metres
    return nearest


@inner
def _stop_around(slots: Records, slot: int) -> tuple[int, int]:
    own, first, end = slots[slot], slot, slot + 1
    while first > own.run_first and slots[first - 1].bay == own.bay:
        first -= 1
    while end < own.run_end and slots[end].bay == own.bay:
        end += 1
    return first, end


@inner
def _trade(
    slots: Records,
    boxes: Records,
    swaps: Records,
    roads: Roads,
    rng: Rng,
    slot: int,
    most: int,
    count: int,
) -> int:
    """Swap picks at one end of the slot's stop for as many of another stop, or for spare boxes."""
    first, end = _stop_around(slots, slot) if most > 1 else (slot, slot + 1)
    neighbour = first - 1 if uniform(rng) < 0.5 else end
    forward = neighbour < first
    if uniform(rng) < 0.3:
        neighbour = _between(rng, slots[slot].run_first, slots[slot].run_end)
    other = _slot_near(slots, boxes, roads, rng, slot, slots[neighbour].bay)
    if other == slot:
        return count
    spare = slots[other].crane == NONE
    other_first, other_end = _stop_around(slots, other) if most > 1 else (other, other + 1)
    length = min(min(end - first, most), most if spare else other_end - other_first)
    if uniform(rng) < 0.3:
        length = 1 + int(uniform(rng) * length)
    mine = first if forward else end - length
    other = other_first if spare or uniform(rng) < 0.5 else other_end - length
    for offset in range(length):
        box = slots[other].box
        swaps[count].one, swaps[count].other = mine + offset, other
        exchange(slots, boxes, mine + offset, other)
        count, other = count + 1, other + 1
        if spare:
            other = _next_spare(slots, boxes, box)
            if other == NONE:
                break
    return count


@inner
def _next_spare(slots: Records, boxes: Records, box: int) -> int:
    """The slot of a spare box in this box's lot, or NONE."""
    first, size = boxes[box].lot_first, boxes[box].lot_end - boxes[box].lot_first
    for offset in range(size):
        slot = boxes[first + (box - first + offset) % size].slot
        if slots[slot].crane == NONE:
            return int(slot)
    return NONE


@inner
def _resettle(
    slots: Records,
    boxes: Records,
    swaps: Records,
    roads: Roads,
    slot: int,
    must_go: bool,
    count: int,
) -> int:
    """Shift the slot's stop to the place in its run where it adds the least travel."""
    first, end = _stop_around(slots, slot)
    own, best, least = slots[slot], first, 1e30
    for gap in range(
        max(own.run_first, end - LONGEST_SHIFT), min(own.run_end, first + LONGEST_SHIFT) + 1
    ):
        before, after = slots[gap - 1].bay, slots[end if gap == first else gap].bay
        stays = gap == first and not must_go
        if stays or (before != after and not first <= gap <= end):
            metres = leg(roads, before, own.bay) + leg(roads, own.bay, after)
            metres -= leg(roads, before, after) + 1e-6 * stays
            if metres < least:
                best, least = gap, metres
    low, middle, high = (best, first, end) if best <= first else (first, end, best)
    if low == middle or count + high - low > MAX_SWAPS // 2:
        return count
    # Rotate low:high so that `middle` comes first; every box keeps its order within its stop.
    source = middle
    while low != source:
        swaps[count].one, swaps[count].other = low, source
        exchange(slots, boxes, low, source)
        count, low, source = count + 1, low + 1, source + 1
        if source == high:
            source = middle
        elif low == middle:
            middle = source
    return count
