"""Put left-out moves back when the yard can meet them again."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from scload_core.editing.leave_out import leave_out_impossible
from scload_core.editing.pins import MoveKey, renumber_pins
from scload_core.model import Cell, CellLoad, Crane, Hatches, LeftOut, Problem, Schedule, Step
from scload_core.rules import find_faults
from scload_core.rules.gaps import CellSet, cells_on_air


@dataclass
class _Move:
    """`step` is the step that it was in, and `old` its crane and number; None if it is put back."""

    group: str
    load: CellLoad | None
    step: int | None = None
    old: MoveKey | None = None


def restore_left_out(problem: Problem) -> tuple[Problem, tuple[LeftOut, ...]]:
    """The problem with every left-out move that can be met again, and those moves.

    What came down in their place goes back up. A move never returns at another's cost.
    """
    wanted = _still_reachable(problem)
    if not wanted:
        return problem, ()
    whole, keys = _with_moves(problem, wanted)
    restored, again = leave_out_impossible(whole, keys)
    # A move is back unless it had to be left out again. A count that stays above 0 shows that
    # some other move was dropped in its place.
    out = Counter((move.group, move.cell) for move in again)
    back = []
    for move in reversed(wanted):
        out[move.group, move.cell] -= 1
        back += [move] if out[move.group, move.cell] < 0 else []
    on_air = cells_on_air(restored).keys() - cells_on_air(problem).keys()
    if +out or not back or on_air or find_faults(restored):
        return problem, ()
    return restored, tuple(back)


def _still_reachable(problem: Problem) -> list[LeftOut]:
    """Not those that done work has buried or shut under a hatch cover, nor those over a gap."""
    moves = [move for move in problem.left_out if not move.deleted]
    if not moves:
        return []
    loads, hatch = problem.schedule.loads, _hatches(problem).position
    loaded = [move.cell for move in problem.done if move.cell]
    done, closed = CellSet(loaded), {hatch(cell.bay) for cell in loaded if cell.on_deck}
    planned = {load.planned_cell for load in loads}
    # A stack that was closed up for good cannot open again.
    deleted = {move.cell for move in problem.left_out if move.deleted and move.cell}
    settled = CellSet({*deleted, *(x.cell for x in loads if x.lowered_from and x.cell in loaded)})

    def reachable(move: LeftOut) -> bool:
        if (cell := move.cell) is None:
            return move.crane in problem.schedule.by_name
        return not (
            cell in planned
            or done.above(cell)
            or done.overlaps(cell)
            or settled.beneath(cell)
            or (not cell.on_deck and hatch(cell.bay) in closed)
        )

    return [move for move in moves if problem.schedule.cranes and reachable(move)]


def _hatches(problem: Problem) -> Hatches:
    left = [move.cell for move in problem.left_out if move.cell]
    return Hatches(cell.bay for cell in (*left, *(load.cell for load in problem.schedule.loads)))


def _with_moves(problem: Problem, moves: Sequence[LeftOut]) -> tuple[Problem, set[MoveKey]]:
    """The problem with these moves back in their places, and their new numbers."""
    hatches, opened = _hatches(problem), CellSet(move.cell for move in moves if move.cell)
    work = {
        crane.name: [
            _Move(group, load and _raised(load, opened), step, (crane.name, number))
            for number, (step, group, load) in enumerate(crane.orders, 1)
        ]
        for crane in problem.schedule.cranes
    }
    for move in reversed(moves):
        crane = _crane_for(move, work, hatches)
        own = work[crane]
        at = _place_for(move, own, len(problem.done_by_crane[crane]), hatches)
        load = move.load and replace(move.load, cell=move.load.planned_cell, lowered_from=None)
        if load and problem.schedule.is_crane_plan:
            load = replace(load, turn=_turn_between(load.turn or 0, own, at))
        own.insert(at, _Move(move.group, load))
    numbered = [((c, n), m) for c, own in work.items() for n, m in enumerate(own, 1)]
    places = {move.old: key for key, move in numbered}
    left_out = Counter(problem.left_out) - Counter(moves)
    whole = replace(
        problem,
        schedule=Schedule(tuple(_rebuilt(c, work[c.name]) for c in problem.schedule.cranes)),
        restrictions=renumber_pins(problem.restrictions, places.get),
        left_out=tuple(left_out.elements()),
    )
    return whole, {key for key, move in numbered if move.old is None}


def _raised(load: CellLoad, opened: CellSet) -> CellLoad:
    if load.lowered_from and opened.beneath(load.lowered_from):
        return replace(load, cell=load.lowered_from, lowered_from=None)
    return load


def _crane_for(move: LeftOut, work: dict[str, list[_Move]], hatches: Hatches) -> str:
    """Its own crane, unless the hatch has gone to another."""
    if move.cell is None:
        return move.crane
    hatch = hatches.position(move.cell.bay)
    there = [
        crane
        for crane, own in work.items()
        if any(m.load and hatches.position(m.load.cell.bay) == hatch for m in own)
    ]
    choices = there or ([move.crane] if move.crane in work else list(work))
    return move.crane if move.crane in choices else choices[0]


def _place_for(move: LeftOut, own: Sequence[_Move], done: int, hatches: Hatches) -> int:
    """As near its old number as done work and the order of stacking allow."""

    def comes_first(cell: Cell, other: Cell) -> bool:
        if cell.on_deck != other.on_deck:
            return other.on_deck and hatches.position(cell.bay) == hatches.position(other.bay)
        return bool(CellSet([cell]).beneath(other))

    at = min(move.move - 1, len(own))
    if cell := move.cell:
        cells = [(index, m.load.cell) for index, m in enumerate(own) if m.load]
        at = min([at, *(index for index, other in cells if comes_first(cell, other))])
        at = max([at, *(index + 1 for index, other in cells if comes_first(other, cell))])
    return max(at, done)


def _turn_between(turn: int, own: Sequence[_Move], at: int) -> int:
    before, after = ([m.load.turn or 0 for m in part if m.load] for part in (own[:at], own[at:]))
    return min([max([turn, *before[-1:]]), *after[:1]])


def _rebuilt(crane: Crane, moves: list[_Move]) -> Crane:
    """A move that is put back joins a neighbouring step of its group, or makes one of its own."""
    if all(move.old for move in moves) and not any(move.load for move in moves):
        return crane
    for order in (moves, moves[::-1]):
        for other, move in pairwise(order):
            alike = (move.group, bool(move.load)) == (other.group, bool(other.load))
            if move.step is None and alike:
                move.step = other.step
    steps, old = [], []
    for (step, group, _), run in groupby(moves, key=lambda m: (m.step, m.group, bool(m.load))):
        own = list(run)
        steps.append(Step(group, len(own), tuple(move.load for move in own if move.load)))
        old.append(step)
    if old == list(range(len(crane.steps))):
        return replace(crane, steps=tuple(steps))
    return crane.with_steps(steps)
