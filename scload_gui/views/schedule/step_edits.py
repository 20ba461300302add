"""Changes to a crane's steps. A step takes its cells and pins along, and done work stays put."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from PySide6.QtCore import QCoreApplication

from scload_core.errors import InputError
from scload_core.model import Crane, PinnedStop, Problem, Restrictions, Schedule, Step

_MoveKey = tuple[str, int]
"""A crane's name and a move number."""


class _Row(NamedTuple):
    """A step, and which moves it was before the edit: none if it is new."""

    step: Step
    was: tuple[_MoveKey, ...] = ()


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
    return problem if unmoved else _with_rows(problem, {crane: rows})


def give_steps(problem: Problem, crane: str, indices: Collection[int], taker: str) -> Problem:
    """Move the steps to the end of another crane's work."""
    moved, rest = _split(problem, crane, indices)
    return _with_rows(problem, {crane: rest, taker: _rows(problem.schedule.by_name[taker]) + moved})


def change_step(problem: Problem, crane: str, index: int, group: str, quantity: int) -> Problem:
    """A step with cells can only shrink, which drops its last cells. Another group drops pins."""
    _require_open(problem, crane, [index])
    rows = _rows(problem.schedule.by_name[crane])
    step, was = rows[index]
    if step.loads and quantity > step.quantity:
        text = QCoreApplication.translate(
            "Schedule", "The load list gives this step {count} cells. Add a step for more."
        )
        raise InputError(text.format(count=step.quantity))
    changed = Step(group, quantity, step.loads[:quantity])
    rows[index] = _Row(changed, was[:quantity] if group == step.group else ())
    return _with_rows(problem, {crane: rows}, renumber=False)


def _require_open(problem: Problem, crane: str, indices: Collection[int]) -> None:
    if any(index < locked_steps(problem, crane) for index in indices):
        raise InputError(
            QCoreApplication.translate("Schedule", "Steps that are done or begun cannot change.")
        )


def _rows(crane: Crane) -> list[_Row]:
    rows, first = [], 1
    for step in crane.steps:
        rows.append(_Row(step, tuple((crane.name, first + n) for n in range(step.quantity))))
        first += step.quantity
    return rows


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
        for step, was in own:
            places.update({key: (crane.name, first + n) for n, key in enumerate(was)})
            first += step.quantity
        steps = tuple(row.step for row in own)
        afresh = renumber and crane.name in rows
        cranes.append(crane.with_steps(steps) if afresh else replace(crane, steps=steps))
    restrictions = _pins_moved(problem.restrictions, places)
    return replace(problem, schedule=Schedule(tuple(cranes)), restrictions=restrictions)


def _pins_moved(restrictions: Restrictions, places: Mapping[_MoveKey, _MoveKey]) -> Restrictions:
    stops = []
    for pin in restrictions.pinned_stops:
        moves = filter(None, (places.get((pin.crane, move)) for move in pin.moves))
        # Moves that are still consecutive keep the same lead over their place in the list.
        for _, run in groupby(enumerate(moves), key=lambda m: (m[1][0], m[1][1] - m[0])):
            keys = [key for _, key in run]
            stops.append(PinnedStop(*keys[0], len(keys), pin.bay))
    containers = (
        replace(pin, crane=place[0], move=place[1])
        for pin in restrictions.pinned_containers
        if (place := places.get((pin.crane, pin.move)))
    )
    return replace(restrictions, pinned_stops=tuple(stops), pinned_containers=tuple(containers))
