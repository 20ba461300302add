"""Steps copied from a spreadsheet into the work-schedule table."""

from typing import NamedTuple

from scload_core.errors import InputError
from scload_core.formats.sources.sheet import Row, Sheet
from scload_core.formats.tables.choices import Choices
from scload_core.formats.tables.forms.kinds import Kinds
from scload_core.formats.tables.forms.rows import Fields, Rows, SkipRow
from scload_core.formats.tables.left_out import Cause
from scload_core.formats.tables.recognise import recognise
from scload_core.formats.tables.source import PASTED, Source
from scload_core.formats.tables.table import Table, column_of
from scload_core.message import message
from scload_core.model import Step

_WITHOUT_HEADER = ("crane", "sequence", "group", "quantity")


class PastedStep(NamedTuple):
    """`crane` is empty if the paste names none."""

    crane: str
    step: Step


def steps_from_pasted(text: str) -> tuple[PastedStep, ...]:
    """The steps, crane by crane and in the order of their sequence numbers.

    Without a header the columns are group and quantity, after crane, sequence or both.
    """
    sheet = Source.from_paste(text).sheets(None)[0]
    try:
        table, _, columns = recognise(sheet, Choices(form="schedule"), None)
        if not ("quantity" in columns and columns.keys() & {"group", "pod"}):
            table, columns = _without_header(sheet)
        return _steps(Rows(PASTED, table, Choices(columns=columns)))
    except InputError as error:
        raise InputError(getattr(error, "question", error.cause), PASTED, error.row) from None


def _without_header(sheet: Sheet) -> tuple[Table, dict[str, str]]:
    if all(len(row.cells) == 1 for row in sheet.rows):  # typed, with spaces between
        sheet = Sheet(tuple(Row(number, tuple(cells[0].split())) for number, cells in sheet.rows))
    table = Table(sheet, -1)
    filled = [index for index, cell in enumerate(sheet.rows[0].cells) if cell]
    if len(filled) < 2:
        raise InputError(
            message("copy two columns, group and quantity, or four with crane and sequence")
        )
    roles = _WITHOUT_HEADER[-len(filled) :]
    if len(filled) == 3:
        first = column_of(sheet.rows, filled[0])
        if not (first[0].isdigit() and len(set(first)) == len(first)):
            roles = ("crane", "group", "quantity")
    return table, {role: table.headings[i] for role, i in zip(roles, filled, strict=False)}


def _steps(rows: Rows) -> tuple[PastedStep, ...]:
    kinds, cranes, numbered = Kinds(rows), dict[str, int](), any(rows.column("sequence"))

    def parse(fields: Fields) -> tuple[tuple[int, int], PastedStep]:
        crane = rows.name(fields["crane"], message("the crane")) if "crane" in fields else ""
        sequence = rows.whole(fields["sequence"], message("the sequence")) if numbered else 0
        if (quantity := rows.whole(fields["quantity"], message("the quantity"))) == 0:
            raise SkipRow(Cause.NO_QUANTITY)
        step = Step(kinds.required_kind(fields).group, quantity)
        return (cranes.setdefault(crane, len(cranes)), sequence), PastedStep(crane, step)

    return tuple(step for _, step in sorted(rows.read(parse), key=lambda item: item[0]))
