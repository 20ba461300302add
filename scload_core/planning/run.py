"""One run, from top to bottom: the yardstick, routes by bay, containers and machines, the result.

Each stage offers its plan to the tracker, which keeps the best.
"""

import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from scload_core.engines import RouteEngine, dispatch, route_engine
from scload_core.engines.matching import assign_containers
from scload_core.engines.yardstick import nearest_bay
from scload_core.errors import InvalidPlanError
from scload_core.model import Plan, Problem, Settings
from scload_core.model.settings import DEFAULT_ENGINE
from scload_core.planning.limits import or_default, share
from scload_core.planning.routing import RouteStage, setup_metres
from scload_core.planning.shift import Start, before_naming, name_containers, search_shift
from scload_core.planning.tracker import Tracker
from scload_core.result import Result
from scload_core.rules import cargo_binds
from scload_core.search import TOLERANCE, Generation

DRAFT_SHARE = 0.08
"""The share of a run for a quick first pass, so that an early Stop keeps well-chosen containers."""

ROUTES_SHARE = 1 / 3
"""The share of each pass for the routes, when the search of the shift may change them."""

SHIFT_TIME_FACTOR = 2
"""A run that searches the whole shift gets so many times the engine's default seconds."""


def run(
    problem: Problem,
    settings: Settings,
    stop: Callable[[], bool],
    on_generation: Callable[[Generation], None] | None,
    warm_start: Plan | None,
) -> Result:
    began = time.perf_counter()
    if not problem.fleet.as_in_paper:
        tracker = Tracker(problem, settings, dispatch(problem), began, stop, on_generation)
        return _from_dispatcher(tracker, warm_start)
    nearest = nearest_bay(problem, setup_metres(problem, settings))
    tracker = Tracker(problem, settings, nearest.plan, began, stop, on_generation)
    if not problem.open_demand():
        bound_m = None if tracker.balanced else tracker.yardstick.travel_m
        return _result(tracker, settings.engine, optimal=True, lower_bound_m=bound_m)
    if not route_engine(settings.engine).run:
        return _result(tracker, settings.engine)
    return _from_routes(tracker, RouteStage(tracker, nearest, warm_start), warm_start)


def _from_dispatcher(tracker: Tracker, warm_start: Plan | None) -> Result:
    """Routes by bay do not describe such a fleet, so the default engine stands in for any other."""
    settings, all_done = tracker.settings, not tracker.problem.open_demand()
    if all_done or not route_engine(settings.engine).run:
        return _result(tracker, settings.engine, optimal=all_done)
    _offer_warm_start(tracker, warm_start)
    tracker.start(or_default(settings, route_engine(DEFAULT_ENGINE), SHIFT_TIME_FACTOR))
    search_shift(tracker, _best(tracker), tracker.limits_left())
    tracker.report()
    return _result(tracker, DEFAULT_ENGINE, search_s=tracker.budget.elapsed_s)


def _from_routes(tracker: Tracker, routes: RouteStage, warm_start: Plan | None) -> Result:
    engine = route_engine(routes.engine)
    if engine.keeps_own_plan:
        tracker.accept_next_offer()
    else:
        _offer_warm_start(tracker, warm_start)
    stages, time_factor = _stages(tracker, engine)
    tracker.start(or_default(tracker.settings, engine, time_factor))
    with routes.bounding():
        stages(tracker, routes)
    tracker.report()
    proved = routes.is_proved()
    return _result(
        tracker,
        routes.engine,
        optimal=proved and _only_routes_cost(tracker),
        lower_bound_m=routes.lower_bound_m(),
        least_machine_time=proved and tracker.balanced,
        engine_failed=routes.budget.failed,
        search_s=tracker.budget.elapsed_s,
    )


def _only_routes_cost(tracker: Tracker) -> bool:
    """Whether the best plan is as good as can be in all that its objective adds to the routes."""
    problem, late_s = tracker.problem, tracker.best_figures.finish_s - tracker.finish_bound_s
    on_time = problem.finish_price * late_s < TOLERANCE
    return not tracker.balanced or (on_time and not problem.yard.containers)


def _stages(
    tracker: Tracker, engine: RouteEngine
) -> tuple[Callable[[Tracker, RouteStage], None], int]:
    """The stages that suit the problem, and the factor on the engine's default seconds."""
    problem = tracker.problem
    if engine.allows_rerouting and tracker.balanced and problem.yard.containers:
        return _draft_then_final, SHIFT_TIME_FACTOR
    if engine.allows_rerouting and tracker.balanced and problem.finish_price:
        return _routes_then_shift, 1
    if engine.allows_rerouting and cargo_binds(problem):
        return _shortest_within_cargo_rules, 1
    return _routes_then_names, 1


def _routes_then_names(tracker: Tracker, routes: RouteStage) -> None:
    limits = tracker.limits_left()
    by_container = tracker.problem.yard.containers
    name_containers(tracker, routes.search(before_naming(limits) if by_container else limits))


def _routes_then_shift(tracker: Tracker, routes: RouteStage) -> None:
    start = routes.search(share(tracker.limits_left(), ROUTES_SHARE))
    search_shift(tracker, start, tracker.limits_left())


def _shortest_within_cargo_rules(tracker: Tracker, routes: RouteStage) -> None:
    """Keeping the rules moves picks off the routes, and only the search of the shift mends that."""
    routes.search(share(tracker.limits_left(), ROUTES_SHARE))
    search_shift(tracker, _best(tracker), before_naming(tracker.limits_left()))
    name_containers(tracker, _best(tracker))


def _draft_then_final(tracker: Tracker, routes: RouteStage) -> None:
    """The first pass improves the plan in hand. An earlier plan deserves longer than a draft."""
    is_earlier_plan = tracker.best is not tracker.yardstick_plan
    limits = share(tracker.limits_left(), ROUTES_SHARE if is_earlier_plan else DRAFT_SHARE)
    search_shift(tracker, _best(tracker), limits)
    if not tracker.stop():
        _routes_then_shift(tracker, routes)


def _best(tracker: Tracker) -> Start:
    return tracker.best, tracker.best_figures


def _offer_warm_start(tracker: Tracker, warm_start: Plan | None) -> None:
    """As much of an earlier plan as still fits: with its machines if it can, or else without."""
    for plan in (warm_start, Plan(warm_start.routes)) if warm_start else ():
        with suppress(InvalidPlanError):
            tracker.offer(partial(assign_containers, tracker.problem, plan))
            return


def _result(tracker: Tracker, engine: str, **fields: Any) -> Result:
    return Result(
        problem=tracker.problem,
        plan=tracker.best,
        nearest=tracker.yardstick_plan,
        settings=tracker.settings,
        engine=engine,
        generations=tracker.budget.generations,
        **fields,
    ).evaluated_as(tracker.best_figures, tracker.yardstick, tracker.finish_bound_s)
