"""Choosing an engine. Engines are imported only when needed, as numba is slow to import."""

from collections.abc import Callable
from dataclasses import replace

from scload_core.engines.routes.arrays import RoutingArrays, Visits
from scload_core.planning import budget
from scload_core.search.budget import SearchBudget

EXACT_START_SHARE, EXACT_START_GENERATIONS = 0.2, 40


def route(
    arrays: RoutingArrays,
    search: SearchBudget,
    stop: Callable[[], bool],
    nearest: Visits,
    warm: Visits | None,
) -> Visits:
    """The routes that the engine in the search's settings finds."""
    if search.settings.engine == "paper":
        from scload_core.engines.routes import paper

        return paper.run(arrays, search)
    from scload_core.engines.routes import exact, hybrid

    if search.settings.engine == "hybrid" or not exact.fits(arrays):
        return hybrid.run(arrays, search, nearest, warm)
    brief = budget.share(search.settings, EXACT_START_SHARE)
    opening = SearchBudget(replace(brief, generations=EXACT_START_GENERATIONS), stop)
    return exact.run(arrays, search, hybrid.run(arrays, opening, nearest, warm))
