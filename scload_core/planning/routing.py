"""The stage that finds routes by bay, and the lower bound on their travel."""

from collections.abc import Iterator
from contextlib import contextmanager

from scload_core.engines import route_engine
from scload_core.engines.routes.arrays import visits_cost
from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.engines.yardstick import NearestBay
from scload_core.model import Plan, Problem, Settings
from scload_core.model.settings import DEFAULT_ENGINE
from scload_core.planning.bounding import bounding
from scload_core.planning.tracker import Tracker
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
        equipment, asked = tracker.problem.equipment, tracker.settings.engine
        self._tracker = tracker
        self._metres_per_cost = equipment.speed_m_s if tracker.balanced else 1.0
        self._setup_m = setup_metres(tracker.problem, tracker.settings)
        self._work, self._start = nearest.work, nearest.visits
        self._start_m = self._best_m = visits_cost(self._work.arrays, self._start)
        self._latest = self._work.visits(warm_start) if warm_start else None
        self._travel_bound_m = 0.0
        self.has_work = bool(len(self._start))
        self.engine = asked if route_engine(asked).fits(self._work.arrays) else DEFAULT_ENGINE
        self.budget = SearchBudget(tracker.settings)

    def search(self, limits: Settings) -> Plan:
        """Routes that name no containers yet. A later search starts from them."""
        self.budget = self._tracker.stage_budget(limits, self._report)
        self.budget.raise_bound(self._travel_bound_m)
        run, arrays = route_engine(self.engine).run, self._work.arrays
        self._latest = run(arrays, self.budget, self._start, self._latest) if run else self._start
        if not self._setup_m:
            self._raise_bound(self.budget.bound)
        return self._work.plan(self._latest)

    @contextmanager
    def bounding(self) -> Iterator[None]:
        """Report the nearest-bay routes, then raise the bound for as long as the block runs."""
        self._report(self._start_m, self._start_m, self._start_m)
        travel = RemainingProblem(self._work.problem) if self._setup_m else self._work
        with bounding(travel.arrays, self._known_travel_m, self._tracker.stop, self._raise_bound):
            yield

    def is_proved(self) -> bool:
        """Whether no routes cost less than the latest."""
        latest = self._latest
        return latest is not None and self.budget.proves(visits_cost(self._work.arrays, latest))

    def lower_bound_m(self, optimal: bool) -> float | None:
        """The least travel of any plan, done work included."""
        travel_m = self._tracker.best_figures.travel_m
        if optimal and not self._setup_m:
            return travel_m
        if not self._travel_bound_m:
            return None
        return min(self._travel_bound_m + self._work.fixed_m, travel_m) or None

    def _known_travel_m(self) -> float:
        """An upper bound on the least open travel. Set-ups only add to a route's cost."""
        return min(self._best_m, self._tracker.yardstick.travel_m - self._work.fixed_m)

    def _raise_bound(self, travel_m: float) -> None:
        self._travel_bound_m = max(self._travel_bound_m, travel_m)
        self.budget.raise_bound(travel_m)
        self._report_bound()

    def _report_bound(self) -> None:
        if self.budget.bound:
            self._tracker.bound = (self.budget.bound + self._work.fixed_m) / self._metres_per_cost

    def _report(self, best: float, mean: float, worst: float) -> None:
        """Until containers are chosen, rehandles and weights count as in the nearest-bay plan."""
        self._best_m = min(self._best_m, best)
        self._report_bound()
        rest = self._tracker.yardstick_cost - self._start_m / self._metres_per_cost
        self._tracker.report(*(m / self._metres_per_cost + rest for m in (best, mean, worst)))
