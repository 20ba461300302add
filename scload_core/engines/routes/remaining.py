"""From the model to routing arrays and back.

Route engines obey restrictions without knowing of them: done moves are cut off, closed and held
stock is left out, and a run of pinned moves becomes a step of a private group whose only lot is
the pinned bay.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import accumulate, groupby
from typing import NamedTuple

import numpy as np

from scload_core.engines.routes.arrays import RoutingArrays, Visits
from scload_core.model import Crane, Plan, Problem, Route, YardBay
from scload_core.model.plan import Pick
from scload_core.rules.pins import move_pins
from scload_core.search.roads import NOWHERE, Ints, build_roads

Classes = tuple[dict[tuple[str, int], str], dict[str, str]]


class _Part(NamedTuple):
    """Moves of one step, from index `first`, that are all free or all pinned to one bay."""

    crane: str
    step: int
    first: int
    quantity: int
    group: str
    pinned: YardBay | None


class RemainingProblem:
    """The work that is left of a problem which passes `check`.

    `setup_m` is the cost of a set-up, as the metres that take as long. `bays` names the rows of
    `arrays.roads`. `fixed_m` is the travel that no plan can change any more. `classes` are finer
    groups to plan by: one for each open move, by crane and index, and for each usable container.
    """

    def __init__(
        self, problem: Problem, setup_m: float = 0.0, classes: Classes | None = None
    ) -> None:
        self.problem, self._classes = problem, classes
        pins = {(pin.crane, pin.move - 1): pin.bay for pin in move_pins(problem)}
        parts = {crane.name: list(self._split(crane, pins)) for crane in problem.schedule.cranes}
        cranes = [crane for crane in problem.schedule.cranes if parts[crane.name]]
        self._parts = [part for crane in cranes for part in parts[crane.name]]
        lots = self._lots_by_group()
        self._group_index = {key: index for index, key in enumerate(lots)}
        self._lot_index = {
            key: index for index, key in enumerate((key, bay) for key in lots for bay in lots[key])
        }
        starts = [self._position(crane) for crane in cranes]
        finishes = sorted({crane.finish for crane in cranes if crane.finish})
        bays = sorted({bay for _, bay in self._lot_index} | set(filter(None, starts)))
        self.bays = bays + finishes
        row = {bay: index for index, bay in enumerate(bays)}
        finish_row = {bay: len(bays) + index for index, bay in enumerate(finishes)}
        self.arrays = RoutingArrays(
            roads=build_roads(problem.layout, bays, finishes, setup_m),
            crane_steps=_ints([0, *accumulate(len(parts[crane.name]) for crane in cranes)]),
            crane_start=_ints([row[start] if start else NOWHERE for start in starts]),
            crane_finish=_ints([finish_row[c.finish] if c.finish else NOWHERE for c in cranes]),
            step_group=_ints([self._group_index[p.group, p.pinned] for p in self._parts]),
            step_quantity=_ints([part.quantity for part in self._parts]),
            group_lots=_ints([0, *accumulate(map(len, lots.values()))]),
            lot_bay=_ints([row[bay] for _, bay in self._lot_index]),
            lot_stock=_ints([lots[key][bay] for key, bay in self._lot_index]),
        )
        self.fixed_m = sum(move.metres for move in problem.done) + sum(
            problem.layout.distance(done[-1].bay, crane.finish)
            for crane in problem.schedule.cranes
            if (done := problem.done_by_crane[crane.name]) and crane.finish
            if not parts[crane.name]
        )

    def plan(self, visits: Visits) -> Plan:
        """The done moves, then the visits. The new stops name no containers yet."""
        picks = {
            name: [move.pick for move in done] for name, done in self.problem.done_by_crane.items()
        }
        for index, lot, quantity in visits.tolist():
            part = self._parts[index]
            picks[part.crane] += [
                Pick(part.step, self.bays[self.arrays.lot_bay[lot]], "")
            ] * quantity
        return Plan(tuple(Route.from_picks(name, own) for name, own in picks.items()))

    def visits(self, plan: Plan) -> Visits:
        """As much of an earlier plan as still fits, as a warm start. Steps may be left short."""
        bays = {route.crane: [pick.bay for pick in route.picks()] for route in plan.routes}
        left, visits = self.arrays.lot_stock.tolist(), []
        for index, part in enumerate(self._parts):
            wanted = Counter(bays.get(part.crane, [])[part.first : part.first + part.quantity])
            for bay, quantity in wanted.items():
                lot = self._lot_index.get(((part.group, part.pinned), bay))
                if lot is not None and (taken := min(quantity, left[lot])):
                    visits.append((index, lot, taken))
                    left[lot] -= taken
        return np.array(visits, np.int32).reshape(-1, 3)

    def _position(self, crane: Crane) -> YardBay | None:
        done = self.problem.done_by_crane[crane.name]
        return done[-1].bay if done else crane.start

    def _split(self, crane: Crane, pins: dict[tuple[str, int], YardBay | None]) -> Iterator[_Part]:
        moves = range(len(self.problem.done_by_crane[crane.name]), len(crane.orders))
        finer = self._classes[0] if self._classes else {}

        def kind(index: int) -> tuple[int, str, YardBay | None]:
            order, key = crane.orders[index], (crane.name, index)
            return order.step, finer.get(key, order.group), pins.get(key)

        for (step, group, pinned), run in groupby(moves, key=kind):
            indices = list(run)
            yield _Part(crane.name, step, indices[0], len(indices), group, pinned)

    def _stock(self) -> Counter[tuple[YardBay, str]]:
        if not self._classes:
            return self.problem.open_stock()
        standing = self.problem.yard.by_number
        return Counter((standing[number].bay, name) for number, name in self._classes[1].items())

    def _lots_by_group(self) -> dict[tuple[str, YardBay | None], Counter[YardBay]]:
        stock = self._stock()
        lots: dict[tuple[str, YardBay | None], Counter[YardBay]] = defaultdict(Counter)
        for part in self._parts:
            own = lots[part.group, part.pinned]
            if part.pinned:
                own[part.pinned] += part.quantity
                stock[part.pinned, part.group] -= part.quantity
        for (bay, group), quantity in sorted(stock.items()):
            if quantity and (group, None) in lots:
                lots[group, None][bay] = quantity
        return lots


def _ints(values: list[int]) -> Ints:
    return np.array(values, np.int32)
