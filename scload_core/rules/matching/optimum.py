"""The matching of one group with the fewest weight exceptions, and among those the smallest.

A greedy pass fills nearly every move within its window. Each move that is left then takes the
cheapest augmenting path, as in the Hungarian method, which makes the result exact. Moves with the
same kind and window form one type, which a search for a path visits once.
"""

from bisect import bisect_left
from collections.abc import Mapping

import numpy as np

from scload_core.model import MAX_KG
from scload_core.rules.matching.graph import UNKNOWN_KG, GroupGraph, Ints, numbered
from scload_core.rules.matching.one_sided import FreeBoxes, one_sided_matching

NONE = -1
_FAR = 2**60
_CHUNK = 200_000
_FEW = 8


def best_matching(graph: GroupGraph, start: Mapping[int, int] | None = None) -> Ints:
    """Each move's box, or NONE if none can be had. It keeps what it can of `start`."""
    return _Matching(graph, weighed=True).solve(start or {})


def any_matching(graph: GroupGraph, order: list[int]) -> Ints:
    """The most moves filled, whatever the weights. Moves late in `order` go without first."""
    return _Matching(graph, weighed=False).solve({}, order)


def exception_sizes(graph: GroupGraph, boxes: Ints) -> Ints:
    """By how many kg each move's box misses its window. An unknown weight counts as 1."""
    kg = graph.kg[boxes]
    return np.where(kg == UNKNOWN_KG, graph.needs_weight, off_kg(kg, graph.low, graph.high))


def off_kg(kg: Ints, low: Ints, high: Ints) -> Ints:
    off: Ints = np.maximum(np.maximum(low - kg, kg - high), 0)
    return off


