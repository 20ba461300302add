"""The yard as the dispatcher sees it, and a valid container for every move to start from."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.matching import CargoLimits, cargo_limits, nearest_eligible
from scload_core.engines.routes.nearest import nearest_visits
from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.model import Pick, Plan, Problem, YardBay
from scload_core.rules import cargo_binds, move_pins

_Lot = tuple[YardBay, str]
Ints = NDArray[np.int64]

MAX_BATCH, MAX_BATCH_BAYS = 1500, 200
"""A larger group is cut into stretches of the yard, so that time grows in step with the call."""

SPARE = -1


class Batch(NamedTuple):
    """Containers of one group. Each stands in the bay `bays[bay_of[i]]`."""

    boxes: Ints
    bays: Ints
    bay_of: Ints


class Supply:
    """The containers as arrays, and a first valid choice. A count becomes so many unnamed ones.

    Moves are those of all cranes in turn, from `first_move[crane]`. `held[move]` is its container,
    which a `fixed` move keeps. No other move may take a container that is `barred`. `limits` is
    None if any container of a move's group will do.
    """

    def __init__(self, problem: Problem) -> None:
        self._problem, boxes = problem, problem.yard.containers
        self.first_move = [0, *accumulate(len(crane.orders) for crane in problem.schedule.cranes)]
        self.held = np.full(self.first_move[-1], SPARE)
        self.fixed = np.zeros(len(self.held), bool)
        self.limits: CargoLimits | None = None
        self._index = {box.number: index for index, box in enumerate(boxes)}
        lots = [(box.bay, box.group) for box in boxes] or _single_containers(problem)
        self.bays = sorted({bay for bay, _ in lots})
        row = {bay: index for index, bay in enumerate(self.bays)}
        self.bay_of = np.array([row[bay] for bay, _ in lots], np.int64)
        self.barred = np.zeros(len(lots), bool)
        self.barred[: len(boxes)] = [problem.restrictions.bars(b.bay, b.number) for b in boxes]
        if cargo_binds(problem):
            self._hold_within_cargo_rules()
        else:
            self._hold_nearest(lots)
        self.barred[self.held[self.fixed & (self.held != SPARE)]] = True
        by_group: dict[str, list[int]] = defaultdict(list)
        for box in np.argsort(self.bay_of, kind="stable").tolist():
            by_group[lots[box][1]].append(box)
        self.batch_of: dict[int, Batch] = {}
        for own in by_group.values():
            parts = max(len(own) / MAX_BATCH, len(np.unique(self.bay_of[own])) / MAX_BATCH_BAYS)
            for part in np.array_split(np.array(own), math.ceil(parts)):
                batch = Batch(part, *np.unique(self.bay_of[part], return_inverse=True))
                self.batch_of.update(dict.fromkeys(part.tolist(), batch))

    def _hold_within_cargo_rules(self) -> None:
        plan = nearest_eligible(self._problem)
        for move, _, pick in self._open_picks(plan):
            self.held[move] = self._index[pick.container]
        self.limits = cargo_limits(self._problem, plan)
        self.fixed = self.limits.fixed

    def _hold_nearest(self, lots: list[_Lot]) -> None:
        """A pin to a bay is met by one of its containers, and the move keeps that one."""
        work, pins = RemainingProblem(self._problem), move_pins(self._problem)
        first = dict(zip(self._problem.schedule.by_name, self.first_move, strict=False))
        for pin in pins:
            self.fixed[move := first[pin.crane] + pin.move - 1] = True
            self.held[move] = self._index.get(pin.container, self.held[move])
        self.barred[self.held[self.held != SPARE]] = True
        unused: dict[_Lot, list[int]] = defaultdict(list)
        boxes = self._problem.yard.containers
        for box in sorted(
            np.flatnonzero(~self.barred).tolist(), key=lambda i: boxes[i].tier if boxes else 0
        ):
            unused[lots[box]].append(box)
        picks = self._open_picks(work.plan(nearest_visits(work.arrays)))
        for move, group, pick in sorted(picks, key=lambda entry: not self.fixed[entry[0]]):
            if self.held[move] == SPARE:
                self.held[move] = unused[pick.bay, group].pop()

    def _open_picks(self, plan: Plan) -> Iterator[tuple[int, str, Pick]]:
        """Each open move, with its group and its pick."""
        for first, crane in zip(self.first_move, self._problem.schedule.cranes, strict=False):
            picks = list(plan.route(crane.name).picks())
            for move in range(len(self._problem.done_by_crane[crane.name]), len(picks)):
                yield first + move, crane.orders[move].group, picks[move]


def _single_containers(problem: Problem) -> list[_Lot]:
    demand = problem.open_demand()
    return [lot for lot, n in problem.open_stock().items() for _ in range(min(n, demand[lot[1]]))]
