"""The course of a hybrid search.

It runs in epochs. In each, a fresh population cools from hot to cold while it breeds and shrinks,
and its fittest member then mates with the best plan so far. Epochs grow, so that a good plan is
there early and most of the time still goes into one long cooling.
"""

import math

import numpy as np

from scload_core.engines.cores import core_count, core_pool
from scload_core.engines.hybrid.population import Population
from scload_core.engines.job import Job, Visits, single_move_job, visits_cost
from scload_core.engines.search import TOLERANCE, Search
from scload_core.model import Settings

D=dict(lotseed=.6,more1=.55,riv1=.95,riv2=.5,more2=.5,tour=8,sym=0,sreach=4,ps=.5,lreach=8,pl=.7,shun=.5,bfs=20,c=.1,noise=.3,soft=0,giveup=.4,reord=.4,t0=3,t1=.17,matings=25,per=60000,growth=8,nmax=32,quench=.94,shrink=1.,heat=1.,first=10000)

TRY = 100
MOST_WORK = 1_200_000
LEAST_WORK = 50_000
AGREEMENTS = 2


def run(job: Job, search: Search, start: Visits, warm: Visits | None = None) -> Visits:
    """The best visits found, never worse than `start`. `warm` may leave steps short."""
    with core_pool() as pool:
        leg_m = visits_cost(job, start) / len(start) * .7
        p = np.array(list(D.values()), float)
        p[[13, 16, 17]] *= leg_m * 2.2
        evolution = _Evolution(Population(job, search.settings.seed, pool, p), search, start)
        evolution.run(warm)
        return evolution.best


def compile_kernels() -> None:
    job = single_move_job()
    run(job, Search(Settings(generations=1)), np.array([[0, 0, 1]], np.int32))


class _Evolution:
    def __init__(self, population: Population, search: Search, start: Visits) -> None:
        self.population, self.search, self.job = population, search, population.job
        self.best, self.best_cost = start, visits_cost(self.job, start)
        self.size = len(start)
        self.leg_m = self.best_cost / self.size * .7
        self.work = int(np.clip(20 * TRY * self.size, LEAST_WORK, MOST_WORK))
        # A plan that must be repeatable may depend neither on the machine nor on the bound.
        self.repeatable = search.settings.generations is not None
        self.cores = 4 if self.repeatable else max(2, core_count())

    def run(self, warm: Visits | None) -> None:
        if warm is not None:
            self._keep(self.population.born(warm).visits())
        length, agreements = max(10, D["first"] * self.size // self.work), 0
        while not self._ended() and agreements < AGREEMENTS:
            before = self.best_cost
            found = self._epoch(length)
            agrees = abs(found - before) < TOLERANCE and self.best_cost > before - TOLERANCE
            agreements = agreements + 1 if agrees else 0
            length *= 2 if agrees else D["growth"]

    def _ended(self) -> bool:
        return self.search.finished() or (not self.repeatable and self.search.proves(self.best_cost))

    def _epoch(self, length: int) -> float:
        """Cool a population over `length` generations; return the cost that it reaches alone."""
        population, search = self.population, self.search
        elder, began, left = self.best, search.progress, self._generations_left()
        last = left < 3 * length
        if last:
            length = max(1, round(left))
        size = min(D["nmax"], length * self.work / (D["per"] * self.size))
        population.members = [population.born(elder) for _ in range(self._whole(size))]
        generation, cooled = 0, 0.0
        while cooled < 1 and not self._ended():
            generation += 1
            cooled = max(0 if last else generation / length, (search.progress - began) / (1 - began))
            temperature = self._temperature(cooled)
            population.select(self._whole(size * (self.cores / size) ** (cooled * D["shrink"])))
            population.breed(D["matings"] / length, D["heat"] * 2 * self.leg_m)
            population.improve(temperature, self.work)
            fittest, costs = population.fittest(), [member.cost for member in population.members]
            if fittest.cost < self.best_cost:
                self._keep(fittest.visits())
            search.next_generation(self.best_cost, sum(costs) / len(costs), max(costs))
        fittest = population.fittest()
        fittest.anneal(0.0, self.work // 4)
        child = population.child(fittest.visits(), elder, 2 * self.leg_m)
        child.anneal(0.0, self.work // 4)
        self._keep(child.visits(), ties=True)
        search.report(self.best_cost, self.best_cost, self.best_cost)
        return visits_cost(self.job, fittest.visits())

    def _temperature(self, cooled: float) -> float:
        return self.leg_m * math.exp(np.interp(cooled, (0, D["quench"], 1), np.log((D["t0"], D["t1"], .005))))

    def _whole(self, size: float) -> int:
        return self.cores * max(1, round(size / self.cores))

    def _generations_left(self) -> float:
        done, progress = self.search.generations, self.search.progress
        if self.search.settings.seconds is None:
            return (self.search.settings.generations or 0) - done
        return done * (1 - progress) / progress if done else math.inf

    def _keep(self, visits: Visits, ties: bool = False) -> None:
        cost = visits_cost(self.job, visits)
        if cost < self.best_cost + (TOLERANCE if ties and len(visits) < len(self.best) else -TOLERANCE):
            self.best, self.best_cost = visits, cost
