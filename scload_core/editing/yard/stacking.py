"""How containers leave stacks and join them."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace

from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model import SET_ASIDE, Container, Yard, YardBay

USUAL_ROWS = 6
USUAL_TIERS = 4


def bay_size(containers: Iterable[Container], block: str) -> tuple[range, int]:
    """The rows and the highest tier of a block's bays, as far as the containers in it show."""
    stacked = [box for box in containers if box.bay.block == block and box.tier != SET_ASIDE]
    rows = {1, USUAL_ROWS, *(box.row for box in stacked)}
    return range(min(rows), max(rows) + 1), max({USUAL_TIERS, *(box.tier for box in stacked)})


def without_containers(
    containers: Iterable[Container], numbers: Collection[str]
) -> list[Container]:
    """The other containers. Each comes down a tier for each one removed beneath it.

    Gaps that were there before stay, as a yard list may leave out other ships' containers.
    """
    containers = list(containers)
    holes: dict[tuple[YardBay, int], set[int]] = defaultdict(set)
    for box in containers:
        if box.number in numbers and box.tier != SET_ASIDE:
            holes[box.bay, box.row].add(box.tier)

    def settled(box: Container) -> Container:
        drop = sum(hole < box.tier for hole in holes.get((box.bay, box.row), ()))
        return replace(box, tier=box.tier - drop) if drop else box

    return [settled(box) for box in containers if box.number not in numbers]


def restacked(
    yard: Yard, numbers: Collection[str], target: YardBay, row: int | None = None
) -> Yard:
    """The yard with these containers on top of stacks in the target bay, or of one `row` there.

    Each goes onto its own group if it can, else into an empty row, else onto the lowest stack.
    Light ones go first, so that heavy ones, which the ship takes first, are on top.
    Those for which the bay has no room are set aside in it.
    """
    if unknown := [number for number in numbers if number not in yard.by_number]:
        raise InputError(message("Container {container} is not in the yard", container=unknown[0]))
    rows, highest = bay_size(yard.containers, target.block)
    placed = {box.number: box for box in without_containers(yard.containers, numbers)}
    tops = dict.fromkeys(rows if row is None else (row,), (0, ""))
    for box in placed.values():
        if box.bay == target and box.row in tops and box.tier > tops[box.row][0]:
            tops[box.row] = box.tier, box.group
    moved = map(yard.by_number.__getitem__, numbers)
    for box in sorted(moved, key=lambda box: (box.group, box.weight_kg or 0, box.number)):
        free = [
            (not tier or group != box.group, tier, at)
            for at, (tier, group) in tops.items()
            if tier < highest
        ]
        if free:
            _, tier, at = min(free)
            tops[at] = tier + 1, box.group
            placed[box.number] = replace(box, bay=target, row=at, tier=tier + 1)
        else:
            placed[box.number] = replace(box, bay=target, tier=SET_ASIDE)
    return Yard(containers=tuple(placed[box.number] for box in yard.containers))
