"""Excel workbooks, xlsx and xls."""

from collections.abc import Iterator, Sequence
from io import BytesIO
from typing import TYPE_CHECKING

from scload_core.errors import InputError
from scload_core.formats.file_format import FileFormat, RawFile
from scload_core.formats.sources.sheet import Sheet, Sheets, collect_rows
from scload_core.formats.sources.xls_size import check_xls_size
from scload_core.formats.sources.xlsx_size import check_xlsx_size

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"


def _read_xlsx(file: RawFile) -> Sheets:
    check_xlsx_size(file.data)
    return read_workbook(file.data)


def _read_xls(file: RawFile) -> Sheets:
    check_xls_size(file.data)
    return read_workbook(file.data)


XLSX = FileFormat(lambda file: file.data.startswith(_ZIP), _read_xlsx)
XLS = FileFormat(lambda file: file.data.startswith(_COMPOUND_FILE), _read_xls)


def read_workbook(data: bytes) -> Sheets:
    """Read any workbook that calamine knows. Check its size first: calamine has no limits."""
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    try:
        with CalamineWorkbook.from_filelike(BytesIO(data)) as book:
            return tuple(
                Sheet(
                    collect_rows(_rows(book.get_sheet_by_name(about.name))),
                    about.name,
                    hidden=about.visible != SheetVisibleEnum.Visible,
                )
                for about in book.sheets_metadata
                if about.typ == SheetTypeEnum.WorkSheet
            )
    except BaseException as error:
        # A panic in calamine's Rust code arrives as a class that cannot be imported.
        if isinstance(error, CalamineError | OSError) or type(error).__name__ == "PanicException":
            raise InputError(f"the workbook is damaged ({error})") from None
        raise


def _rows(sheet: "CalamineSheet") -> Iterator[tuple[int, Sequence[object]]]:
    """The rows, with a cell that is merged downwards repeated in each of its rows."""
    if sheet.start is None:
        return
    last_rows = {
        (top, left - sheet.start[1]): bottom
        for (top, left), (bottom, right) in sheet.merged_cell_ranges or ()
        if left == right
    }
    if not last_rows:
        yield from enumerate(sheet.iter_rows(), start=1)
        return
    merged: dict[int, tuple[object, int]] = {}
    for index, values in enumerate(sheet.iter_rows()):
        cells = list[object](values)
        if cells.count("") == len(cells):
            continue
        for column in range(len(cells)):
            if (index, column) in last_rows:
                merged[column] = cells[column], last_rows[index, column]
            elif column in merged and index <= merged[column][1]:
                cells[column] = merged[column][0]
        yield index + 1, cells
