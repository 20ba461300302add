"""Errors, formulas, hidden rows and merged cells, in each kind of workbook."""

import struct
from pathlib import Path
from zipfile import ZipFile

import pytest
import xlsxwriter

from scload_core.errors import InputError
from scload_core.formats.tables import read_pasted, read_table

HEADER = ["block", "bay", "group", "quantity"]
ERROR, FORMULA = object(), object()


def write_xlsx(path, rows, hidden=None, merged=None):
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet("Notes").write(0, 0, "Nothing here")
        sheet = book.add_worksheet("Yard")
        if merged:
            sheet.merge_range(merged[0], 0, merged[1], 0, "")
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                if value in (ERROR, FORMULA):
                    sheet.write_formula(
                        number, column, "=NA()", None, "#N/A" if value is ERROR else ""
                    )
                else:
                    sheet.write(number, column, value)
        if hidden:
            sheet.set_row(hidden, options={"hidden": True})


def write_ods(path, rows, hidden=None, merged=None, repeat=1):
    def cell(value, span):
        if value is ERROR:
            kind = 'office:value-type="string" office:string-value="" calcext:value-type="error"'
            return f"<table:table-cell {kind}><text:p>#N/A</text:p></table:table-cell>"
        if value is FORMULA:
            return '<table:table-cell table:formula="of:=1+1"/>'
        if value == "":
            return "<table:covered-table-cell/>"
        start = f'<table:table-cell office:value-type="string" table:number-rows-spanned="{span}">'
        return f"{start}<text:p>{value}</text:p></table:table-cell>"

    body = ""
    for number, row in enumerate(rows):
        shown = "filter" if number == hidden else "visible"
        body += (
            f'<table:table-row table:visibility="{shown}" table:number-rows-repeated="{repeat}">'
        )
        span = merged[1] - merged[0] + 1 if merged and number == merged[0] else 1
        body += "".join(cell(value, 1 if i else span) for i, value in enumerate(row))
        body += '<table:table-cell table:number-columns-repeated="1000"/></table:table-row>'
    with ZipFile(path, "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("META-INF/manifest.xml", "<manifest/>")
        book.writestr("content.xml", f'<a><table:table table:name="Yard">{body}</table:table></a>')


def write_xlsb(path, rows, hidden=None, merged=None, repeat=1):
    def record(kind, body=b""):
        start = bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7])
        return start + bytes([len(body)]) + body

    def text(value):
        return struct.pack("<I", len(value)) + value.encode("utf-16-le")

    sheet = record(129) + record(148, bytes(16)) + record(145)
    for number, row in enumerate(rows):
        sheet += record(0, struct.pack("<IIHBB", number * repeat, 0, 0, 0, 16 * (number == hidden)))
        for column, value in enumerate(row):
            place = struct.pack("<II", column, 0)
            if value is ERROR:
                sheet += record(3, place + b"\x2a")
            elif value != "":
                sheet += record(6, place + text(str(value)))
    sheet += record(146) + (record(176, struct.pack("<4I", *merged, 0, 0)) if merged else b"")
    listed = record(156, struct.pack("<II", 0, 1) + text("rId1") + text("Yard"))
    link = '<Relationship Id="rId1" Target="worksheets/sheet1.bin"/>'
    with ZipFile(path, "w") as book:
        book.writestr("xl/workbook.bin", listed + record(144) + record(157) + record(132))
        book.writestr("xl/_rels/workbook.bin.rels", f"<Relationships>{link}</Relationships>")
        book.writestr("xl/worksheets/sheet1.bin", sheet + record(130))


@pytest.fixture
def read(tmp_path):
    def read(write, *rows, **options):
        write(tmp_path / "book", [HEADER, *rows], **options)
        return read_table(tmp_path / "book")

    return read


each_kind = pytest.mark.parametrize("write", [write_xlsx, write_ods, write_xlsb])


@each_kind
def test_hidden_rows_are_told_and_merged_cells_repeated(read, write):
    imported = read(write, ["A", 1, "G", 2], ["", 2, "G", 3], hidden=2, merged=(1, 2))
    assert [(str(it.bay.block), it.quantity) for it in imported.yard.counts] == [("A", 2), ("A", 3)]
    assert imported.warnings == ("Rows that are hidden in the sheet were read too: 3",)


@each_kind
def test_an_error_is_not_an_empty_cell(read, write):
    with pytest.raises(InputError, match="row 3: 'bay' is the spreadsheet's error #N/A"):
        read(write, ["A", 1, "G", 2], ["A", ERROR, "G", 3])


@pytest.mark.parametrize("write", [write_xlsx, write_ods])
def test_a_last_row_of_formulas_without_values(read, write):
    with pytest.raises(InputError, match="row 3: 'block' is a formula without a value"):
        read(write, ["A", 1, "G", 2], [FORMULA] * 4)


@pytest.mark.parametrize("write", [write_ods, write_xlsb])
def test_a_small_file_that_would_fill_the_memory(read, write):
    with pytest.raises(InputError, match="too large"):
        read(write, ["A", 1, "G", 2] * 3, repeat=1_000_000)


@pytest.mark.parametrize("part", ["content.xml", "xl/workbook.bin"])
def test_a_damaged_workbook(tmp_path, part):
    with ZipFile(tmp_path / "yard", "w") as book:
        book.writestr(part, "<<")
    with pytest.raises(InputError, match="damaged"):
        read_table(tmp_path / "yard")


def test_an_error_in_an_xls(tmp_path):
    data = Path(__file__).with_name("yard.xls").read_bytes()
    at = data.index(struct.pack("<3H", 0xFD, 10, 2))  # a text in the first row of data
    error = struct.pack("<2H", 0x205, 10) + data[at + 4 : at + 10] + b"\x17\x01\0\0"
    (tmp_path / "book.xls").write_bytes(data[:at] + error + data[at + 14 :])
    with pytest.raises(InputError, match=r"row 3: .* error #REF!"):
        read_table(tmp_path / "book.xls")


def test_a_formula_without_a_value_in_excel_2003_xml():
    header = "".join(f"<Cell><Data>{name}</Data></Cell>" for name in HEADER)
    text = f'<Workbook><Table><Row>{header}</Row><Row><Cell ss:Formula="=1"/></Row></Table>'
    with pytest.raises(InputError, match="row 2: 'block' is a formula"):
        read_pasted(text)


def test_a_name_that_was_kept_from_running_as_a_formula_reads_back():
    assert read_pasted("block,bay,group,quantity\nA,1,'=G,2").yard.totals() == {"=G": 2}
