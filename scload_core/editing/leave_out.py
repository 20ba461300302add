"""Take out of the work schedule the moves that the yard can no longer supply."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

from scload_core.model import Cell, Crane, PinnedStop, Problem, Restrictions, Schedule, Step
from scload_core.model.ship import overlapping_bays
from scload_core.rules.pins import move_pins

_Key = tuple[str, int]
"""A crane and a move number."""


class LeftOut(NamedTuple):
    """A move that is no longer ordered. `cells_above` counts the planned cells over its own."""

    crane: str
    move: int
    group: str
    cell: Cell | None
    cells_above: int

    def __str__(self) -> str:
        cell = f", cell {self.cell}" if self.cell else ""
        return f"{self.crane} move {self.move} ({self.group}{cell})"


def leave_out_impossible(problem: Problem) -> tuple[Problem, tuple[LeftOut, ...]]:
    """The problem without the fewest moves that holds, closures and shortages rule out.

    A cell goes if its named container is to be kept but cannot be picked. Then each group that is
    short gives up moves: first those whose pins cannot be met, then the unpinned, from the top of
    the ship's stacks and the end of the work. Later moves and their pins are renumbered.
    """
    moves = {(move.crane, move.move): move for move in _open_moves(problem)}
    pinned, unmet = _pinned_moves(problem)
    dropped = {key for key in unmet if key in moves and _named_is_lacking(problem, key)}
    short = problem.open_demand()
    short.subtract(moves[key].group for key in dropped)
    for (_, group), quantity in problem.open_stock().items():
        short[group] -= quantity

    def reluctance(key: _Key) -> tuple[bool, bool, int, int]:
        return key not in unmet, key in pinned, moves[key].cells_above, -moves[key].move

    for key in sorted(moves.keys() - dropped, key=lambda key: (reluctance(key), key)):
        if short[moves[key].group] > 0:
            short[moves[key].group] -= 1
            dropped.add(key)
    if not dropped:
        return problem, ()
    schedule = Schedule(tuple(_shortened(crane, dropped) for crane in problem.schedule.cranes))
    restrictions = _renumbered(problem.restrictions, dropped)
    left_out = (move for key, move in moves.items() if key in dropped)
    return replace(problem, schedule=schedule, restrictions=restrictions), tuple(
        move._replace(cells_above=move.cells_above - _count_above(move, dropped, moves))
        for move in left_out
    )


def _open_moves(problem: Problem) -> Iterator[LeftOut]:
    columns: dict[tuple[int, int], list[Cell]] = defaultdict(list)
    for load in problem.schedule.loads:
        for bay in overlapping_bays(load.cell.bay):
            columns[bay, load.cell.row].append(load.cell)
    for crane in problem.schedule.cranes:
        done = len(problem.done_by_crane[crane.name])
        for number, order in enumerate(crane.orders[done:], start=done + 1):
            cell = order.load.cell if order.load else None
            above = sum(c.tier > cell.tier for c in columns[cell.bay, cell.row]) if cell else 0
            yield LeftOut(crane.name, number, order.group, cell, above)


def _count_above(move: LeftOut, keys: Collection[_Key], moves: dict[_Key, LeftOut]) -> int:
    if move.cell is None:
        return 0
    bay, row, tier = move.cell
    cells = filter(None, (moves[key].cell for key in keys))
    return sum(c.row == row and c.tier > tier and c.bay in overlapping_bays(bay) for c in cells)


def _pinned_moves(problem: Problem) -> tuple[set[_Key], set[_Key]]:
    """The moves that are pinned, and those of them for which the pinned bay has nothing left."""
    pins = {(pin.crane, pin.move): pin for pin in move_pins(problem)}
    stock, unmet = problem.open_stock(), set()
    for key, pin in sorted(pins.items(), key=lambda item: not item[1].container):
        crane = problem.schedule.by_name.get(pin.crane)
        if crane is None or pin.move > len(crane.orders):
            continue
        group = crane.orders[pin.move - 1].group
        if pin.bay and stock[pin.bay, group] and pin.container not in problem.restrictions.held:
            stock[pin.bay, group] -= 1
        else:
            unmet.add(key)
    return set(pins), unmet


def _named_is_lacking(problem: Problem, key: _Key) -> bool:
    load = problem.schedule.by_name[key[0]].orders[key[1] - 1].load
    return bool(problem.restrictions.keep_named and load and load.container)


def _shortened(crane: Crane, dropped: Collection[_Key]) -> Crane:
    """The crane without these moves. Its steps keep the numbers that people know them by."""
    kept = [order for n, order in enumerate(crane.orders, 1) if (crane.name, n) not in dropped]
    quantities = Counter(order.step for order in kept)
    loads = defaultdict(list)
    for order in kept:
        if order.load:
            loads[order.step].append(order.load)
    steps = tuple(Step(crane.steps[i].group, n, tuple(loads[i])) for i, n in quantities.items())
    if len(steps) == len(crane.steps):
        return replace(crane, steps=steps)
    return replace(crane, steps=steps, sequences=tuple(map(crane.sequence, quantities)))


def _renumbered(restrictions: Restrictions, dropped: Collection[_Key]) -> Restrictions:
    def number(crane: str, move: int) -> int:
        return move - sum(name == crane and gone < move for name, gone in dropped)

    stops = []
    for pin in restrictions.pinned_stops:
        first, end = number(pin.crane, pin.move), number(pin.crane, pin.moves.stop)
        if end > first:
            stops.append(PinnedStop(pin.crane, first, end - first, pin.bay))
    containers = (
        replace(pin, move=number(pin.crane, pin.move))
        for pin in restrictions.pinned_containers
        if (pin.crane, pin.move) not in dropped
    )
    return replace(restrictions, pinned_stops=tuple(stops), pinned_containers=tuple(containers))
