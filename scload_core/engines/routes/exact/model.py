"""The paper's integer program (section 3), with a flow of containers against subtours."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from scload_core.engines.routes.arrays import RoutingArrays, Visits
from scload_core.engines.routes.exact.program import Indices, Program
from scload_core.search.roads import Floats, Ints, leg_costs


class _Step(NamedTuple):
    """A step's columns. Lots are numbered within the step's group, from `first_lot`.

    `arrive[a, b]` drives from the a-th place before the step to its first lot, b, and `leave`
    likewise to the next. `drive[k]` goes from lot `tails[k]` to lot `heads[k]`, with `load[k]`
    containers collected so far.
    """

    first_lot: int
    arrive: Indices
    leave: Indices
    visit: Indices
    take: Indices
    tails: Indices
    heads: Indices
    drive: Indices
    load: Indices


class Model:
    """The program for one problem. It converts between its columns and visits."""

    def __init__(self, arrays: RoutingArrays) -> None:
        self.program = Program()
        self._arrays = arrays
        self._steps: list[_Step] = []
        for crane, span in enumerate(pairwise(arrays.crane_steps)):
            bays = [arrays.lot_bay[self._lots(step)] for step in range(*span)]
            arrive = self._crossing(arrays.crane_start[[crane]], bays[0])
            self.program.add(self.program.rows(1, 1), arrive)
            stations = pairwise([*bays, arrays.crane_finish[[crane]]])
            for step, (here, onward) in enumerate(stations, start=span[0]):
                leave = self._crossing(here, onward)
                self._steps.append(self._add_step(step, arrive, leave))
                arrive = leave
        self._limit_stock()

    def values(self, visits: Visits) -> Floats:
        """The columns' values for a plan in which no step visits a lot twice."""
        values, before = np.zeros(self.program.column_count), 0
        firsts = set(self._arrays.crane_steps.tolist())
        parts = np.split(visits, np.flatnonzero(np.diff(visits[:, 0])) + 1)
        for index, (step, own) in enumerate(zip(self._steps, parts, strict=True)):
            lots, takes = own[:, 1] - step.first_lot, own[:, 2]
            values[step.arrive[0 if index in firsts else before, lots[0]]] = 1
            values[step.visit[lots]], values[step.take[lots]] = 1, takes
            for tail, head, load in zip(lots, lots[1:], np.cumsum(takes), strict=False):
                arc = (step.tails == tail) & (step.heads == head)
                values[step.drive[arc]], values[step.load[arc]] = 1, load
            before = lots[-1]
            if index + 1 in firsts:
                values[step.leave[before]] = 1
        return values

    def visits(self, values: Floats) -> Visits:
        """The plan that a solution stands for."""
        visits = []
        for index, step in enumerate(self._steps):
            driven = values[step.drive] > 0.5
            onward = dict(zip(step.tails[driven], step.heads[driven], strict=True))
            lot = values[step.arrive].sum(axis=0).argmax()
            while lot is not None:
                visits.append((index, step.first_lot + lot, round(values[step.take[lot]])))
                lot = onward.pop(lot, None)
        return np.array(visits, np.int32)

    def _lots(self, step: int) -> slice:
        group = self._arrays.step_group[step]
        return slice(*self._arrays.group_lots[group : group + 2].tolist())

    def _crossing(self, origins: Ints, targets: Ints) -> Indices:
        """The paper's y. They are whole as soon as the visits and drives are."""
        costs = leg_costs(self._arrays.roads, origins[:, None], targets[None, :])
        return self.program.columns(costs, 1, whole=False)

    def _add_step(self, index: int, arrive: Indices, leave: Indices) -> _Step:
        arrays, program, lots = self._arrays, self.program, self._lots(index)
        quantity, bays = int(arrays.step_quantity[index]), arrays.lot_bay[lots]
        most, zeros = np.minimum(arrays.lot_stock[lots], quantity), np.zeros(len(bays))
        tails, heads = np.nonzero(~np.eye(len(bays), dtype=bool) & (quantity > 1))
        visit, take = program.columns(zeros, 1, whole=True), program.columns(0, most, whole=True)
        drive = program.columns(leg_costs(arrays.roads, bays[tails], bays[heads]), 1, whole=True)
        load = program.columns(np.zeros(len(drive)), quantity - 1, whole=False)

        # (2) to (4): a visited lot is entered once and left once.
        for crossing, ends in ((arrive.T, heads), (leave, tails)):
            rows = program.rows(zeros, 0)
            program.add(rows[:, None], crossing)
            program.add(rows[ends], drive)
            program.add(rows, visit, -1)
        # (6): a visit takes at least one container, and nothing is taken without a visit.
        _tie(program, take, visit, 1, most)
        # (5) and (7): the load grows at each visit, so no path closes, and leaves complete.
        rows = program.rows(zeros, 0)
        program.add(rows[heads], load)
        program.add(rows, take)
        program.add(rows[tails], load, -1)
        program.add(rows[:, None], leave, -quantity)
        _tie(program, load, drive, 1, quantity - 1)
        program.add(program.rows(quantity, quantity), take)
        return _Step(lots.start, arrive, leave, visit, take, tails, heads, drive, load)

    def _limit_stock(self) -> None:
        """(8), and a cut: what cannot stay behind needs a whole number of visits."""
        arrays, program = self._arrays, self.program
        group = np.repeat(np.arange(len(arrays.group_lots) - 1), np.diff(arrays.group_lots))
        surplus = np.bincount(group, arrays.lot_stock) - np.bincount(
            arrays.step_group, arrays.step_quantity
        )
        longest = np.zeros(len(surplus))
        np.maximum.at(longest, arrays.step_group, arrays.step_quantity)
        due = np.maximum(arrays.lot_stock - surplus[group], 0)
        taken = program.rows(due, arrays.lot_stock)
        visited = program.rows(np.ceil(due / longest[group]), np.inf)
        for index, step in enumerate(self._steps):
            program.add(taken[self._lots(index)], step.take)
            program.add(visited[self._lots(index)], step.visit)


def _tie(program: Program, amount: Indices, switch: Indices, least: int, most: Ints | int) -> None:
    """Each amount is zero when its switch is off, and otherwise from `least` to `most`."""
    zeros = np.zeros(len(amount))
    for low, high, factor in ((zeros, np.inf, least), (-np.inf, zeros, most)):
        rows = program.rows(low, high)
        program.add(rows, amount)
        program.add(rows, switch, -factor)
