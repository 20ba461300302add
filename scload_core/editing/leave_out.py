"""Take out of the work schedule the moves that the yard can no longer supply."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from scload_core.editing.pins import MoveKey, renumber_pins
from scload_core.model import Cell, Crane, Problem, Schedule, ShipStacks, Step
from scload_core.rules import move_pins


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
    dropped = {key for key in unmet if key in moves and _keeps_named_container(problem, key)}
    short = problem.open_demand()
    short.subtract(moves[key].group for key in dropped)
    for (_, group), quantity in problem.open_stock().items():
        short[group] -= quantity

    def drop_order(key: MoveKey) -> tuple[bool, bool, int, int]:
        return key not in unmet, key in pinned, moves[key].cells_above, -moves[key].move

    for key in sorted(moves.keys() - dropped, key=lambda key: (drop_order(key), key)):
        if short[moves[key].group] > 0:
            short[moves[key].group] -= 1
            dropped.add(key)
    if not dropped:
        return problem, ()
    schedule = Schedule(tuple(_shortened(crane, dropped) for crane in problem.schedule.cranes))
    restrictions = renumber_pins(problem.restrictions, partial(_key_without, dropped))
    remaining = ShipStacks(load.cell for load in schedule.loads)
    return replace(problem, schedule=schedule, restrictions=restrictions), tuple(
        move._replace(cells_above=_count_above(move.cell, remaining))
        for key, move in moves.items()
        if key in dropped
    )


def _open_moves(problem: Problem) -> Iterator[LeftOut]:
    stacks = ShipStacks(load.cell for load in problem.schedule.loads)
    for crane in problem.schedule.cranes:
        done = len(problem.done_by_crane[crane.name])
        for number, order in enumerate(crane.orders[done:], start=done + 1):
            above = _count_above(order.cell, stacks)
            yield LeftOut(crane.name, number, order.group, order.cell, above)


def _count_above(cell: Cell | None, stacks: ShipStacks) -> int:
    return len(stacks.above(cell)) if cell else 0


def _pinned_moves(problem: Problem) -> tuple[set[MoveKey], set[MoveKey]]:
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


def _keeps_named_container(problem: Problem, key: MoveKey) -> bool:
    load = problem.schedule.by_name[key[0]].orders[key[1] - 1].load
    return bool(problem.restrictions.keep_named and load and load.container)


def _shortened(crane: Crane, dropped: Collection[MoveKey]) -> Crane:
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


def _key_without(dropped: Collection[MoveKey], key: MoveKey) -> MoveKey | None:
    crane, move = key
    earlier = sum(name == crane and number < move for name, number in dropped)
    return None if key in dropped else (crane, move - earlier)
