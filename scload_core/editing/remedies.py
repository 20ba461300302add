"""Changes that may cure the faults that `find_faults` reports."""

from collections.abc import Sequence
from dataclasses import replace

from scload_core.editing.plan import release
from scload_core.model import Problem, Restrictions
from scload_core.rules import Fault, KindShortage, PinFault, Shortage, move_pins
from scload_core.rules.faults import UnmetPin


def release_needed(problem: Problem, faults: Sequence[Fault]) -> Restrictions:
    """Without the holds on pinned containers and on groups that are short."""
    short, restrictions = _short_groups(faults), problem.restrictions
    held = filter(None, map(problem.yard.by_number.get, restrictions.held))
    needed = {box.number for box in held if box.group in short}
    return release(restrictions, needed | {pin.container for pin in move_pins(problem)})


def reopen_needed(problem: Problem, faults: Sequence[Fault]) -> Restrictions:
    """Without the closures of pinned bays and of bays with a group that is short."""
    short, restrictions = _short_groups(faults), problem.restrictions
    needed = {bay for bay, group in problem.yard.stock if group in short}
    needed |= {pin.bay for pin in move_pins(problem) if pin.bay}
    return replace(
        restrictions,
        closed_bays=restrictions.closed_bays - needed,
        closed_blocks=restrictions.closed_blocks - {bay.block for bay in needed},
    )


def remove_unmet_pins(problem: Problem, faults: Sequence[Fault]) -> Restrictions:
    """Without the planner's pins that cannot be met or that contradict each other."""
    unmet = {pin.source for fault in faults if isinstance(fault, PinFault) for pin in fault.pins}
    restrictions = problem.restrictions
    return replace(
        restrictions,
        pinned_stops=tuple(pin for pin in restrictions.pinned_stops if pin not in unmet),
        pinned_containers=tuple(pin for pin in restrictions.pinned_containers if pin not in unmet),
    )


def can_leave_out(faults: Sequence[Fault]) -> bool:
    """Whether a group is short, or a container that must keep its cell cannot be picked."""
    unmet = (pin for fault in faults if isinstance(fault, UnmetPin) for pin in fault.pins)
    return any(pin.source is None for pin in unmet) or bool(_short_groups(faults))


def _short_groups(faults: Sequence[Fault]) -> set[str]:
    return {fault.group for fault in faults if isinstance(fault, Shortage | KindShortage)}
