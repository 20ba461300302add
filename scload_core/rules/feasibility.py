"""Find every reason that a problem cannot be planned."""

from collections import defaultdict
from collections.abc import Iterator

from scload_core.message import Message, message
from scload_core.model import Move, Problem, YardBay
from scload_core.rules.cargo_faults import cargo_faults
from scload_core.rules.eligibility import why_closed, why_ineligible
from scload_core.rules.faults import (
    ContradictingPins,
    DoneCraneMissing,
    DoneStepChanged,
    Fault,
    LoadedButInYard,
    NoSteps,
    OffLayout,
    Shortage,
    UnmetPin,
)
from scload_core.rules.fleet import fleet_faults
from scload_core.rules.memo import once_per_problem
from scload_core.rules.pins import MovePin, move_pins
from scload_core.rules.supply import open_totals, short_steps


def check(problem: Problem) -> list[str]:
    """Every reason that no plan exists, as a sentence. An empty list promises that one does."""
    return [fault.text for fault in find_faults(problem)]


def find_faults(problem: Problem) -> list[Fault]:
    """The faults behind `check`. Of those that read the same, only one is kept."""
    return list(_faults(problem))


@once_per_problem
def _faults(problem: Problem) -> list[Fault]:
    if not any(crane.steps for crane in problem.schedule.cranes):
        return [NoSteps()]
    finders = _off_layout, _done_work_faults, _pin_faults, _shortages, fleet_faults
    faults = [fault for find in finders for fault in find(problem)]
    # The matching needs sound pins and done work to start from.
    if all(isinstance(fault, Shortage) for fault in faults):
        faults += cargo_faults(problem, {f.group for f in faults if isinstance(f, Shortage)})
    return list({fault.text: fault for fault in faults}.values())


def is_still_ordered(problem: Problem, move: Move) -> bool:
    """Whether the work schedule has this move under its number, with its step, group and cell."""
    crane = problem.schedule.by_name.get(move.crane)
    return any(
        (order.step, order.group, order.cell) == (move.step, move.group, move.cell)
        for order in (crane.orders[move.number - 1 : move.number] if crane else ())
    )


def _off_layout(problem: Problem) -> Iterator[Fault]:
    stocked, worked = message("the yard has stock"), message("work was done")
    uses = [(stocked, bay) for bay in sorted(problem.yard.bays)]
    for crane in problem.schedule.cranes:
        if crane.start:
            uses.append((message("crane {crane} starts", crane=crane.name), crane.start))
        if crane.finish:
            uses.append((message("crane {crane} finishes", crane=crane.name), crane.finish))
    uses += [(worked, move.bay) for move in problem.done]
    for use, bay in uses:
        if not problem.layout.has(bay):
            block = problem.layout.by_name.get(bay.block)
            yield OffLayout(use, bay, block.bays if block else None)


def _done_work_faults(problem: Problem) -> Iterator[Fault]:
    for move in problem.done:
        if move.crane not in problem.schedule.by_name:
            yield DoneCraneMissing(move.crane)
        if move.container and move.container.number in problem.yard.by_number:
            yield LoadedButInYard(move.container.number)
    for moves in problem.done_by_crane.values():
        for number, move in enumerate(moves, start=1):
            if move.number != number or not is_still_ordered(problem, move):
                yield DoneStepChanged(move)
                break


def _pin_faults(problem: Problem) -> Iterator[Fault]:
    by_move: dict[tuple[str, int], MovePin] = {}
    by_container: dict[str, MovePin] = {}
    for pin in move_pins(problem):
        if cause := _why_unmet(problem, pin):
            yield UnmetPin((pin,), cause)
            continue
        other = by_move.get((pin.crane, pin.move), pin)
        if other.bay != pin.bay or other.container not in ("", pin.container):
            yield ContradictingPins((pin, other))
        by_move[pin.crane, pin.move] = pin
        other = by_container.setdefault(pin.container, pin) if pin.container else pin
        if (other.crane, other.move) != (pin.crane, pin.move):
            yield ContradictingPins((pin, other))

    claims: dict[tuple[YardBay | None, str], list[MovePin]] = defaultdict(list)
    for pin in by_move.values():
        group = problem.schedule.by_name[pin.crane].orders[pin.move - 1].group
        claims[pin.bay, group].append(pin)
    stock = problem.open_stock()
    for (bay, group), pins in claims.items():
        if bay and len(pins) > stock[bay, group]:
            cause = message(
                "bay {bay} has {stock} {group} to pick, not {pinned}",
                bay=bay,
                stock=stock[bay, group],
                group=group,
                pinned=len(pins),
            )
            yield UnmetPin(tuple(pins), cause)


def _why_unmet(problem: Problem, pin: MovePin) -> Message | None:
    crane = problem.schedule.by_name.get(pin.crane)
    if crane is None or pin.move > len(crane.orders):
        return message("the work schedule has no such move")
    if pin.bay is None:
        return message("the container is not in the yard")
    if not pin.container:
        return why_closed(problem.restrictions, pin.bay)
    container = problem.yard.by_number[pin.container]
    return why_ineligible(problem, crane.orders[pin.move - 1], container)


def _shortages(problem: Problem) -> Iterator[Fault]:
    """For each group that runs out, the first step that goes short."""
    demand, stock, reported = problem.open_demand(), open_totals(problem), set()
    for (name, index), short in short_steps(problem).items():
        crane = problem.schedule.by_name[name]
        step = crane.steps[index]
        if step.group not in reported:
            reported.add(step.group)
            needed = step.quantity - sum(move.step == index for move in problem.done_by_crane[name])
            yield Shortage(
                crane=name,
                step=crane.sequence(index),
                group=step.group,
                needed=needed,
                left=needed - short,
                demand=demand[step.group],
                stock=stock[step.group],
                causes=tuple(_holds_and_closures(problem, step.group)),
            )


def _holds_and_closures(problem: Problem, group: str) -> Iterator[Message]:
    restrictions, yard = problem.restrictions, problem.yard
    for bay, stocked in sorted(yard.stock):
        if stocked == group and (closure := why_closed(restrictions, bay)):
            yield closure
    for number in sorted(restrictions.held):
        if number in yard.by_number and yard.by_number[number].group == group:
            yield message("{container} is on hold", container=number)
