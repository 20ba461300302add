"""Choose another container for a move, within the cargo rules."""

from dataclasses import replace

from scload_core.editing.plan import pin_container
from scload_core.errors import InputError
from scload_core.model import Container, Move, Problem, Restrictions
from scload_core.rules import PinFault, cargo_binds, eligible_containers, find_faults, weight_window
from scload_core.rules.weights import needs_weight


def containers_for(problem: Problem, move: Move) -> list[Container]:
    """The eligible containers that miss the cell's weights by no more than the move's own does."""
    order = problem.schedule.by_name[move.crane].orders[move.number - 1]
    window = weight_window(problem.cargo_rules, order.load)
    own_kg = move.container.weight_kg if move.container else None
    allowed_kg = 0 if own_kg is None else window.off_kg(own_kg)
    takes_unknown = own_kg is None or not needs_weight(problem, order.load)
    return [
        box
        for box in eligible_containers(problem, order)
        if (takes_unknown if box.weight_kg is None else window.off_kg(box.weight_kg) <= allowed_kg)
    ]


def pin_other_container(problem: Problem, move: Move, container: str) -> Restrictions:
    """As `pin_container`, but raises InputError if other cells could not keep the cargo rules."""
    restrictions = pin_container(problem.restrictions, move, container)
    if cargo_binds(problem):
        for fault in find_faults(replace(problem, restrictions=restrictions)):
            if isinstance(fault, PinFault) and any(p.container == container for p in fault.pins):
                raise InputError(fault.explanation)
    return restrictions
