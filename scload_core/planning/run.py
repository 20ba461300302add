"""One run, from top to bottom: the yardstick, routes by bay, containers, the result.

A stage takes a plan and its limits, and returns a plan. The tracker keeps the best one offered.
"""

from collections.abc import Callable
from contextlib import suppress

from scload_core.engines import RouteEngine, route_engine
from scload_core.engines.yardstick import nearest_bay
from scload_core.errors import InvalidPlanError
from scload_core.model import Plan, Problem, Settings
from scload_core.planning.containers import before_naming, name_containers, search_containers
from scload_core.planning.limits import left, or_default, share
from scload_core.planning.routing import RouteStage, setup_metres
from scload_core.planning.tracker import Tracker
from scload_core.result import Result
from scload_core.search import Generation

DRAFT_SHARE = 0.08
"""The share of a run for a quick first pass, so that an early Stop keeps well-chosen containers."""

ROUTES_SHARE = 1 / 3
"""The share of each pass for the routes, when the search for containers may change them."""


def run(
    problem: Problem,
    settings: Settings,
    stop: Callable[[], bool],
    on_generation: Callable[[Generation], None] | None,
    warm_start: Plan | None,
) -> Result:
    engine = route_engine(settings.engine)
    nearest = nearest_bay(problem, setup_metres(problem, settings))
    tracker = Tracker(problem, settings, nearest.plan, stop, on_generation)
    routes = RouteStage(tracker, nearest, warm_start)
    optimal, search_s = not routes.has_work, 0.0
    if engine.run and routes.has_work:
        if engine.keeps_own_plan:
            tracker.accept_next_offer()
        elif warm_start:
            with suppress(InvalidPlanError):
                tracker.offer(warm_start)
        optimal = _search(tracker, routes, engine)
        search_s = tracker.budget.elapsed_s
    return Result(
        problem=problem,
        plan=tracker.best,
        nearest=nearest.plan,
        settings=settings,
        engine=routes.engine,
        lower_bound_m=routes.lower_bound_m(optimal),
        optimal=optimal,
        generations=tracker.budget.generations,
        search_s=search_s,
    ).evaluated_as(tracker.best_figures, tracker.yardstick)


def _search(tracker: Tracker, routes: RouteStage, engine: RouteEngine) -> bool:
    """Run the stages that suit the problem. Return whether the best plan is proved optimal."""
    by_container = bool(tracker.problem.yard.containers)
    containers_cost = by_container and tracker.balanced
    if containers_cost and engine.allows_rerouting:
        stages, time_factor = _draft_then_final, 2
    else:
        stages, time_factor = _routes_then_names if by_container else _routes_only, 1
    tracker.start(or_default(tracker.settings, engine, time_factor))
    with routes.bounding():
        stages(tracker, routes, left(tracker.budget.settings, tracker.budget))
    return not containers_cost and routes.is_proved()


def _routes_only(tracker: Tracker, routes: RouteStage, limits: Settings) -> None:
    tracker.offer(routes.search(limits))


def _routes_then_names(tracker: Tracker, routes: RouteStage, limits: Settings) -> None:
    plan = routes.search(before_naming(limits))
    plan = name_containers(tracker, plan, left(limits, routes.budget))
    tracker.offer(plan)


def _routes_then_containers(tracker: Tracker, routes: RouteStage, limits: Settings) -> None:
    plan = routes.search(share(limits, ROUTES_SHARE))
    plan = search_containers(tracker, plan, left(limits, routes.budget))
    tracker.offer(plan)


def _draft_then_final(tracker: Tracker, routes: RouteStage, limits: Settings) -> None:
    _routes_then_containers(tracker, routes, share(limits, DRAFT_SHARE))
    if not tracker.stop():
        _routes_then_containers(tracker, routes, left(tracker.budget.settings, tracker.budget))
