"""Choosing an engine. Engines are imported only when needed, as numba is slow to import."""

from collections.abc import Callable
from dataclasses import replace

from scload_core.engines.job import Job, Visits
from scload_core.engines.search import Search
from scload_core.planning import budget

EXACT_START_SHARE, EXACT_START_GENERATIONS = 0.2, 40


def route(
    job: Job, search: Search, stop: Callable[[], bool], nearest: Visits, warm: Visits | None
) -> Visits:
    """The routes that the engine in the search's settings finds."""
    if search.settings.engine == "paper":
        from scload_core.engines import paper

        return paper.run(job, search)
    from scload_core.engines import exact, hybrid

    if search.settings.engine == "hybrid" or not exact.fits(job):
        return hybrid.run(job, search, nearest, warm)
    brief = budget.share(search.settings, EXACT_START_SHARE)
    opening = Search(replace(brief, generations=EXACT_START_GENERATIONS), stop)
    return exact.run(job, search, hybrid.run(job, opening, nearest, warm))
