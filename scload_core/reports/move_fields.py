"""The columns from which tables of moves are put together."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from scload_core.message import message
from scload_core.model import SET_ASIDE, Move, Problem
from scload_core.reports.marks import cargo_marks, imdg_mark
from scload_core.reports.slots import HIGH_TYPES, cargo_of
from scload_core.reports.table import Column, Kind, Table, Tick, Value
from scload_core.rules.manifest import manifest


class Field(NamedTuple):
    heading: str
    value: Callable[[Problem, Move], Value]
    kind: Kind = Kind.TEXT


def table_of(problem: Problem, fields: Sequence[Field], moves: Iterable[Move]) -> Table:
    columns = tuple(Column(field.heading, field.kind) for field in fields)
    return Table(columns, tuple(tuple(f.value(problem, move) for f in fields) for move in moves))


def pick_slot(moves: Iterable[Move]) -> Field:
    """Where the driver finds each container, given all the plan's moves: some were moved first."""
    moved = {number for move in moves for number in move.blockers}

    def slot(problem: Problem, move: Move) -> Value:
        if move.container and move.container.number in moved:
            return message("{bay} (set aside)", bay=replace(move.container, tier=SET_ASIDE).slot)
        return SLOT.value(problem, move)

    return SLOT._replace(value=slot)


def _size(_: Problem, move: Move) -> Value:
    box = move.container
    return (box and f"{box.size} {box.type}".strip()) or None


def _port(_: Problem, move: Move) -> Value:
    return (move.container and move.container.pod) or None


def _marks(problem: Problem, move: Move) -> Value:
    cargo = cargo_of(problem, move)
    if cargo.high_cube and move.container and move.container.type in HIGH_TYPES:
        cargo = replace(cargo, high_cube=None)  # its type says so already
    return ", ".join(cargo_marks(cargo)) or None


def _blockers(problem: Problem, move: Move) -> Value:
    if not move.container:
        return None
    return message("{parts}", parts=[_blocker(problem, number) for number in move.blockers])


def _blocker(problem: Problem, number: str) -> str:
    """A driver must know if the container that is set aside is on hold or dangerous."""
    box = problem.yard.by_number.get(number)
    notes: list[str] = [message("ON HOLD")] if number in problem.restrictions.held else []
    if box and (cargo := manifest(problem).carried(box)).dangerous:
        notes.append(imdg_mark(cargo))
    return message("{own} ({other})", own=number, other=notes) if notes else number


def _quay(problem: Problem, move: Move) -> Value:
    """Where along the ship a carrier that drives to the quay must go."""
    return f"{move.cell.bay:02d}" if move.cell and problem.fleet.is_direct else None


def _done(problem: Problem, move: Move) -> Value:
    return Tick(int(move.number <= len(problem.done_by_crane[move.crane])))


CRANE = Field(message("Crane"), lambda _, move: move.crane)
MOVE = Field(message("Move"), lambda _, move: move.number, Kind.WHOLE)
MACHINE = Field(message("Machine"), lambda _, move: move.machine)
CONTAINER = Field(message("Container"), lambda _, move: move.pick.container or None)
SIZE = Field(message("Size and type"), _size)
WEIGHT = Field(
    message("Weight (kg)"), lambda _, m: m.container.weight_kg if m.container else None, Kind.WHOLE
)
PORT = Field(message("Port"), _port)
GROUP = Field(message("Group"), lambda problem, move: None if _port(problem, move) else move.group)
MARKS = Field(message("Cargo"), _marks)
SLOT = Field(message("Yard slot"), lambda _, m: m.container.slot if m.container else str(m.bay))
CELL = Field(message("Ship cell"), lambda _, move: move.cell and str(move.cell))
QUAY = Field(message("Ship bay"), _quay)
FIRST = Field(message("Move first"), _blockers)
PICK = Field(message("Planned time"), lambda _, move: move.start_s, Kind.CLOCK)
DROP = Field(message("At the quay"), lambda _, move: move.drop_s, Kind.CLOCK)
LIFT = Field(message("Planned lift"), lambda _, move: move.lift_s, Kind.CLOCK)
DONE = Field(message("Done"), _done, Kind.TICK)
