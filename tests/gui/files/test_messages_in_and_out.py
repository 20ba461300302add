"""Choosing the call, taking an arrival plan, the Import Report, and File > Export BAPLIE."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from scload_core import Settings, solve
from scload_core.formats import read_file
from scload_core.model import Cell
from tests.core.formats.edifact.samples import message, number, three, unit
from tests.core.intake.test_amendments import ARRIVAL, FAULTS
from tests.gui.files.test_importing import report
from tests.support import CASES


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def plan(document):
    result = solve(document.problem, Settings(engine="nearest"))
    document.edit("Plan", replace(document.project, result=result))


@pytest.mark.parametrize(
    ("name", "box", "cell"),
    [("two_voyages", "call", Cell(5, 0, 82)), ("two_terminals", "terminal", Cell(1, 0, 84))],
)
def test_the_voyage_and_the_terminal_are_asked_for(files, document, planner, name, box, cell):
    planner.will(lambda dialog: QTest.keyClick(getattr(dialog, box), Qt.Key.Key_Down))
    files.open_paths([FAULTS / f"{name}.edi"])
    assert [load.cell for load in document.problem.schedule.loads] == [cell]


def test_a_baplie_beside_a_movins_is_offered_as_the_arrival(files, document, planner, write):
    def look(dialog):
        assert dialog.port.currentText().startswith("KRPUS: the ship's arrival")
        assert not dialog.cranes.isVisible()

    planner.will(look, "OK")
    files.open_paths([write("m.edi", three("MOVINS")), write("a.edi", ARRIVAL)])
    schedule, aboard = document.problem.schedule, document.problem.vessel.aboard
    assert (len(schedule.loads), len(schedule.discharges), len(aboard)) == (3, 1, 2)


def test_the_port_whose_containers_are_in_the_yard_is_offered(files, document, planner, write):
    ours = unit("2.2", "0030102", "WLDU1000018", pol="KRKAN")
    planner.will("OK")
    files.open_paths(
        [write("b.edi", message("2.2", unit("2.2", "0010102"), ours)), FAULTS / "yard.csv"]
    )
    assert [load.container for load in document.problem.schedule.loads] == ["WLDU1000018"]


def test_a_withdrawn_container_stays_behind(files, document):
    for name in ("yard.csv", "order.edi", "order_deleted.edi"):
        files.open_paths([FAULTS / name])
    assert [box.bay.bay for box in document.problem.yard.containers if box.group] == [3, 5]
    assert "withdraws 1" in report(files).text.toPlainText()


def test_the_report_drops_what_later_files_have_outdated(files, write):
    files.open_paths([write("order.edi", three("COPRAR").replace("UNT+", "UNT+9"))])
    assert "once a yard lists them" in report(files).text.toPlainText()
    files.open_paths([FAULTS / "yard.csv"])
    text = report(files).text.toPlainText()
    assert ("once a yard lists them" in text, "segment count" in text) == (False, True)
    files.open_paths([write("order.edi", three("COPRAR"))])
    assert "segment count" not in report(files).text.toPlainText()


def test_the_report_folds_a_frequent_cause(files, write):
    files.open_paths([write("order.edi", message("COPRAR", *[unit("COPRAR", "", number(1))] * 9))])
    dialog = report(files)
    assert "(and 7 more like it)" in dialog.text.toPlainText()
    QTest.keyClick(dialog.every_row, Qt.Key.Key_Space)
    assert dialog.text.toPlainText().count("listed twice") == 8


def test_export_asks_for_what_the_header_lacks(files, document, planner, tmp_path):
    files.open_paths([CASES / "made-up-voyage" / f"{n}.csv" for n in ("containers", "load_list")])
    assert not files.baplie.action.isEnabled()
    plan(document)

    def fill_in(dialog):
        assert "already aboard is not known" in dialog.warnings.text()
        for name, text in (("vessel", "Sea Lark"), ("voyage", "7E"), ("port", "krpus")):
            planner.press(dialog, "Export")
            assert dialog.isVisible()
            QTest.keyClicks(dialog.fields[name], text)
        planner.press(dialog, "Export")

    press = planner.press
    planner.press = lambda dialog, text: text == "OK" or press(dialog, text)
    planner.will(fill_in, tmp_path / "out")
    files.baplie.action.trigger()
    back = read_file(tmp_path / "out.edi")
    assert (back.vessel, back.port, document.project.header.port) == ("SEA LARK", "KRPUS", "KRPUS")
    assert len(back.stowage) == len(document.problem.schedule.loads)
    assert not document.project.out_of_date


def test_a_plan_without_cells_cannot_be_exported(files, fill, planner, qtbot):
    fill("pusan", planned=True)
    files.baplie.action.trigger()
    qtbot.waitUntil(lambda: bool(planner.told))
    assert "needs a ship cell for every move" in planner.told[0]
