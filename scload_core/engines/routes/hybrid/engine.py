"""The course of a hybrid search.

It runs in epochs. In each, a population cools from hot to cold while it breeds and shrinks, and
its fittest member then mates with the best plan so far. Epochs grow, so that a good plan is there
early and most of the time still goes into one long cooling. When several in a row arrive at the
best plan's cost on their own, the search has plainly reached its best.
"""

import math
from concurrent.futures import Executor

import numpy as np

from scload_core.engines.routes.arrays import RoutingArrays, Visits, single_move_arrays, visits_cost
from scload_core.engines.routes.hybrid.population import Population
from scload_core.model import Settings
from scload_core.search import TOLERANCE, SearchBudget
from scload_core.search.cores import core_count, core_pool

# Work is counted as in `anneal`. All but the cap on a generation are for each visit of the plan.
GENERATION_WORK, MAX_GENERATION_WORK = 3_000, 1_500_000
FIRST_EPOCH_WORK = 20_000
MEMBER_WORK = 60_000

GROWTH = 8
AGREEMENTS = 2
MAX_MEMBERS = 32
MATINGS = 25
"""How often a member breeds in an epoch."""

COOLED = (0.0, 0.94, 1.0)
TEMPERATURES = (2.5, 0.12, 0.004)
"""In typical legs. The quick fall at the end settles the short legs within blocks."""


def run(
    arrays: RoutingArrays, search: SearchBudget, start: Visits, warm: Visits | None = None
) -> Visits:
    """The best visits found, never worse than `start`. `warm` may leave steps short."""
    with core_pool() as pool:
        return _Evolution(arrays, search, start, pool).run(warm)


def compile_kernels() -> None:
    run(
        single_move_arrays(), SearchBudget(Settings(generations=1)), np.array([[0, 0, 1]], np.int32)
    )


class _Evolution:
    def __init__(
        self, arrays: RoutingArrays, search: SearchBudget, start: Visits, pool: Executor
    ) -> None:
        self.arrays, self.search, self.size = arrays, search, max(len(start), 16)
        self.best, self.best_cost = start, visits_cost(arrays, start)
        self.population = Population(
            arrays, self.best_cost / len(start), search.settings.seed, pool
        )
        # A plan that must be repeatable may depend neither on the machine nor on the bound.
        self.repeatable = search.settings.generations is not None
        self.cores = 4 if self.repeatable else max(2, core_count())
        most_work = MAX_GENERATION_WORK * (1 if self.repeatable else self.cores / 2)
        self.work = int(min(GENERATION_WORK * self.size, most_work))

    def run(self, warm: Visits | None) -> Visits:
        if warm is not None:
            self._keep(self.population.new_member(warm).visits())
        length, agreements = max(10, FIRST_EPOCH_WORK * self.size // self.work), 0
        while not self._ended() and agreements < AGREEMENTS:
            elder, elder_cost = self.best, self.best_cost
            found = self._cool(length)
            self._mate(found, elder)
            agrees = (
                visits_cost(self.arrays, found) - TOLERANCE
                < elder_cost
                < self.best_cost + TOLERANCE
            )
            agreements = agreements + 1 if agrees else 0
            length *= 2 if agrees else GROWTH
        return self.best

    def _cool(self, length: int) -> Visits:
        """One epoch of `length` generations, or of all that are left if no later one would fit."""
        population, search = self.population, self.search
        began, left = search.progress, self._generations_left()
        last = left < 3 * length
        length = max(1, round(left)) if last else length
        members = min(MAX_MEMBERS, length * self.work / (MEMBER_WORK * self.size))
        population.members = [population.new_member(self.best) for _ in range(self._whole(members))]
        generation, cooled = 0, 0.0
        while cooled < 1 and not self._ended():
            generation += 1
            cooled = (search.progress - began) / (1 - began)
            cooled = cooled if last else max(cooled, generation / length)
            population.select(self._whole(members * (self.cores / members) ** cooled))
            population.breed(MATINGS / length)
            population.improve(math.exp(np.interp(cooled, COOLED, np.log(TEMPERATURES))), self.work)
            costs = [member.cost for member in population.members]
            if min(costs) < self.best_cost:
                self._keep(population.fittest().visits())
            search.next_generation(self.best_cost, sum(costs) / len(costs), max(costs))
        fittest = population.fittest()
        fittest.anneal(0.0, self.work // 4)
        return fittest.visits()

    def _mate(self, found: Visits, elder: Visits) -> None:
        child = self.population.child(found, elder)
        child.anneal(0.0, self.work // 16)
        self._keep(child.visits())
        costs = [member.cost for member in self.population.members]
        self.search.report(self.best_cost, sum(costs) / len(costs), max(costs))

    def _ended(self) -> bool:
        proved = not self.repeatable and self.search.proves(self.best_cost)
        return proved or self.search.finished()

    def _whole(self, members: float) -> int:
        """A number of members that keeps every core busy."""
        return self.cores * max(1, round(members / self.cores))

    def _generations_left(self) -> float:
        search, progress = self.search, self.search.progress
        if search.settings.seconds is None:
            return (search.settings.generations or 0) - search.generations
        return search.generations * (1 - progress) / progress if search.generations else math.inf

    def _keep(self, visits: Visits) -> None:
        cost = visits_cost(self.arrays, visits)
        simpler = cost < self.best_cost + TOLERANCE and len(visits) < len(self.best)
        if simpler or cost < self.best_cost - TOLERANCE:
            self.best, self.best_cost = visits, cost
