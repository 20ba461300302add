"""Workbooks: xlsx, xlsb, xls and ods. Each is measured first, since calamine has no limits."""

import struct
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from io import BytesIO
from itertools import chain, repeat
from typing import TYPE_CHECKING
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from scload_core.errors import InputError
from scload_core.formats.file_format import FileFormat, RawFile
from scload_core.formats.limits import require_size, require_within
from scload_core.formats.sources.archive import part_name
from scload_core.formats.sources.marks import Marks, damaged
from scload_core.formats.sources.ods import measure_ods
from scload_core.formats.sources.sheet import Sheet, Sheets, collect_rows
from scload_core.formats.sources.xls import measure_xls
from scload_core.formats.sources.xlsb import measure_xlsb
from scload_core.formats.sources.xlsx import measure_xlsx
from scload_core.message import message

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_MAX_PARTS = 10_000
_MEASURES = {
    "xl/workbook.xml": measure_xlsx,
    "workbook.xml": measure_xlsx,
    "xl/workbook.bin": measure_xlsb,
    "content.xml": measure_ods,
}
_DAMAGE = BadZipFile, zlib.error, struct.error, ExpatError, EOFError, IndexError, RuntimeError


def _read_zipped(file: RawFile) -> Sheets:
    require_within(file.data.count(b"PK\x01\x02"), _MAX_PARTS, "parts")
    try:
        with ZipFile(BytesIO(file.data)) as book:
            require_size(sum(part.file_size for part in book.infolist()))
            names = set(map(part_name, book.infolist()))
            measured = [measure(book) for name, measure in _MEASURES.items() if name in names]
    except InputError:
        raise
    except (*_DAMAGE, ValueError, OSError):
        raise damaged() from None
    if not measured:
        raise InputError(
            message("this archive is not an xlsx workbook; unpack it, or save it as xlsx")
        )
    return _read_workbook(file.data, measured[0])


ZIPPED = FileFormat(lambda file: file.data.startswith(_ZIP), _read_zipped)
XLS = FileFormat(
    lambda file: file.data.startswith(_COMPOUND_FILE),
    lambda file: _read_workbook(file.data, measure_xls(file.data)),
)


def _read_workbook(data: bytes, measured: list[Marks]) -> Sheets:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    try:
        with CalamineWorkbook.from_filelike(BytesIO(data)) as book:
            if len(book.sheets_metadata) != len(measured):
                raise damaged()
            return tuple(
                Sheet(
                    collect_rows(_rows(book.get_sheet_by_name(about.name), marks)),
                    about.name,
                    hidden=about.visible != SheetVisibleEnum.Visible,
                    hidden_rows=tuple(marks.hidden),
                )
                for about, marks in zip(book.sheets_metadata, measured, strict=True)
                if about.typ == SheetTypeEnum.WorkSheet
            )
    except BaseException as error:
        # A panic in calamine's Rust code arrives as a class that cannot be imported.
        if isinstance(error, CalamineError | OSError) or type(error).__name__ == "PanicException":
            cause = message("the workbook is damaged ({error})", error=str(error))
            raise InputError(cause) from None
        raise


def _rows(sheet: "CalamineSheet", marks: Marks) -> Iterable[tuple[int, Sequence[object]]]:
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        marks.merged[top + 1, left + 1] = bottom + 1
    if marks.errors or marks.merged:
        return _marked_rows(sheet, marks)
    return enumerate(sheet.iter_rows(), start=1) if sheet.start else ()


def _marked_rows(sheet: "CalamineSheet", marks: Marks) -> Iterator[tuple[int, list[object]]]:
    """The rows with their errors, and with a merged cell repeated in each of its rows."""
    errors, starts = defaultdict[int, dict[int, str]](dict), defaultdict[int, dict[int, int]](dict)
    for (row, column), text in marks.errors.items():
        errors[row][column - 1] = text
    for (row, column), last in marks.merged.items():
        starts[row][column - 1] = last
    # calamine leaves out the empty columns on the left, and a formula without a value anywhere.
    margin, height = (sheet.start[1], sheet.end[0] + 1) if sheet.start and sheet.end else (0, 0)
    values = chain(sheet.iter_rows() if height else (), repeat([]))
    merged: dict[int, tuple[object, int]] = {}
    for number in range(1, max(height, max(errors, default=0)) + 1):
        cells: list[object] = [*[""] * margin, *next(values)]
        for column, text in errors.get(number, {}).items():
            cells += [""] * (column + 1 - len(cells))
            cells[column] = text
        if cells.count("") == len(cells):
            continue
        for column, (value, last) in merged.items():
            if number <= last and column < len(cells):
                cells[column] = value
        for column, last in starts.get(number, {}).items():
            if column < len(cells):
                merged[column] = cells[column], last
        yield number, cells
