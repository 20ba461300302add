"""Driving times from one place to every bay at once."""

from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np

from scload_core.evaluation.simulator import MachineState
from scload_core.model import Problem, YardBay
from scload_core.search.roads import EAST, WEST, Floats, X, Y, build_roads

MAX_CACHED_TIMES = 4_000_000


class Ways:
    """Seconds to each of `bays`, by the rules of `Layout`. They only guide the choice of a bay."""

    def __init__(self, problem: Problem, bays: Sequence[YardBay]) -> None:
        self._layout, self._speed = problem.layout, problem.equipment.speed_m_s
        table = build_roads(problem.layout, bays, (), 0.0).bays.T.copy()
        self._x, self._y, self._west, self._east = table[X], table[Y], table[WEST], table[EAST]
        self._row = {bay: index for index, bay in enumerate(bays)}
        self._in_block: dict[str, list[int]] = {}
        for bay, index in self._row.items():
            self._in_block.setdefault(bay.block, []).append(index)
        self._listed: dict[YardBay, dict[int, float]] = {}
        for (origin, target), metres in problem.layout.distances.items():
            if target in self._row:
                self._listed.setdefault(origin, {})[self._row[target]] = metres
        self.from_quay = cache(self._from_quay)
        rows = MAX_CACHED_TIMES // max(1, len(bays))
        self._from_bay = lru_cache(rows)(self._from_yard)
        self._from_end = lru_cache(rows)(self._metres_from)

    def from_machine(self, state: MachineState) -> Floats:
        if state.ship_bay is not None:
            return self.from_quay(state.ship_bay)
        return self._from_bay(state.bay) if state.bay else np.zeros(len(self._x))

    def _from_quay(self, ship_bay: int) -> Floats:
        assert self._layout.quay
        return self._metres_from(*self._layout.quay.point(ship_bay)) / self._speed

    def _from_yard(self, bay: YardBay) -> Floats:
        (x, y), ends = self._layout.point(bay), self._layout.by_name[bay.block].ends
        metres: Floats = abs(x - ends[0]) + self._from_end(ends[0], y)
        np.minimum(metres, abs(x - ends[1]) + self._from_end(ends[1], y), out=metres)
        own = self._in_block.get(bay.block, [])
        metres[own] = abs(self._x[own] - x)
        if listed := self._listed.get(bay):
            metres[list(listed)] = list(listed.values())
        metres /= self._speed
        return metres

    def _metres_from(self, x: float, y: float) -> Floats:
        """From a point outside the aisles, by the better end of each."""
        by_west = abs(self._west - x) + self._x - self._west
        by_east = abs(self._east - x) + self._east - self._x
        return np.asarray(np.minimum(by_west, by_east) + abs(self._y - y))
