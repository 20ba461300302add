"""Input beyond the limits is refused before it takes the memory."""

import struct
import zipfile
from pathlib import Path

import pytest
import xlsxwriter

from scload_core.errors import InputError
from scload_core.formats.limits import MAX_BYTES, MAX_CELLS, MAX_ROWS
from scload_core.formats.sources import sheet
from scload_core.formats.tables import read_pasted, read_table
from tests.core.formats.tables.samples import write_xlsx

SHEET = "xl/worksheets/sheet1.xml"


def book_with(tmp_path, change, text="block"):
    """A workbook of one cell, with its sheet's XML changed."""
    plain = write_xlsx(tmp_path / "plain.xlsx", Data=[[text]])
    with (
        zipfile.ZipFile(plain) as old,
        zipfile.ZipFile(tmp_path / "book.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == SHEET else old.read(name))
    return tmp_path / "book.xlsx"


def with_rows(rows):
    return lambda xml: xml.replace(b"</sheetData>", rows + b"</sheetData>")


@pytest.mark.parametrize(
    ("piece", "count", "cause"),
    [
        ("\n", 2_000_000, f"{MAX_ROWS:,} rows"),
        ("a,", 1_000_000, "columns"),
        ("[{}]", 600_000, "JSON lists"),
    ],
)
def test_text(piece, count, cause):
    with pytest.raises(InputError, match=f"too large.*{cause}"):
        read_pasted(piece * count)


def test_the_row_limit_leaves_room_for_titles(monkeypatch):
    monkeypatch.setattr(sheet, "MAX_ROWS", 10)
    header, row = "Report\nblock,bay,group,quantity\n", "A,1,SIN20,1\n"
    assert len(read_pasted(header + row * 10).yard.counts) == 10
    with pytest.raises(InputError, match="at most 10 rows"):
        read_pasted(header + row * 200)


def test_a_workbook_that_unpacks_to_too_much(tmp_path):
    with pytest.raises(InputError, match="100 MB, unpacked"):
        read_table(book_with(tmp_path, lambda xml: xml + b" " * MAX_BYTES))


def test_a_workbook_that_understates_its_size(tmp_path):
    data = bytearray(book_with(tmp_path, lambda xml: xml + b" " * 100_000).read_bytes())
    struct.pack_into("<I", data, data.rindex(SHEET.encode()) - 22, 1000)
    (tmp_path / "book.xlsx").write_bytes(data)
    with pytest.raises(InputError, match="damaged"):
        read_table(tmp_path / "book.xlsx")


@pytest.mark.parametrize(
    "rows",
    [
        b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>',
        b"<row r='1048576'><c t='n' r='xfd1048576'><v>1</v></c></row>",
        b'<row r="1048576">' + b"<c/>" * 999 + b"<c><v>1</v></c></row>",
    ],
    ids=["as Excel writes it", "in another spelling", "without a reference"],
)
def test_a_stray_cell_in_the_far_corner(tmp_path, rows):
    with pytest.raises(InputError, match=f"row 1,048,576.*{MAX_CELLS:,} cells"):
        read_table(book_with(tmp_path, with_rows(rows)))


def test_formatting_in_the_far_corner_is_no_harm(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        data = book.add_worksheet()
        data.write_row(0, 0, ["block", "bay", "group", "quantity"])
        data.write_row(1, 0, ["A", 1, "SIN20", 2])
        data.write_blank(1_000_000, 16_000, None, book.add_format({"bold": True}))
    assert read_table(tmp_path / "book.xlsx").yard.totals() == {"SIN20": 2}


def test_one_long_text_in_very_many_cells(tmp_path):
    rows = b'<row><c t="s"><v>0</v></c></row>' * 4000
    with pytest.raises(InputError, match="100 MB, unpacked"):
        read_table(book_with(tmp_path, with_rows(rows), "x" * 32_000))


def test_a_stray_cell_in_an_xls(tmp_path):
    data = Path(__file__).with_name("yard.xls").read_bytes()
    text_in_a1, far_corner = (struct.pack("<4H", 0xFD, 10, n, n) for n in (0, 65_535))
    (tmp_path / "book.xls").write_bytes(data.replace(text_in_a1, far_corner))
    with pytest.raises(InputError, match="too large"):
        read_table(tmp_path / "book.xls")
