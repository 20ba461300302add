"""Check a problem and search for a plan."""

from collections.abc import Callable

from scload_core.engines import route_engine
from scload_core.errors import InputError
from scload_core.model import Plan, Problem, Settings
from scload_core.planning.run import run
from scload_core.result import Result
from scload_core.rules.feasibility import check
from scload_core.search import Generation


def prepare(problem: Problem | None = None, settings: Settings | None = None) -> None:
    """Compile the kernels that `solve` needs for these arguments, or load them from the cache.

    With no problem, prepare for any. `solve` does this itself; calling it early, from any
    thread, only takes the wait out of the first search.
    """
    settings = settings or Settings()
    engine = route_engine(settings.engine)
    if engine.run is None:
        return
    if problem is None or problem.fleet.as_in_paper:
        from scload_core.engines.routes import bound

        engine.compile_kernels()
        bound.compile_kernels()
        if problem and not problem.yard.containers and settings.objective_for(problem) == "travel":
            return
    from scload_core.engines import shift

    shift.compile_kernels()


def solve(
    problem: Problem,
    settings: Settings | None = None,
    stop: Callable[[], bool] | None = None,
    on_generation: Callable[[Generation], None] | None = None,
    *,
    warm_start: Plan | None = None,
) -> Result:
    """Plan the problem, or raise InputError with the reasons that it cannot be planned.

    `stop` is asked often, from several threads; once it is true, the best plan so far is
    returned. `hybrid` and `exact` start from as much of `warm_start` as still fits.
    """
    if faults := check(problem):
        raise InputError("\n".join(faults))
    settings = settings or Settings()
    prepare(problem, settings)
    return run(problem, settings, stop or (lambda: False), on_generation, warm_start)
