"""Changes to a crane's steps. A step takes its cells and pins along; done work cannot change."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import repeat
from typing import NamedTuple

from scload_core.editing.named_cargo import keep_named_cargo
from scload_core.editing.pins import MoveKey, renumber_pins
from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model import Crane, LeftOut, Problem, Schedule, Step
from scload_core.rules.crane_lifts import ship_hatches


class _Row(NamedTuple):
    """A step, and which moves it was before the edit: none if it is new."""

    step: Step
    old_moves: tuple[MoveKey, ...] = ()


def locked_steps(problem: Problem, crane: str) -> int:
    """How many of the crane's first steps are done or begun."""
    done = problem.done_by_crane.get(crane)
    return done[-1].step + 1 if done else 0


def insert_steps(problem: Problem, crane: str, at: int, steps: Iterable[Step]) -> Problem:
    _require_open(problem, crane, [at])
    rows = _rows(problem.schedule.by_name[crane])
    rows[at:at] = map(_Row, steps)
    return _with_rows(problem, {crane: rows})


def delete_steps(problem: Problem, crane: str, indices: Collection[int]) -> Problem:
    return _with_rows(problem, {crane: _split(problem, crane, indices)[1]})


def move_steps(problem: Problem, crane: str, indices: Collection[int], at: int) -> Problem:
    """Move the steps so that the first of them has index `at`."""
    _require_open(problem, crane, [at])
    moved, rest = _split(problem, crane, indices)
    rows = rest[:at] + moved + rest[at:]
    unmoved = rows == _rows(problem.schedule.by_name[crane])
    if unmoved:
        return problem
    in_turn = _with_old_turns(problem, crane, rows)
    return _with_rows(problem, {crane: in_turn or rest[:at] + _without_turns(moved) + rest[at:]})


def give_steps(problem: Problem, crane: str, indices: Collection[int], taker: str) -> Problem:
    """Move the steps to the end of another crane's work."""
    moved, rest = _split(problem, crane, indices)
    taken = _rows(problem.schedule.by_name[taker]) + _without_turns(moved)
    return _with_rows(problem, {crane: rest, taker: taken})


def change_step(problem: Problem, crane: str, index: int, group: str, quantity: int) -> Problem:
    """A step with cells can only shrink, which drops its last cells. Another group drops pins."""
    _require_open(problem, crane, [index])
    rows = _rows(problem.schedule.by_name[crane])
    step, old_moves = rows[index]
    if step.loads and quantity > step.quantity:
        raise InputError(
            message(
                "The load list gives this step {count} cells. Add a step for more.",
                count=step.quantity,
            )
        )
    changed = Step(group, quantity, step.loads[:quantity])
    rows[index] = _Row(changed, old_moves[:quantity] if group == step.group else ())
    return _with_rows(problem, {crane: rows}, renumber=False)


def _require_open(problem: Problem, crane: str, indices: Collection[int]) -> None:
    if any(index < locked_steps(problem, crane) for index in indices):
        raise InputError(message("Steps that are done or begun cannot change."))


def _rows(crane: Crane) -> list[_Row]:
    rows, first = [], 1
    for step in crane.steps:
        rows.append(_Row(step, tuple((crane.name, first + n) for n in range(step.quantity))))
        first += step.quantity
    return rows


def _without_turns(rows: Iterable[_Row]) -> list[_Row]:
    """Lifts that have left their place in a crane plan make the schedule the planner's own."""
    return [_with_turns(row, repeat(None)) for row in rows]


def _with_old_turns(problem: Problem, crane: str, rows: Sequence[_Row]) -> list[_Row] | None:
    """The rows with the turns of the places that they now take, if no place changes its hatch."""
    if not problem.schedule.is_crane_plan:
        return None
    hatch = ship_hatches(problem).position
    old = [load for step in problem.schedule.by_name[crane].steps for load in step.loads]
    new = [load for row in rows for load in row.step.loads]
    if any(hatch(a.cell.bay) != hatch(b.cell.bay) for a, b in zip(old, new, strict=True)):
        return None
    turns = (load.turn for load in old)
    return [_with_turns(row, turns) for row in rows]


def _with_turns(row: _Row, turns: Iterator[int | None]) -> _Row:
    loads = tuple(replace(load, turn=next(turns)) for load in row.step.loads)
    return row._replace(step=replace(row.step, loads=loads))


def _split(problem: Problem, crane: str, indices: Collection[int]) -> tuple[list[_Row], list[_Row]]:
    """The rows at these indices, and the rest."""
    _require_open(problem, crane, indices)
    rows, taken = _rows(problem.schedule.by_name[crane]), set(indices)
    return [rows[i] for i in sorted(taken)], [row for i, row in enumerate(rows) if i not in taken]


def _with_rows(
    problem: Problem, rows: Mapping[str, Sequence[_Row]], *, renumber: bool = True
) -> Problem:
    cranes, places = [], {}
    for crane in problem.schedule.cranes:
        own, first = rows[crane.name] if crane.name in rows else _rows(crane), 1
        for step, old_moves in own:
            places.update({key: (crane.name, first + n) for n, key in enumerate(old_moves)})
            first += step.quantity
        steps = tuple(row.step for row in own)
        renumbered = renumber and crane.name in rows
        cranes.append(crane.with_steps(steps) if renumbered else replace(crane, steps=steps))
    restrictions = renumber_pins(problem.restrictions, places.get)
    schedule = Schedule(tuple(cranes))
    cells = {load.cell for load in schedule.loads}
    # A deleted cell is remembered, so that what stands over it can be flagged.
    deleted = (
        LeftOut(crane.name, number, order.group, order.load, deleted=True)
        for crane in problem.schedule.cranes
        for number, order in enumerate(crane.orders, 1)
        if order.cell and order.cell not in cells
    )
    left_out = (*problem.left_out, *deleted)
    changed = replace(problem, schedule=schedule, restrictions=restrictions, left_out=left_out)
    return keep_named_cargo(changed)
