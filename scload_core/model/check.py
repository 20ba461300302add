"""Why a problem cannot be planned, in the planner's words."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from scload_core.model.layout import YardBay
from scload_core.model.pins import MovePin, move_pins
from scload_core.model.problem import Problem


def check(problem: Problem) -> list[str]:
    """Every reason that no plan exists. An empty list promises that one does."""
    if not any(crane.steps for crane in problem.schedule.cranes):
        return ["The work schedule has no steps"]
    faults = [*_off_layout(problem), *_changed_past(problem), *_unmet_pins(problem)]
    return list(dict.fromkeys(fault[0].upper() + fault[1:] for fault in faults)) + list(
        _shortages(problem)
    )


def _off_layout(problem: Problem) -> Iterator[str]:
    uses = [("the yard has stock in", bay) for bay in sorted(problem.yard.bays)]
    for crane in problem.schedule.cranes:
        ends = (("starts", crane.start), ("finishes", crane.finish))
        uses += [(f"crane {crane.name} {verb} in", bay) for verb, bay in ends if bay]
    uses += [("work was done in", move.bay) for move in problem.done]
    for use, bay in uses:
        block = problem.layout.by_name.get(bay.block)
        if block is None:
            yield f"{use} block {bay.block}, which the layout lacks"
        elif not problem.layout.has(bay):
            yield f"{use} bay {bay}, but block {block.name} has bays 1 to {block.bays}"


def _changed_past(problem: Problem) -> Iterator[str]:
    for move in problem.done:
        if move.crane not in problem.schedule.by_name:
            yield f"crane {move.crane} has done work but is not in the work schedule"
        if move.container and move.container.number in problem.yard.by_number:
            yield f"container {move.container.number} is loaded but still stands in the yard"
    for crane in problem.schedule.cranes:
        for number, move in enumerate(problem.done_by_crane[crane.name], start=1):
            order = crane.orders[number - 1] if number <= len(crane.orders) else None
            ordered = order and (number, order.step, order.group, order.load and order.load.cell)
            if ordered != (move.number, move.step, move.group, move.cell):
                yield f"move {move.number} of {crane.name} is done, but its step has been changed"
                break


def _unmet_pins(problem: Problem) -> Iterator[str]:
    by_move: dict[tuple[str, int], MovePin] = {}
    by_container: dict[str, MovePin] = {}
    for pin in move_pins(problem):
        if cause := _why_unmet(problem, pin):
            yield f"{pin.name} cannot be met: {cause}"
            continue
        other = by_move.get((pin.crane, pin.move), pin)
        if other.bay != pin.bay or other.container not in ("", pin.container):
            yield f"{pin.name} contradicts {other.name}"
        by_move[pin.crane, pin.move] = pin
        twin = by_container.setdefault(pin.container, pin) if pin.container else pin
        if (twin.crane, twin.move) != (pin.crane, pin.move):
            yield f"{pin.name} contradicts {twin.name}"

    claims: dict[tuple[YardBay | None, str], list[str]] = defaultdict(list)
    for pin in by_move.values():
        group = problem.schedule.by_name[pin.crane].orders[pin.move - 1].group
        claims[pin.bay, group].append(pin.name)
    stock = problem.open_stock()
    for (bay, group), names in claims.items():
        if bay and len(names) > stock[bay, group]:
            yield (
                f"{_listed(names)} cannot be met: bay {bay} has {stock[bay, group]} {group} "
                f"to pick, not {len(names)}"
            )


def _why_unmet(problem: Problem, pin: MovePin) -> str:
    crane = problem.schedule.by_name.get(pin.crane)
    if crane is None or pin.move > len(crane.orders):
        return "the work schedule has no such move"
    if pin.bay is None:
        return "the container is not in the yard"
    if pin.bay.block in problem.restrictions.closed_blocks:
        return f"block {pin.bay.block} is closed"
    if pin.bay in problem.restrictions.closed_bays:
        return f"bay {pin.bay} is closed"
    if pin.container in problem.restrictions.held:
        return "the container is on hold"
    group = crane.orders[pin.move - 1].group
    if pin.container and (actual := problem.yard.by_number[pin.container].group) != group:
        return f"the move needs {group}, and the container is {actual or 'not for this ship'}"
    return ""


def _shortages(problem: Problem) -> Iterator[str]:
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
                fault = (
                    f"{crane.name} step {crane.sequence(index)} needs {needed} {group}; "
                    f"the yard has {left[group]}"
                )
                if left[group] < stock[group]:
                    fault += f" left (all steps need {demand[group]}, of {stock[group]})"
                yield fault + _ruled_out(problem, group)
            left[group] -= needed


def _ruled_out(problem: Problem, group: str) -> str:
    limits, yard = problem.restrictions, problem.yard
    causes = [
        f"block {bay.block} is closed"
        if bay.block in limits.closed_blocks
        else f"bay {bay} is closed"
        for bay, stocked in sorted(yard.stock)
        if stocked == group and limits.closes(bay)
    ]
    causes += [
        f"{number} is on hold"
        for number in sorted(limits.held)
        if number in yard.by_number and yard.by_number[number].group == group
    ]
    return f", because {_listed(causes)}" if causes else ""


def _listed(names: Iterable[str]) -> str:
    *first, last = dict.fromkeys(names)
    return f"{', '.join(first)} and {last}" if first else last
