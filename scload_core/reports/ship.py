"""What a plan puts into each ship bay. This is no class-approved stability calculation."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from scload_core.evaluation import Evaluation
from scload_core.model import Cell, Move
from scload_core.model.ship import on_deck, overlapping_bays

_Columns = Mapping[tuple[int, int], Mapping[int, Move]]
"""For each ship bay and row, the move that fills each tier."""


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
    bays: dict[int, dict[Cell, Move]] = defaultdict(dict)
    columns: dict[tuple[int, int], dict[int, Move]] = defaultdict(dict)
    for move in evaluation.moves:
        if cell := move.cell:
            bays[cell.bay][cell] = columns[cell.bay, cell.row][cell.tier] = move
    report = []
    for bay, moves in sorted(bays.items()):
        weights = [weight_of(move) for move in moves.values()]
        stacks = tuple(_stacks(bay, moves, columns))
        report.append(
            ShipBay(
                bay=bay,
                moves=moves,
                weight_kg=sum(filter(None, weights)),
                unweighed=weights.count(None),
                inverted=evaluation.inverted_cells.intersection(moves),
                stacks=stacks,
                overweight=tuple(stack for stack in stacks if stack.weight_kg > stack_limit_kg),
                too_early=tuple(_too_early(moves, columns)),
            )
        )
    return tuple(report)


def weight_of(move: Move) -> int | None:
    return move.container.weight_kg if move.container else None


def _stacks(bay: int, cells: Iterable[Cell], columns: _Columns) -> Iterator[ShipStack]:
    for row, deck in sorted({(cell.row, on_deck(cell)) for cell in cells}):
        own, fore, aft = (
            _weight(columns.get((other, row), {}).values(), deck) for other in overlapping_bays(bay)
        )
        yield ShipStack(row, deck, own + (fore + aft) // 2)


def _weight(moves: Iterable[Move], deck: bool) -> int:
    return sum(weight_of(move) or 0 for move in moves if move.cell and on_deck(move.cell) == deck)


def _too_early(moves: Mapping[Cell, Move], columns: _Columns) -> Iterator[TooEarly]:
    for cell, move in moves.items():
        if beneath := _next_beneath(cell, columns):
            last = max(beneath, key=lambda other: other.lift_s)
            if last.lift_s > move.lift_s:
                yield TooEarly(move, last)


def _next_beneath(cell: Cell, columns: _Columns) -> Sequence[Move]:
    """The moves for the highest planned tier under the cell: for a deck cell, maybe in the hold."""
    lower = [
        (tier, move)
        for bay in overlapping_bays(cell.bay)
        for tier, move in columns.get((bay, cell.row), {}).items()
        if tier < cell.tier
    ]
    highest = max((tier for tier, _ in lower), default=None)
    return [move for tier, move in lower if tier == highest]
