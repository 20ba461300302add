"""A quick way to the best matching where all exceptions are too light, or all too heavy.

That is so when the line's weights are off by a constant, such as the tare, and it gives too many
exceptions to search for one at a time. If all are too light, their size is the sum of those moves'
lower limits less the sum of those boxes' weights. Greedy matchings make the first as small and the
second as large as any matching with the fewest exceptions can, so the result is exact.
"""

from bisect import bisect_left
from collections.abc import Iterable

import numpy as np

from scload_core.rules.matching.graph import Ints


class FreeBoxes:
    """Finds the next free box in near-constant time. The index after the last is always free."""

    def __init__(self, count: int) -> None:
        self._onward = list(range(count + 1))

    def first_from(self, box: int) -> int:
        onward = self._onward
        while onward[box] != box:
            onward[box] = onward[onward[box]]
            box = onward[box]
        return box

    def take(self, box: int) -> None:
        self._onward[box] = box + 1


def one_sided_matching(low: Ints, high: Ints, kg: Ints) -> Ints | None:
    """Each window's box among these sorted weights, or None if this way proves nothing."""
    if len(kg) < len(low):
        return None
    if (boxes := _all_too_light(low, high, kg)) is not None:
        return boxes
    mirrored = _all_too_light(-high, -low, -kg[::-1])
    return None if mirrored is None else len(kg) - 1 - mirrored


def _all_too_light(low: Ints, high: Ints, kg: Ints) -> Ints | None:
    everyone = range(len(low))
    served = _lightest_first(-high, -low, -kg[::-1], everyone)
    unserved = sorted(set(everyone) - served.keys(), key=lambda move: (low[move], move))
    used = sorted(_lightest_first(low, high, kg, everyone).values())
    unused = np.delete(np.arange(len(kg)), used)
    spare = unused[len(unused) - len(unserved) :]
    if (kg[spare] >= low[unserved]).any():
        return None
    # Moves that one largest matching serves and boxes that another uses always match each other.
    boxes = np.zeros(len(low), np.int64)
    for move, index in _lightest_first(low, high, kg[used], served).items():
        boxes[move] = used[index]
    boxes[unserved] = spare
    return boxes


def _lightest_first(low: Ints, high: Ints, kg: Ints, moves: Iterable[int]) -> dict[int, int]:
    """A largest matching: moves whose windows end first take the lightest box that they may."""
    lows, highs, weights = low.tolist(), high.tolist(), kg.tolist()
    free, boxes = FreeBoxes(len(weights)), {}
    for move in sorted(moves, key=highs.__getitem__):
        box = free.first_from(bisect_left(weights, lows[move]))
        if box < len(weights) and weights[box] <= highs[move]:
            boxes[move] = box
            free.take(box)
    return boxes
