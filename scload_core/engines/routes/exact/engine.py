"""Follow the solver, keep its best plan, and end it on Stop."""

from dataclasses import dataclass, replace

import numpy as np

from scload_core.engines.routes.arrays import RoutingArrays, Visits, visits_cost
from scload_core.engines.routes.exact.messages import Request
from scload_core.engines.routes.exact.process import solver_updates
from scload_core.engines.routes.registry import RouteEngine, route_engine
from scload_core.model.settings import DEFAULT_ENGINE
from scload_core.search import TOLERANCE, SearchBudget


@dataclass(frozen=True, kw_only=True)
class ExactParams:
    max_columns: int = 100_000
    """A larger model needs about a gigabyte, and HiGHS would hardly solve its first relaxation."""
    start_generations: int = 40
    """How long the default engine searches for the solver's first plan."""
    start_share: float = 0.2
    """The largest share of the seconds that this may take."""
    report_every_s: float = 0.25
    """How often to report while the best plan does not change."""


PARAMS = ExactParams()


def run_from_good_start(
    arrays: RoutingArrays, budget: SearchBudget, start: Visits, warm: Visits | None
) -> Visits:
    """Let the default engine improve the start briefly, as a good plan prunes the tree."""
    seconds = budget.settings.seconds and budget.settings.seconds * PARAMS.start_share
    brief = replace(budget.settings, seconds=seconds, generations=PARAMS.start_generations)
    if improve := route_engine(DEFAULT_ENGINE).run:
        start = improve(arrays, SearchBudget(brief, budget.stop), start, warm)
    return run(arrays, budget, start)


def run(arrays: RoutingArrays, budget: SearchBudget, start: Visits) -> Visits:
    """The best plan found, which is `start` unless another is cheaper.

    A generation is one node of the branch-and-bound tree.
    """
    best, cost = start, visits_cost(arrays, start)
    budget.best_so_far = lambda: best
    budget.report(cost, cost, cost)
    if budget.finished() or budget.proves(cost) or not fits(arrays):
        return best
    request = Request(arrays, start, budget.settings.seed, budget.settings.generations)
    reported_s = budget.elapsed_s
    with solver_updates(request, lambda: setattr(budget, "failed", True)) as stream:
        for update in stream:
            before = cost
            if update:
                visits = update.visits
                if visits is not None and (found := visits_cost(arrays, visits)) < cost - TOLERANCE:
                    best, cost = visits, found
                budget.generations = max(budget.generations, update.nodes)
                budget.raise_bound(cost if update.proved else min(update.bound, cost))
            if budget.interrupted() or budget.proves(cost):
                break
            if cost < before or budget.elapsed_s >= reported_s + PARAMS.report_every_s:
                budget.report(cost, cost, cost)
                reported_s = budget.elapsed_s
    budget.report(cost, cost, cost)
    return best


def fits(arrays: RoutingArrays) -> bool:
    """Whether the problem is small enough for a model."""
    # About two columns for each pair of lots within a step, and one for each pair between steps.
    lots = np.diff(arrays.group_lots)[arrays.step_group].astype(np.int64)
    return int(2 * lots @ lots + lots[1:] @ lots[:-1]) <= PARAMS.max_columns


ENGINE = RouteEngine(
    run=run_from_good_start,
    compile_kernels=lambda: route_engine(DEFAULT_ENGINE).compile_kernels(),
    fits=fits,
    default_seconds=60.0,
)
