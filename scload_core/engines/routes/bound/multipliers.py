"""Lagrange multipliers that follow their subgradients (slopes), each with its own step size.

The steps follow the Adam rule.
"""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from scload_core.search.kernel import kernel
from scload_core.search.roads import Floats

MOMENTUM = 0.8
MEMORY = 100
"""The rounds over which a slope's usual size is averaged."""

MEAN_ROUNDS = 25
"""The rounds over which the values are averaged."""

DAMPING = 0.1
"""Added to a slope's mean square, so that a rare slope does not cause a huge step."""


class Multipliers:
    """`values` start at zero and stay above `floors`. They zigzag, so their recent `means` give
    the better bound.

    A slope is measured in `units`, and a value moves in their inverse, so a unit of ten suits a
    price per container where a visit takes ten. A unit of infinity keeps a value at zero.
    """

    def __init__(self, units: ArrayLike, floors: ArrayLike = -np.inf) -> None:
        self.values, self.means, self.slopes = np.zeros((3, *np.shape(units)))
        self._state = np.zeros((4, self.values.size))
        self._state[0] = 1 / np.ravel(units)
        self._state[1] = np.broadcast_to(floors, self.values.shape).ravel()
        self._rounds = 0

    def restart(self, chosen: NDArray[np.bool_]) -> None:
        """Begin these again from zero, as they now stand for something else."""
        self.values[chosen] = self.means[chosen] = 0
        self._state[2, chosen.ravel()], self._state[3, chosen.ravel()] = 0, 1

    def climb(self, pace: float) -> None:
        """Move along the slopes, by about `pace` where a slope has long kept its sign."""
        self._rounds += 1
        weight = 1 / min(self._rounds, MEMORY)
        _climb(self.values.ravel(), self.slopes.ravel(), self._state, pace, weight)
        self.means += (self.values - self.means) / min(1 + self._rounds / 10, MEAN_ROUNDS)


@kernel
def _climb(values: Floats, slopes: Floats, state: Floats, pace: float, weight: float) -> None:
    for i in range(len(values)):
        scale, floor, trend, square = state[0, i], state[1, i], state[2, i], state[3, i]
        slope = slopes[i] * scale
        state[2, i] = trend = trend + (1 - MOMENTUM) * (slope - trend)
        state[3, i] = square = square + weight * (slope * slope - square)
        value = values[i] + pace * scale * trend / math.sqrt(square + DAMPING)
        values[i] = value if value > floor else floor
