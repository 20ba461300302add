"""An axis that shortens (folds) the stretches with nothing to show."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Span = tuple[float, float]


@dataclass(frozen=True)
class Axis:
    """Maps metres to places in the picture, in order. Outside its `folds` the scale is 1.

    `metres` holds each fold's start and end, and `places` where these are drawn.
    """

    metres: tuple[float, ...] = ()
    places: tuple[float, ...] = ()

    @classmethod
    def folded(cls, idle: Iterable[Span], length: float) -> "Axis":
        """An axis on which each of the rising `idle` spans shrinks to `length`."""
        metres: list[float] = []
        places: list[float] = []
        saved = 0.0
        for start, end in idle:
            if end - start > length > 0:
                metres += start, end
                places += start - saved, start - saved + length
                saved += end - start - length
        return cls(tuple(metres), tuple(places))

    @property
    def folds(self) -> list[Span]:
        return list(zip(self.metres[::2], self.metres[1::2], strict=True))

    def place(self, metres: float) -> float:
        return _interpolate(metres, self.metres, self.places)

    def place_all(self, metres: NDArray[np.float64]) -> NDArray[np.float64]:
        if not self.metres:
            return metres
        return metres + np.interp(metres, self.metres, np.subtract(self.places, self.metres))

    def metres_at(self, place: float) -> float:
        return _interpolate(place, self.places, self.metres)


def merged(spans: Iterable[Span]) -> list[Span]:
    """The spans in rising order, those that touch or overlap joined."""
    joined: list[Span] = []
    for start, end in sorted(spans):
        if joined and start <= joined[-1][1]:
            joined[-1] = joined[-1][0], max(end, joined[-1][1])
        else:
            joined.append((start, end))
    return joined


def gaps(spans: Iterable[Span], start: float, end: float) -> list[Span]:
    """What the spans leave free between `start` and `end`."""
    edges = [start, *(edge for span in merged(spans) for edge in span), end]
    return [(low, high) for low, high in zip(edges[::2], edges[1::2], strict=True) if low < high]


def _interpolate(value: float, source: Sequence[float], target: Sequence[float]) -> float:
    index = bisect_right(source, value)
    if index == 0:
        return value
    past = value - source[index - 1]
    if index == len(source):
        return target[-1] + past
    return target[index - 1] + past * (target[index] - target[index - 1]) / (
        source[index] - source[index - 1]
    )
