"""The rules on weight: each cell's window, and the sums that the deck and the stacks may carry."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from scload_core.message import Message, message
from scload_core.model import MAX_KG, CargoRules, Cell, CellLoad, Move, Problem, StackLimits
from scload_core.model.ship import overlapping_bays
from scload_core.rules.manifest import manifest
from scload_core.rules.memo import once_per_problem

DECK_MARGIN_PERCENT = 2


class Window(NamedTuple):
    """The weights that a cell takes without an exception, both ends included."""

    low_kg: int = 0
    high_kg: int = MAX_KG

    def off_kg(self, kg: int) -> int:
        return max(self.low_kg - kg, kg - self.high_kg, 0)


ANY_WEIGHT = Window()


def weight_window(rules: CargoRules, load: CellLoad | None) -> Window:
    """The cell's class, or else the tolerance around its planned weight."""
    if load is None or not rules.enforced:
        return ANY_WEIGHT
    if load.weight_min_kg is not None or load.weight_max_kg is not None:
        return Window(load.weight_min_kg or 0, load.weight_max_kg or MAX_KG)
    if not load.weight_kg or rules.weight_tolerance_kg is None:
        return ANY_WEIGHT
    tolerance = rules.weight_tolerance_kg
    return Window(max(load.weight_kg - tolerance, 0), load.weight_kg + tolerance)


@dataclass(frozen=True)
class WeightSum:
    """Cells whose weights are limited together: one stack, or all that is loaded on deck.

    `shares` is the part of each cell's weight that counts. `planned_kg` includes `aboard_kg`.
    """

    name: Message
    shares: Mapping[Cell, float]
    aboard_kg: float
    planned_kg: float
    limit_kg: float
    is_stack: bool = True

    @property
    def cap_kg(self) -> float:
        """What the line itself planned above the limit may stay."""
        return max(self.limit_kg, self.planned_kg)

    def weight_kg(self, loaded: Mapping[Cell, int]) -> float:
        return self.aboard_kg + sum(loaded.get(c, 0) * share for c, share in self.shares.items())


@once_per_problem
def weight_sums(problem: Problem) -> tuple[WeightSum, ...]:
    """The sums that bind a plan."""
    if not manifest(problem).has_weights:
        return ()
    planned, sums = _planned_weights(problem), list(limited_stacks(problem))
    if deck := {cell: 1.0 for cell in planned if cell.on_deck}:
        planned_kg = sum(planned[cell] for cell in deck)
        limit_kg = planned_kg * (100 + DECK_MARGIN_PERCENT) // 100
        name = message("the cargo loaded on deck")
        sums.append(WeightSum(name, deck, 0, planned_kg, limit_kg, is_stack=False))
    return tuple(sums)


@once_per_problem
def shares_by_cell(problem: Problem) -> Mapping[Cell, list[tuple[int, float]]]:
    """For each cell in a weight sum: the sum's index, and the cell's share in it."""
    shares = defaultdict(list)
    for index, total in enumerate(weight_sums(problem)):
        for cell, share in total.shares.items():
            shares[cell].append((index, share))
    return dict(shares)


def needs_weight(problem: Problem, load: CellLoad | None) -> bool:
    """Whether a container of unknown weight is an exception here. Not if no weight is known."""
    if load is None or not manifest(problem).has_weights:
        return False
    has_window = weight_window(problem.cargo_rules, load) != ANY_WEIGHT
    return has_window or load.cell in shares_by_cell(problem)


def by_cell(weights: Iterable[tuple[Cell | None, int | None]]) -> dict[Cell, int]:
    """The known weights. Two half-height units in one cell are added up."""
    totals: dict[Cell, int] = {}
    for cell, kg in weights:
        if cell and kg is not None:
            totals[cell] = totals.get(cell, 0) + kg
    return totals


def loaded_weights(moves: Iterable[Move]) -> dict[Cell, int]:
    return by_cell((move.cell, move.container.weight_kg) for move in moves if move.container)


def aboard_weights(problem: Problem) -> dict[Cell, int]:
    return by_cell((unit.cell, unit.weight_kg) for unit in problem.vessel.aboard)


def _planned_weights(problem: Problem) -> dict[Cell, int]:
    return by_cell((load.cell, load.weight_kg or None) for load in problem.schedule.loads)


def limited_stacks(problem: Problem) -> Iterator[WeightSum]:
    """A 20-foot stack carries half of each 40 on it; a 40-foot one includes the 20s beneath."""
    limits = problem.vessel.stack_limits
    if limits == StackLimits():
        return
    aboard, loading = aboard_weights(problem), {load.cell for load in problem.schedule.loads}
    planned, columns = _planned_weights(problem), defaultdict(list)
    for cell in sorted({*aboard, *loading}):
        columns[cell.bay, cell.row, cell.on_deck].append(cell)
    for bay, row, on_deck in columns:
        deck, hold = (limits.deck_40_kg, limits.deck_20_kg), (limits.hold_40_kg, limits.hold_20_kg)
        limit_kg = (deck if on_deck else hold)[bay % 2]
        shares = {
            cell: 0.5 if bay % 2 and cell.bay != bay else 1.0
            for other in overlapping_bays(bay)
            for cell in columns.get((other, row, on_deck), ())
        }
        own = {cell: share for cell, share in shares.items() if cell in loading}
        if limit_kg and own:
            aboard_kg = sum(aboard.get(cell, 0) * share for cell, share in shares.items())
            planned_kg = aboard_kg + sum(planned.get(c, 0) * share for c, share in own.items())
            yield WeightSum(_stack_name(bay, row, on_deck), own, aboard_kg, planned_kg, limit_kg)


def _stack_name(bay: int, row: int, on_deck: bool) -> Message:
    if on_deck:
        return message("the stack on deck in bay {bay:02d}, row {row:02d}", bay=bay, row=row)
    return message("the stack in the hold in bay {bay:02d}, row {row:02d}", bay=bay, row=row)
