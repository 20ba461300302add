"""The lists that the ship's officers ask for, and the containers that stay ashore."""

from collections.abc import Iterator

from scload_core.message import message
from scload_core.model import MAX_KG, Container, Move, Problem
from scload_core.reports import move_fields as f
from scload_core.reports.content import Content
from scload_core.reports.marks import cargo_marks, temperature
from scload_core.reports.move_fields import Field, table_of
from scload_core.reports.section import Section
from scload_core.reports.slots import cargo_of, load_of
from scload_core.reports.table import Column, Kind, Row, Table, Value
from scload_core.rules.manifest import manifest
from scload_core.rules.wording import segregation_disclaimer

_WHICH = f.CELL, f.CONTAINER, f.SIZE, f.PORT, f.GROUP, f.WEIGHT
_WHEN = f.CRANE, f.MOVE


def approvals(content: Content) -> Iterator[Section]:
    if found := {approval.move: approval.reason for approval in content.checks.cargo.approvals}:
        why = Field(message("Why"), lambda _, move: found[move].capitalised())
        yield Section(
            message("Cells that need the ship's approval"),
            table=table_of(content.result.problem, (f.CELL, f.CONTAINER, *_WHEN, why), found),
            paragraphs=(segregation_disclaimer(),),
            worksheet=message("Approvals"),
        )


def dangerous_goods(content: Content) -> Iterator[Section]:
    problem = content.result.problem
    if moves := [move for move in _by_cell(content) if cargo_of(problem, move).dangerous]:
        goods = Field(message("Class and UN number"), _goods)
        table = table_of(problem, (*_WHICH, goods, f.SLOT, *_WHEN), moves)
        yield Section(
            message("Dangerous goods"), table=table, paragraphs=(segregation_disclaimer(),)
        )


def reefers(content: Content) -> Iterator[Section]:
    problem = content.result.problem
    if moves := [move for move in _by_cell(content) if cargo_of(problem, move).live_reefer]:
        setting = Field(
            message("Temperature"), lambda p, move: temperature(cargo_of(p, move)) or "?"
        )
        table = table_of(problem, (*_WHICH, setting, f.SLOT, *_WHEN, f.LIFT), moves)
        yield Section(message("Live reefers"), table=table)


def exceptions(content: Content) -> Iterator[Section]:
    cargo, problem = content.checks.cargo, content.result.problem
    found = {exception.move: exception for exception in cargo.weights}

    def beyond(_: Problem, move: Move) -> Value:
        kg, exception = move.container.weight_kg if move.container else None, found[move]
        if kg is None:
            return message("Weight unknown")
        return f"{'+' if kg > exception.high_kg else '−'}{exception.off_kg:,}"

    fields = (
        f.CELL,
        f.CONTAINER,
        *_WHEN,
        Field(message("Planned (kg)"), _planned_kg, Kind.WHOLE),
        Field(message("Least (kg)"), lambda _, move: found[move].low_kg or None, Kind.WHOLE),
        Field(message("Most (kg)"), lambda _, move: _bounded(found[move].high_kg), Kind.WHOLE),
        f.WEIGHT,
        Field(message("Outside by (kg)"), beyond, Kind.WHOLE),
    )
    if cargo.exceptions:
        yield Section(
            message("Weight exceptions"),
            table=table_of(problem, fields, found) if found else None,
            paragraphs=tuple(overload.text for overload in cargo.overloads),
        )


def left_behind(content: Content) -> Iterator[Section]:
    """Containers for this ship that no move takes. Groups without any cell are only counted."""
    problem = content.result.problem
    moves = content.result.evaluation.moves
    taken = {move.pick.container for move in moves}
    taken |= {unit for move in moves for unit in cargo_of(problem, move).bundled}
    left = [box for box in problem.yard.containers if box.group and box.number not in taken]
    wanted = {*problem.schedule.totals(), *(move.group for move in problem.left_out)}
    listed = sorted((box for box in left if box.group in wanted), key=lambda b: (b.group, b.slot))
    lines = []
    if count := len(left) - len(listed):
        lines.append(
            message(
                "Not listed, as the ship takes none of their group: {count}", count=f"{count:,}"
            )
        )
    columns = (
        *(
            Column(field.heading, field.kind)
            for field in (f.CONTAINER, f.GROUP, f.WEIGHT, f.MARKS, f.SLOT)
        ),
        Column(message("Why")),
    )
    if left:
        table = Table(columns, tuple(_left_row(problem, box) for box in listed)) if listed else None
        yield Section(message("Containers left behind"), table=table, paragraphs=tuple(lines))


def _left_row(problem: Problem, box: Container) -> Row:
    why = message("No cell left for it")
    if box.number in problem.restrictions.held:
        why = message("On hold")
    elif problem.restrictions.closes(box.bay):
        why = message("Its bay is closed")
    marks = ", ".join(cargo_marks(manifest(problem).carried(box))) or None
    return box.number, box.group, box.weight_kg, marks, box.slot, why


def _by_cell(content: Content) -> list[Move]:
    return sorted(content.result.evaluation.moves, key=lambda move: move.cell or ())


def _goods(problem: Problem, move: Move) -> Value:
    return ", ".join(
        f"{goods.imdg_class or '?'} UN{goods.un_number}".removesuffix(" UN")
        for goods in dict.fromkeys(cargo_of(problem, move).dangerous)
    )


def _planned_kg(problem: Problem, move: Move) -> Value:
    load = load_of(problem, move)
    return load.weight_kg if load else None


def _bounded(kg: int) -> Value:
    return kg if kg < MAX_KG else None
