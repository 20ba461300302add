"""One crane's chromosomes, from generation to generation.

The parameters are `population`, `crossover` and `mutation` in `Settings`, as the user sets them.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.routes.paper.encoding import Encoding
from scload_core.engines.routes.paper.operators import (
    improve,
    mutate,
    pmx,
    randomise,
    spin,
    tour_cost,
)
from scload_core.model import Settings
from scload_core.search.kernel import kernel
from scload_core.search.rng import Rng, below, uniform
from scload_core.search.roads import Floats, Ints, Roads

GENES_PER_CALL = 200_000
"""A kernel call makes about this many genes, which keeps Stop prompt."""


class Population:
    """`best` is the best chromosome seen. It is kept aside and takes no part in breeding."""

    def __init__(self, roads: Roads, encoding: Encoding, settings: Settings, rng: Rng) -> None:
        self.encoding = encoding
        self._roads, self._rng = roads, rng
        self._rates = float(settings.crossover), float(settings.mutation)
        length = len(encoding.gene_lot)
        self._chromosomes, self._parents = np.zeros((2, settings.population, length), np.int32)
        self._genes, self._bay_counts = (
            np.zeros(length, np.int32),
            np.zeros(len(roads.bays), np.int32),
        )
        # An even number, since children are made in pairs.
        size = 2 * max(1, GENES_PER_CALL // (2 * length))
        self._batches = [slice(i, i + size) for i in range(0, settings.population, size)]
        self.costs = np.zeros(settings.population)
        # The containers in their own order: a plan to return even if Stop comes at once.
        self.best = np.arange(length, dtype=np.int32)
        self.best_cost = np.inf

    def seed(self) -> Iterator[None]:
        """Make the initial population, pausing after each batch."""
        for batch in self._batches:
            _seed(self.encoding, self._chromosomes[batch], self._rng)
            self._evaluate(batch)
            yield

    def breed(self) -> Iterator[None]:
        """Replace the population by its offspring, pausing after each batch."""
        ranking = np.argsort(self.costs, kind="stable")
        self._parents, self._chromosomes = self._chromosomes, self._parents
        for batch in self._batches:
            children = self._chromosomes[batch]
            _breed(
                self.encoding, self._parents, ranking, children, self._rates, self._genes, self._rng
            )
            self._evaluate(batch)
            yield

    def _evaluate(self, batch: slice) -> None:
        chromosomes, costs = self._chromosomes[batch], self.costs[batch]
        _improve_and_cost(
            self._roads, self.encoding, chromosomes, costs, self._genes, self._bay_counts
        )
        fittest = costs.argmin()
        if costs[fittest] < self.best_cost:
            self.best, self.best_cost = chromosomes[fittest].copy(), float(costs[fittest])


@kernel
def _seed(encoding: Encoding, chromosomes: Ints, rng: Rng) -> None:
    for index in range(len(chromosomes)):
        randomise(encoding, chromosomes[index], rng)


@kernel
def _breed(
    encoding: Encoding,
    parents: Ints,
    ranking: NDArray[np.intp],
    children: Ints,
    rates: tuple[float, float],
    genes: Ints,
    rng: Rng,
) -> None:
    crossover, mutation = rates
    for pair in range(0, len(children), 2):
        one = parents[ranking[spin(len(parents), rng)]]
        other = parents[ranking[spin(len(parents), rng)]]
        # With nothing between the cut points, the children are replicas.
        a = b = 0
        if uniform(rng) < crossover:
            a, b = below(rng, len(one) + 1), below(rng, len(one) + 1)
        for child in range(pair, min(pair + 2, len(children))):
            pmx(one, other, min(a, b), max(a, b), children[child], genes)
            if uniform(rng) < mutation:
                mutate(encoding, children[child], rng)
            one, other = other, one


@kernel
def _improve_and_cost(
    roads: Roads, encoding: Encoding, chromosomes: Ints, costs: Floats, genes: Ints, counts: Ints
) -> None:
    for index in range(len(chromosomes)):
        improve(encoding, chromosomes[index], genes, counts)
        costs[index] = tour_cost(roads, encoding, chromosomes[index])
