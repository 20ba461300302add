"""Choose containers one move at a time, never one that would leave a later cell unfilled."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from scload_core.evaluation.stacks import Stacks
from scload_core.model import Container, Pick, Plan, Problem, Route, YardBay
from scload_core.rules.matching.exchange import Exchange
from scload_core.rules.matching.graph import Ints, MoveIndex, cargo_graph
from scload_core.rules.matching.least import Matchings, exchanges
from scload_core.search.roads import build_roads, leg_costs

_MAX_OVERLOADS = 40
"""So many containers may prove too heavy for a move's sums before it keeps the one that it has."""


class Picker:
    """Starts from a choice that keeps the rules, and holds such a choice at all times."""

    def __init__(self, problem: Problem, matchings: Matchings, places: Iterable[YardBay]) -> None:
        """`places` are the bays, apart from those with stock, from which distances are needed."""
        self._problem, self._fixed = problem, cargo_graph(problem).fixed
        self._groups = exchanges(problem, matchings)
        self._stacks = Stacks(problem.yard.containers)
        bays = sorted({*problem.yard.bays, *places})
        self._row = {bay: index for index, bay in enumerate(bays)}
        self._roads = build_roads(problem.layout, bays, [], 0.0)
        self._moves: dict[MoveIndex, tuple[str, int]] = {}
        self._in_bay: dict[str, dict[int, list[int]]] = {}
        for name, own in self._groups.items():
            self._moves |= {move.key: (name, index) for index, move in enumerate(own.graph.moves)}
            self._in_bay[name] = defaultdict(list)
            for index, box in enumerate(own.graph.boxes):
                self._in_bay[name][self._row[box.bay]].append(index)
        self._bay_rows: dict[str, Ints] = {
            name: np.array([self._row[box.bay] for box in own.graph.boxes])
            for name, own in self._groups.items()
        }
        self._unpicked = {name: np.ones(len(rows), bool) for name, rows in self._bay_rows.items()}

    def container(self, key: MoveIndex) -> Container:
        if key in self._fixed:
            return self._fixed[key]
        group, move = self._moves[key]
        own = self._groups[group]
        return own.graph.boxes[own.box[move]]

    def take_named(self, key: MoveIndex, number: str) -> bool:
        if key in self._fixed:
            return self._keep(key)
        box = self._groups[self._moves[key][0]].graph.position.get(number)
        return box is not None and self._take(key, [[box]])

    def take_in(self, key: MoveIndex, bay: YardBay) -> bool:
        if key in self._fixed:
            return self._keep(key)
        return self._take(key, [self._in_bay[self._moves[key][0]].get(self._row[bay], [])])

    def take_near(self, key: MoveIndex, bay: YardBay | None) -> None:
        """Take from the nearest bay that has a container to give."""
        if bay and self.take_in(key, bay):
            return
        if key in self._fixed or not self._take(key, self._by_distance(key, bay)):
            self._keep(key)

    def plan(self) -> Plan:
        routes = []
        for crane in self._problem.schedule.cranes:
            picks = [move.pick for move in self._problem.done_by_crane[crane.name]]
            for index in range(len(picks), len(crane.orders)):
                box = self.container((crane.name, index))
                picks.append(Pick(crane.orders[index].step, box.bay, box.number))
            routes.append(Route.from_picks(crane.name, picks))
        return Plan(tuple(routes))

    def _by_distance(self, key: MoveIndex, bay: YardBay | None) -> Iterator[Sequence[int]]:
        group, move = self._moves[key]
        rows, unpicked = self._bay_rows[group], self._unpicked[group]
        stocked = np.zeros(len(self._row), bool)
        for span in self._groups[group].spans(move):
            stocked[rows[span.start : span.stop][unpicked[span.start : span.stop]]] = True
        bays = stocked.nonzero()[0]
        if bay:
            metres = leg_costs(self._roads, self._row[bay], bays.astype(np.int32))
            bays = bays[metres.argsort(kind="stable")]
        return (self._in_bay[group][row] for row in bays.tolist())

    def _take(self, key: MoveIndex, lots: Iterable[Sequence[int]]) -> bool:
        """Take the least buried box that can be had, from the first lot that has one."""
        group, move = self._moves[key]
        own, unpicked = self._groups[group], self._unpicked[group]
        spans, overloads = own.spans(move), 0
        lost = range(0)
        for lot in lots:
            boxes = [
                b for span in spans for b in lot if b in span and b not in lost and unpicked[b]
            ]
            for box in self._least_buried_first(own, boxes):
                chain = lost if box in lost else own.chain(move, box)
                if isinstance(chain, range):
                    lost = chain
                elif not own.overloads(chain):
                    own.apply(chain)
                    return self._keep(key)
                elif (overloads := overloads + 1) > _MAX_OVERLOADS:
                    return False
        return False

    def _least_buried_first(self, own: Exchange, boxes: list[int]) -> list[int]:
        if len(boxes) > 1:
            boxes.sort(key=lambda box: len(self._stacks.above(own.graph.boxes[box])))
        return boxes

    def _keep(self, key: MoveIndex) -> bool:
        self._stacks.take(self.container(key))
        if key in self._moves:
            group, move = self._moves[key]
            self._groups[group].lock(move)
            self._unpicked[group][self._groups[group].box[move]] = False
        return True
