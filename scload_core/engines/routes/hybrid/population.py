"""The members, and the steps of their breeding."""

from concurrent.futures import Executor

import numpy as np

from scload_core.engines.routes.arrays import RoutingArrays, Visits
from scload_core.engines.routes.hybrid.crossover import cross
from scload_core.engines.routes.hybrid.member import Member
from scload_core.engines.routes.hybrid.params import HybridParams
from scload_core.engines.routes.hybrid.tours import distance_table
from scload_core.search.rng import Rng, new_rng


class Population:
    """Each member has its own random numbers, so the outcome does not depend on the threads.

    Temperatures are given in typical legs, of `leg_m` each.
    """

    def __init__(
        self, arrays: RoutingArrays, leg_m: float, seed: int, params: HybridParams, pool: Executor
    ) -> None:
        self.members: list[Member] = []
        self._arrays, self._leg_m, self._params, self._pool = arrays, leg_m, params, pool
        self._table = distance_table(arrays.roads)
        self._random = np.random.default_rng(seed)

    def new_member(self, visits: Visits) -> Member:
        return Member(self._arrays, self._table, visits, self._new_rng(), self._leg_m, self._params)

    def child(self, mother: Visits, father: Visits) -> Member:
        visits = cross(self._arrays, mother, father, self._leg_m, self._new_rng(), self._params)
        return self.new_member(visits)

    def fittest(self) -> Member:
        return min(self.members, key=lambda member: member.cost)

    def select(self, size: int) -> None:
        self.members = sorted(self.members, key=lambda member: member.cost)[:size]

    def breed(self, rate: float) -> None:
        """Replace each member, with probability `rate`, by its child with another."""
        parents, size = list(self.members), len(self.members)
        for index in np.flatnonzero(self._random.random(size) < rate):
            mate = parents[(index + self._random.integers(1, size)) % size]
            self.members[index] = self.child(parents[index].visits(), mate.visits())

    def improve(self, temperature: float, work: int) -> None:
        """Share `work` of local search among the members, on all cores."""
        temperature_m, each = temperature * self._leg_m, work // len(self.members)
        list(self._pool.map(lambda member: member.anneal(temperature_m, each), self.members))

    def _new_rng(self) -> Rng:
        return new_rng(int(self._random.integers(2**63)))
