"""Put a repair together: containers or bays, then machines, then the cheapest of its equals."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from scload_core.engines.matching import assign_containers
from scload_core.engines.repair.bays import repair_bays
from scload_core.engines.repair.containers import ContainerRepair
from scload_core.engines.repair.machines import with_dispatch
from scload_core.engines.repair.old_plan import OldPlan
from scload_core.errors import InvalidPlanError
from scload_core.evaluation import Evaluation, evaluate
from scload_core.model import Container, Pick, Plan, Problem, Route, YardBay
from scload_core.rules.matching.graph import MoveIndex

_TRIAL_MOVES = 8000
"""Other containers are tried in full until so many moves have been timed."""


def repair_plan(
    problem: Problem,
    old_problem: Problem,
    before: Plan,
    figures: Evaluation,
    cost: Callable[[Evaluation], float],
) -> tuple[Plan, Evaluation]:
    """A valid plan for a problem that passes `check`, as like the plan `before` as can be."""
    old = OldPlan(problem, old_problem, figures)
    if not problem.yard.containers:
        plan = with_dispatch(old, before, _plan(problem, repair_bays(old)))
        return plan, evaluate(problem, plan)
    containers = ContainerRepair(old)
    # This changes nothing, unless the deck or a stack must still be made lighter.
    plan = with_dispatch(old, before, assign_containers(problem, _plan(problem, containers.chosen)))
    best, chosen = evaluate(problem, plan), containers.chosen
    if plan.routes != _plan(problem, chosen).routes:
        return plan, best
    for key, box in islice(containers.alternatives(), _TRIAL_MOVES // max(len(old.open), 1)):
        trial = replace(_plan(problem, chosen | {key: box}), dispatch=plan.dispatch)
        with suppress(InvalidPlanError):
            if cost(tried := evaluate(problem, trial)) < cost(best):
                plan, best, chosen = trial, tried, chosen | {key: box}
    return plan, best


def _plan(problem: Problem, chosen: Mapping[MoveIndex, Container | YardBay]) -> Plan:
    routes = []
    for crane in problem.schedule.cranes:
        picks = [move.pick for move in problem.done_by_crane[crane.name]]
        for index in range(len(picks), len(crane.orders)):
            step, source = crane.orders[index].step, chosen[crane.name, index]
            if isinstance(source, Container):
                picks.append(Pick(step, source.bay, source.number))
            else:
                picks.append(Pick(step, source, ""))
        routes.append(Route.from_picks(crane.name, picks))
    return Plan(tuple(routes))
