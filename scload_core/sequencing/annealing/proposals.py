"""Changes of route for the annealer to try, each as a list of swaps.

A proposal makes its swaps at once, without regard to weights and stacks, and appends them to
`chain.swaps`. It takes the length of that list and returns the new one.
"""

from scload_core.engines.dice import below, uniform
from scload_core.engines.kernel import inner, kernel
from scload_core.engines.leg import leg
from scload_core.sequencing.annealing.costs import bay_at, exchange
from scload_core.sequencing.annealing.tables import (
    ANYWHERE,
    BAY,
    CRANE,
    FREEDOM,
    GROUP_END,
    GROUP_FIRST,
    LOT_END,
    LOT_FIRST,
    NONE,
    RUN_END,
    RUN_FIRST,
    Chain,
    Tables,
)

LONGEST_TRADE = 16
LONGEST_SHIFT = 40


@kernel
def propose(tables: Tables, chain: Chain, slot: int) -> int:
    """Reorder the stops around the slot, or trade its picks along a chain of one to three stops."""
    if uniform(chain.dice) < 0.15:
        return _reorder(tables, chain, slot, 0)
    count = 0
    for _ in range(3):
        before, count = count, _trade(tables, chain, slot, count)
        if count == before:
            break
        mine, slot = chain.swaps[count - 1, 0], chain.swaps[count - 1, 1]
        box = chain.box_in[slot]
        for traded in (mine, slot):
            if tables.slots[traded, CRANE] != NONE and uniform(chain.dice) < 0.7:
                count = _settle(tables, chain, traded, count)
        slot = chain.slot_of[box]
        if tables.slots[slot, CRANE] == NONE or uniform(chain.dice) < 0.65:
            break
    return count


@inner
def box_near(tables: Tables, chain: Chain, box: int, bay: int) -> int:
    """A box of the same group as `box`, more likely the nearer it stands to the bay."""
    first, end = tables.boxes[box, GROUP_FIRST], tables.boxes[box, GROUP_END]
    nearest, least = box, 1e30
    for _ in range(1 + below(chain.dice, 6)):
        other = first + below(chain.dice, end - first)
        if tables.boxes[other, BAY] != tables.boxes[box, BAY]:
            metres = leg(tables.roads, bay, tables.boxes[other, BAY])
            if metres < least:
                nearest, least = other, metres
    return nearest


@inner
def _stop_around(tables: Tables, chain: Chain, slot: int) -> tuple[int, int]:
    bay, first, end = bay_at(tables, chain, slot), slot, slot + 1
    while first > tables.slots[slot, RUN_FIRST] and bay_at(tables, chain, first - 1) == bay:
        first -= 1
    while end < tables.slots[slot, RUN_END] and bay_at(tables, chain, end) == bay:
        end += 1
    return first, end


@inner
def _swap(chain: Chain, i: int, j: int, count: int) -> int:
    exchange(chain, i, j)
    chain.swaps[count, 0], chain.swaps[count, 1] = i, j
    return count + 1


@inner
def _trade(tables: Tables, chain: Chain, slot: int, count: int) -> int:
    """Swap picks at one end of the slot's stop for as many of another stop, or for spare boxes."""
    dice = chain.dice
    first, end = _stop_around(tables, chain, slot)
    neighbour = first - 1 if uniform(dice) < 0.5 else end
    if uniform(dice) < 0.3:
        run = tables.slots[slot, RUN_FIRST]
        neighbour = run + below(dice, tables.slots[slot, RUN_END] - run)
    box = box_near(tables, chain, chain.box_in[slot], bay_at(tables, chain, neighbour))
    other = chain.slot_of[box]
    if other == slot or tables.slots[other, FREEDOM] != ANYWHERE:
        return count
    if tables.slots[other, CRANE] == NONE:
        return _take_spares(tables, chain, first, end, box, count)
    other_first, other_end = _stop_around(tables, chain, other)
    length = min(end - first, other_end - other_first, LONGEST_TRADE)
    if uniform(dice) < 0.3:
        length = 1 + below(dice, length)
    mine = first if neighbour < first else end - length
    theirs = other_first if uniform(dice) < 0.5 else other_end - length
    for offset in range(length):
        count = _swap(chain, mine + offset, theirs + offset, count)
    return count


@inner
def _take_spares(tables: Tables, chain: Chain, first: int, end: int, box: int, count: int) -> int:
    """Fill the slots, as far as they last, with the spare boxes of this box's lot."""
    lot, size = (
        tables.boxes[box, LOT_FIRST],
        tables.boxes[box, LOT_END] - tables.boxes[box, LOT_FIRST],
    )
    end = min(end, first + LONGEST_TRADE)
    for offset in range(size):
        spare = chain.slot_of[lot + (box - lot + offset) % size]
        if first < end and tables.slots[spare, CRANE] == NONE:
            count = _swap(chain, first, spare, count)
            first += 1
    return count


@inner
def _settle(tables: Tables, chain: Chain, slot: int, count: int) -> int:
    """Shift the slot's stop to the place in its run where it adds the least travel."""
    first, end = _stop_around(tables, chain, slot)
    bay, roads = bay_at(tables, chain, slot), tables.roads
    before, after = bay_at(tables, chain, first - 1), bay_at(tables, chain, end)
    best, least = (
        first,
        leg(roads, before, bay) + leg(roads, bay, after) - leg(roads, before, after),
    )
    low = max(tables.slots[slot, RUN_FIRST], end - LONGEST_SHIFT)
    for gap in range(low, min(tables.slots[slot, RUN_END], first + LONGEST_SHIFT) + 1):
        before, after = bay_at(tables, chain, gap - 1), bay_at(tables, chain, gap)
        if before != after and not first <= gap <= end:
            added = leg(roads, before, bay) + leg(roads, bay, after) - leg(roads, before, after)
            if added < least:
                best, least = gap, added
    return _shift(chain, first, end, best, count)


@inner
def _reorder(tables: Tables, chain: Chain, slot: int, count: int) -> int:
    """Shift the slot's stop, or a part of it, to before or after another stop of its run."""
    first, end = _stop_around(tables, chain, slot)
    low = max(tables.slots[slot, RUN_FIRST], slot - LONGEST_SHIFT)
    high = min(tables.slots[slot, RUN_END], slot + LONGEST_SHIFT)
    other_first, other_end = _stop_around(tables, chain, low + below(chain.dice, high - low))
    if other_first == first:
        return count
    if uniform(chain.dice) < 0.3:
        first, end = (first, slot + 1) if other_first < first else (slot, end)
    return _shift(chain, first, end, other_first if other_first < first else other_end, count)


@inner
def _shift(chain: Chain, first: int, end: int, gap: int, count: int) -> int:
    """Move the boxes of slots first to end - 1 to just before slot `gap`; all keep their order."""
    low, middle, high = (gap, first, end) if gap <= first else (first, end, gap)
    if low == middle or count + high - low > len(chain.swaps) // 2:
        return count
    source = middle
    while low != source:
        count = _swap(chain, low, source, count)
        low, source = low + 1, source + 1
        if source == high:
            source = middle
        elif low == middle:
            middle = source
    return count
