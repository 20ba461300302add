"""The plain way to choose containers: at each pick, the one with the fewest on top of it."""

from collections import defaultdict
from itertools import zip_longest

from scload_core.evaluation.stacks import Stacks
from scload_core.model import Container, Plan, Problem, Route, YardBay
from scload_core.model.pins import move_pins


def name_least_buried(problem: Problem, plan: Plan) -> Plan:
    """Name a container for every open pick of the plan, with all cranes moving at one pace."""
    if not problem.yard.containers:
        return plan
    pinned = {(pin.crane, pin.move): pin.container for pin in move_pins(problem) if pin.container}
    reserved = problem.restrictions.held | set(pinned.values())
    free: dict[tuple[YardBay, str], list[Container]] = defaultdict(list)
    for container in problem.yard.containers:
        if container.number not in reserved:
            free[container.bay, container.group].append(container)
    stacks, cranes = Stacks(problem.yard.containers), problem.schedule.cranes
    picks = {crane.name: list(plan.route(crane.name).picks()) for crane in cranes}
    for index, turn in enumerate(zip_longest(*picks.values())):
        for crane, pick in zip(cranes, turn, strict=True):
            if pick is None or index < len(problem.done_by_crane[crane.name]):
                continue
            if number := pinned.get((crane.name, index + 1)):
                container = problem.yard.by_number[number]
            else:
                choices = free[pick.bay, crane.orders[index].group]
                container = min(choices, key=lambda choice: len(stacks.above(choice)))
                choices.remove(container)
            stacks.take(container)
            picks[crane.name][index] = pick._replace(container=container.number)
    return Plan(tuple(Route.from_picks(name, own) for name, own in picks.items()))
