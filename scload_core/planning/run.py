"""One run: routes by bay first, then containers, with the bound beside both."""

import math
from collections.abc import Callable
from dataclasses import replace

from scload_core.engines.job import Visits, visits_cost
from scload_core.engines.nearest import nearest_visits
from scload_core.engines.open_work import OpenWork
from scload_core.engines.search import Generation, Search
from scload_core.errors import InvalidPlanError
from scload_core.evaluation import Evaluation, evaluate
from scload_core.model import Plan, Problem, Settings
from scload_core.planning import budget
from scload_core.planning.bounding import bounding
from scload_core.result import Result
from scload_core.sequencing.least_buried import name_least_buried

EXACT_START_GENERATIONS = 40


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
        self.work = OpenWork(problem, self.setup_m)
        self.start = nearest_visits(self.work.job)
        self.nearest = name_least_buried(problem, self.work.plan(self.start))
        self.yardstick = evaluate(problem, self.nearest)
        self.start_cost = self.best_route_cost = visits_cost(self.work.job, self.start)
        self.open_bound_m: float | None = None
        self.in_hand = math.inf

    def result(self, warm_start: Plan | None) -> Result:
        plans = [(self.nearest, self.yardstick)]
        generations, search_s, proved = 0, 0.0, not len(self.start)
        if self.settings.engine != "nearest" and not proved:
            if self.settings.engine == "paper":
                plans.clear()
            elif warm_start:
                plans[:0] = self._if_valid(warm_start)
            self.in_hand = min((self._cost(figures) for _, figures in plans), default=math.inf)
            plan, proved = self._search(warm_start)
            generations, search_s = self.whole.generations, self.whole.elapsed_s
            plans.insert(0, (plan, evaluate(self.problem, plan)))
        plan, figures = min(plans, key=lambda pair: self._cost(pair[1]))
        bound_m = None if self.open_bound_m is None else self.open_bound_m + self.work.fixed_m
        if proved and not self.setup_m:
            bound_m = figures.travel_m
        return Result(
            problem=self.problem,
            plan=plan,
            nearest=self.nearest,
            settings=self.settings,
            lower_bound_m=min(bound_m, figures.travel_m) if bound_m else None,
            optimal=proved,
            generations=generations,
            search_s=search_s,
        ).evaluated_as(figures, self.yardstick)

    def _search(self, warm_start: Plan | None) -> tuple[Plan, bool]:
        """The plan, and whether it is proved best."""
        limits = budget.with_default_limit(self.settings, self.move_picks)
        self.whole = Search(limits, self.stop)
        own = budget.for_routes(limits, by_container=self.by_container, move_picks=self.move_picks)
        self.routing = Search(own, self.stop, self._report_routes)
        self._report_routes(self.routing, self.start_cost, self.start_cost, self.start_cost)
        job = self.work.job
        travel_job = OpenWork(self.problem).job if self.setup_m else job
        with bounding(travel_job, self._known_travel_m, self.stop, self._raise_bound):
            visits = self._route(self.work.visits(warm_start) if warm_start else None)
            plan = self._name_containers(self.work.plan(visits))
        if not self.setup_m and self.routing.bound:
            self._raise_bound(self.routing.bound)
        # Routes alone settle the cost unless rehandles and weights count too.
        settled = not (self.balanced and self.by_container)
        return plan, settled and self.routing.proves(visits_cost(job, visits))

    def _route(self, warm: Visits | None) -> Visits:
        job = self.work.job
        if self.settings.engine == "paper":
            from scload_core.engines import paper

            return paper.run(job, self.routing)
        from scload_core.engines import exact, hybrid

        if self.settings.engine == "hybrid" or not exact.fits(job):
            return hybrid.run(job, self.routing, self.start, warm)
        brief = replace(
            budget.share(self.routing.settings, 0.2), generations=EXACT_START_GENERATIONS
        )
        start = hybrid.run(job, Search(brief, self.stop), self.start, warm)
        return exact.run(job, self.routing, start)

    def _name_containers(self, plan: Plan) -> Plan:
        if not self.by_container:
            return plan
        from scload_core.sequencing.choose import choose_containers

        limits = budget.for_containers(self.whole, move_picks=self.move_picks)
        search = Search(limits, self.stop, self._report_containers if self.move_picks else None)
        return choose_containers(self.problem, plan, search, move_picks=self.move_picks)

    def _if_valid(self, plan: Plan) -> list[tuple[Plan, Evaluation]]:
        try:
            return [(plan, evaluate(self.problem, plan))]
        except InvalidPlanError:
            return []

    def _cost(self, figures: Evaluation) -> float:
        return figures.cost_s if self.balanced else figures.travel_m

    def _known_travel_m(self) -> float:
        """No less than the least open travel, as set-ups only add to a route's cost."""
        return min(self.best_route_cost, self.yardstick.travel_m - self.work.fixed_m)

    def _raise_bound(self, open_m: float) -> None:
        self.open_bound_m = max(self.open_bound_m or 0.0, open_m)
        self.routing.raise_bound(open_m)

    def _report_routes(self, search: Search, best: float, mean: float, worst: float) -> None:
        """Until containers are chosen, rehandles and weights count as in the nearest-bay plan."""
        self.best_route_cost = min(self.best_route_cost, best)
        rest = self._cost(self.yardstick) - self.start_cost / self.metres_per_unit
        best, mean, worst = (cost / self.metres_per_unit + rest for cost in (best, mean, worst))
        self._report(search.generations, best, mean, worst)

    def _report_containers(self, search: Search, best: float, mean: float, worst: float) -> None:
        self._report(self.routing.generations + search.generations, best, mean, worst)

    def _report(self, number: int, best: float, mean: float, worst: float) -> None:
        self.whole.generations = number
        if self.on_generation is None:
            return
        bound = self.routing.bound and (self.routing.bound + self.work.fixed_m)
        self.on_generation(
            Generation(
                number=number,
                best=min(best, self.in_hand),
                mean=mean,
                worst=worst,
                nearest=self._cost(self.yardstick),
                bound=bound / self.metres_per_unit if bound else None,
                unit="s" if self.balanced else "m",
                elapsed_s=self.whole.elapsed_s,
                progress=self.whole.progress,
            )
        )
