"""The one door to planning."""

from collections.abc import Callable

from scload_core.engines.nearest import nearest_visits
from scload_core.engines.open_work import OpenWork
from scload_core.engines.search import Generation
from scload_core.errors import InputError
from scload_core.model import Plan, Problem, Settings
from scload_core.model.check import check
from scload_core.result import Result
from scload_core.sequencing.least_buried import name_least_buried


def prepare(problem: Problem | None = None, settings: Settings | None = None) -> None:
    """Compile, or load from the cache, the kernels that `solve` will need."""


def solve(
    problem: Problem,
    settings: Settings | None = None,
    stop: Callable[[], bool] | None = None,
    on_generation: Callable[[Generation], None] | None = None,
    *,
    warm_start: Plan | None = None,
) -> Result:
    """Plan the problem, or raise InputError with the reasons that it cannot be planned."""
    if faults := check(problem):
        raise InputError("\n".join(faults))
    work = OpenWork(problem)
    nearest = name_least_buried(problem, work.plan(nearest_visits(work.job)))
    return Result(problem=problem, plan=nearest, nearest=nearest, settings=settings or Settings())
