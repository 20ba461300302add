"""However a table is saved, it gives the same result or an error that names the cause."""

import csv
import json
from contextlib import suppress
from pathlib import Path

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from scload_core.errors import InputError
from scload_core.formats.tables import AmbiguousError, Choices, read_pasted, read_table
from scload_core.formats.tables.interpretation import interpret
from scload_core.formats.tables.source import Source
from tests.core.formats.tables.samples import csv_text, export_rows, write_xlsx

XLS = Path(__file__).with_name("yard.xls")
STOCK = [["block", "bay", "group", "quantity"], ["A1", 1, "SIN20", 5], ["07", 2, "HKG40", 1200]]
LAYOUT = [
    ["block", "x", "y", "bays", "bay_pitch"],
    ["A1", -1200.5, 0, 8, 3.375],
    ["07", 0, 9, 8, 6],
]
TABLES = [
    STOCK,
    LAYOUT,
    [["crane", "sequence", "group", "quantity"], ["QC1", 1, "SIN20", 5], ["QC1", 2, "HKG40", 3]],
    [["crane", "move", "cell", "pod", "size", "type"], ["QC1", 1, 10082, "SGSIN", 20, "GP"]],
    [["from_block", "from_bay", "to_block", "to_bay", "metres"], ["A", 1, "B", 2, 40.5]],
    [["Block", 1, 2], ["A", "SIN20 x5", ""], ["B", "HKG40 x1", "SIN20 x2"]],
    [["from", "A/1", "B/1"], ["A/1", 0, 40.5], ["B/1", 90, 0]],
    [["컨테이너 번호", "장치 위치", "양하항", "중량"], ["CSQU3054383", "3102A1", "KRPUS", 24.5]],
    list(export_rows(4)),
]
TITLES = [[], [["Yard report"], []], [["Terminal 2", "", "Printed 20.12. 06:00"], ["-----"]]]
FOOTERS = [[], [["Total", 12]], [[], ["합계", "", 3], ["Printed by the night shift"]]]


def content(imported):
    return imported.layout, imported.distances, imported.yard, imported.schedule


def read_data(data):
    return interpret(Source("file", data), Choices()).result()


@settings(max_examples=200)
@given(
    table=st.sampled_from(TABLES),
    title=st.sampled_from(TITLES),
    footer=st.sampled_from(FOOTERS),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp949", "gb18030"]),
    dialect=st.fixed_dictionaries(
        {
            "delimiter": st.sampled_from(",;\t|"),
            "lineterminator": st.sampled_from(["\n", "\r\n", "\r"]),
            "quoting": st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
        }
    ),
    mark=st.sampled_from(".,"),
    case=st.sampled_from([str, str.upper, str.lower, str.title]),
    padding=st.sampled_from(["", " ", "\t"]),
    gaps=st.booleans(),
)
def test_as_text(table, title, footer, encoding, dialect, mark, case, padding, gaps):
    def written(value):
        text = str(value).replace(".", mark) if isinstance(value, float) else case(str(value))
        return padding + text + padding

    rows = [line for row in table for line in [map(written, row), *[[""] * len(row)] * gaps]]
    data = csv_text([*title, *rows, *footer], **dialect).encode(encoding)
    assert content(read_data(data)) == content(read_pasted(csv_text(table)))


@pytest.mark.parametrize("table", TABLES)
def test_as_a_workbook_with_other_sheets(tmp_path, table):
    moved = [[], ["", "Report"], *(["", *row] for row in table), ["", "Total", 3]]
    book = write_xlsx(
        tmp_path / "book", hidden=["Old"], Notes=[["Read me"]], Old=STOCK[:2], Data=moved
    )
    assert content(read_table(book)) == content(read_pasted(csv_text(table)))


@pytest.mark.parametrize("table", TABLES)
def test_as_json(table):
    records = [dict(zip(table[0], row, strict=True)) for row in table[1:]]
    texts = [json.dumps(records), json.dumps({"count": 2, "data": records}), json.dumps(table)]
    for text in [*texts, "\n".join(map(json.dumps, records))]:
        assert content(read_pasted(text)) == content(read_pasted(csv_text(table)))


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("31.0", "31"),
        ('="07"', "07"),
        ("ａ１\u200b", "A1"),
        ("Su\u0308d\xa0 side", "Süd side"),
        ("North\ud800", "North\ufffd"),
    ],
    ids=ascii,
)
def test_spellings_of_a_name(written, name):
    (stock,) = read_pasted(json.dumps([STOCK[0], [written, 1, "A", 1]])).yard.counts
    assert stock.bay.block == name


