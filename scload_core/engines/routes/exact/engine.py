"""Follow the solver, keep its best plan, and end it on Stop."""

import numpy as np

from scload_core.engines.routes.arrays import RoutingArrays, Visits, visits_cost
from scload_core.engines.routes.exact.messages import Request
from scload_core.engines.routes.exact.process import solver_updates
from scload_core.search import TOLERANCE, SearchBudget

MAX_COLUMNS = 100_000
"""A larger model needs about a gigabyte, and HiGHS would hardly get past its first relaxation."""

REPORT_EVERY_S = 0.25


def run(arrays: RoutingArrays, search: SearchBudget, start: Visits) -> Visits:
    """The best plan found, which is `start` unless another is cheaper.

    A generation is one node of the branch-and-bound tree.
    """
    best, cost = start, visits_cost(arrays, start)
    search.report(cost, cost, cost)
    if search.finished() or search.proves(cost) or not fits(arrays):
        return best
    request = Request(arrays, start, search.settings.seed, search.settings.generations)
    reported_s = search.elapsed_s
    with solver_updates(request) as stream:
        for news in stream:
            before = cost
            if news:
                visits = news.visits
                if visits is not None and (found := visits_cost(arrays, visits)) < cost - TOLERANCE:
                    best, cost = visits, found
                search.generations = max(search.generations, news.nodes)
                search.raise_bound(cost if news.proved else min(news.bound, cost))
            if search.interrupted() or search.proves(cost):
                break
            if cost < before or search.elapsed_s >= reported_s + REPORT_EVERY_S:
                search.report(cost, cost, cost)
                reported_s = search.elapsed_s
    search.report(cost, cost, cost)
    return best


def fits(arrays: RoutingArrays) -> bool:
    """Whether the job is small enough for a model."""
    # About two columns for each pair of lots within a step, and one for each pair between steps.
    lots = np.diff(arrays.group_lots)[arrays.step_group].astype(np.int64)
    return int(2 * lots @ lots + lots[1:] @ lots[:-1]) <= MAX_COLUMNS
