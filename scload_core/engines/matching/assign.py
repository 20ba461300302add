"""Turn a wish into a plan that keeps every cargo rule. The problem must pass `check`."""

from contextlib import suppress
from dataclasses import replace

from scload_core.engines.containers.least_buried import name_least_buried
from scload_core.engines.matching.picker import Picker
from scload_core.errors import InvalidPlanError
from scload_core.model import Pick, Plan, Problem
from scload_core.rules.matching.graph import MoveIndex, cargo_binds, cargo_graph
from scload_core.rules.matching.least import Matchings, least_overload, lightened, start_from
from scload_core.rules.matching.optimum import best_matching
from scload_core.rules.pins import move_pins
from scload_core.rules.verify import verify


def assign_containers(problem: Problem, wished: Plan) -> Plan:
    """A valid plan close to one by bay, or to an older one. It keeps the dispatch.

    As many moves as can keep their container, then their bay. The rest pick as near it as they can.
    """
    if not problem.yard.containers:
        return wished
    with suppress(InvalidPlanError):
        verify(problem, wished)
        return wished
    wishes = {
        (route.crane, index): pick
        for route in wished.routes
        for index, pick in enumerate(route.picks())
        if problem.layout.has(pick.bay)
    }
    if not cargo_binds(problem) and _has_stock(problem, wished):
        return replace(name_least_buried(problem, wished), dispatch=wished.dispatch)
    picker = Picker(problem, _start(problem, wishes), {pick.bay for pick in wishes.values()})
    groups, fixed = cargo_graph(problem)
    keys = [*fixed, *(move.key for graph in groups.values() for move in graph.moves)]
    keys.sort(key=lambda key: key[1])
    keys = [
        key
        for key in keys
        if not (key in wishes and (n := wishes[key].container) and picker.take_named(key, n))
    ]
    keys = [key for key in keys if not (key in wishes and picker.take_in(key, wishes[key].bay))]
    for key in keys:
        picker.take_near(key, wishes[key].bay if key in wishes else None)
    return replace(picker.plan(), dispatch=wished.dispatch)


def nearest_eligible(problem: Problem) -> Plan:
    """Cranes take turns by step, and each move goes to the nearest bay that can serve it."""
    cranes, done = problem.schedule.cranes, problem.done_by_crane
    here = {c.name: done[c.name][-1].bay if done[c.name] else c.start for c in cranes}
    picker = Picker(problem, least_overload(problem)[0], filter(None, here.values()))
    turns = [
        (crane.orders[index].step - crane.orders[len(done[crane.name])].step, position, index)
        for position, crane in enumerate(cranes)
        for index in range(len(done[crane.name]), len(crane.orders))
    ]
    for _, position, index in sorted(turns):
        name = cranes[position].name
        picker.take_near((name, index), here[name])
        here[name] = picker.container((name, index)).bay
    return picker.plan()


def _start(problem: Problem, wishes: dict[MoveIndex, Pick]) -> Matchings:
    """The least exceptions, reached from the wished containers unless that overloads more."""
    least, least_excess = least_overload(problem)
    if not any(pick.container for pick in wishes.values()):
        return least
    numbers = {key: pick.container for key, pick in wishes.items()}
    near = {
        group: best_matching(
            graph, start_from(graph, (numbers.get(m.key, "") for m in graph.moves))
        )
        for group, graph in cargo_graph(problem).groups.items()
    }
    lighter, excess = lightened(problem, near)
    return lighter if excess <= least_excess else least


def _has_stock(problem: Problem, plan: Plan) -> bool:
    """Whether the plan's bays can stay as they are: they keep the pins and hold enough."""
    left, pinned = problem.open_stock(), {(p.crane, p.move - 1): p.bay for p in move_pins(problem)}
    for crane in problem.schedule.cranes:
        picks, done = list(plan.route(crane.name).picks()), problem.done_by_crane[crane.name]
        if [pick.step for pick in picks] != [order.step for order in crane.orders]:
            return False
        if picks[: len(done)] != [move.pick for move in done]:
            return False
        for index in range(len(done), len(picks)):
            bay = picks[index].bay
            left[bay, crane.orders[index].group] -= 1
            if pinned.get((crane.name, index), bay) != bay:
                return False
    return min(left.values(), default=0) >= 0
