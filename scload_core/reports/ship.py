"""What a plan puts into each ship bay. This is not a class-approved stability calculation."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from scload_core.evaluation import Evaluation
from scload_core.model.plan import Move
from scload_core.model.ship import Cell, ShipStacks, overlapping_bays


class ShipStack(NamedTuple):
    """One row of a bay, on deck or in the hold.

    Where 20-foot and 40-foot containers share it, those of the other length count by half.
    """

    row: int
    on_deck: bool
    weight_kg: int


class TooEarly(NamedTuple):
    """A move that the crane lifts before the move for a cell beneath it."""

    move: Move
    beneath: Move


@dataclass(frozen=True, kw_only=True)
class ShipBay:
    """One ship bay's share of the plan. `unweighed` counts containers of unknown weight."""

    bay: int
    moves: Mapping[Cell, Move]
    weight_kg: int
    unweighed: int
    inverted: frozenset[Cell]
    stacks: tuple[ShipStack, ...]
    overweight: tuple[ShipStack, ...]
    too_early: tuple[TooEarly, ...]


def ship_report(evaluation: Evaluation, stack_limit_kg: int) -> tuple[ShipBay, ...]:
    """The ship bays that the plan loads, bow first. Cargo already aboard is not known."""
    loaded = {move.cell: move for move in evaluation.moves if move.cell}
    geometry = ShipStacks(loaded)
    bays: dict[int, dict[Cell, Move]] = defaultdict(dict)
    column_kg: Counter[tuple[int, int, bool]] = Counter()
    for cell, move in loaded.items():
        bays[cell.bay][cell] = move
        column_kg[cell.bay, cell.row, cell.on_deck] += weight_of(move) or 0
    report = []
    for bay, moves in sorted(bays.items()):
        weights = [weight_of(move) for move in moves.values()]
        stacks = tuple(_stacks(bay, moves, column_kg))
        report.append(
            ShipBay(
                bay=bay,
                moves=moves,
                weight_kg=sum(filter(None, weights)),
                unweighed=weights.count(None),
                inverted=evaluation.inverted_cells.intersection(moves),
                stacks=stacks,
                overweight=tuple(stack for stack in stacks if stack.weight_kg > stack_limit_kg),
                too_early=tuple(_too_early(moves, loaded, geometry)),
            )
        )
    return tuple(report)


def weight_of(move: Move) -> int | None:
    return move.container.weight_kg if move.container else None


def _stacks(
    bay: int, cells: Iterable[Cell], column_kg: Counter[tuple[int, int, bool]]
) -> Iterator[ShipStack]:
    for row, deck in sorted({(cell.row, cell.on_deck) for cell in cells}):
        own, fore, aft = (column_kg[other, row, deck] for other in overlapping_bays(bay))
        yield ShipStack(row, deck, own + (fore + aft) // 2)


def _too_early(
    cells: Iterable[Cell], loaded: Mapping[Cell, Move], geometry: ShipStacks
) -> Iterator[TooEarly]:
    for cell in cells:
        if below := [loaded[other] for other in geometry.next_below(cell)]:
            last = max(below, key=lambda move: move.lift_s)
            if last.lift_s > loaded[cell].lift_s:
                yield TooEarly(loaded[cell], last)
