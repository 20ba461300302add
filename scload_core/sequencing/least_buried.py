"""The plain way to choose containers: at each pick, the one with the fewest on top of it."""

from collections import defaultdict
from collections.abc import Iterable

from scload_core.evaluation.stacks import Stacks
from scload_core.evaluation.timeline import time_moves
from scload_core.model import Container, Plan, Problem, Route, YardBay
from scload_core.model.pins import move_pins
from scload_core.model.plan import Pick

MOST_ROUNDS = 6

_Picks = dict[str, list[Pick]]
_Turn = tuple[str, int]
"""A crane and the index of one of its picks."""


def name_least_buried(problem: Problem, plan: Plan) -> Plan:
    """Name a container for every open pick that lacks a usable one, in the timeline's order.

    Rehandles delay a carrier and so change that order: naming and timing alternate until they
    agree, for `MOST_ROUNDS` at most.
    """
    if not problem.yard.containers:
        return plan
    picks = {crane.name: list(plan.route(crane.name).picks()) for crane in problem.schedule.cranes}
    given = _given_containers(problem, picks)
    for _ in range(MOST_ROUNDS):
        before, picks = picks, _named(problem, picks, given, _turns(problem, picks))
        if picks == before:
            break
    return Plan(tuple(Route.from_picks(name, own) for name, own in picks.items()))


def _given_containers(problem: Problem, picks: _Picks) -> dict[_Turn, Container]:
    """The pinned containers, and those that the plan names and may still take."""
    standing = problem.yard.by_number
    given = {
        (pin.crane, pin.move - 1): standing[pin.container]
        for pin in move_pins(problem)
        if pin.container
    }
    taken = {container.number for container in given.values()} | problem.restrictions.held
    for crane in problem.schedule.cranes:
        for index in range(len(problem.done_by_crane[crane.name]), len(crane.orders)):
            pick = picks[crane.name][index]
            container = standing.get(pick.container)
            if not container or container.number in taken or (crane.name, index) in given:
                continue
            if (container.bay, container.group) == (pick.bay, crane.orders[index].group):
                given[crane.name, index] = container
                taken.add(container.number)
    return given


def _turns(problem: Problem, picks: _Picks) -> list[_Turn]:
    timed = time_moves(problem, picks)
    moves = [m for name, own in timed.items() for m in own[len(problem.done_by_crane[name]) :]]
    return [(move.crane, move.number - 1) for move in sorted(moves, key=lambda m: m.start_s)]


def _named(
    problem: Problem, picks: _Picks, given: dict[_Turn, Container], turns: Iterable[_Turn]
) -> _Picks:
    reserved = problem.restrictions.held | {container.number for container in given.values()}
    free: dict[tuple[YardBay, str], dict[str, Container]] = defaultdict(dict)
    for container in problem.yard.containers:
        if container.number not in reserved:
            free[container.bay, container.group][container.number] = container
    stacks = Stacks(problem.yard.containers)
    named = {name: own.copy() for name, own in picks.items()}
    for crane, index in turns:
        step, bay, _ = picks[crane][index]
        choices = free[bay, problem.schedule.by_name[crane].steps[step].group]
        container = given.get((crane, index)) or _least_buried(choices.values(), stacks)
        choices.pop(container.number, None)
        stacks.take(container)
        named[crane][index] = Pick(step, bay, container.number)
    return named


def _least_buried(choices: Iterable[Container], stacks: Stacks) -> Container:
    buried = []
    for container in choices:
        if not (depth := len(stacks.above(container))):
            return container
        buried.append((depth, container))
    return min(buried, key=lambda choice: choice[0])[1]
