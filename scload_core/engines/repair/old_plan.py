"""The plan to mend, as seen from today's moves, and what it costs to depart from it."""

from collections import defaultdict
from functools import cache

from scload_core.engines.repair.counterparts import Identity, counterparts
from scload_core.evaluation import Evaluation
from scload_core.evaluation.stacks import Stacks
from scload_core.model import Cell, Container, Move, Problem, YardBay
from scload_core.rules.inversions import stands_on
from scload_core.rules.matching.graph import MoveIndex

NEXT_MOVES = 3
"""So many of each driver's first open moves count as begun: they change only if they must."""


class OldPlan:
    """`moves` has the old move of each open move that had one, and `next` the drivers' first."""

    def __init__(self, problem: Problem, old_problem: Problem, evaluation: Evaluation) -> None:
        self.problem, cranes, old = problem, problem.schedule.cranes, evaluation.moves
        keys = [(crane.name, index) for crane in cranes for index in range(len(crane.orders))]
        self.open = [key for key in keys if key[1] >= len(problem.done_by_crane[key[0]])]
        found = counterparts(_identities(old_problem), _identities(problem))
        same = {keys[new]: old[index] for new, index in found.items()}
        self.moves = {key: same[key] for key in self.open if key in same}
        self.next: set[MoveIndex] = set()
        self._neighbours: dict[MoveIndex, tuple[YardBay | None, YardBay | None]] = {}
        key_of = {(move.crane, move.number): key for key, move in self.moves.items()}
        for machine in evaluation.machines:
            own = [key_of.get((move.crane, move.number)) for move in machine.moves]
            self.next.update(list(filter(None, own))[:NEXT_MOVES])
            bays = [*(bay if problem.layout.has(bay) else None for bay in machine.bays), None]
            for index, key in enumerate(own):
                if key:
                    start = bays[index] if index or machine.machine.start else None
                    self._neighbours[key] = start, bays[index + 2]
        self._picked_s = {m.pick.container: m.start_s for m in self.moves.values()}
        self.kg = {
            cell: move.container.weight_kg or 0
            for key, move in same.items()
            if move.container and (cell := self.cell(key))
        }
        self._stacks, self._footings = Stacks(problem.yard.containers), stands_on(problem)
        self._carries: dict[Cell, list[Cell]] = defaultdict(list)
        for cell, footing in self._footings.items():
            for other in footing.cells:
                self._carries[other].append(cell)
        self._distance = cache(problem.layout.distance)

    def cell(self, key: MoveIndex) -> Cell | None:
        return self.problem.schedule.by_name[key[0]].orders[key[1]].cell

    def visit_s(self, key: MoveIndex, bay: YardBay) -> float:
        """The machine's driving and set-ups if the move is picked in this bay."""
        problem, cell = self.problem, self.cell(key)
        speed, setup_s = problem.equipment.speed_m_s, problem.equipment.setup_s
        if problem.fleet.is_direct and cell:
            return 2 * problem.layout.quay_distance(bay, cell.bay) / speed
        before, after = self._neighbours.get(key) or (self._bay_before(key), None)
        legs = [(a, b) for a, b in ((before, bay), (bay, after)) if a and b and a != b]
        return sum(self._distance(*leg) / speed + setup_s for leg in legs)

    def handling_s(self, key: MoveIndex, box: Container) -> float:
        """What rehandles and weight inversions cost if the move takes this container."""
        move, cell = self.moves.get(key), self.cell(key)
        at_s = move.start_s if move else 0.0
        above = sum(self._picked_s.get(other, at_s) >= at_s for other in self._stacks.above(box))
        inversions = self._inversions(cell, box.weight_kg) if cell and box.weight_kg else 0
        return above * self.problem.equipment.rehandle_s + inversions * self.problem.inversion_s

    def _bay_before(self, key: MoveIndex) -> YardBay | None:
        """For a new move: where its crane's work was last picked."""
        earlier = (self.moves.get((key[0], index)) for index in range(key[1] - 1, -1, -1))
        last: Move | None = next(filter(None, earlier), None)
        return last.bay if last and self.problem.layout.has(last.bay) else None

    def _inversions(self, cell: Cell, kg: int) -> int:
        def weight(other: Cell) -> int:
            return kg if other == cell else self.kg.get(other, 0)

        footings = ((top, self._footings.get(top)) for top in (cell, *self._carries[cell]))
        return sum(
            weight(top) > sum(map(weight, under.cells)) + under.aboard_kg + under.tolerance_kg
            for top, under in footings
            if under
        )


def _identities(problem: Problem) -> list[Identity]:
    return [
        (crane.name, order.group, order.load.planned_cell if order.load else None)
        for crane in problem.schedule.cranes
        for order in crane.orders
    ]