class _Matching:
    def __init__(self, graph: GroupGraph, *, weighed: bool) -> None:
        self._graph, count = graph, len(graph.moves)
        low, high, needs = graph.low, graph.high, graph.needs_weight.astype(np.int64)
        if not weighed:
            low, high, needs = low * 0, np.full(count, MAX_KG), needs * 0
        columns = np.stack([graph.move_kind, low, high, needs], axis=1)
        self._type, types = numbered(map(tuple, columns.tolist()))
        self._types = types
        self._kind, self._low, self._high, self._needs = np.array(types, np.int64).T
        self._exception = MAX_KG * (count + 1)  # dearer than all sizes together
        self._box = np.full(count, NONE, np.int64)
        self._owner = np.full(len(graph.boxes), NONE, np.int64)
        self._type_price = np.zeros(len(types), np.int64)
        self._box_price = np.zeros(len(graph.boxes), np.int64)

    def solve(self, start: Mapping[int, int], order: list[int] | None = None) -> Ints:
        if order is None:
            order = np.argsort(self._high[self._type], kind="stable").tolist()
        self._fill_greedily(start, order)
        self._solve_one_sided_kinds()
        hopeless = set()
        for move in order:
            own = self._type[move]
            if self._box[move] == NONE and own not in hopeless and not self._augment(move):
                hopeless.add(own)
        return self._box

    def _fill_greedily(self, start: Mapping[int, int], order: list[int]) -> None:
        """Moves whose windows end first take the lightest box that they may."""
        graph, kg, types = self._graph, self._graph.kg.tolist(), self._type.tolist()
        kinds = [np.flatnonzero(row).tolist() for row in graph.fits]
        free = FreeBoxes(len(kg))

        def suits(move: int, box: int) -> bool:
            _, low, high, needs = self._types[types[move]]
            return not needs if kg[box] == UNKNOWN_KG else low <= kg[box] <= high

        def take(move: int, box: int) -> None:
            self._box[move], self._owner[box] = box, move
            free.take(box)

        for move, box in start.items():
            fits = graph.fits[graph.move_kind[move], graph.box_kind[box]]
            if fits and self._owner[box] == NONE and suits(move, box):
                take(move, box)
        for move in order:
            own, low, _, _ = self._types[types[move]]
            for kind in kinds[own] if self._box[move] == NONE else ():
                box, end = graph.kind_start[kind : kind + 2]
                if kg[box] != UNKNOWN_KG:
                    box = bisect_left(kg, low, box, end)
                box = free.first_from(box)
                if box < end and suits(move, box):
                    take(move, box)
                    break

    def _solve_one_sided_kinds(self) -> None:
        """Settle each kind of box that has its moves to itself, if many of them are unfilled."""
        graph = self._graph
        for kind in np.flatnonzero(~graph.unweighed).tolist():
            moves = np.flatnonzero(graph.fits[graph.move_kind, kind])
            shared = graph.fits[graph.fits[:, kind]].sum(axis=1) > 1
            if shared.any() or (self._box[moves] == NONE).sum() <= _FEW:
                continue
            first, end = graph.kind_start[kind : kind + 2]
            types = self._type[moves]
            boxes = one_sided_matching(self._low[types], self._high[types], graph.kg[first:end])
            if boxes is not None:
                self._box[moves], self._owner[first:end] = first + boxes, NONE
                self._owner[first + boxes] = moves

    def _augment(self, move: int) -> bool:
        """Dijkstra's search from the move to a free box, over all types at one distance at once."""
        owner, first = self._owner, self._type[move]
        if not len(owner):
            return False
        held_by = np.where(owner == NONE, len(self._types), self._type[owner])
        distance, via = np.full(len(owner), _FAR), np.zeros(len(owner), np.int64)
        # The last entry stands for the free boxes.
        reached, entered_at = np.full(len(self._types) + 1, _FAR), np.zeros_like(self._kind)
        types, level = np.array([first]), 0
        while True:
            reached[types] = level
            self._relax(types, level, distance, via)
            waiting = np.where(reached[held_by] == _FAR, distance, _FAR)
            if (level := int(waiting.min())) >= _FAR // 2:
                return False
            nearest = np.flatnonzero(waiting == level)
            if len(free := nearest[owner[nearest] == NONE]):
                break
            types, where = np.unique(held_by[nearest], return_index=True)
            entered_at[types] = nearest[where]
        self._type_price += np.maximum(level - reached[:-1], 0)
        self._box_price -= np.maximum(level - distance, 0)
        box = free[0]
        while via[box] != first:
            vacated = entered_at[via[box]]
            self._box[owner[vacated]], owner[box] = box, owner[vacated]
            box = vacated
        self._box[move], owner[box] = box, move
        return True

    def _covering(self, types: Ints) -> Ints:
        """Drop each type whose window is covered by others of its kind and price."""
        keys = self._low[types], self._needs[types], self._kind[types], self._type_price[types]
        order = np.lexsort(keys)
        low, high = self._low[types[order]], self._high[types[order]]
        alike = np.cumsum(np.diff(np.stack(keys[1:])[:, order], prepend=0).any(axis=0))
        # Put each set of alike types on its own stretch of one line, and cover that greedily.
        low, high = (ends + alike * (high.max() + 1) for ends in (low, high))
        reach, kept, first = np.maximum.accumulate(high), [], 0
        while first < len(types):
            covered = max(low[first], reach[first - 1] if first else 0)
            last = int(low.searchsorted(covered, "right"))
            kept.append(first + int(high[first:last].argmax()))
            first = last
        return types[order[kept]]

    def _relax(self, types: Ints, level: int, distance: Ints, via: Ints) -> None:
        graph = self._graph
        if len(types) > _FEW:
            types = self._covering(types)
        rows = max(_CHUNK // len(distance), 1)
        for first in range(0, len(types), rows):
            chunk = types[first : first + rows, None]
            off = np.maximum(self._low[chunk] - graph.kg, graph.kg - self._high[chunk])
            if graph.unweighed.any():
                off = np.where(graph.kg == UNKNOWN_KG, self._needs[chunk], off)
            cost = np.where(off > 0, off + self._exception, 0) - self._type_price[chunk]
            if not graph.fits.all():
                cost = np.where(graph.fits[self._kind[chunk], graph.box_kind], cost, _FAR)
            through = cost.min(axis=0) + level - self._box_price
            better = np.flatnonzero(through < np.minimum(distance, _FAR // 2))
            distance[better] = through[better]
            via[better] = chunk[cost[:, better].argmin(axis=0), 0]
