import threading

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from scload_core.editing.special_cargo import let_scload_place
from scload_core.folders import home
from scload_core.project import Project
from scload_core.rules.feasibility import check
from scload_gui.base.background import in_background
from scload_gui.files.report import ReportDialog
from tests.core.formats.edifact.samples import message, number, three, unit
from tests.support import CASES, SHARED, load_case, needs_shared

PUSAN = LAYOUT, YARD, SCHEDULE = [
    CASES / "pusan" / f"{n}.csv" for n in ("layout", "yard", "schedule")
]


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def boxes(write):
    kinds = {1: "SGSIN,20,GP", 2: "SGSIN,20,GP", 3: "HKHKG,40,HC", 4: "SGSIN,20,GP"}
    rows = "".join(f"{number(n)},A,{n},1,1,{kind},9000\n" for n, kind in kinds.items())
    return write("boxes.csv", f"container,block,bay,row,tier,pod,size,type,weight_kg\n{rows}")


def report(files):
    (dialog,) = (d for d in files.window.findChildren(ReportDialog) if d.isVisible())
    return dialog


def test_one_drop_is_one_undo_step(files, document, planner):
    files.open_paths(PUSAN)
    assert (document.problem, planner.told) == (load_case("pusan"), [])
    document.undo_stack.undo()
    assert (document.project, document.modified) == (Project(), False)


def test_the_example_opens_unmodified(files, document):
    files.example_action.trigger()
    assert (document.problem, document.modified, document.path) == (load_case("pusan"), False, None)


def test_the_open_dialog(files, document, planner):
    planner.will(LAYOUT)
    files.open_action.trigger()
    assert document.problem.layout == load_case("pusan").layout


def test_import_with_options_always_asks(files, document, planner):
    files.open_paths([YARD], ask=True)
    assert (planner.told, document.modified) == (["ImportDialog"], False)


def test_a_bad_file_is_named_and_stops_no_other(files, document, planner, write, qtbot):
    files.open_paths([write("<b>.edi", three("2.2")[:300]), YARD])
    assert document.problem.yard.counts
    qtbot.waitUntil(lambda: bool(planner.told))
    assert planner.told[0].startswith("<b>.edi: the message is cut short")


def test_a_stowage_message_asks_for_port_cranes_and_containers(files, document, planner, write):
    here = [unit("2.2", f"0{bay}0102", number(bay), pol="KRKAN") for bay in (10, 30, 50)]

    def choose(dialog):
        assert dialog.port.currentData() == "KRPUS"
        QTest.keyClick(dialog.port, Qt.Key.Key_Up)
        QTest.keyClick(dialog.cranes.number, Qt.Key.Key_Up)
        QTest.keyClick(dialog.keep_named, Qt.Key.Key_Space)

    planner.will(choose)
    files.open_paths([write("ship.txt", message("2.2", unit("2.2", "0010102"), *here))])
    assert sorted(crane.quantity for crane in document.problem.schedule.cranes) == [1, 2]
    assert document.problem.restrictions.keep_named
    assert document.project.vessel == "SEA LARK"


def test_cancelling_changes_nothing(files, document, planner, write):
    planner.will("Cancel")
    files.open_paths([write("ship.edi", three("MOVINS"))])
    assert not document.modified


def test_the_present_schedule_can_be_kept(files, fill, planner, write):
    document = fill("pusan")
    planner.will(lambda dialog: QTest.keyClick(dialog.keep_schedule, Qt.Key.Key_Space))
    files.open_paths([write("ship.edi", three("2.2"))])
    assert document.problem == load_case("pusan")


def test_a_table_of_cells_asks_for_cranes(files, document, planner, write):
    planner.will(lambda dialog: dialog.cranes.setValue(2))
    cells = "cell,pod,size,type\n0020102,SGSIN,40,GP\n0060102,SGSIN,40,GP\n"
    files.open_paths([write("cells.csv", cells)])
    assert len(document.problem.schedule.cranes) == 2


