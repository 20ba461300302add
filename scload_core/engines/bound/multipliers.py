"""Lagrange multipliers that climb their slopes, each at a pace of its own (the Adam rule)."""

import math

import numpy as np
from numpy.typing import ArrayLike

from scload_core.engines.kernel import kernel
from scload_core.engines.roads import Floats

MOMENTUM = 0.8
MEMORY = 100
"""The rounds over which a slope's usual size is averaged."""

CALM = 0.1
"""Added to a slope's mean square, so that a rare slope does not make a leap."""


class Multipliers:
    """`values` start at zero and stay above `floors`.

    A slope is measured in `units`, and a value moves in their inverse, so a unit of ten suits a
    price per container where a visit takes ten. A unit of infinity keeps a value at zero.
    """

    def __init__(self, units: ArrayLike, floors: ArrayLike) -> None:
        self.values, self.slopes = np.zeros((2, *np.shape(units)))
        self._state = np.zeros((4, self.values.size))
        self._state[0], self._state[1] = 1 / np.ravel(units), np.ravel(floors)
        self._rounds = 0

    def climb(self, pace: float) -> None:
        """Move along the slopes by about `pace` at most."""
        self._rounds += 1
        weight = 1 / min(self._rounds, MEMORY)
        _climb(self.values.ravel(), self.slopes.ravel(), self._state, pace, weight)


@kernel
def _climb(values: Floats, slopes: Floats, state: Floats, pace: float, weight: float) -> None:
    scale, floor, trend, square = state[0], state[1], state[2], state[3]
    for i in range(len(values)):
        slope = slopes[i] * scale[i]
        trend[i] += (1 - MOMENTUM) * (slope - trend[i])
        square[i] += weight * (slope * slope - square[i])
        # A trend that fades for long would become a subnormal number, which is slow.
        trend[i] = trend[i] if abs(trend[i]) > 1e-9 else 0.0
        step = pace * scale[i] * trend[i] / math.sqrt(square[i] + CALM)
        values[i] = max(floor[i], values[i] + step)
