"""The stage that finds routes by bay for the paper's fleet, and the lower bound on their travel."""

from collections.abc import Iterator
from contextlib import contextmanager

from scload_core.engines import route_engine
from scload_core.engines.matching import assign_containers, cargo_classes
from scload_core.engines.routes.arrays import Visits, visits_cost
from scload_core.engines.routes.nearest import nearest_visits
from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.engines.yardstick import NearestBay
from scload_core.evaluation import Evaluation
from scload_core.model import Plan, Problem, Settings
from scload_core.model.settings import DEFAULT_ENGINE
from scload_core.planning.bounding import bounding
from scload_core.planning.tracker import Tracker
from scload_core.rules import cargo_binds
from scload_core.search import SearchBudget


def setup_metres(problem: Problem, settings: Settings) -> float:
    """What a set-up adds to a route's cost: under `balanced`, the metres that take as long."""
    balanced = settings.objective_for(problem) == "balanced"
    return problem.equipment.setup_s * problem.equipment.speed_m_s if balanced else 0.0


class RouteStage:
    """Costs here are metres of the open work, with `setup_metres` for each set-up.

    `engine` names the engine that runs, and `budget` is that of its latest search.
    """

    def __init__(self, tracker: Tracker, nearest: NearestBay, warm_start: Plan | None) -> None:
        problem, asked = tracker.problem, tracker.settings.engine
        self._tracker, self._binds = tracker, cargo_binds(problem)
        self._metres_per_cost = problem.equipment.speed_m_s if tracker.balanced else 1.0
        self._setup_m = setup_metres(problem, tracker.settings)
        self._by_group = self._work = nearest.work
        self._start = nearest.visits
        self.engine = asked if route_engine(asked).fits(self._work.arrays) else DEFAULT_ENGINE
        if self._binds and route_engine(self.engine).allows_rerouting:
            self._work = RemainingProblem(problem, self._setup_m, cargo_classes(problem))
            self._start = nearest_visits(self._work.arrays)
        self._start_m = self._best_m = visits_cost(self._work.arrays, self._start)
        self._latest = self._work.visits(warm_start) if warm_start else None
        self._travel_bound_m = 0.0
        self._sample: Evaluation | None = None
        self.budget = SearchBudget(tracker.settings)

    def search(self, limits: Settings) -> tuple[Plan, Evaluation]:
        """Offer and return the best routes, with containers. A later search starts from them."""
        tracker = self._tracker
        self.budget = tracker.stage_budget(limits, self._report)
        self.budget.raise_bound(self._travel_bound_m)
        run, arrays = route_engine(self.engine).run, self._work.arrays
        latest = run(arrays, self.budget, self._start, self._latest) if run else self._start
        self._latest = latest
        if not self._setup_m and self._work is self._by_group:
            self._raise_bound(self.budget.bound)
        if tracker.must_stop_now():
            return tracker.best, tracker.best_figures
        return tracker.offer(lambda: self._plan(latest))

    @contextmanager
    def bounding(self) -> Iterator[None]:
        """Raise the bound for as long as the block runs."""
        travel = RemainingProblem(self._work.problem) if self._setup_m else self._by_group
        with bounding(travel.arrays, self._known_travel_m, self._tracker.stop, self._raise_bound):
            yield

    def is_proved(self) -> bool:
        """Whether no plan costs less in driving and set-ups than the best one."""
        figures, problem = self._tracker.best_figures, self._tracker.problem
        setups = figures.setups - sum(
            sum(machine.set_up[: len(problem.done_by_crane.get(machine.machine.name, ()))])
            for machine in figures.machines
        )
        return self.budget.proves(figures.travel_m - self._work.fixed_m + setups * self._setup_m)

    def lower_bound_m(self) -> float | None:
        """The least travel of any plan, done work included."""
        travel_m = self._tracker.best_figures.travel_m
        if not self._setup_m and self.is_proved():
            return travel_m
        if not self._travel_bound_m:
            return None
        return min(self._travel_bound_m + self._work.fixed_m, travel_m) or None

    def _plan(self, visits: Visits) -> Plan:
        return assign_containers(self._tracker.problem, self._work.plan(visits))

    def _known_travel_m(self) -> float:
        """An upper bound on the least open travel. Set-ups only add to a route's cost."""
        return min(self._best_m, self._tracker.yardstick.travel_m - self._work.fixed_m)

    def _raise_bound(self, travel_m: float) -> None:
        self._travel_bound_m = max(self._travel_bound_m, travel_m)
        self.budget.raise_bound(travel_m)
        self._report_bound()

    def _report_bound(self) -> None:
        if self.budget.bound:
            fixed_m = self._work.fixed_m
            self._tracker.raise_bound((self.budget.bound + fixed_m) / self._metres_per_cost)

    def _report(self, best: float, mean: float, worst: float) -> None:
        """Chart the routes' own costs where those are all that a plan costs, or else samples."""
        tracker, problem, best_so_far = (
            self._tracker,
            self._tracker.problem,
            self.budget.best_so_far,
        )
        self._best_m = min(self._best_m, best)
        self._report_bound()
        if best_so_far:
            self._sample = tracker.sample(lambda: self._plan(best_so_far()), best) or self._sample
        priced = tracker.balanced and (problem.yard.containers or problem.finish_price)
        if priced or self._binds:
            cost = tracker.cost(self._sample or tracker.best_figures)
            tracker.report(cost, cost, cost)
        else:
            done = tracker.cost(tracker.yardstick) - self._start_m / self._metres_per_cost
            tracker.report(*(m / self._metres_per_cost + done for m in (best, mean, worst)))
