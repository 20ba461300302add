import csv
import io
import json
import subprocess
import sys
import zipfile
from dataclasses import replace

import pytest
from python_calamine import CalamineWorkbook

from scload_core.formats.exports import moves_csv, routes_csv, summary_json
from scload_core.formats.exports.plan_files import csv_text, timetable_csv
from scload_core.formats.exports.workbook import Worksheet, workbook_bytes
from scload_core.formats.formulas import unescape_formula
from scload_core.model import (
    Block,
    Crane,
    Layout,
    Problem,
    Schedule,
    Settings,
    Step,
    Stock,
    Yard,
    YardBay,
)
from scload_core.reports.table import Column, Kind, Table
from scload_core.solve import solve
from tests.support import SHARED, case_folder, load_case, load_voyage, needs_shared

NEAREST = Settings(engine="nearest")


def table(data):
    return list(csv.reader(io.StringIO(data.decode(), newline="")))


@pytest.fixture
def odd_names():
    bay, group = YardBay("01", 2), '=부산,"20"'
    crane = Crane("+QC", (Step(group, 2),), YardBay("01", 1), sequences=(10,))
    layout, yard = Layout((Block("01", 0, 0, 4, 8),)), Yard((Stock(bay, group, 3),))
    return solve(Problem(layout, yard, Schedule((crane,))), NEAREST)


def test_routes_keep_step_numbers_and_names_but_run_no_formula(odd_names):
    assert table(routes_csv(odd_names)) == [
        ["crane", "sequence", "block", "bay", "group", "quantity"],
        ["'+QC", "10", "01", "2", "'" + '=부산,"20"', "2"],
    ]


def test_moves_leave_unknown_containers_and_cells_empty(odd_names):
    assert table(moves_csv(odd_names)) == [
        ["crane", "move", "container", "cell", "start_s"],
        ["'+QC", "1", "", "", "17.0"],
        ["'+QC", "2", "", "", "77.0"],
    ]


def test_the_timetable_names_the_machine_and_has_no_set_down_under_relay(odd_names):
    assert table(timetable_csv(odd_names))[:2] == [
        ["crane", "move", "machine", "container", "cell", "start_s", "drop_s", "lift_s"],
        ["'+QC", "1", "'+QC", "", "", "17.0", "", "197.0"],
    ]


@pytest.mark.parametrize("name", ["=1+1", "+A", "-A", "@A", "\tA", "\rA", " =A", "-1+2", "'=A"])
def test_a_name_that_could_run_is_escaped_and_can_be_restored(name):
    ((written,),) = table(csv_text([[name]]).encode())
    assert (written, unescape_formula(written)) == ("'" + name, name)


def test_ordinary_names_and_negative_numbers_stay_as_they_are():
    names = "A-1", "01", "'s Hertogenbosch", "-18", "-2.5"
    assert csv_text([(*names, -3, -0.5)]) == ",".join(names) + ",-3,-0.5\r\n"
    assert tuple(map(unescape_formula, names)) == names


def test_the_summary_has_the_promised_keys(odd_names):
    result = replace(odd_names, lower_bound_m=None, optimal=False, generations=3, search_s=0.25)
    promised = {
        "travel_m": 8,
        "lower_bound_m": None,
        "optimal": False,
        "generations": 3,
        "search_s": 0.25,
    }
    assert promised.items() <= json.loads(summary_json(result)).items()


@needs_shared
@pytest.mark.parametrize(
    ("checker", "load", "export"),
    [("check_routes.py", load_case, routes_csv), ("check_moves.py", load_voyage, moves_csv)],
)
def test_the_independent_checkers_agree(checker, load, export, tmp_path):
    result = solve(load("shanghai-kampala"), NEAREST)
    (tmp_path / "out.csv").write_bytes(export(result))
    command = [sys.executable, SHARED / checker, case_folder("shanghai-kampala"), "out.csv"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert f"{result.travel_m:.1f}" in done.stdout


@pytest.mark.parametrize("text", ["=1+1", "{=A1}", "007", "http://x.test", "<r>&</r>", "<r>"])
def test_workbook_text_stays_text(text):
    sheet = Worksheet("One", (text,), Table((Column("Name"),), ((text,),)))
    data = workbook_bytes([sheet])
    rows = CalamineWorkbook.from_filelike(io.BytesIO(data)).get_sheet_by_index(0).to_python()
    assert rows == [[text], [""], ["Name"], [text]]
    xml = zipfile.ZipFile(io.BytesIO(data)).read("xl/worksheets/sheet1.xml")
    assert b"<f" not in xml
    assert b"hyperlink" not in xml


def test_worksheet_names_become_legal_and_distinct():
    one = Table((Column("Count", Kind.WHOLE),), ((1,),))
    names = ["a/b", "A:B", "x" * 40, "x" * 41]
    data = workbook_bytes([Worksheet(name, (), one) for name in names])
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    assert book.sheet_names == ["a_b", "A_B (2)", "x" * 31, "x" * 27 + " (2)"]
