"""The sheets as an xlsx workbook or one CSV table."""

from collections.abc import Iterator

from PySide6.QtCore import QCoreApplication

from scload_core.formats.exports.plan_files import csv_text
from scload_core.formats.exports.workbook import Worksheet, workbook_bytes
from scload_core.project import Project
from scload_core.reports.table import Kind, Value
from scload_gui.base import wording
from scload_gui.sheets.content import Content
from scload_gui.sheets.options import SheetOptions
from scload_gui.sheets.tables import cranes_table, moves_table, stops_table


def xlsx_bytes(project: Project, options: SheetOptions | None = None) -> bytes:
    """A worksheet for the summary, and one for each crane's stops and moves."""
    content = Content(project, options or SheetOptions())
    return workbook_bytes(list(_worksheets(content)), content.options.paper)


def _worksheets(content: Content) -> Iterator[Worksheet]:
    result, options = content.result, content.options
    header = content.call(), content.edition(), *content.warnings
    if options.summary:
        yield Worksheet(
            QCoreApplication.translate("Sheets", "Summary"),
            (content.title(None), *header, wording.headline(result)),
            cranes_table(result).without_empty_columns(),
            (*content.restrictions(), *content.ship_warnings(), *content.notes()),
        )
    for crane in content.cranes:
        own = content.title(crane), *header
        if options.stops and (stops := stops_table(result, crane)).rows:
            name = QCoreApplication.translate("Sheets", "Stops {crane}").format(crane=crane)
            yield Worksheet(name, own, stops.without_empty_columns())
        if options.moves and content.knows_moves and (moves := moves_table(result, crane)).rows:
            name = QCoreApplication.translate("Sheets", "Moves {crane}").format(crane=crane)
            caution = (wording.stability_disclaimer(),) if content.knows_weights else ()
            yield Worksheet(name, (*own, *caution), moves.without_empty_columns())


def csv_bytes(project: Project, options: SheetOptions | None = None) -> bytes:
    """All cranes in one table: their moves where containers or cells are known, else stops."""
    content = Content(project, options or SheetOptions())
    make = moves_table if content.knows_moves and content.options.moves else stops_table
    tables = {crane: make(content.result, crane) for crane in content.cranes}
    call = {
        QCoreApplication.translate("Sheets", "Vessel"): _inert(project.vessel),
        QCoreApplication.translate("Sheets", "Voyage"): _inert(project.voyage),
        QCoreApplication.translate("Sheets", "Revision"): content.result.revision,
        QCoreApplication.translate("Sheets", "Printed"): content.print_time,
        QCoreApplication.translate("Sheets", "Warning"): " ".join(content.warnings),
    }
    columns = next((table.columns for table in tables.values()), ())
    headings = QCoreApplication.translate("Sheets", "Crane"), *(c.heading for c in columns), *call
    rows = (
        (_inert(crane), *map(_field, row, (c.kind for c in columns)), *call.values())
        for crane, table in tables.items()
        for row in table.rows
    )
    # Without the byte-order mark, Excel reads the file in the local code page.
    return csv_text((headings, *rows)).encode("utf-8-sig")


def _field(value: Value, kind: Kind) -> object:
    if isinstance(value, float | int):
        return wording.clock(value) if kind is Kind.CLOCK else round(value, 1)
    return _inert(str(value or ""))


def _inert(text: str) -> str:
    """Text that a spreadsheet would run as a formula gets an apostrophe in front."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
