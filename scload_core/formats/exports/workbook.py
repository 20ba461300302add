"""Tables as an xlsx workbook that prints well. Text is never taken for a formula or a link."""

import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import timedelta
from itertools import count
from typing import Any
from unicodedata import east_asian_width

from scload_core.reports.clock_times import Clock
from scload_core.reports.table import Kind, Row, Table, Tick

_DAY_S = 86_400
_LONGEST_NAME = 31
_WIDEST_COLUMN = 40
_PAPER_CODES = {"Letter": 1, "A4": 9}
_NUMBER_FORMATS = {
    Kind.WHOLE: "#,##0",
    Kind.DECIMAL: "#,##0.0",
    Kind.SHARE: "0%",
    Kind.CLOCK: "[h]:mm:ss",
    Kind.WAIT: "[h]:mm:ss",
}


@dataclass(frozen=True)
class Worksheet:
    """`header` stands over the table on every printed page, and `notes` beneath it."""

    name: str
    header: tuple[str, ...]
    table: Table
    notes: tuple[str, ...] = ()


def workbook_bytes(
    worksheets: Sequence[Worksheet], paper: str = "A4", clock: Clock | None = None
) -> bytes:
    import xlsxwriter  # slow to import

    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        for name, worksheet in zip(_legal_names(worksheets), worksheets, strict=True):
            sheet = book.add_worksheet(name)
            _fill(book, sheet, worksheet, clock or Clock())
            sheet.set_paper(_PAPER_CODES[paper])
            sheet.fit_to_pages(1, 0)
            sheet.set_footer("&R&P / &N")
    return stream.getvalue()


def _legal_names(worksheets: Sequence[Worksheet]) -> Iterator[str]:
    """Excel wants short names, unique even when case is ignored, and without some characters."""
    taken = {"", "history"}
    for worksheet in worksheets:
        plain = re.sub(r"[\[\]:*?/\\'\x00-\x1f]", "_", worksheet.name)
        endings = (f" ({number})" if number > 1 else "" for number in count(1))
        names = (plain[: _LONGEST_NAME - len(ending)] + ending for ending in endings)
        name = next(name for name in names if name.lower() not in taken)
        taken.add(name.lower())
        yield name


def _fill(book: Any, sheet: Any, worksheet: Worksheet, clock: Clock) -> None:
    table, top = worksheet.table, len(worksheet.header) + 1

    moments = [i for i, column in enumerate(table.columns) if column.kind is Kind.CLOCK]
    times = (row[i] for row in table.rows for i in moments)
    days = any(s + clock.offset_s >= _DAY_S for s in times if isinstance(s, float | int))
    dated = {"num_format": "ddd hh:mm:ss" if days else "hh:mm:ss"} if clock.start else {}

    def styles(**look: object) -> list[Any]:
        return [
            book.add_format(_style(column.kind) | (dated if place in moments else {}) | look)
            for place, column in enumerate(table.columns)
        ]

    def write(index: int, row: Row, formats: list[Any]) -> None:
        for place, (column, value) in enumerate(zip(table.columns, row, strict=True)):
            if isinstance(value, float | int) and place in moments and clock.start:
                moment = clock.start.replace(tzinfo=None) + timedelta(seconds=round(value))
                sheet.write_datetime(index, place, moment, formats[place])
            elif isinstance(value, float | int) and place in moments and value >= _DAY_S:
                _write_text(sheet, index, place, clock.time(value), formats[place])
            elif isinstance(value, float | int):
                number = value / _DAY_S if column.kind in (Kind.CLOCK, Kind.WAIT) else value
                sheet.write_number(index, place, number, formats[place])
            else:
                _write_text(sheet, index, place, str(value or ""), formats[place])

    headings = tuple(column.heading for column in table.columns)
    for place, cells in enumerate(zip(headings, *table.rows, strict=True)):
        widest = max(_width(cell) if isinstance(cell, str) else 8 + 5 * days for cell in set(cells))
        sheet.set_column(place, place, min(widest + 3, _WIDEST_COLUMN))
    for index, line in enumerate(worksheet.header):
        _write_text(sheet, index, 0, line, book.add_format({"bold": index == 0}))
    write(top, headings, styles(bold=True, bg_color="#D9D9D9"))
    plain, done = styles(), styles(bg_color="#EEEEEE")
    for index, row in enumerate(table.rows, start=top + 1):
        write(index, row, done if isinstance(row[-1], Tick) and row[-1].complete else plain)
    end = top + len(table.rows) + 1
    if table.total:
        write(end, table.total, styles(bold=True))
    for index, note in enumerate(worksheet.notes, start=end + 2):
        _write_text(sheet, index, 0, note, book.add_format())
    sheet.freeze_panes(top + 1, 0)
    sheet.repeat_rows(0, top)


def _style(kind: Kind) -> dict[str, object]:
    return {
        "border": 1,
        "text_wrap": True,
        "valign": "top",
        "align": {Kind.TEXT: "left", Kind.TICK: "center"}.get(kind, "right"),
        "num_format": _NUMBER_FORMATS.get(kind, "@"),
    }


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    if not text:
        sheet.write_blank(row, column, None, style)
    elif text.startswith("<r>"):
        # XlsxWriter would copy this into the file as its own markup; in pieces it is escaped.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)


def _width(text: str) -> int:
    return sum(2 if east_asian_width(letter) in "WF" else 1 for letter in text)
