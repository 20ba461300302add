"""The amendment: only the changed moves, for each driver and each crane that has any."""

from collections.abc import Iterator, Sequence

from scload_core.message import message
from scload_core.model import Instruction, Move
from scload_core.reports import move_fields as f
from scload_core.reports.changes import Amendment, Change
from scload_core.reports.section import Section
from scload_core.reports.table import Column, Kind, Row, Table, Value
from scload_core.result import Result


def changes_table(result: Result, changes: Sequence[Change], machine: str = "") -> Table:
    """A pooled `machine`'s own table also tells its driver where each move comes in the work."""
    problem, pooled = result.problem, bool(result.problem.fleet.pool)
    moves = {(move.crane, move.number): move for move in result.evaluation.moves}
    slot = f.pick_slot(moves.values())

    def row(change: Change) -> Row:
        own, what = change.move, change.what
        move: Move | None = moves[own.crane, own.number] if change.new else None
        if machine and own.machine != machine and change.old:
            own, move = change.old, None
            what = message("Do not fetch: goes to {machine}", machine=change.move.machine)
        new_here = not change.old or change.reordered or change.old.machine != own.machine
        if machine and move and new_here:
            what = message("{cause}; {reason}", cause=what, reason=_place(change.after))

        def field(wanted: f.Field) -> Value:
            return wanted.value(problem, move) if move else None

        return (
            own.crane,
            own.number,
            own.machine if pooled and not machine else None,
            own.container or own.group,
            field(f.MARKS),
            field(slot) or own.slot,
            own.cell and str(own.cell),
            field(f.FIRST) or None,
            field(f.PICK),
            what,
        )

    fields = f.CRANE, f.MOVE, f.MACHINE, f.CONTAINER, f.MARKS, slot, f.CELL, f.FIRST, f.PICK
    columns = (*(Column(x.heading, x.kind) for x in fields), Column(message("Change"), Kind.TEXT))
    return Table(columns, tuple(map(row, changes)))


def notes(found: Amendment) -> tuple[str, ...]:
    lines = [message("All other moves stand. Their planned times may have shifted.")]
    if found.renumbered:
        lines.append(
            message(
                "Moves have been renumbered, so go by the cell and the container. "
                "A cancelled move has its old number."
            )
        )
    return tuple(lines)


def all_changes(result: Result, found: Amendment) -> Section:
    table = changes_table(result, found.changes) if found.changes else None
    return Section(message("Changes"), table=table, paragraphs=notes(found))


def for_crane(result: Result, found: Amendment, crane: str) -> Iterator[Section]:
    if own := [c for c in found.changes if crane in (c.move.crane, c.old and c.old.crane)]:
        handed_on = [c if c.move.crane == crane else Change(c.old, None) for c in own]
        yield _section(found, changes_table(result, handed_on), crane)


def for_driver(result: Result, found: Amendment, machine: str) -> Iterator[Section]:
    if own := [c for c in found.changes if machine in (c.move.machine, c.old and c.old.machine)]:
        own.sort(key=lambda change: change.move.start_s)
        yield _section(found, changes_table(result, own, machine), machine)


def _section(found: Amendment, table: Table, holder: str) -> Section:
    worksheet = message("Changes {holder}", holder=holder)
    return Section(message("Changes"), table=table, paragraphs=notes(found), worksheet=worksheet)


def _place(after: Instruction | None) -> str:
    if after is None:
        return message("make it first")
    name = after.container or message("{crane} move {move}", crane=after.crane, move=after.number)
    return message("make it after {move}", move=name)
