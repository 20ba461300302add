"""The least leg from site to site, for those groups that follow each other in a schedule."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from scload_core.search.kernel import kernel
from scload_core.search.leg import leg
from scload_core.search.roads import Floats, Ints, Roads

LEGS_PER_CALL = 200_000


class Places(NamedTuple):
    """The bays of a group, or a lone start or finish, and the site of each."""

    bays: Ints
    sites: Ints


class Tables:
    """Lays tables end to end in one array. Places are named by their index in `places`."""

    def __init__(self, roads: Roads, places: list[Places]) -> None:
        self._roads, self._places = roads, places
        self._widths = [int(place.sites.max()) + 1 for place in places]
        self._offsets: dict[tuple[int, int, bool], int] = {}
        self.size = 0

    def between(self, origin: int, target: int) -> int:
        """Where the table from one step to the next begins. The carrier may stay in its bay."""
        return self._offset(origin, target, may_stay=True)

    def within(self, group: int) -> int:
        """Where the table for moving on to another bay within a step begins."""
        return self._offset(group, group, may_stay=False)

    def measure(self, legs: Floats) -> Iterator[None]:
        """Fill the tables, pausing now and then."""
        legs[:] = np.inf
        for (origin, target, may_stay), offset in self._offsets.items():
            (bays, sites), targets = self._places[origin], self._places[target]
            rows, columns = self._widths[origin], self._widths[target]
            table = legs[offset : offset + rows * columns].reshape(rows, columns)
            size = max(1, LEGS_PER_CALL // len(targets.bays))
            for first in range(0, len(bays), size):
                origins = Places(bays[first : first + size], sites[first : first + size])
                _lower_to_legs(self._roads, origins, targets, may_stay, table)
                yield

    def _offset(self, origin: int, target: int, *, may_stay: bool) -> int:
        key = origin, target, may_stay
        if key not in self._offsets:
            self._offsets[key] = self.size
            self.size += self._widths[origin] * self._widths[target]
        return self._offsets[key]


@kernel
def _lower_to_legs(
    roads: Roads, origins: Places, targets: Places, may_stay: bool, table: Floats
) -> None:
    for a in range(len(origins.bays)):
        for b in range(len(targets.bays)):
            if may_stay or origins.bays[a] != targets.bays[b]:
                metres = leg(roads, origins.bays[a], targets.bays[b])
                if metres < table[origins.sites[a], targets.sites[b]]:
                    table[origins.sites[a], targets.sites[b]] = metres
