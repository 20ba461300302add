"""The plain way to choose containers: at each pick, the one with the fewest on top of it."""

from collections import defaultdict
from collections.abc import Iterable

from scload_core.evaluation.ordering import time_moves
from scload_core.evaluation.stacks import Stacks
from scload_core.model import Container, Plan, Problem, Route, YardBay
from scload_core.model.plan import Pick
from scload_core.rules.pins import move_pins

MAX_ROUNDS = 6

_Picks = dict[str, list[Pick]]
_Turn = tuple[str, int]
"""A crane and the index of one of its picks."""


def name_least_buried(problem: Problem, plan: Plan) -> Plan:
    """Name a container for every open pick that lacks a usable one, in the timeline's order.

    Rehandles delay a carrier and so change that order: naming and timing alternate until they
    agree, for `MAX_ROUNDS` at most.
    """
    if not problem.yard.containers:
        return plan
    picks = {crane.name: list(plan.route(crane.name).picks()) for crane in problem.schedule.cranes}
    given = _given_containers(problem, picks)
    turns: list[_Turn] = []
    for _ in range(MAX_ROUNDS):
        before, turns = turns, _turns(problem, picks)
        if turns == before:
            break
        picks = _named(problem, picks, given, turns)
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
    """The open picks, bay by bay in order of time. No pick affects another bay."""
    timed = time_moves(problem, picks)
    moves = [m for name, own in timed.items() for m in own[len(problem.done_by_crane[name]) :]]
    moves.sort(key=lambda move: (move.bay, move.start_s))
    return [(move.crane, move.number - 1) for move in moves]


def _named(
    problem: Problem, picks: _Picks, given: dict[_Turn, Container], turns: Iterable[_Turn]
) -> _Picks:
    reserved = problem.restrictions.held | {container.number for container in given.values()}
    stacks = Stacks(problem.yard.containers)
    # For each bay and group, how many containers stand on each that may be picked.
    depths: dict[tuple[YardBay, str], dict[str, int]] = defaultdict(dict)
    neighbours: dict[tuple[YardBay, int], list[Container]] = defaultdict(list)
    for container in problem.yard.containers:
        if container.number not in reserved:
            depths[container.bay, container.group][container.number] = len(stacks.above(container))
            neighbours[container.bay, container.row].append(container)
    named = {name: own.copy() for name, own in picks.items()}
    for crane, index in turns:
        step, bay, _ = picks[crane][index]
        choices = depths[bay, problem.schedule.by_name[crane].steps[step].group]
        taken = given.get((crane, index))
        if taken is None:
            taken = problem.yard.by_number[min(choices, key=choices.__getitem__)]
            del choices[taken.number]
            neighbours[bay, taken.row].remove(taken)
        stacks.take(taken)
        for other in neighbours[bay, taken.row]:
            depths[bay, other.group][other.number] = len(stacks.above(other))
        named[crane][index] = Pick(step, bay, taken.number)
    return named
