"""Choose the container for every move, at the least cost in seconds."""

from statistics import fmean

from scload_core.engines.containers.annealing.chains import Chains
from scload_core.engines.containers.annealing.cooling import Cooling
from scload_core.engines.containers.annealing.encoding import Encoding
from scload_core.engines.containers.least_buried import name_least_buried
from scload_core.evaluation import Evaluation, evaluate
from scload_core.model import (
    Block,
    Container,
    Crane,
    Layout,
    Plan,
    Problem,
    Route,
    Schedule,
    Settings,
    Step,
    Stop,
    Yard,
    YardBay,
)
from scload_core.search import TOLERANCE, SearchBudget
from scload_core.search.cores import core_pool

MAX_FAILURES = 3


def choose_containers(
    problem: Problem, plan: Plan, budget: SearchBudget, *, move_picks: bool
) -> Plan:
    """Name a container for every move of a plan that is valid by bay. Named ones are the start.

    With `move_picks`, picks may also go to other bays and cranes. The plan returned never costs
    more than the start. The search reports costs in seconds.
    """
    start = name_least_buried(problem, plan)
    if not problem.yard.containers or budget.finished():
        return start
    first = evaluate(problem, start)
    encoding = Encoding(problem, first.moves, move_picks=move_picks)
    if not len(encoding.open_slots):
        return start
    chains = Chains(encoding, budget.settings.seed, first.cost_s)
    floor_s = 0.0 if move_picks else first.cost_s - _stowage_s(problem, first)
    _anneal(chains, Cooling(problem, first, len(encoding.open_slots), move_picks), budget, floor_s)
    chosen = encoding.plan(chains.best.tolist())
    return chosen if evaluate(problem, chosen).cost_s < first.cost_s else start


def compile_kernels() -> None:
    """Compile the kernels, or load them from the cache, by choosing for a single move."""
    bay = YardBay("A", 1)
    problem = Problem(
        Layout((Block("A", 0, 0, 1, 1),)),
        Yard(containers=(Container("under", bay, 1, 1, "G"), Container("over", bay, 1, 2, ""))),
        Schedule((Crane("Q", (Step("G", 1),)),)),
    )
    plan = Plan((Route("Q", (Stop(0, bay, 1),)),))
    choose_containers(problem, plan, SearchBudget(Settings(generations=1)), move_picks=True)


def _stowage_s(problem: Problem, figures: Evaluation) -> float:
    rehandles_s = figures.rehandles * problem.equipment.rehandle_s
    return rehandles_s + figures.inversions * problem.inversion_s


def _anneal(chains: Chains, cooling: Cooling, budget: SearchBudget, floor_s: float) -> None:
    """Cool once over the whole search, or on a small problem again until that fails to pay."""
    failures = 0
    with core_pool() as pool:
        while failures < MAX_FAILURES:
            began, before_s = budget.progress, chains.best_s
            for generation in range(1, cooling.generations + 1):
                if budget.finished() or chains.best_s <= max(floor_s, budget.bound) + TOLERANCE:
                    return
                spent = (budget.progress - began) / (1 - began)
                heat = cooling.heat(max(generation / cooling.generations, spent), failures)
                costs = chains.advance(heat, pool)
                budget.next_generation(chains.best_s, fmean(costs), max(costs))
            failures += chains.best_s > before_s - TOLERANCE