def test_a_loading_order_waits_for_the_yard_until_it_is_undone(files, document, write, boxes):
    files.open_paths([write("order.edi", three("COPRAR"))])
    files.open_paths([boxes])
    assert document.problem.yard.totals().total() == 3
    document.undo_stack.setIndex(0)
    files.open_paths([boxes])
    assert document.problem.yard.totals().total() == 4


def test_unmatched_groups_are_mapped_within_the_drop(files, document, planner, write, boxes):
    planner.will("OK", lambda dialog: planner.press(dialog, "Use the Suggestions"))
    files.open_paths([boxes, write("ship.edi", three("2.2").replace("SGSIN", "SGSGP"))])
    assert (check(document.problem), document.undo_stack.count()) == ([], 1)


def test_groups_can_be_mapped_later(files, document, planner, write, boxes):
    planner.will("OK", "OK", lambda dialog: dialog.choices["SGSGP20GP"].setCurrentText("SGSIN20GP"))
    files.open_paths([boxes, write("ship.edi", three("2.2").replace("SGSIN", "SGSGP"))])
    assert check(document.problem)
    files.map_groups_action.trigger()
    assert document.project.group_names == {"SGSGP20GP": "SGSIN20GP"}


def test_warnings_and_rows_left_out_are_never_lost(files, write):
    twice = message("COPRAR", *[unit("COPRAR", "", "TSTU0000010")] * 2)
    files.open_paths([write("order.edi", twice)])
    report(files).close()
    files.open_paths([LAYOUT])
    files.report_action.trigger()
    for text in (report(files).text.toPlainText(), (home() / "scload.log").read_text("utf-8")):
        assert "check digit is wrong" in text
        assert "listed twice" in text


@pytest.mark.parametrize(("answer", "total"), [(lambda _: None, 3), (None, 128)])
def test_a_fresh_yard_for_a_plan_is_confirmed(files, fill, planner, write, answer, total):
    document = fill("pusan", planned=True)
    planner.press = lambda dialog, _: dialog.accept()
    planner.will(answer)
    files.open_paths([write("fresh.csv", "block,bay,group,quantity\n1,2,SIN20,3\n")])
    assert planner.told == ["FreshYardDialog"]
    assert document.problem.yard.totals().total() == total


def test_paste(files, document, planner):
    QApplication.clipboard().setText(YARD.read_text().replace(",", "\t"))
    files.paste_action.trigger()
    assert document.problem.yard == load_case("pusan").yard
    QApplication.clipboard().setText(three("MOVINS"))
    planner.will("OK")
    files.paste_action.trigger()
    assert len(document.problem.schedule.loads) == 3


def test_the_terminal_serves_new_projects(files, fill, planner, tmp_path):
    document, layout = fill("pusan"), load_case("pusan").layout
    files.terminal_menu.remember.trigger()
    planner.will(tmp_path / "terminal")
    files.terminal_menu.save.trigger()
    files.new_action.trigger()
    assert (document.problem.layout, document.problem.yard.counts) == (layout, ())
    for paths in ([YARD], [tmp_path / "terminal.csv"]):
        document.open(Project())
        files.open_paths(paths)
        assert document.problem.layout == layout


def test_the_window_lives_while_a_file_is_read(files):
    painted = threading.Event()
    QTimer.singleShot(500, painted.set)
    assert in_background(files.window, "Reading", lambda: painted.wait(20))


@needs_shared
def test_the_raw_kampala_files_lead_to_a_problem_that_can_be_planned(
    files, document, planner, qtbot
):
    def wait(dialog):
        qtbot.waitUntil(lambda: dialog.reading.imported is not None)

    planner.press = lambda dialog, _: dialog.accept()
    planner.will(wait, wait)
    files.open_paths(sorted((SHARED / "terminal-files").glob("kampala*.json")))
    problem = document.problem
    assert (len(problem.yard.containers), len(problem.schedule.loads)) == (1076, 1043)
    assert (problem.layout.guessed, check(let_scload_place(problem))) == (True, [])
