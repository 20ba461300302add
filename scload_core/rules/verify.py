"""The rules that make a plan valid."""

from scload_core.errors import InvalidPlanError
from scload_core.message import Message, message
from scload_core.model import Plan, Problem
from scload_core.model.plan import Pick
from scload_core.rules.eligibility import why_ineligible
from scload_core.rules.manifest import manifest, undecided_containers
from scload_core.rules.matching.least import why_too_heavy_or_light
from scload_core.rules.pins import move_pins


def verify(problem: Problem, plan: Plan) -> dict[str, list[Pick]]:
    """Return each crane's picks, or raise InvalidPlanError at the first broken rule."""
    for route in plan.routes:
        if route.crane not in problem.schedule.by_name:
            raise InvalidPlanError(f"{route.crane} is not in the work schedule")
    picks = {crane.name: list(plan.route(crane.name).picks()) for crane in problem.schedule.cranes}
    left = {lot: count for lot, count in problem.open_stock().items() if problem.layout.has(lot[0])}
    unpicked = dict(problem.yard.by_number)
    undecided = {box.number for box in undecided_containers(problem)}
    for crane in problem.schedule.cranes:
        own, done = picks[crane.name], problem.done_by_crane[crane.name]
        if len(own) != len(crane.orders):
            raise InvalidPlanError(f"{crane.name} has {len(own)} picks for {crane.quantity} moves")
        if own[: len(done)] != [move.pick for move in done]:
            raise InvalidPlanError(f"{crane.name} changes a move that is done")
        for index in range(len(done), len(own)):
            pick, order, fault = own[index], crane.orders[index], ""
            container, lot = unpicked.pop(pick.container, None), (pick.bay, order.group)
            if pick.step != order.step:
                fault = f"belongs to step {crane.sequence(order.step)}"
            elif left.get(lot, 0) < 1:
                fault = f"finds no {order.group} to pick in bay {pick.bay}"
            elif (pick.container or problem.yard.containers) and not (
                container and (container.bay, container.group) == lot
            ):
                fault = f"names no {order.group} container that still stands in bay {pick.bay}"
            elif container and (reason := why_ineligible(problem, order, container)):
                raise InvalidPlanError(_misfit(crane.name, index + 1, pick, reason))
            elif pick.container in undecided:
                reason = message("the planner has not decided where this special cargo goes")
                raise InvalidPlanError(_misfit(crane.name, index + 1, pick, reason))
            if fault:
                raise InvalidPlanError(f"{crane.name} move {index + 1} {fault}")
            left[lot] -= 1
    for pin in move_pins(problem):
        pinned = picks.get(pin.crane, [])[pin.move - 1 : pin.move]
        if not any(p.bay == pin.bay and pin.container in ("", p.container) for p in pinned):
            raise InvalidPlanError(message("the plan breaks {pin}", pin=pin.name))
    if manifest(problem).applies and (reason := why_too_heavy_or_light(problem, plan)):
        raise InvalidPlanError(reason)
    return picks


def _misfit(crane: str, move: int, pick: Pick, reason: Message) -> Message:
    return message(
        "{crane} move {move} takes {container}, but {reason}",
        crane=crane,
        move=move,
        container=pick.container,
        reason=reason,
    )
