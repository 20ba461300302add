"""The cost of one leg, for kernels."""

from scload_core.search.kernel import kernel
from scload_core.search.roads import BLOCK, EAST, NOWHERE, SETUP, WEST, Roads, X, Y


@kernel
def leg(roads: Roads, a: int, b: int) -> float:
    """Metres from bay a to bay b, plus the set-up there."""
    if a == b or min(a, b) == NOWHERE:
        return 0.0
    bays, keys = roads.bays, roads.listed_key
    key, low, high = a * len(bays) + b, 0, len(keys)
    while low < high:
        middle = (low + high) >> 1
        if keys[middle] < key:
            low = middle + 1
        else:
            high = middle
    metres = bays[b, SETUP]
    if low < len(keys) and keys[low] == key:
        metres += roads.listed_m[low]
    elif bays[a, BLOCK] == bays[b, BLOCK]:
        metres += abs(bays[a, X] - bays[b, X])
    else:
        a_west, a_east, b_west, b_east = bays[a, WEST], bays[a, EAST], bays[b, WEST], bays[b, EAST]
        in_west, in_east = bays[b, X] - b_west, b_east - bays[b, X]
        by_west = min(abs(a_west - b_west) + in_west, abs(a_west - b_east) + in_east)
        by_east = min(abs(a_east - b_west) + in_west, abs(a_east - b_east) + in_east)
        metres += min(bays[a, X] - a_west + by_west, a_east - bays[a, X] + by_east)
        metres += abs(bays[a, Y] - bays[b, Y])
    return float(metres)
