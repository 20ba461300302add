"""A complete choice of containers, changed only by exchanges that keep every rule."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping

import numpy as np

from scload_core.model import Container, Problem
from scload_core.rules.matching.graph import UNKNOWN_KG, GroupGraph, Ints, MoveIndex
from scload_core.rules.matching.optimum import NONE, off_kg
from scload_core.rules.weights import by_cell, shares_by_cell, weight_sums

Chain = list[tuple[int, int]]
"""Moves of one group, each with its new box."""


def spare_capacity(problem: Problem, chosen: Mapping[MoveIndex, Container]) -> list[float]:
    """The kg that each weight sum has left, after what is aboard, done and chosen."""
    cranes = problem.schedule.by_name
    weights = [(move.cell, move.container.weight_kg) for move in problem.done if move.container]
    weights += [(cranes[c].orders[index].cell, box.weight_kg) for (c, index), box in chosen.items()]
    loaded = by_cell(weights)
    return [total.cap_kg - total.weight_kg(loaded) for total in weight_sums(problem)]


def excess_kg(spare: Iterable[float]) -> float:
    return -sum(kg for kg in spare if kg < 0)


class Exchange:
    """One group's boxes. A move with an exception has its window widened to the box that it has.

    `spare` is shared among the groups. A move that is `lock`ed keeps its box.
    """

    def __init__(
        self, problem: Problem, graph: GroupGraph, boxes: Ints, spare: list[float]
    ) -> None:
        self.graph: GroupGraph = graph
        self.spare = spare
        self.box: list[int] = boxes.tolist()
        self.kg: list[int] = np.maximum(graph.kg, 0).tolist()
        unknown = graph.kg[boxes] == UNKNOWN_KG
        self.low = np.where(unknown, graph.low, np.minimum(graph.low, graph.kg[boxes])).tolist()
        self.high = np.maximum(graph.high, graph.kg[boxes]).tolist()
        self.takes_unknown = (unknown | ~graph.needs_weight).tolist()
        shares = shares_by_cell(problem)
        self.shares = [shares.get(m.order.cell, []) if m.order.cell else [] for m in graph.moves]
        self._fits, self._move_kind = graph.fits.tolist(), graph.move_kind.tolist()
        self._box_kind, self._unweighed = graph.box_kind.tolist(), graph.unweighed.tolist()
        self.owner = [NONE] * len(self.kg)
        self.locked = [False] * len(self.box)
        self._free = np.ones(len(self.kg), bool)
        # The range of boxes of the same kind to which each box's owner could change.
        self._reach = np.tile(np.arange(len(self.kg)), (2, 1))
        for move, box in enumerate(self.box):
            self._put(move, box)

    def span(self, move: int, kind: int) -> range:
        """The boxes of this kind that the move may take."""
        first, end = self.graph.kind_start[kind : kind + 2]
        if not self._fits[self._move_kind[move]][kind]:
            return range(0)
        if self._unweighed[kind]:
            return range(first, end if self.takes_unknown[move] else first)
        low = bisect_left(self.kg, self.low[move], first, end)
        return range(low, bisect_right(self.kg, self.high[move], low, end))

    def spans(self, move: int) -> list[range]:
        spans = (self.span(move, kind) for kind in range(len(self._unweighed)))
        return [span for span in spans if span]

    def lock(self, move: int) -> None:
        self.locked[move] = True
        self._reach[:, self.box[move]] = self.box[move]

    def chain(self, move: int, box: int) -> Chain | range:
        """How the move can have this box of its spans; or else a range of boxes, none to be had."""
        old, rival = self.box[move], self.owner[box]
        if rival in (NONE, move):
            return [(move, box)]
        if self.locked[rival]:
            return range(box, box + 1)
        if old in self.span(rival, self._box_kind[old]):
            return [(move, box), (rival, old)]
        self._free[old] = True
        found = self._make_room(box)
        self._free[old] = False
        return found if isinstance(found, range) else [(move, box), *found]

    def even_swaps(self, move: int) -> list[Chain]:
        """Swaps for a lighter box that pass an exception on, but leave no more and none larger."""
        graph, boxes, old = self.graph, np.array(self.box), self.box[move]
        kg, low, high = graph.kg[boxes], graph.low, graph.high
        now = off_kg(kg, low, high)
        mine, theirs = off_kg(kg, low[move], high[move]), off_kg(kg[move], low, high)
        even = (
            (now + now[move] > 0)
            & (mine + theirs == now + now[move])
            & (np.sign(mine) + np.sign(theirs) == np.sign(now) + np.sign(now[move]))
            & (kg != UNKNOWN_KG)
            & (kg < kg[move])
            & graph.fits[graph.move_kind[move], graph.box_kind[boxes]]
            & graph.fits[graph.move_kind, graph.box_kind[old]]
        )
        return [[(move, self.box[other]), (other, old)] for other in np.flatnonzero(even).tolist()]

    def added_excess(self, chain: Chain) -> float:
        """By how much the chain would raise the overload of all weight sums together."""
        changes = self._changes(chain).items()
        return sum(max(kg - self.spare[i], 0) - max(-self.spare[i], 0) for i, kg in changes)

    def overloads(self, chain: Chain) -> bool:
        """Whether the chain would take any sum over its cap, or further over."""
        return any(kg > max(self.spare[i], 0) for i, kg in self._changes(chain).items())

    def apply(self, chain: Chain) -> None:
        for index, kg in self._changes(chain).items():
            self.spare[index] -= kg
        for move, _ in chain:
            old = self.box[move]
            self.owner[old], self._free[old] = NONE, True
        for move, box in chain:
            self._put(move, box)

    def apply_widening(self, chain: Chain) -> None:
        """Apply a chain that may give other moves the exceptions."""
        for move, box in chain:
            if self.graph.kg[box] != UNKNOWN_KG:
                self.low[move] = min(int(self.graph.low[move]), self.kg[box])
                self.high[move] = max(int(self.graph.high[move]), self.kg[box])
        self.apply(chain)

    def _put(self, move: int, box: int) -> None:
        self.box[move], self.owner[box], self._free[box] = box, move, False
        span = self.span(move, self._box_kind[box])
        self._reach[0, box], self._reach[1, box] = span.start, span.stop - 1

    def _changes(self, chain: Chain) -> dict[int, float]:
        changes: dict[int, float] = {}
        for move, box in chain:
            for index, share in self.shares[move]:
                added = share * (self.kg[box] - self.kg[self.box[move]])
                changes[index] = changes.get(index, 0) + added
        return changes

    def _make_room(self, box: int) -> Chain | range:
        """Push the box's owner on to a free box, through the owners that reach furthest."""
        first = last = box
        steps: list[tuple[int, range]] = []
        while True:
            lighter = first + int(self._reach[0, first : last + 1].argmin())
            heavier = first + int(self._reach[1, first : last + 1].argmax())
            low, high = int(self._reach[0, lighter]), int(self._reach[1, heavier])
            if low >= first and high <= last:
                return range(first, last + 1)
            for vacated, span in (
                (lighter, range(low, first)),
                (heavier, range(last + 1, high + 1)),
            ):
                steps.append((vacated, span))
                if len(free := self._free[span.start : span.stop].nonzero()[0]):
                    target, chain = span.start + int(free[0 if span.start > box else -1]), []
                    for source, reached in reversed(steps):
                        if target in reached:
                            chain.append((self.owner[source], target))
                            target = source
                    return chain
            first, last = min(low, first), max(high, last)
