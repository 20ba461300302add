"""Lagrange multipliers that climb their slopes, each at a pace of its own (the Adam rule)."""

import numpy as np
from numpy.typing import ArrayLike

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

    def __init__(self, units: ArrayLike, floors: ArrayLike = -np.inf) -> None:
        self.values, self.slopes = np.zeros((2, *np.shape(units)))
        self._free = np.flatnonzero(np.isfinite(units))
        self._scales = 1 / np.take(units, self._free)
        self._floors = np.broadcast_to(floors, self.values.shape).take(self._free)
        self._trends, self._squares = np.zeros((2, len(self._free)))
        self._rounds = 0

    def climb(self, pace: float) -> None:
        """Move along the slopes, by about `pace` where a slope has long kept its sign."""
        self._rounds += 1
        slopes = self.slopes.take(self._free) * self._scales
        self._trends += (1 - MOMENTUM) * (slopes - self._trends)
        self._squares += (slopes**2 - self._squares) / min(self._rounds, MEMORY)
        steps = pace * self._scales * self._trends / np.sqrt(self._squares + CALM)
        self.values.put(self._free, np.maximum(self._floors, self.values.take(self._free) + steps))
