"""Heavy over light: what each loaded container stands on, and when it is too heavy for that."""

from collections.abc import Container, Iterable
from typing import NamedTuple

from scload_core.model import Cell, Move, Problem
from scload_core.rules.weights import aboard_weights, loaded_weights


class Footing(NamedTuple):
    """What a cell stands on: `cells` that are loaded in this call, and cargo already aboard."""

    cells: tuple[Cell, ...]
    aboard_kg: int
    tolerance_kg: int


def stands_on(problem: Problem) -> dict[Cell, Footing]:
    """The footing of each cell to load that has one."""
    return _footings(problem, {load.cell: 0 for load in problem.schedule.loads})


def inverted_cells(problem: Problem, moves: Iterable[Move]) -> frozenset[Cell]:
    """The cells whose container outweighs all directly beneath it by more than the tolerance."""
    kg = loaded_weights(moves)
    return frozenset(
        cell
        for cell, (cells, aboard_kg, tolerance_kg) in _footings(problem, kg).items()
        if kg[cell] > sum(map(kg.__getitem__, cells)) + aboard_kg + tolerance_kg
    )


def _footings(problem: Problem, loaded: dict[Cell, int]) -> dict[Cell, Footing]:
    """Without the cargo rules, only a loaded container of the same length counts as beneath."""
    rules = problem.cargo_rules
    aboard = aboard_weights(problem) if rules.enforced else {}
    filled, footings = loaded.keys() | aboard.keys(), {}
    for cell in loaded:
        if beneath := _beneath(cell, filled, on_twenties=rules.enforced):
            footings[cell] = Footing(
                tuple([other for other in beneath if other in loaded]),
                sum([aboard.get(other, 0) for other in beneath]),
                rules.deck_tolerance_kg if cell.on_deck else rules.hold_tolerance_kg,
            )
    return footings


def _beneath(cell: Cell, filled: Container[Cell], *, on_twenties: bool) -> list[Cell]:
    below = cell.beneath
    if below in filled:
        return [below]
    if cell.bay % 2 or not on_twenties:
        return []
    halves = [Cell(below.bay + side, below.row, below.tier) for side in (-1, 1)]
    return halves if all(half in filled for half in halves) else []
