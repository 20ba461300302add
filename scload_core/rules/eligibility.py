"""Which container may fill which cell.

A rule gives the reason that a container may not serve a move's order, or None. `check`, `verify`
and the planner's own edits apply every entry of `RULES`.
"""

from collections.abc import Callable

from scload_core.message import Message, message
from scload_core.model import Container, Problem, Restrictions, YardBay
from scload_core.model.schedule import Order

Rule = Callable[[Problem, Order, Container], Message | None]


def why_ineligible(problem: Problem, order: Order, container: Container) -> Message | None:
    """The reason given by the first rule that the container breaks, or None."""
    for rule in RULES:
        if reason := rule(problem, order, container):
            return reason
    return None


def eligible_containers(problem: Problem, order: Order) -> list[Container]:
    return [box for box in problem.yard.containers if not why_ineligible(problem, order, box)]


def why_closed(restrictions: Restrictions, bay: YardBay) -> Message | None:
    if bay.block in restrictions.closed_blocks:
        return message("block {block} is closed", block=bay.block)
    return message("bay {bay} is closed", bay=bay) if restrictions.closes(bay) else None


def _bay_is_open(problem: Problem, _order: Order, container: Container) -> Message | None:
    return why_closed(problem.restrictions, container.bay)


def _not_on_hold(problem: Problem, _order: Order, container: Container) -> Message | None:
    held = container.number in problem.restrictions.held
    return message("the container is on hold") if held else None


def _same_group(_problem: Problem, order: Order, container: Container) -> Message | None:
    if container.group == order.group:
        return None
    return message(
        "the move needs {group}, and the container is {actual}",
        group=order.group,
        actual=container.group or message("not for this ship"),
    )


RULES: tuple[Rule, ...] = (_bay_is_open, _not_on_hold, _same_group)
