"""The main loop of the hybrid search.

It runs in epochs. In each, a population cools from hot to cold while it breeds and shrinks, and
the child of its two fittest then mates with the best plan so far. Epochs grow, so that a good plan
is there early and most of the time still goes into one long cooling. The search ends early when
several epochs in a row reach the best plan's cost and none beats it.
"""

import math
from concurrent.futures import Executor

import numpy as np

from scload_core.engines.routes.arrays import RoutingArrays, Visits, single_move_arrays, visits_cost
from scload_core.engines.routes.hybrid.params import DEFAULTS, HybridParams
from scload_core.engines.routes.hybrid.population import Population
from scload_core.engines.routes.registry import RouteEngine
from scload_core.model import Settings
from scload_core.search import TOLERANCE, SearchBudget
from scload_core.search.cores import core_count, core_pool


def run(
    arrays: RoutingArrays,
    budget: SearchBudget,
    start: Visits,
    warm: Visits | None = None,
    params: HybridParams = DEFAULTS,
) -> Visits:
    """The best visits found, never worse than `start`. `warm` may leave steps short."""
    with core_pool() as pool:
        return _Evolution(arrays, budget, start, params, pool).run(warm)


def compile_kernels() -> None:
    start = np.array([[0, 0, 1]], np.int32)
    always_crossing = HybridParams(crossing_members=0)
    run(single_move_arrays(), SearchBudget(Settings(generations=1)), start, None, always_crossing)


ENGINE = RouteEngine(run=run, compile_kernels=compile_kernels, allows_rerouting=True)


class _Evolution:
    def __init__(
        self,
        arrays: RoutingArrays,
        budget: SearchBudget,
        start: Visits,
        params: HybridParams,
        pool: Executor,
    ) -> None:
        self.arrays, self.budget, self.params = arrays, budget, params
        self.size = max(len(start), params.min_visits)
        self.best, self.best_cost = start, visits_cost(arrays, start)
        leg_m = self.best_cost / len(start)
        self.population = Population(arrays, leg_m, budget.settings.seed, params, pool)
        # A plan that must be repeatable may depend neither on the machine nor on the bound.
        self.repeatable = budget.settings.generations is not None
        self.cores = params.repeatable_cores if self.repeatable else max(2, core_count())
        max_work = params.max_generation_work * (1 if self.repeatable else self.cores / 2)
        self.work = int(min(params.generation_work * self.size, max_work))

    def run(self, warm: Visits | None) -> Visits:
        params, repeats = self.params, 0
        self.budget.best_so_far = lambda: self.best
        if warm is not None:
            self._keep(self.population.new_member(warm).visits())
        if not self.repeatable and not self._ended():
            # One generation shows how fast the machine is, and so which epochs will fit.
            self._keep(self._epoch(1))
        self.population.ends_together = not self.repeatable
        members = self._members_for(self._generations_left())
        self.population.crosses = params.crossover and members >= params.crossing_members
        length = max(params.min_epoch_generations, params.first_epoch_work * self.size // self.work)
        while not self._ended() and repeats < params.repeats_to_stop:
            before, cost_before = self.best, self.best_cost
            found = self._epoch(length)
            self._mate(found, before)
            found_cost = visits_cost(self.arrays, found)
            repeated = found_cost - TOLERANCE < cost_before < self.best_cost + TOLERANCE
            repeats = repeats + 1 if repeated else 0
            length *= params.repeat_growth if repeated else params.epoch_growth
        return self.best

    def _epoch(self, length: int) -> Visits:
        """Cool for `length` generations, or for all that are left if no later epoch would fit."""
        population, budget, params = self.population, self.budget, self.params
        began, left = budget.progress, self._generations_left()
        last = left < params.last_epoch_lengths * length
        length = max(1, round(left)) if last else length
        size = min(params.max_members, self._members_for(length))
        population.members = [population.new_member(self.best) for _ in range(self._rounded(size))]
        generation, cooled = 0, 0.0
        while cooled < 1 and not self._ended():
            generation += 1
            cooled = (budget.progress - began) / (1 - began)
            cooled = cooled if last else max(cooled, generation / length)
            population.select(self._rounded(size * (self.cores / size) ** cooled))
            logarithm = np.interp(cooled, params.temperature_times, np.log(params.temperatures))
            temperature = math.exp(logarithm)
            # With one member a core, only crossing pools the cores' work, so it goes on while hot.
            crossing = temperature < params.crossing_below or self._rounded(size) == self.cores
            population.advance(params.matings / length, crossing, temperature, self.work)
            if population.fittest().cost < self.best_cost:
                self._keep(population.fittest().visits())
            budget.next_generation(*self._costs())
        fittest = population.child_of_fittest()
        fittest.anneal(0.0, int(self.work * params.winner_descent))
        return fittest.visits()

    def _mate(self, found: Visits, best_before: Visits) -> None:
        child = self.population.child(found, best_before)
        child.anneal(0.0, int(self.work * self.params.child_descent))
        self._keep(child.visits())
        self.budget.report(*self._costs())

    def _costs(self) -> tuple[float, float, float]:
        costs = [member.cost for member in self.population.members]
        return self.best_cost, sum(costs) / len(costs), max(costs)

    def _ended(self) -> bool:
        proved = not self.repeatable and self.budget.proves(self.best_cost)
        return proved or self.budget.finished()

    def _members_for(self, generations: float) -> float:
        """How many members so many generations have work for."""
        return generations * self.work / (self.params.member_work * self.size)

    def _rounded(self, members: float) -> int:
        """A number of members that keeps every core busy."""
        return self.cores * max(1, round(members / self.cores))

    def _generations_left(self) -> float:
        budget, progress = self.budget, self.budget.progress
        if budget.settings.seconds is None:
            return (budget.settings.generations or 0) - budget.generations
        return budget.generations * (1 - progress) / progress if budget.generations else math.inf

    def _keep(self, visits: Visits) -> None:
        cost = visits_cost(self.arrays, visits)
        simpler = cost < self.best_cost + TOLERANCE and len(visits) < len(self.best)
        if simpler or cost < self.best_cost - TOLERANCE:
            self.best, self.best_cost = visits, cost
