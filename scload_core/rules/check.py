"""Why a problem cannot be planned, in the planner's words."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from scload_core.message import Message, message
from scload_core.model.layout import YardBay
from scload_core.model.problem import Problem
from scload_core.rules.pins import MovePin, move_pins


def check(problem: Problem) -> list[str]:
    """Every reason that no plan exists. An empty list promises that one does.

    Each reason is a `Message`, so that the window can translate it.
    """
    if not any(crane.steps for crane in problem.schedule.cranes):
        return [message("The work schedule has no steps")]
    faults = [*_off_layout(problem), *_changed_past(problem), *_unmet_pins(problem)]
    return [*dict.fromkeys(fault.capitalised() for fault in faults), *_shortages(problem)]


def _off_layout(problem: Problem) -> Iterator[Message]:
    stocked, worked = message("the yard has stock"), message("work was done")
    uses = [(stocked, bay) for bay in sorted(problem.yard.bays)]
    for crane in problem.schedule.cranes:
        if crane.start:
            uses.append((message("crane {crane} starts", crane=crane.name), crane.start))
        if crane.finish:
            uses.append((message("crane {crane} finishes", crane=crane.name), crane.finish))
    uses += [(worked, move.bay) for move in problem.done]
    for use, bay in uses:
        block = problem.layout.by_name.get(bay.block)
        if block is None:
            yield message("{use} in block {bay.block}, which the layout lacks", use=use, bay=bay)
        elif not problem.layout.has(bay):
            yield message(
                "{use} in bay {bay}, but block {bay.block} has bays 1 to {last}",
                use=use,
                bay=bay,
                last=block.bays,
            )


def _changed_past(problem: Problem) -> Iterator[Message]:
    for move in problem.done:
        if move.crane not in problem.schedule.by_name:
            yield message(
                "crane {crane} has done work but is not in the work schedule", crane=move.crane
            )
        if move.container and move.container.number in problem.yard.by_number:
            yield message(
                "container {container} is loaded but still stands in the yard",
                container=move.container.number,
            )
    for crane in problem.schedule.cranes:
        for number, move in enumerate(problem.done_by_crane[crane.name], start=1):
            order = crane.orders[number - 1] if number <= len(crane.orders) else None
            ordered = order and (number, order.step, order.group, order.load and order.load.cell)
            if ordered != (move.number, move.step, move.group, move.cell):
                yield message(
                    "move {move.number} of {move.crane} is done, but its step has been changed",
                    move=move,
                )
                break


def _unmet_pins(problem: Problem) -> Iterator[Message]:
    by_move: dict[tuple[str, int], MovePin] = {}
    by_container: dict[str, MovePin] = {}
    for pin in move_pins(problem):
        if cause := _why_unmet(problem, pin):
            yield _unmet(pin.name, cause)
            continue
        other = by_move.get((pin.crane, pin.move), pin)
        if other.bay != pin.bay or other.container not in ("", pin.container):
            yield message("{pin} contradicts {other}", pin=pin.name, other=other.name)
        by_move[pin.crane, pin.move] = pin
        twin = by_container.setdefault(pin.container, pin) if pin.container else pin
        if (twin.crane, twin.move) != (pin.crane, pin.move):
            yield message("{pin} contradicts {other}", pin=pin.name, other=twin.name)

    claims: dict[tuple[YardBay | None, str], list[str]] = defaultdict(list)
    for pin in by_move.values():
        group = problem.schedule.by_name[pin.crane].orders[pin.move - 1].group
        claims[pin.bay, group].append(pin.name)
    stock = problem.open_stock()
    for (bay, group), names in claims.items():
        if bay and len(names) > stock[bay, group]:
            cause = message(
                "bay {bay} has {stock} {group} to pick, not {pinned}",
                bay=bay,
                stock=stock[bay, group],
                group=group,
                pinned=len(names),
            )
            yield _unmet(_listed(names), cause)


def _unmet(pins: str, cause: Message) -> Message:
    return message("{pins} cannot be met: {cause}", pins=pins, cause=cause)


def _why_unmet(problem: Problem, pin: MovePin) -> Message | None:
    crane = problem.schedule.by_name.get(pin.crane)
    if crane is None or pin.move > len(crane.orders):
        return message("the work schedule has no such move")
    if pin.bay is None:
        return message("the container is not in the yard")
    if problem.restrictions.closes(pin.bay):
        return _closure(problem, pin.bay)
    if pin.container in problem.restrictions.held:
        return message("the container is on hold")
    group = crane.orders[pin.move - 1].group
    if pin.container and (actual := problem.yard.by_number[pin.container].group) != group:
        return message(
            "the move needs {group}, and the container is {actual}",
            group=group,
            actual=actual or message("not for this ship"),
        )
    return None


def _shortages(problem: Problem) -> Iterator[Message]:
    """For each group that runs out, the first step that goes short."""
    stock: Counter[str] = Counter()
    for (_, group), quantity in problem.open_stock().items():
        stock[group] += quantity
    demand, left = problem.open_demand(), stock.copy()
    worked = Counter((move.crane, move.step) for move in problem.done)
    for crane in problem.schedule.cranes:
        for index, step in enumerate(crane.steps):
            group, needed = step.group, step.quantity - worked[crane.name, index]
            if 0 <= left[group] < needed:
                fault = message(
                    "{crane} step {step} needs {needed} {group}; the yard has {left}",
                    crane=crane.name,
                    step=crane.sequence(index),
                    needed=needed,
                    group=group,
                    left=left[group],
                )
                if left[group] < stock[group]:
                    fault = message(
                        "{shortage} left (all steps need {demand}, of {stock})",
                        shortage=fault,
                        demand=demand[group],
                        stock=stock[group],
                    )
                if causes := _ruled_out(problem, group):
                    fault = message("{shortage}, because {causes}", shortage=fault, causes=causes)
                yield fault
            left[group] -= needed


def _ruled_out(problem: Problem, group: str) -> str:
    limits, yard = problem.restrictions, problem.yard
    causes = [
        _closure(problem, bay)
        for bay, stocked in sorted(yard.stock)
        if stocked == group and limits.closes(bay)
    ]
    causes += [
        message("{container} is on hold", container=number)
        for number in sorted(limits.held)
        if number in yard.by_number and yard.by_number[number].group == group
    ]
    return _listed(causes) if causes else ""


def _closure(problem: Problem, bay: YardBay) -> Message:
    if bay.block in problem.restrictions.closed_blocks:
        return message("block {block} is closed", block=bay.block)
    return message("bay {bay} is closed", bay=bay)


def _listed(names: Iterable[str]) -> str:
    *first, last = dict.fromkeys(names)
    return message("{first} and {last}", first=first, last=last) if first else last
