"""Run the search: encode the cheapest start, breed while cooling, and decode the best plan."""

from collections.abc import Sequence
from concurrent.futures import Executor
from statistics import fmean

from scload_core.engines.shift.cooling import Cooling
from scload_core.engines.shift.draft import load, work_cost
from scload_core.engines.shift.encoding import Encoding
from scload_core.engines.shift.params import ShiftParams
from scload_core.engines.shift.population import Population
from scload_core.evaluation import Evaluation, evaluate
from scload_core.model import (
    Block,
    Crane,
    Layout,
    Plan,
    Problem,
    Route,
    Schedule,
    Settings,
    Step,
    Stock,
    Stop,
    Yard,
    YardBay,
)
from scload_core.search import TOLERANCE, SearchBudget
from scload_core.search.cores import core_count, core_pool
from scload_core.search.rng import new_rng

DEFAULT_PARAMS = ShiftParams()


def search(
    problem: Problem,
    starts: Sequence[Plan],
    budget: SearchBudget,
    *,
    objective: str = "balanced",
    keep_bays: bool = False,
    evaluations: Sequence[Evaluation] = (),
    params: ShiftParams = DEFAULT_PARAMS,
) -> Plan:
    """Choose each open move's container and machine, and the order of the picks.

    The search goes on from the cheapest of the valid `starts`, and returns no dearer plan. It
    reports `Evaluation.objective_s`, or metres for the `travel` objective. With `keep_bays`, every
    move stays in its bay. `evaluations` are those of the starts, if the caller has them.
    """
    metres_only = objective == "travel"
    evaluated = zip(starts, evaluations or [evaluate(problem, s) for s in starts], strict=True)
    start, figures = min(evaluated, key=lambda pair: _cost(pair[1], metres_only))
    budget.best_so_far = lambda: start
    if budget.finished() or not problem.open_demand():
        return start
    run = _Run(problem, start, figures, budget, metres_only, keep_bays, params)
    budget.best_so_far = run.best_plan
    run.cool_repeatedly()
    return run.best_plan()


def compile_kernels() -> None:
    """Compile the kernels, or load them from the cache, by planning a single move."""
    bay = YardBay("A", 1)
    problem = Problem(
        Layout((Block("A", 0, 0, 1, 1),)),
        Yard((Stock(bay, "G", 1),)),
        Schedule((Crane("Q", (Step("G", 1),)),)),
    )
    plan = Plan((Route("Q", (Stop(0, bay, 1),)),))
    search(problem, [plan], SearchBudget(Settings(generations=1)))


def _cost(figures: Evaluation, metres_only: bool) -> float:
    return figures.travel_m if metres_only else figures.objective_s


class _Run:
    """One search. `_true` turns the population's costs into those of the whole plan."""

    def __init__(
        self,
        problem: Problem,
        start: Plan,
        figures: Evaluation,
        budget: SearchBudget,
        metres_only: bool,
        keep_bays: bool,
        params: ShiftParams,
    ) -> None:
        self._start, self._budget, self._params = start, budget, params
        self._encoding = encoding = Encoding(problem, start, figures, metres_only, keep_bays)
        cores = core_count() if budget.settings.generations is None else 1
        self._population = Population(encoding, params, budget.settings.seed, cores)
        members = self._population.size
        self._cooling = Cooling(problem, params, len(encoding.moves), members, keep_bays)
        self._first_cost = _cost(figures, metres_only)
        self._scale = problem.equipment.speed_m_s if metres_only else 1.0
        self._done_cost = _done_cost(encoding, figures, self._first_cost / self._scale)

    def best_plan(self) -> Plan:
        if self._true(self._population.best_cost) < self._first_cost - TOLERANCE:
            return self._encoding.plan(self._population.best)
        return self._start

    def cool_repeatedly(self) -> None:
        """First quickly, and then with all that is left or for as long as that pays."""
        population, failures, end = self._population, 0, self._params.draft_share
        with core_pool() as pool:
            while failures < self._params.max_failures and not self._is_over():
                before = population.best_cost
                self._cool(pool, end, failures)
                failures += end == 1 and population.best_cost > before - TOLERANCE
                end = 1.0
                population.restart_from_best()

    def _cool(self, pool: Executor, end: float, failures: int) -> None:
        """Cool once, until the budget's progress reaches `end` at the latest."""
        budget, cooling, began = self._budget, self._cooling, self._budget.progress
        head_start = cooling.head_start(budget.settings, end - began)
        for generation in range(1, cooling.generations + 1):
            if budget.progress >= end or self._is_over():
                return
            cooled = max(
                generation / cooling.generations, (budget.progress - began) / (end - began)
            )
            heat = cooling.heat(head_start + (1 - head_start) * min(1.0, cooled), failures)
            costs = [*map(self._true, self._population.breed(heat, pool, budget.interrupted))]
            best = min(self._first_cost, self._true(self._population.best_cost))
            budget.next_generation(best, fmean(costs), max(costs))

    def _is_over(self) -> bool:
        budget, best = self._budget, self._true(self._population.best_cost)
        return budget.finished() or (budget.generations > 0 and budget.proves(best))

    def _true(self, open_cost: float) -> float:
        return (open_cost + self._done_cost) * self._scale


def _done_cost(encoding: Encoding, figures: Evaluation, cost_s: float) -> float:
    """What the kernels leave out of the start's cost: the done work, which no plan changes.

    The first order may differ from the start's, so its finish and rehandles are set aside.
    """
    rates, draft = encoding.tables.rates[0], encoding.new_draft(new_rng(0))
    load(encoding.tables, draft, encoding.genes)
    rehandles = sum(len(move.blockers) for move in encoding.moves) - draft.picks["blockers"].sum()
    timed_s = rates["finish_price"] * figures.finish_s + rates["rehandle_cost"] * rehandles
    return float(cost_s - timed_s - work_cost(encoding.tables, draft))