def test_as_xls():
    slots = [(box.slot, box.group, box.weight_kg) for box in read_table(XLS).yard.containers]
    assert slots == [("08-02-05-4", "SGSIN40HC", 24_350), ("31-02-10-1", "HKHKG20GP", 9125)]


def test_several_tables_in_a_workbook_are_told_apart_by_name_or_kind(tmp_path):
    book = write_xlsx(tmp_path / "book.xlsx", Stock=STOCK, Blocks=LAYOUT)
    with pytest.raises(AmbiguousError, match=r"'Stock' \(a yard by bay\), 'Blocks'.*--sheet"):
        read_table(book)
    with pytest.raises(AmbiguousError, match="no sheet 'Other'"):
        read_table(book, sheet="Other")
    assert read_table(book, sheet="blocks") == read_table(book, kind="layout")


def test_a_crane_merged_over_its_rows(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 1, ["crane", "group", "quantity"])
        sheet.merge_range(1, 1, 2, 1, "QC1")
        sheet.write_row(1, 2, ["SIN20", 2])
        sheet.write_row(2, 2, ["HKG40", 3])
    assert read_table(tmp_path / "book.xlsx").schedule.by_name["QC1"].quantity == 5


def test_the_encoding_is_asked_only_if_it_changes_the_result(tmp_path):
    assert read_data(csv_text([["야드"], *STOCK]).encode("cp949")).yard.totals()["SIN20"] == 5
    (tmp_path / "yard").write_bytes(csv_text([*STOCK, ["가", 1, "A", 1]]).encode("cp949"))
    with pytest.raises(AmbiguousError, match=r"CP949 or GB18030.* Choose with --encoding"):
        read_table(tmp_path / "yard")
    assert read_table(tmp_path / "yard", encoding="cp949").yard.counts[-1].bay.block == "가"


def test_a_question_is_not_dodged_by_an_encoding_that_hides_its_column():
    rows = [[*row, vessel] for row, vessel in zip(STOCK, ["모선", "ROSE", "IRIS"], strict=True)]
    with pytest.raises(AmbiguousError, match="several vessels"):
        read_data(csv_text(rows).encode("cp949"))


def test_a_name_from_a_code_page_is_shown():
    imported = read_data(csv_text([*STOCK, ["Süd", 1, "A", 1]]).encode("cp1252"))
    assert imported.warnings == ("Read as CP1252. If 'Süd' looks wrong, choose another encoding",)


def test_a_number_that_reads_both_ways_is_settled_by_the_others_or_asked():
    header = "from_block;from_bay;to_block;to_bay;metres\nA;1;B;1;1.250\n"
    with pytest.raises(AmbiguousError, match=r"row 2: the distance '1.250' may be 1.25 or 1250"):
        read_pasted(header)
    assert list(read_pasted(header + "B;1;A;1;6,5").distances.values()) == [1250, 6.5]
    assert list(read_pasted(header + "B;1;A;1;6.5").distances.values()) == [1.25, 6.5]


def test_totals_and_repeated_headers_are_listed_as_left_out():
    imported = read_pasted(csv_text([*STOCK[:2], STOCK[0], STOCK[2], ["", "", "", 1205]]))
    assert imported.yard.totals().total() == 1205
    assert [line.partition(":")[0] for line in imported.left_out] == ["row 3", "row 5"]


CELLS = st.sampled_from(
    ["", "0", "-1", "1e99", "9" * 50, "²", "٣", "1,5", '"', "Total", "A/1", "#"]
)


@settings(max_examples=200)
@given(st.sampled_from(TABLES), st.data())
def test_changed_cells_never_crash(table, data):
    rows = [list(row) for row in table]
    for _ in range(data.draw(st.integers(1, 3))):
        row = data.draw(st.sampled_from(rows))
        row[data.draw(st.integers(0, len(row) - 1))] = data.draw(CELLS | st.text(max_size=6))
    with suppress(InputError):
        imported = read_pasted(csv_text(rows))
        assert any(content(imported)) or imported.stowage


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    book = write_xlsx(tmp_path_factory.mktemp("book") / "book.xlsx", Data=STOCK)
    texts = csv_text(STOCK), json.dumps([dict(zip(*STOCK[:2], strict=True))])
    return [book.read_bytes(), XLS.read_bytes(), *(text.encode() for text in texts)]


@settings(max_examples=200)
@given(st.integers(0, 3), st.floats(0, 1), st.binary(min_size=1, max_size=4), st.booleans())
def test_damaged_files_never_crash(files, which, place, junk, cut):
    at = int(len(files[which]) * place)
    rest = b"" if cut else files[which][at + len(junk) :]
    reading = interpret(Source("file", files[which][:at] + junk + rest), Choices())
    assert reading.imported or reading.error.source.startswith("file")
