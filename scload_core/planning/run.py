"""One run: routes by bay first, then containers, with the bound beside both."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from scload_core.engines.containers.least_buried import name_least_buried
from scload_core.engines.routes.arrays import Visits, visits_cost
from scload_core.engines.routes.nearest import nearest_visits
from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.errors import InvalidPlanError
from scload_core.evaluation import Evaluation, evaluate
from scload_core.model import Plan, Problem, Settings
from scload_core.planning import budget
from scload_core.planning.bounding import bounding
from scload_core.planning.routing import route
from scload_core.result import Result
from scload_core.search.budget import TOLERANCE, Generation, SearchBudget


class Run:
    """Costs here are the objective's: metres for `travel`, seconds for `balanced`."""

    def __init__(
        self,
        problem: Problem,
        settings: Settings,
        stop: Callable[[], bool],
        on_generation: Callable[[Generation], None] | None,
    ) -> None:
        self.problem, self.settings = problem, settings
        self.stop, self.on_generation = stop, on_generation
        self.balanced = settings.objective_for(problem) == "balanced"
        self.by_container = bool(problem.yard.containers)
        self.move_picks = self.balanced and self.by_container and settings.engine == "hybrid"
        self.metres_per_unit = problem.equipment.speed_m_s if self.balanced else 1.0
        self.setup_m = problem.equipment.setup_s * self.metres_per_unit if self.balanced else 0.0
        self.work = RemainingProblem(problem, self.setup_m)
        self.start = nearest_visits(self.work.arrays)
        self.nearest = name_least_buried(problem, self.work.plan(self.start))
        self.yardstick = evaluate(problem, self.nearest)
        self.start_cost = self.best_route_cost = visits_cost(self.work.arrays, self.start)
        self.best, self.best_cost = (self.nearest, self.yardstick), self._cost(self.yardstick)
        self.open_bound_m = 0.0
        self.whole = self.routing = SearchBudget(settings)

    def result(self, warm_start: Plan | None) -> Result:
        proved, search_s = not len(self.start), 0.0
        if self.settings.engine != "nearest" and not proved:
            if self.settings.engine == "paper":
                self.best_cost = math.inf  # as published, even where nearest-bay does better
            elif warm_start:
                with suppress(InvalidPlanError):
                    self._offer(warm_start)
            proved = self._search(self.work.visits(warm_start) if warm_start else None)
            search_s = self.whole.elapsed_s
        plan, figures = self.best
        bound_m = self.open_bound_m and min(self.open_bound_m + self.work.fixed_m, figures.travel_m)
        return Result(
            problem=self.problem,
            plan=plan,
            nearest=self.nearest,
            settings=self.settings,
            lower_bound_m=figures.travel_m if proved and not self.setup_m else bound_m or None,
            optimal=proved,
            generations=self.whole.generations,
            search_s=search_s,
        ).evaluated_as(figures, self.yardstick)

    def _search(self, warm: Visits | None) -> bool:
        """Return whether the best plan is proved optimal."""
        self.whole = SearchBudget(
            budget.with_default_limit(self.settings, self.move_picks), self.stop
        )
        self._report_routes(0, self.start_cost, self.start_cost, self.start_cost)
        travel_arrays = RemainingProblem(self.problem).arrays if self.setup_m else self.work.arrays
        with bounding(travel_arrays, self._known_travel_m, self.stop, self._raise_bound):
            if self.move_picks:
                # A draft, so that an early Stop keeps well-chosen containers and not routes alone.
                warm = self._plan(budget.share(self.whole.settings, budget.DRAFT_SHARE), warm)
                if self.stop():
                    return False
            visits = self._plan(budget.rest(self.whole), warm)
        if not self.setup_m:
            self._raise_bound(self.routing.bound)
        # Routes alone settle the cost unless rehandles and weights count too.
        settled = not (self.balanced and self.by_container)
        return settled and self.routing.proves(visits_cost(self.work.arrays, visits))

    def _plan(self, limits: Settings, warm: Visits | None) -> Visits:
        """Go through both stages within these limits; return the routes of the first."""
        both = SearchBudget(limits)
        own = budget.for_routes(limits, by_container=self.by_container, move_picks=self.move_picks)
        self.routing = self._stage(own, self._report_routes)
        self.routing.raise_bound(self.open_bound_m)
        visits = route(self.work.arrays, self.routing, self.stop, self.start, warm)
        plan = self.work.plan(visits)
        if self.by_container:
            from scload_core.engines.containers.choose import choose_containers

            both.generations = self.routing.generations
            left = budget.rest(both)
            if self.move_picks:
                search = self._stage(left, self._report)
            else:
                search = SearchBudget(
                    replace(left, generations=budget.NAMING_GENERATIONS), self.stop
                )
            plan = choose_containers(self.problem, plan, search, move_picks=self.move_picks)
        self._offer(plan)
        return visits

    def _stage(
        self, limits: Settings, report: Callable[[int, float, float, float], None]
    ) -> SearchBudget:
        """A search whose generations are numbered on from those before it."""
        before = self.whole.generations
        return SearchBudget(
            limits, self.stop, lambda search, *costs: report(before + search.generations, *costs)
        )

    def _offer(self, plan: Plan) -> None:
        figures = evaluate(self.problem, plan)
        if self._cost(figures) < self.best_cost + TOLERANCE:
            self.best, self.best_cost = (plan, figures), self._cost(figures)

    def _cost(self, figures: Evaluation) -> float:
        return figures.cost_s if self.balanced else figures.travel_m

    def _known_travel_m(self) -> float:
        """No less than the least open travel, as set-ups only add to a route's cost."""
        return min(self.best_route_cost, self.yardstick.travel_m - self.work.fixed_m)

    def _raise_bound(self, open_m: float) -> None:
        self.open_bound_m = max(self.open_bound_m, open_m)
        self.routing.raise_bound(open_m)

    def _report_routes(self, number: int, best: float, mean: float, worst: float) -> None:
        """Until containers are chosen, rehandles and weights count as in the nearest-bay plan."""
        self.best_route_cost = min(self.best_route_cost, best)
        rest = self._cost(self.yardstick) - self.start_cost / self.metres_per_unit
        self._report(number, *(cost / self.metres_per_unit + rest for cost in (best, mean, worst)))

    def _report(self, number: int, best: float, mean: float, worst: float) -> None:
        self.whole.generations = number
        if self.on_generation is None:
            return
        bound = self.routing.bound and (self.routing.bound + self.work.fixed_m)
        self.on_generation(
            Generation(
                number=number,
                best=min(best, self.best_cost),
                mean=mean,
                worst=worst,
                nearest=self._cost(self.yardstick),
                bound=bound / self.metres_per_unit if bound else None,
                unit="s" if self.balanced else "m",
                elapsed_s=self.whole.elapsed_s,
                progress=self.whole.progress,
            )
        )
