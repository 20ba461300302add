import csv
import io
from datetime import timedelta

from python_calamine import CalamineWorkbook

from scload_core.editing.progress import mark_done
from scload_core.formats import csv_bytes, xlsx_bytes
from scload_core.reports import SheetOptions
from tests.gui.sheets.projects import planned, voyage
from tests.support import load_case


def records(data):
    assert data.startswith(b"\xef\xbb\xbf")
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline="")))


def test_the_workbook_has_typed_cells_under_the_header():
    project = mark_done(planned(voyage(), vessel="=부산", voyage="7"), "QC1", 1)
    book = CalamineWorkbook.from_filelike(io.BytesIO(xlsx_bytes(project)))
    assert book.sheet_names == ["Summary", "Containers left behind", "Stops QC1", "Moves QC1"]
    rows = book.get_sheet_by_name("Moves QC1").to_python()
    assert [row[0] for row in rows[:2]] == ["Crane QC1", "Vessel: =부산 · Voyage: 7"]
    first, second, _ = (dict(zip(rows[-4], row, strict=True)) for row in rows[-3:])
    move = project.result.evaluation.moves[0]
    assert first["Ship cell"] == "0010002"
    assert first["Weight (kg)"] == move.container.weight_kg
    assert first["Planned time"] == timedelta(seconds=move.start_s)
    assert (first["Done"], second["Done"]) == ("✓", "")


def test_csv_lists_moves_and_disarms_formulas():
    rows = records(csv_bytes(planned(voyage(crane="=QC", port="@X"), vessel="+1", voyage="-2+3")))
    assert [row["Move"] for row in rows] == ["1", "2", "3"]
    texts = [rows[0][heading] for heading in ("Crane", "Port", "Vessel", "Voyage")]
    assert texts == ["'=QC", "'@X", "'+1", "'-2+3"]


def test_csv_lists_stops_where_containers_are_unknown():
    rows = records(csv_bytes(planned(load_case("pusan")), SheetOptions(crane="QC1")))
    assert sum(int(row["Quantity"]) for row in rows) == 58
    assert sum(float(row["Drive (m)"]) for row in rows) == 750
