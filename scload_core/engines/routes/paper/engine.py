"""Evolve every crane's route on its own share of the stock."""

from collections.abc import Iterable, Iterator
from itertools import chain

import numpy as np

from scload_core.engines.routes.arrays import RoutingArrays, Visits, single_move_arrays
from scload_core.engines.routes.paper.encoding import decode, encode
from scload_core.engines.routes.paper.population import Population
from scload_core.engines.routes.paper.split import split_stock
from scload_core.model import Settings
from scload_core.search import SearchBudget
from scload_core.search.rng import new_rng


def run(arrays: RoutingArrays, search: SearchBudget) -> Visits:
    """The best route seen for each crane.

    The cranes' populations are independent. They advance together, so that a generation has the
    costs of a whole plan.
    """
    settings = search.settings
    populations = [
        Population(
            arrays.roads, encode(arrays, crane, share), settings, new_rng(settings.seed, crane)
        )
        for crane, share in enumerate(split_stock(arrays))
    ]
    if _completes((population.seed() for population in populations), search):
        search.report(*_costs(populations))
        while not search.finished() and _completes((p.breed() for p in populations), search):
            search.next_generation(*_costs(populations))
    return np.concatenate([decode(p.encoding, p.best) for p in populations])


def compile_kernels() -> None:
    """Compile the kernels, or load them from the cache, by planning one container."""
    run(single_move_arrays(), SearchBudget(Settings(generations=1, population=2)))


def _completes(tasks: Iterable[Iterator[None]], search: SearchBudget) -> bool:
    return not any(search.interrupted() for _ in chain.from_iterable(tasks))


def _costs(populations: list[Population]) -> tuple[float, float, float]:
    return (
        sum(population.best_cost for population in populations),
        sum(float(population.costs.mean()) for population in populations),
        sum(float(population.costs.max()) for population in populations),
    )
