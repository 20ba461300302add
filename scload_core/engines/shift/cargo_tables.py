"""The yard's containers, and which of them each move may load, as arrays."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import compress, pairwise
from typing import NamedTuple

import numpy as np

from scload_core.engines.matching import CargoLimits, cargo_limits
from scload_core.engines.shift.arrays import BOX, NONE, SHARE, Records
from scload_core.model import SET_ASIDE, Cell, Container, Move, Plan, Problem, YardBay
from scload_core.rules.inversions import stands_on
from scload_core.rules.pins import move_pins


class _Box(NamedTuple):
    group: int
    bay: int
    kind: int
    container: Container | None


class CargoTables:
    """`chosen` is the box of each open move in the plan, and `numbers` each box's container.

    What each move may load, and what it stands on, is written into `table`.
    """

    def __init__(
        self,
        problem: Problem,
        plan: Plan,
        moves: Sequence[Move],
        bay_row: Mapping[YardBay, int],
        table: Records,
    ) -> None:
        self._problem, self._moves, self._bay_row = problem, moves, bay_row
        self._groups = {name: row for row, name in enumerate(sorted({m.group for m in moves}))}
        for name in ("fixed_bay", "under", "other_under", "over", "other_over"):
            table[name] = NONE
        rows = table[: len(moves)]
        rows["min_kg"], rows["max_kg"], rows["bearable_kg"] = -math.inf, math.inf, math.inf
        self.fits = np.ones((1, 1), np.bool_)
        self.shares, self.room_kg = np.zeros(0, SHARE), np.zeros(0)
        if problem.yard.containers:
            listed = self._containers(rows, cargo_limits(problem, plan))
            self._add_footings(rows)
        else:
            listed = self._counts()
            self._add_pins(rows)
        listed.sort(key=lambda box: box[:2])
        self.numbers = [box.container.number if box.container else "" for box in listed]
        self.boxes = _box_records(listed)
        self.chosen = np.array(self._chosen(listed), np.int64)
        group = self.boxes["group"][self.chosen]
        rows["first_box"] = np.searchsorted(self.boxes["group"], group)
        rows["end_box"] = np.searchsorted(self.boxes["group"], group, "right")
        rows["end_box"][group == NONE] = 0

    def _add_pins(self, rows: Records) -> None:
        row = {(move.crane, move.number): index for index, move in enumerate(self._moves)}
        for pin in move_pins(self._problem):
            if pin.bay:
                rows["fixed_bay"][row[pin.crane, pin.move]] = self._bay_row[pin.bay]

    def _containers(self, rows: Records, limits: CargoLimits) -> list[_Box]:
        """Take over the limits, and list every stack that holds a container that may be loaded."""
        problem, containers = self._problem, self._problem.yard.containers
        done = [len(problem.done_by_crane[crane.name]) for crane in problem.schedule.cranes]
        counts = [len(crane.orders) for crane in problem.schedule.cranes]
        is_open = np.concatenate([np.arange(n) >= d for n, d in zip(counts, done, strict=True)])
        rows["kind"], self.fits = limits.move_kind[is_open], limits.fits
        rows["min_kg"], rows["max_kg"] = limits.low_kg[is_open], limits.high_kg[is_open]
        rows["first_share"] = limits.share_start[:-1][is_open]
        rows["end_share"] = limits.share_start[1:][is_open]
        self.shares, self.room_kg = np.zeros(len(limits.share), SHARE), limits.sum_cap
        self.shares["total"], self.shares["share"] = limits.share_sum, limits.share
        self.shares["move"] = np.repeat(np.arange(len(rows)), np.diff(limits.share_start)[is_open])
        fixed = {move.pick.container for move in compress(self._moves, limits.fixed[is_open])}
        stacks = {(box.bay, box.row) for box in containers if box.group in self._groups}
        listed = []
        for box, kind in zip(containers, limits.container_kind.tolist(), strict=True):
            if (box.bay, box.row) in stacks:
                free = kind and box.number not in fixed
                group = self._groups.get(box.group, NONE) if free else NONE
                listed.append(_Box(group, self._bay_row[box.bay], kind, box))
        return listed

    def _counts(self) -> list[_Box]:
        """A box for each container counted, but no more in a bay than the ship takes."""
        demand = self._problem.open_demand()
        boxes = []
        for (bay, group), quantity in self._problem.open_stock().items():
            if demand[group]:
                box = _Box(self._groups[group], self._bay_row[bay], 0, None)
                boxes += [box] * min(quantity, demand[group])
        return boxes

    def _chosen(self, listed: Sequence[_Box]) -> list[int]:
        if self._problem.yard.containers:
            row = {number: index for index, number in enumerate(self.numbers)}
            return [row[move.pick.container] for move in self._moves]
        end = {box[:2]: index for index, box in enumerate(listed, 1)}
        lots = [(self._groups[move.group], self._bay_row[move.bay]) for move in self._moves]
        taken: Counter[tuple[int, int]] = Counter()
        chosen = []
        for lot in lots:
            taken[lot] += 1
            chosen.append(end[lot] - taken[lot])
        return chosen

    def _add_footings(self, rows: Records) -> None:
        """Of two half-height units in one cell, the second keeps its weight."""
        row_of: dict[Cell, int] = {}
        settled_kg: dict[Cell, float] = defaultdict(float)
        for move in self._problem.done:
            if move.cell:
                settled_kg[move.cell] += _kg(move.container)
        for row, move in enumerate(self._moves):
            if move.cell and row_of.setdefault(move.cell, row) != row:
                rows["min_kg"][row] = rows["max_kg"][row] = _kg(move.container)
                settled_kg[move.cell] += _kg(move.container)
        for cell, footing in stands_on(self._problem).items():
            if (over := row_of.get(cell)) is None:
                continue
            fixed_kg = sum([settled_kg[other] for other in footing.cells]) - settled_kg[cell]
            rows["bearable_kg"][over] = footing.aboard_kg + footing.tolerance_kg + fixed_kg
            beneath = [row_of[other] for other in footing.cells if other in row_of]
            for name, under in zip(("under", "other_under"), beneath, strict=False):
                rows[name][over] = under
                rows["over" if rows["over"][under] == NONE else "other_over"][under] = over


def _kg(container: Container | None) -> float:
    return math.nan if not container or container.weight_kg is None else container.weight_kg


def _box_records(listed: Sequence[_Box]) -> Records:
    boxes = np.zeros(len(listed), BOX)
    boxes["group"], boxes["bay"] = [box.group for box in listed], [box.bay for box in listed]
    boxes["kind"], boxes["kg"] = [box.kind for box in listed], [_kg(b.container) for b in listed]
    lot = boxes["group"] * (boxes["bay"].max() + 1) + boxes["bay"]
    boxes["first_alike"], boxes["end_alike"] = lot.searchsorted(lot), lot.searchsorted(lot, "right")
    stacks: dict[tuple[int, int], list[tuple[int, int]]] = defaultdict(list)
    for index, (_, bay, _, container) in enumerate(listed):
        if container and container.tier != SET_ASIDE:
            stacks[bay, container.row].append((container.tier, index))
    bottom, above = list(range(len(listed))), [NONE] * len(listed)
    for stack in stacks.values():
        for (_, lower), (_, upper) in pairwise(sorted(stack)):
            bottom[upper], above[lower] = bottom[lower], upper
    boxes["bottom"], boxes["above"] = bottom, above
    return boxes
