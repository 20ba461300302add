"""The members, and one generation of their breeding."""

from concurrent.futures import Executor

import numpy as np

from scload_core.engines.dice import new_dice
from scload_core.engines.hybrid.crossover import cross
from scload_core.engines.hybrid.member import Member
from scload_core.engines.hybrid.tours import distance_table
from scload_core.engines.job import Job, Visits


class Population:
    """Each member throws its own dice, so the outcome does not depend on the threads."""

    def __init__(self, job: Job, seed: int, pool: Executor, p) -> None:
        self.job, self.members = job, list[Member]()
        self._table, self._pool = distance_table(job.roads), pool
        self._random = np.random.default_rng(seed)
        self.p = p

    def born(self, visits: Visits) -> Member:
        return Member(self.job, self._table, visits, self._dice(), self.p)

    def child(self, mother: Visits, father: Visits, temperature: float) -> Member:
        return self.born(cross(self.job, mother, father, temperature, self._dice()))

    def fittest(self) -> Member:
        return min(self.members, key=lambda member: member.cost)

    def select(self, size: int) -> None:
        self.members = sorted(self.members, key=lambda member: member.cost)[:size]

    def breed(self, rate: float, temperature: float) -> None:
        """Replace each member, with probability `rate`, by its child with another."""
        parents, size = list(self.members), len(self.members)
        for index in np.flatnonzero(self._random.random(size) < rate):
            mate = parents[(index + self._random.integers(1, size)) % size]
            self.members[index] = self.child(parents[index].visits(), mate.visits(), temperature)

    def improve(self, temperature: float, work: int) -> None:
        """Share `work` of local search among the members, on all cores."""
        each = work // len(self.members)
        list(self._pool.map(lambda member: member.anneal(temperature, each), self.members))

    def _dice(self) -> np.ndarray:
        return new_dice(int(self._random.integers(2**63)))
