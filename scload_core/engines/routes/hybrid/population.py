"""The members, and the steps of their breeding."""

from concurrent.futures import Executor
from functools import partial

import numpy as np

from scload_core.engines.routes.arrays import RoutingArrays, Visits, visits_cost
from scload_core.engines.routes.hybrid.crossover import cross
from scload_core.engines.routes.hybrid.member import Member
from scload_core.engines.routes.hybrid.params import HybridParams
from scload_core.engines.routes.hybrid.tours import distance_table
from scload_core.search.cores import new_flag
from scload_core.search.rng import Rng, new_rng


class Population:
    """Each member has its own random numbers, so the outcome does not depend on the threads,
    unless `ends_together` is set: then a generation ends as soon as one core runs out of work.

    Temperatures are given in typical legs, of `leg_m` each. Until `crosses` is set, the fitter
    parent stands in for every child.
    """

    def __init__(
        self, arrays: RoutingArrays, leg_m: float, seed: int, params: HybridParams, pool: Executor
    ) -> None:
        self.members: list[Member] = []
        self.crosses = self.ends_together = False
        self._arrays, self._leg_m, self._params, self._pool = arrays, leg_m, params, pool
        self._table = distance_table(arrays.roads)
        self._random = np.random.default_rng(seed)

    def new_member(self, visits: Visits) -> Member:
        return Member(self._arrays, self._table, visits, self._new_rng(), self._leg_m, self._params)

    def child(self, mother: Visits, father: Visits) -> Member:
        return self._child(mother, father, self._new_rng())

    def child_of_fittest(self) -> Member:
        mother, father = sorted(self.members, key=lambda member: member.cost)[:2]
        return self.child(mother.visits(), father.visits())

    def fittest(self) -> Member:
        return min(self.members, key=lambda member: member.cost)

    def select(self, size: int) -> None:
        self.members = sorted(self.members, key=lambda member: member.cost)[:size]

    def advance(self, mating_rate: float, crossing: bool, temperature: float, work: int) -> None:
        """Replace each member, at that rate, by its child with another, and share out `work`.

        Both happen on all cores, so that one member's local search hides another's breeding.
        """
        members, size = self.members, len(self.members)
        mates = (np.arange(size) + self._random.integers(1, size, size)) % size
        breeding = np.flatnonzero(self._random.random(size) < mating_rate).tolist()
        genes = {index: members[index].visits() for index in {*breeding, *mates[breeding]}}
        rngs = {index: self._new_rng() for index in breeding}

        halt, waiting = new_flag(), set(range(size))

        def grow(index: int) -> Member:
            member = members[index]
            if index in rngs:
                member = self._child(genes[index], genes[mates[index]], rngs[index], crossing)
            waiting.remove(index)
            member.anneal(temperature * self._leg_m, work // size, halt)
            # With no member left to take up, this core would only wait for the others.
            if self.ends_together and not waiting:
                halt[0] = True
            return member

        self.members = list(self._pool.map(grow, range(size)))

    def _child(self, mother: Visits, father: Visits, rng: Rng, crossing: bool = True) -> Member:
        if crossing and self.crosses:
            visits = cross(self._arrays, mother, father, self._leg_m, rng, self._params)
        else:
            visits = min(mother, father, key=partial(visits_cost, self._arrays))
        return Member(self._arrays, self._table, visits, rng, self._leg_m, self._params)

    def _new_rng(self) -> Rng:
        return new_rng(int(self._random.integers(2**63)))
