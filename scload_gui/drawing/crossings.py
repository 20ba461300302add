"""Where a machine crosses from one aisle to another without driving through a block."""

import math
from typing import NamedTuple

from scload_core.model import Layout, YardBay
from scload_gui.drawing.axis import Span, gaps

LONGEST_DETOUR_M = 150


class Crossing(NamedTuple):
    """A road in y, free of blocks from `left` to `right`. `x` is nearest to the shortest way."""

    left: float
    right: float
    x: float


class Crossings:
    """Finds the crossing for each drive on one layout."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._roads: dict[Span, list[Span]] = {}
        self._crossings: dict[tuple[float, ...], Crossing] = {}

    def between(self, origin: YardBay, target: YardBay) -> Crossing | None:
        """The free road nearest to the shortest way, or None for bays on one line."""
        start, *ends, end = self._layout.path(origin, target)
        if start[1] == end[1]:
            return None
        return self._remembered(start[1], ends[0][0], end[1], ends[1][0])

    def towards_quay(self, origin: YardBay, ship_bay: int, to_y: float) -> Crossing | None:
        """The same for a drive to the ship that leaves the road at `to_y`."""
        start, way_out, *_, end = self._layout.quay_path(origin, ship_bay)
        return None if start[1] == to_y else self._remembered(start[1], way_out[0], to_y, end[0])

    def _remembered(self, *way: float) -> Crossing:
        if way not in self._crossings:
            self._crossings[way] = self._crossing(*way)
        return self._crossings[way]

    def _crossing(self, from_y: float, way_out: float, to_y: float, way_in: float) -> Crossing:
        low, high = sorted((way_out, way_in))

        def detour(road: Span) -> tuple[float, float]:
            left, right = road
            return max(0, left - high, low - right), max(0, left - way_out, way_out - right)

        left, right = road = min(self._free(*sorted((from_y, to_y))), key=detour)
        # If staggered blocks leave no road nearby, a long detour misleads more than a line
        # through a block.
        if detour(road)[0] > abs(to_y - from_y) + LONGEST_DETOUR_M:
            return Crossing(way_out, way_out, way_out)
        return Crossing(left, right, min(right, max(left, way_out)))

    def _free(self, top: float, bottom: float) -> list[Span]:
        if (top, bottom) not in self._roads:
            taken = (
                (block.ends[0] + block.bay_pitch / 2, block.ends[1] - block.bay_pitch / 2)
                for block in self._layout.blocks
                if top <= block.y <= bottom
            )
            self._roads[top, bottom] = gaps(taken, -math.inf, math.inf)
        return self._roads[top, bottom]
