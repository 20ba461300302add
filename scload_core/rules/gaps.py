"""Cells that cannot be loaded as planned: those over a gap, and those that other cargo takes."""

from collections import defaultdict
from collections.abc import Iterable

from scload_core.model import Cell, Problem, Schedule, Vessel
from scload_core.model.ship import overlapping_bays


class CellSet:
    """Cells by stack. The hatch cover parts a stack in two: the deck does not stand on the hold."""

    def __init__(self, cells: Iterable[Cell] = ()) -> None:
        self._stacks: dict[tuple[int, int, bool], set[Cell]] = defaultdict(set)
        for cell in cells:
            self.add(cell)

    def add(self, cell: Cell) -> None:
        self._stacks[cell.bay, cell.row, cell.on_deck].add(cell)

    def remove(self, cell: Cell) -> None:
        self._stacks[cell.bay, cell.row, cell.on_deck].remove(cell)

    def beneath(self, cell: Cell) -> list[Cell]:
        """Those under any part of the cell, the lowest first."""
        return sorted((c for c in self._stack(cell) if c.tier < cell.tier), key=lambda c: c.tier)

    def above(self, cell: Cell) -> list[Cell]:
        return [other for other in self._stack(cell) if other.tier > cell.tier]

    def overlaps(self, cell: Cell) -> bool:
        return any(other.tier == cell.tier for other in self._stack(cell))

    def _stack(self, cell: Cell) -> list[Cell]:
        keys = ((bay, cell.row, cell.on_deck) for bay in overlapping_bays(cell.bay))
        return [other for key in keys for other in self._stacks.get(key, ())]


def empty_cells(problem: Problem) -> set[Cell]:
    """The cells that the line planned to fill, and that nothing fills now."""
    if not problem.left_out:
        return set()
    loads = problem.schedule.loads
    planned = {move.cell for move in problem.left_out if move.cell}
    planned |= {load.lowered_from for load in loads if load.lowered_from}
    return planned - {item.cell for items in (loads, problem.vessel.aboard) for item in items}


def cells_on_air(problem: Problem) -> dict[Cell, Cell]:
    """Each cell to load that has an empty one beneath it, with the highest of those."""
    if not (empty := empty_cells(problem)):
        return {}
    gaps = CellSet(empty)
    cells = sorted(load.cell for load in problem.schedule.loads)
    return {cell: under[-1] for cell in cells if (under := gaps.beneath(cell))}


def cells_taken(schedule: Schedule, vessel: Vessel) -> list[Cell]:
    """The cells to load in which, or across which, other cargo stays."""
    taken = CellSet(unit.cell for unit in vessel.aboard if not unit.cargo.half_height)
    return [load.cell for load in schedule.loads if taken.overlaps(load.cell)]
