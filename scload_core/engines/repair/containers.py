"""The containers of a repair: in each group, an assignment of least cost.

The cost ranks, in this order: weight exceptions and their size, which the cargo rules demand be
least; changes to a driver's next moves; overloading a stack or the deck; a new cell for
special cargo, which needs the ship's approval; other changes; seconds.
"""

from collections.abc import Callable, Iterator
from functools import cache

import numpy as np

from scload_core.engines.repair.old_plan import OldPlan
from scload_core.model import Container
from scload_core.rules.matching.exchange import spare_capacity
from scload_core.rules.matching.graph import UNKNOWN_KG, GroupGraph, Ints, MoveIndex, cargo_graph
from scload_core.rules.matching.least import least_exceptions, score
from scload_core.rules.matching.optimum import NONE, exception_sizes, off_kg
from scload_core.rules.weights import shares_by_cell

_MAX_SECONDS = 2000
_OTHER_BAY_S = 100
_CHANGE = 10**4
_SPECIAL = 8 * _CHANGE
_OVERLOAD = 20 * _CHANGE
_NEXT_CHANGE = 100 * _CHANGE
_EXCEPTION_KG = 10**8
_EXCEPTION = 10**15
_BARRED = 2**61


class ContainerRepair:
    """`chosen` gives every open move its container."""

    def __init__(self, old: OldPlan) -> None:
        self._old, problem = old, old.problem
        groups, fixed = cargo_graph(problem)
        self.chosen: dict[MoveIndex, Container] = dict(fixed)
        before = {key: move.container for key, move in old.moves.items() if move.container}
        self._spare = list(spare_capacity(problem, before | fixed))
        self._others: dict[MoveIndex, list[Container]] = {}
        for group, graph in groups.items():
            self._repair_group(group, graph)

    def alternatives(self) -> Iterator[tuple[MoveIndex, Container]]:
        """Spare containers that would serve a changed move as well, the likeliest first."""
        for rank in range(max(map(len, self._others.values()), default=0)):
            yield from ((k, own[rank]) for k, own in self._others.items() if rank < len(own))

    def _repair_group(self, group: str, graph: GroupGraph) -> None:
        old, moves = self._old, np.arange(len(graph.moves))
        numbers = (
            old.moves[m.key].pick.container if m.key in old.moves else "" for m in graph.moves
        )
        wished = np.array([graph.position.get(number, NONE) for number in numbers], np.int64)
        boxes = wished
        if not self._is_sound(group, graph, wished):
            special = np.array([box.cargo.is_special for box in graph.boxes], bool)
            rules = cache(lambda move: self._rule_costs(graph, move, int(wished[move]), special))

            @cache
            def costs(move: int) -> Ints:
                seconds = self._seconds(graph, move, rules(move) < _BARRED)
                if wished[move] != NONE:
                    seconds[wished[move]] = 0
                return rules(move) + seconds

            kept = [m for m in moves.tolist() if wished[m] == rules(m).argmin()]
            boxes = _assignment(costs, {m: int(wished[m]) for m in kept}, graph)
            spare = np.setdiff1d(np.arange(len(graph.boxes)), boxes)
            for move in moves[boxes != wished].tolist():
                alike = spare[rules(move)[spare] <= rules(move)[boxes[move]]]
                ranked = alike[costs(move)[alike].argsort(kind="stable")].tolist()
                self._others[graph.moves[move].key] = [graph.boxes[box] for box in ranked]
        for own, box, wish in zip(graph.moves, boxes.tolist(), wished.tolist(), strict=True):
            self.chosen[own.key] = graph.boxes[box]
            if box != wish and (cell := own.order.cell):
                gain_kg = (graph.boxes[box].weight_kg or 0) - old.kg.get(cell, 0)
                for index, share in shares_by_cell(old.problem).get(cell, ()):
                    self._spare[index] -= share * gain_kg

    def _is_sound(self, group: str, graph: GroupGraph, wished: Ints) -> bool:
        if (wished == NONE).any() or len(set(wished.tolist())) < len(wished):
            return False
        if not graph.fits[graph.move_kind, graph.box_kind[wished]].all():
            return False
        sizes = exception_sizes(graph, wished)
        return not sizes.any() or score(sizes) <= score(
            exception_sizes(graph, least_exceptions(self._old.problem)[group])
        )

    def _rule_costs(self, graph: GroupGraph, move: int, wished: int, special: np.ndarray) -> Ints:
        """The cost of each box for the move, without the seconds."""
        old, (key, order, _) = self._old, graph.moves[move]
        costs = np.full(len(graph.kg), _NEXT_CHANGE if key in old.next else _CHANGE)
        costs += _SPECIAL * special
        if order.cell and (shares := shares_by_cell(old.problem).get(order.cell)):
            room_kg = min(max(self._spare[index], 0) / share for index, share in shares)
            costs += _OVERLOAD * (graph.kg > old.kg.get(order.cell, 0) + room_kg)
        if wished != NONE:
            costs[wished] = 0
        off = off_kg(graph.kg, graph.low[move], graph.high[move])
        sizes = np.where(graph.kg == UNKNOWN_KG, graph.needs_weight[move], off)
        costs += _EXCEPTION * (sizes > 0) + _EXCEPTION_KG * sizes
        return np.where(graph.fits[graph.move_kind[move], graph.box_kind], costs, _BARRED)

    def _seconds(self, graph: GroupGraph, move: int, fits: np.ndarray) -> Ints:
        """In full only for a move that must change. Any other had best stay in its bay."""
        old, key = self._old, graph.moves[move].key
        seconds = np.zeros(len(graph.boxes), np.int64)
        if key in old.moves and old.moves[key].pick.container in graph.position:
            here = old.moves[key].bay
            return _OTHER_BAY_S * np.array([box.bay != here for box in graph.boxes], np.int64)
        visit_s = cache(lambda bay: old.visit_s(key, bay))
        for index in np.flatnonzero(fits).tolist():
            box = graph.boxes[index]
            seconds[index] = min(visit_s(box.bay) + old.handling_s(key, box), _MAX_SECONDS)
        return seconds


def _assignment(costs: Callable[[int], Ints], kept: dict[int, int], graph: GroupGraph) -> Ints:
    """Each move's box, by the Hungarian method. A `kept` move starts with its cheapest box."""
    box_of, owner = np.full(len(graph.moves), NONE), np.full(len(graph.boxes), NONE)
    for move, box in kept.items():
        if owner[box] == NONE:
            box_of[move], owner[box] = box, move
    price = np.zeros(len(owner), np.int64)
    for first in np.flatnonzero(box_of == NONE).tolist():
        distance, via = costs(first) + price, np.full(len(owner), first)
        seen = np.zeros(len(owner), bool)
        while True:
            # Of boxes equally near, a free one ends the search.
            box = int(
                np.where(
                    seen, 2 * _BARRED + 1, np.minimum(distance, _BARRED) * 2 - (owner == NONE)
                ).argmin()
            )
            if (move := int(owner[box])) == NONE:
                break
            seen[box] = True
            own = costs(move) + price
            through = own + (distance[box] - own[box])
            nearer = (through < distance) & ~seen
            distance[nearer], via[nearer] = through[nearer], move
        price[seen] += distance[box] - distance[seen]
        while box != NONE:
            move = int(via[box])
            owner[box], box_of[move], box = move, box, int(box_of[move])
    return box_of
