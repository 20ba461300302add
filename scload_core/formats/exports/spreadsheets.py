"""The sheets as an xlsx workbook or one CSV table."""

from collections.abc import Iterator

from scload_core.formats.exports.plan_files import csv_text
from scload_core.formats.exports.workbook import Worksheet, workbook_bytes
from scload_core.language import translated
from scload_core.message import message
from scload_core.project import Project
from scload_core.reports import (
    Content,
    Section,
    SheetOptions,
    clock,
    crane_sections,
    headline,
    summary_sections,
)
from scload_core.reports.plan_tables import moves_table, stops_table
from scload_core.reports.table import Kind, Value


def xlsx_bytes(project: Project, options: SheetOptions | None = None) -> bytes:
    """A worksheet for each table of the sheets."""
    content = Content(project, options or SheetOptions())
    header = content.call(), content.edition(), *content.warnings
    worksheets: list[Worksheet] = []
    if content.options.summary:
        lines = content.title(None), *header, translated(headline(content.result))
        worksheets += _worksheets(summary_sections(content), lines)
    for crane in content.cranes:
        worksheets += _worksheets(crane_sections(content, crane), (content.title(crane), *header))
    return workbook_bytes(worksheets, content.options.paper)


def _worksheets(sections: list[Section], header: tuple[str, ...]) -> Iterator[Worksheet]:
    """Sections without a table become notes beneath the first table."""
    loose = tuple(text for section in sections if not section.table for text in section.paragraphs)
    for section in sections:
        if section.table:
            lines = (*header, section.caution) if section.caution else header
            table = section.table.without_empty_columns()
            yield Worksheet(section.worksheet, lines, table, (*section.paragraphs, *loose))
            loose = ()


def csv_bytes(project: Project, options: SheetOptions | None = None) -> bytes:
    """All cranes in one table: their moves where containers or cells are known, else stops."""
    content = Content(project, options or SheetOptions())
    make = moves_table if content.lists_moves else stops_table
    tables = {crane: make(content.result, crane).translated() for crane in content.cranes}
    call = {
        message("Vessel"): project.vessel,
        message("Voyage"): project.voyage,
        message("Revision"): content.result.revision,
        message("Printed"): content.print_time,
        message("Warning"): " ".join(content.warnings),
    }
    columns = next((table.columns for table in tables.values()), ())
    headings = message("Crane"), *(c.heading for c in columns), *call
    rows = (
        (crane, *map(_field, row, (c.kind for c in columns)), *call.values())
        for crane, table in tables.items()
        for row in table.rows
    )
    # Without the byte-order mark, Excel reads the file in the local code page.
    return csv_text((tuple(map(translated, headings)), *rows)).encode("utf-8-sig")


def _field(value: Value, kind: Kind) -> object:
    if isinstance(value, float | int):
        return clock(value) if kind is Kind.CLOCK else round(value, 1)
    return str(value or "")
