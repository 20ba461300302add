"""Change what stands in a bay, and move it to another."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from scload_core.editing.yard.stacking import restacked, without_containers
from scload_core.errors import InputError
from scload_core.evaluation.stacks import Stacks
from scload_core.message import message
from scload_core.model import SET_ASIDE, Container, Problem, Yard, YardBay


def set_stock(problem: Problem, bay: YardBay, quantities: Mapping[str, int]) -> Problem:
    """In a yard by bay, give the bay so many of each group, and nothing else."""
    if problem.yard.containers:
        raise InputError(
            message("This yard lists single containers, so a bay's stock cannot be a count")
        )
    before = problem.yard.stock
    stock = {key: 0 if key[0] == bay else quantity for key, quantity in before.items()}
    stock.update(((bay, group), quantity) for group, quantity in quantities.items())
    yard = Yard.from_stock(stock)
    return problem if yard.stock == before else replace(problem, yard=yard)


def set_containers(problem: Problem, bay: YardBay, containers: Sequence[Container]) -> Problem:
    """In a yard by container, put these in the bay in place of those that stand there."""
    yard = problem.yard
    before = {box.number: box for box in yard.containers if box.bay == bay}
    given = Yard(containers=tuple(replace(box, bay=bay) for box in containers)).by_number
    aboard = {move.container.number for move in problem.done if move.container}
    for number in given.keys() - before.keys():
        if number in yard.by_number:
            raise InputError(
                message(
                    "{container} already stands at {slot}",
                    container=number,
                    slot=yard.by_number[number].slot,
                )
            )
        if number in aboard:
            raise InputError(message("{container} is already loaded", container=number))
    gone = before.keys() - given.keys()
    for pin in problem.restrictions.pinned_containers:
        if pin.container in gone:
            raise InputError(
                message(
                    "{container} is pinned to {crane} move {move}",
                    container=pin.container,
                    crane=pin.crane,
                    move=pin.move,
                )
            )

    def slot(box: Container | None) -> tuple[int, int] | None:
        return (box.row, box.tier) if box and box.tier != SET_ASIDE else None

    # Containers above a removed one come down, unless another took its slot.
    refilled = {slot(box) for box in given.values()}
    holes = {number for number in gone if slot(before[number]) not in refilled}
    after = without_containers([*given.values(), *(before[number] for number in holes)], holes)
    moved = {box.number for box in given.values() if slot(box) != slot(before.get(box.number))}
    _require_distinct_slots(after, moved)
    changed = {box.number: box for box in after}
    kept = [changed.pop(box.number, box) for box in yard.containers if box.number not in gone]
    return replace(
        problem,
        yard=Yard(yard.counts, (*kept, *changed.values())),
        restrictions=replace(problem.restrictions, held=problem.restrictions.held - gone),
    )


def move_stock(
    problem: Problem, origin: YardBay, target: YardBay, group: str, quantity: int
) -> Problem:
    """Move so many of a group. Of single containers, the least buried go, and held ones last."""
    yard = problem.yard
    own = [box for box in yard.containers if box.bay == origin]
    fitting = [box for box in own if box.group == group]
    there = len(fitting) or yard.stock.get((origin, group), 0)
    if not 1 <= quantity <= there:
        raise InputError(
            message(
                "Bay {origin} has {there} {group}, so {quantity} cannot be moved",
                origin=origin,
                there=there,
                group=group,
                quantity=quantity,
            )
        )
    if origin == target:
        return problem
    if yard.containers:
        stacks, held = Stacks(own), problem.restrictions.held
        fitting.sort(key=lambda box: (box.number in held, len(stacks.above(box))))
        return move_containers(problem, [box.number for box in fitting[:quantity]], target)
    _require_bay(problem, target)
    stock = Counter(yard.stock)
    stock[origin, group] -= quantity
    stock[target, group] += quantity
    return replace(problem, yard=Yard.from_stock(stock))


def move_containers(
    problem: Problem, numbers: Collection[str], target: YardBay, row: int | None = None
) -> Problem:
    """Stack the containers in the target bay, or in one row of it."""
    _require_bay(problem, target)
    yard = restacked(problem.yard, numbers, target, row)
    room = sum(yard.by_number[number].tier != SET_ASIDE for number in numbers)
    if room < len(numbers):
        place = message("Bay {bay}", bay=target)
        if row is not None:
            place = message("Row {row} of bay {bay}", row=row, bay=target)
        raise InputError(
            message(
                "{place} has room for {room} more, not {count}",
                place=place,
                room=room,
                count=len(numbers),
            )
        )
    return replace(problem, yard=yard)


def _require_bay(problem: Problem, bay: YardBay) -> None:
    if not problem.layout.has(bay):
        raise InputError(message("The layout has no bay {bay}", bay=bay))


def _require_distinct_slots(containers: Sequence[Container], moved: Collection[str]) -> None:
    """Refuse two containers in one slot, unless the yard list already had them so."""
    standing: dict[tuple[int, int], str] = {}
    for box in containers:
        other = standing.setdefault((box.row, box.tier), box.number)
        if (
            box.tier != SET_ASIDE
            and other != box.number
            and (other in moved or box.number in moved)
        ):
            raise InputError(
                message(
                    "{other} and {container} are both in row {row}, tier {tier}",
                    other=other,
                    container=box.number,
                    row=box.row,
                    tier=box.tier,
                )
            )
