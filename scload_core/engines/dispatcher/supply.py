"""Which containers a move may still take without leaving a later move short.

Every open move holds a container under the cargo rules. It may take a spare one instead, or swap
with a later move, so the plan in hand is complete and valid at all times.
"""

from collections import defaultdict
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.matching import CargoLimits, assign_containers, cargo_limits
from scload_core.engines.routes.nearest import nearest_visits
from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.model import Plan, Problem, YardBay
from scload_core.rules.pins import move_pins

Ints = NDArray[np.int64]

MAX_BATCH = 1500
"""A larger group is cut into stretches of the yard, so that time grows in step with the call."""

SPARE = -1


class Batch(NamedTuple):
    """Containers of one group. Each stands in the bay `bays[bay_of[i]]`."""

    boxes: Ints
    bays: Ints
    bay_of: Ints


class Supply:
    """The containers as arrays, and a first valid choice. A count becomes so many unnamed ones.

    Moves are those of all cranes in turn, from `first_move[crane]`. `held[move]` is its container.
    """

    def __init__(self, problem: Problem) -> None:
        work, cranes = RemainingProblem(problem), problem.schedule.cranes
        plan = work.plan(nearest_visits(work.arrays))
        self.first_move = [0, *accumulate(len(crane.orders) for crane in cranes)]
        self.held = np.full(self.first_move[-1], SPARE)
        if problem.yard.containers:
            lots = self._from_containers(problem, assign_containers(problem, plan))
        else:
            lots = self._from_counts(problem, plan)
        self.bays = sorted({bay for bay, _ in lots})
        row = {bay: index for index, bay in enumerate(self.bays)}
        self.bay_of = np.array([row[bay] for bay, _ in lots], np.int64)
        by_group: dict[str, list[int]] = defaultdict(list)
        for box in np.argsort(self.bay_of, kind="stable").tolist():
            by_group[lots[box][1]].append(box)
        self.batch_of: dict[int, Batch] = {}
        for own in by_group.values():
            for boxes in np.array_split(np.array(own), -(-len(own) // MAX_BATCH)):
                batch = Batch(boxes, *np.unique(self.bay_of[boxes], return_inverse=True))
                self.batch_of.update(dict.fromkeys(boxes.tolist(), batch))

    def _from_containers(self, problem: Problem, plan: Plan) -> list[tuple[YardBay, str]]:
        boxes = problem.yard.containers
        index = {box.number: place for place, box in enumerate(boxes)}
        for first, crane in zip(self.first_move, problem.schedule.cranes, strict=False):
            for move, pick in enumerate(plan.route(crane.name).picks(), first):
                self.held[move] = index.get(pick.container, SPARE)
        self.limits = cargo_limits(problem, plan)
        return [(box.bay, box.group) for box in boxes]

    def _from_counts(self, problem: Problem, plan: Plan) -> list[tuple[YardBay, str]]:
        stock, demand = problem.open_stock(), problem.open_demand()
        counts = {lot: min(quantity, demand[lot[1]]) for lot, quantity in stock.items()}
        lots = [lot for lot, quantity in counts.items() for _ in range(quantity)]
        unused = dict(zip(counts, accumulate(counts.values(), initial=0), strict=False))
        pinned = {(pin.crane, pin.move - 1) for pin in move_pins(problem)}
        fixed = np.zeros(len(self.held), bool)
        for first, crane in zip(self.first_move, problem.schedule.cranes, strict=False):
            picks = list(plan.route(crane.name).picks())
            for move in range(len(problem.done_by_crane[crane.name]), len(picks)):
                lot = picks[move].bay, crane.orders[move].group
                self.held[first + move] = unused[lot]
                fixed[first + move] = (crane.name, move) in pinned
                unused[lot] += 1
        by_move, by_box = np.zeros(len(fixed) + 1, np.int64), np.zeros(len(lots), np.int64)
        self.limits = CargoLimits(
            move_kind=by_move,
            container_kind=by_box,
            fits=np.ones((1, 1), bool),
            fixed=fixed,
            weight_kg=by_box,
            low_kg=by_move,
            high_kg=by_move,
            sum_cap=np.zeros(0),
            share_start=by_move,
            share_sum=by_box[:0],
            share=np.zeros(0),
        )
        return lots


class Holdings:
    """Which move holds which container, as one run of the dispatcher changes it."""

    def __init__(self, supply: Supply) -> None:
        self.held, self._limits = supply.held.copy(), supply.limits
        self._holder = np.full(len(supply.bay_of), SPARE)
        self._room_kg: list[float] = supply.limits.sum_cap.tolist()
        for move in np.flatnonzero(self.held != SPARE).tolist():
            self._holder[self.held[move]] = move
            for total, share in self._shares(move):
                self._room_kg[total] -= share * int(self._limits.weight_kg[self.held[move]])

    def may_take(self, move: int, boxes: Ints) -> NDArray[np.bool_]:
        """Which of these containers fit the move, while its own fits the moves that hold them."""
        holders, own = self._holder[boxes], self.held[move]
        swaps = (holders == SPARE) | (self._fit(holders, own) & ~self._limits.fixed[holders])
        return np.asarray((self._fit(move, boxes) & swaps) | (boxes == own))

    def take(self, move: int, box: int) -> bool:
        """Give the move a container that it `may_take`, unless that overloads a stack or deck."""
        own, holder, kg = int(self.held[move]), int(self._holder[box]), self._limits.weight_kg
        gains: dict[int, float] = defaultdict(float)
        if self._room_kg and (heavier := int(kg[box] - kg[own])):
            for total, share in self._shares(move):
                gains[total] += share * heavier
            for total, share in self._shares(holder) if holder != SPARE else ():
                gains[total] -= share * heavier
        if any(gain > max(0.0, self._room_kg[total]) for total, gain in gains.items()):
            return False
        for total, gain in gains.items():
            self._room_kg[total] -= gain
        if holder != SPARE:
            self.held[holder] = own
        self._holder[own], self._holder[box], self.held[move] = holder, move, box
        return True

    def _fit(self, moves: Ints | int, boxes: Ints | int) -> NDArray[np.bool_]:
        limits = self._limits
        kg, kind = limits.weight_kg[boxes], limits.container_kind[boxes]
        in_window = (limits.low_kg[moves] <= kg) & (kg <= limits.high_kg[moves])
        return np.asarray(limits.fits[limits.move_kind[moves], kind] & in_window)

    def _shares(self, move: int) -> list[tuple[int, float]]:
        limits = self._limits
        own = range(limits.share_start[move], limits.share_start[move + 1])
        return [(int(limits.share_sum[i]), float(limits.share[i])) for i in own]
