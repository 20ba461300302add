"""Take out of the work schedule the moves that the yard can no longer supply."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from scload_core.editing.pins import MoveKey, renumber_pins
from scload_core.model import Cell, Crane, Problem, Schedule, ShipStacks, Step, Yard
from scload_core.rules import cargo_binds, cargo_of, move_pins, why_ineligible
from scload_core.rules.cargo_faults import unfilled_moves
from scload_core.rules.manifest import manifest
from scload_core.rules.matching.graph import build_graph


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

    A cell goes if its named container is to be kept but cannot be picked, or if the cargo rules
    leave none for it. Then each group that is short gives up moves:
    first those whose pins cannot be met, then the unpinned, from the top of
    the ship's stacks and the end of the work. Later moves and their pins are renumbered.
    """
    moves = {(move.crane, move.move): move for move in _open_moves(problem)}
    pinned, unmet = _pinned_moves(problem)
    dropped = {key for key in unmet if key in moves and _keeps_named_container(problem, key)}
    dropped |= _without_suitable_container(problem, unmet, dropped)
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
    yard = _yard_keeping_marks(problem, dropped)
    return replace(problem, yard=yard, schedule=schedule, restrictions=restrictions), tuple(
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
        order, box = crane.orders[pin.move - 1], problem.yard.by_number.get(pin.container)
        if (
            pin.bay
            and stock[pin.bay, order.group]
            and not (box and why_ineligible(problem, order, box))
        ):
            stock[pin.bay, order.group] -= 1
        else:
            unmet.add(key)
    return set(pins), unmet


def _keeps_named_container(problem: Problem, key: MoveKey) -> bool:
    load = problem.schedule.by_name[key[0]].orders[key[1] - 1].load
    if not (load and load.container):
        return False
    return problem.restrictions.keep_named or load.container in manifest(problem).reserved


def _without_suitable_container(
    problem: Problem, unmet: set[MoveKey], dropped: set[MoveKey]
) -> set[MoveKey]:
    """The moves that the cargo rules leave unfilled, once those `dropped` are gone."""
    if not cargo_binds(problem):
        return set()
    loose = unmet - dropped
    pins = [pin for pin in move_pins(problem) if (pin.crane, pin.move) not in loose]
    graphs = build_graph(problem, pins).groups.values()
    return {(move.key[0], move.key[1] + 1) for graph in graphs for move in unfilled_moves(graph)}


def _yard_keeping_marks(problem: Problem, dropped: set[MoveKey]) -> Yard:
    """What only a dropped cell said of its container, such as that it is dangerous, stays known."""
    loads = (problem.schedule.by_name[crane].orders[move - 1].load for crane, move in dropped)
    named = {load.container for load in loads if load and load.container}
    if not named or not problem.yard.containers:
        return problem.yard
    return Yard(
        containers=tuple(
            replace(box, cargo=cargo_of(problem, box)) if box.number in named else box
            for box in problem.yard.containers
        )
    )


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
