"""Evolve every crane's route on its own share of the stock."""

from collections.abc import Iterable, Iterator
from itertools import chain

import numpy as np

from scload_core.engines.routes.arrays import RoutingArrays, Visits, single_move_arrays
from scload_core.engines.routes.paper.encoding import decode, encode
from scload_core.engines.routes.paper.memory import within_memory
from scload_core.engines.routes.paper.population import Population
from scload_core.engines.routes.paper.split import split_stock
from scload_core.engines.routes.registry import RouteEngine
from scload_core.model import Settings
from scload_core.search import SearchBudget
from scload_core.search.rng import new_rng


def run(
    arrays: RoutingArrays,
    budget: SearchBudget,
    start: Visits | None = None,
    warm: Visits | None = None,
) -> Visits:
    """The best route seen for each crane. As published, it ignores `start` and `warm`.

    The cranes' populations are independent. They advance together, so that a generation has the
    costs of a whole plan.
    """
    settings = budget.settings
    encodings = [encode(arrays, crane, share) for crane, share in enumerate(split_stock(arrays))]
    with within_memory(settings.population, sum(len(own.gene_lot) for own in encodings)):
        populations = [
            Population(arrays.roads, encoding, settings, new_rng(settings.seed, crane))
            for crane, encoding in enumerate(encodings)
        ]

    def best() -> Visits:
        return np.concatenate([decode(p.encoding, p.best) for p in populations])

    budget.best_so_far = best
    if _completes((population.seed() for population in populations), budget):
        budget.report(*_costs(populations))
        while not budget.finished() and _completes((p.breed() for p in populations), budget):
            budget.next_generation(*_costs(populations))
    return best()


def compile_kernels() -> None:
    """Compile the kernels, or load them from the cache, by planning one container."""
    run(single_move_arrays(), SearchBudget(Settings(generations=1, population=2)))


ENGINE = RouteEngine(
    run=run,
    compile_kernels=compile_kernels,
    default_seconds=None,
    default_generations=1000,
    keeps_own_plan=True,
)


def _completes(tasks: Iterable[Iterator[None]], budget: SearchBudget) -> bool:
    return not any(budget.interrupted() for _ in chain.from_iterable(tasks))


def _costs(populations: list[Population]) -> tuple[float, float, float]:
    return (
        sum(population.best_cost for population in populations),
        sum(float(population.costs.mean()) for population in populations),
        sum(float(population.costs.max()) for population in populations),
    )
