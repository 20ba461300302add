"""The sheets as an xlsx workbook or one CSV table."""

from collections.abc import Iterator

from scload_core.errors import InputError
from scload_core.formats.exports.plan_files import csv_text
from scload_core.formats.exports.workbook import Worksheet, workbook_bytes
from scload_core.language import translated
from scload_core.message import message
from scload_core.project import Project
from scload_core.reports import Booklet, Content, SheetOptions, all_booklets, clock
from scload_core.reports.plan_tables import driver_table, load_list_table, moves_table, stops_table
from scload_core.reports.table import Kind, Table, Value


def xlsx_bytes(project: Project, options: SheetOptions | None = None) -> bytes:
    """A worksheet for each table of the sheets."""
    content = Content(project, options or SheetOptions())
    worksheets = [
        sheet for booklet in all_booklets(content) for sheet in _worksheets(content, booklet)
    ]
    if not worksheets:
        raise InputError(message("The chosen sheets have only pictures, which a workbook lacks."))
    return workbook_bytes(worksheets, content.options.paper, content.clock)


def _worksheets(content: Content, booklet: Booklet) -> Iterator[Worksheet]:
    """Sections without a table become notes beneath the first table."""
    header = booklet.title, *filter(None, [content.call()]), content.edition(), *booklet.footnotes
    lead = (booklet.lead,) if booklet.is_summary else ()
    loose = tuple(text for part in booklet.sections if not part.table for text in part.paragraphs)
    for section in booklet.sections:
        if section.table:
            lines = (*header, *lead, *section.paragraphs)
            table = section.table.without_empty_columns()
            yield Worksheet(section.worksheet, lines, table, loose)
            lead, loose = (), ()


def csv_bytes(project: Project, options: SheetOptions | None = None) -> bytes:
    """All work in one table: by driver for a pool, else by crane."""
    content = Content(project, options or SheetOptions())
    holder, tables = _work_tables(content)
    call = {
        message("Vessel"): project.vessel,
        message("Voyage"): project.voyage,
        message("Revision"): content.result.revision,
        message("Fingerprint"): content.result.fingerprint,
        message("Printed"): content.print_time,
        message("Warning"): " ".join(content.warnings),
    }
    columns = next((table.columns for table in tables.values()), ())
    headings = holder, *(column.heading for column in columns), *call
    rows = (
        (
            name,
            *(_field(content, v, c.kind) for v, c in zip(row, columns, strict=True)),
            *call.values(),
        )
        for name, table in tables.items()
        for row in table.translated().rows
    )
    # Without the byte-order mark, Excel reads the file in the local code page.
    return csv_text((tuple(map(translated, headings)), *rows)).encode("utf-8-sig")


def _work_tables(content: Content) -> tuple[str, dict[str, Table]]:
    """The heading for whoever works from them, and their tables by name."""
    result = content.result
    if content.drivers:
        return message("Machine"), {name: driver_table(result, name) for name in content.drivers}
    own_carrier = moves_table if content.lists_moves else stops_table
    make = load_list_table if content.is_pooled else own_carrier
    return message("Crane"), {name: make(result, name) for name in content.cranes}


def _field(content: Content, value: Value, kind: Kind) -> object:
    if not isinstance(value, float | int):
        return str(value or "")
    if kind is Kind.CLOCK:
        return content.time(value)
    return clock(value) if kind is Kind.WAIT else round(value, 1)
