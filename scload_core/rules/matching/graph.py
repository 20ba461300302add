"""The open moves and free containers of each group, sorted into kinds that fit or do not."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from scload_core.model import Container, Order, Problem, YardBay
from scload_core.rules.eligibility import why_misplaced, why_unlike
from scload_core.rules.manifest import manifest
from scload_core.rules.memo import once_per_problem
from scload_core.rules.pins import MovePin, move_pins
from scload_core.rules.weights import needs_weight, weight_sums, weight_window

T = TypeVar("T", bound=Hashable)
Ints = NDArray[np.int64]
MoveIndex = tuple[str, int]
"""A crane and the index, from 0, of one of its moves."""

UNKNOWN_KG = -1


class OpenMove(NamedTuple):
    """`bay` is the bay that the move is pinned to, if any."""

    key: MoveIndex
    order: Order
    bay: YardBay | None


class GroupGraph:
    """One group's choice. `boxes` are sorted by kind, then weight, so a window is a range of them.

    The boxes of kind k are those from `kind_start[k]` up to `kind_start[k + 1]`. Those of unknown
    weight have kinds of their own.
    """

    def __init__(self, problem: Problem, moves: list[OpenMove], boxes: list[Container]) -> None:
        known, rules, pinned = manifest(problem), problem.cargo_rules, {m.bay for m in moves}
        self.moves = moves
        self.move_kind, wants = numbered((known.asked(m.order.load), m.bay) for m in moves)
        sorts, offers = numbered(
            (known.carried(box), box.bay if box.bay in pinned else None, box.weight_kg is None)
            for box in boxes
        )
        columns = (
            (
                unweighed,
                *(
                    pin in (None, bay)
                    and not (
                        why_unlike(rules, asked, carried) or why_misplaced(known, asked, carried)
                    )
                    for asked, pin in wants
                ),
            )
            for carried, bay, unweighed in offers
        )
        merged, distinct = numbered(columns)
        table = np.array(distinct, bool).reshape(len(distinct), len(wants) + 1)
        self.unweighed, self.fits = table[:, 0], table[:, 1:].T
        kg = np.array([UNKNOWN_KG if b.weight_kg is None else b.weight_kg for b in boxes], np.int64)
        order = np.lexsort((kg, merged[sorts]))
        self.boxes: list[Container] = [boxes[index] for index in order.tolist()]
        self.kg: Ints = kg[order]
        self.box_kind: Ints = merged[sorts][order]
        self.kind_start = np.searchsorted(self.box_kind, np.arange(len(distinct) + 1)).tolist()
        self.position = {box.number: index for index, box in enumerate(self.boxes)}
        windows = np.array([weight_window(rules, move.order.load) for move in moves], np.int64)
        self.low, self.high = windows.T
        self.needs_weight = np.array([needs_weight(problem, move.order.load) for move in moves])


class CargoGraph(NamedTuple):
    """`fixed` are the moves that are bound to one container, and so are in no group's graph."""

    groups: dict[str, GroupGraph]
    fixed: dict[MoveIndex, Container]


@once_per_problem
def cargo_graph(problem: Problem) -> CargoGraph:
    return build_graph(problem, move_pins(problem))


def build_graph(
    problem: Problem, pins: Iterable[MovePin], only: set[str] | None = None
) -> CargoGraph:
    """The graph under these pins, for all groups or `only` some."""
    known, standing = manifest(problem), problem.yard.by_number
    by_move = {(pin.crane, pin.move - 1): pin for pin in pins}
    fixed, moves, boxes = {}, defaultdict(list), defaultdict(list)
    for crane in problem.schedule.cranes:
        for index in range(len(problem.done_by_crane[crane.name]), len(crane.orders)):
            key, order = (crane.name, index), crane.orders[index]
            pin = by_move.get(key)
            if only is not None and order.group not in only:
                continue
            if not (pin and pin.container):
                moves[order.group].append(OpenMove(key, order, pin.bay if pin else None))
            elif pin.container in standing:
                fixed[key] = standing[pin.container]
    taken = {*(pin.container for pin in by_move.values()), *known.reserved, *known.attached}
    for box in problem.yard.containers:
        if box.number not in taken and not problem.restrictions.bars(box.bay, box.number):
            boxes[box.group].append(box)
    groups = {group: GroupGraph(problem, own, boxes[group]) for group, own in moves.items()}
    return CargoGraph(groups, fixed)


@once_per_problem
def cargo_binds(problem: Problem) -> bool:
    """Whether the cargo rules ask more of a plan than groups, pins and holds do."""
    known = manifest(problem)
    if not (known.applies and problem.yard.containers):
        return False
    if known.attached or known.in_cells or weight_sums(problem):
        return True
    if any(needs_weight(problem, load) for load in problem.schedule.loads):
        return True
    asked, carried = defaultdict(set), defaultdict(set)
    for crane in problem.schedule.cranes:
        for order in crane.orders:
            asked[order.group].add(known.asked(order.load))
    for box in problem.yard.containers:
        carried[box.group].add(known.carried(box))
    return any(
        why_unlike(problem.cargo_rules, wanted, actual)
        for group, own in asked.items()
        for wanted in own
        for actual in carried[group]
    )


def numbered(items: Iterable[T]) -> tuple[Ints, list[T]]:
    """Each item's index among the distinct items, and those."""
    index: dict[T, int] = {}
    return np.array([index.setdefault(item, len(index)) for item in items], np.int64), list(index)
