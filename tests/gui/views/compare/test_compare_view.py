from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from scload_core.editing.progress import mark_done
from scload_core.model import TRANSFER_CRANE, Plan, Route, Stop
from scload_gui.views.compare import CompareView
from tests.gui.shell_support import activate, answer_with, click_cell, show
from tests.support import bay_of, rows


@pytest.fixture
def view(qtbot, fill):
    view = show(qtbot, CompareView(fill("pusan", planned=True)))
    view.resize(900, 400)
    return view


def keep_as(view, name):
    answer_with(name)
    view.keep.trigger()
    activate(view)


def use_published_routes(document):
    def route(crane):
        own = (row for row in rows("pusan", "published_routes.csv") if row["crane"] == crane)
        stops = (Stop(int(r["sequence"]) - 1, bay_of(r), int(r["quantity"])) for r in own)
        return Route(crane, tuple(stops))

    plan = Plan((route("QC1"), route("QC2")))
    result = replace(document.result, plan=plan, name="", revision=2)
    document.edit("Plan", replace(document.project, result=result))


def headings(view):
    return [view.table.horizontalHeaderItem(c).text() for c in range(view.table.columnCount())]


def row_of(view, name):
    table = view.table
    row = next(r for r in range(table.rowCount()) if table.verticalHeaderItem(r).text() == name)
    return [table.item(row, column).text() for column in range(table.columnCount())]


def test_plans_stand_beside_nearest_bay(view):
    keep_as(view, "First")
    assert headings(view) == ["Nearest-bay", "First (in use)"]
    assert not view.keep.isEnabled()
    use_published_routes(view.document)
    assert headings(view) == ["Nearest-bay", "Revision 2 (in use)", "First"]
    assert row_of(view, "Travel") == ["1,685 m", "1,515 m  (−10%)", "1,685 m"]
    assert [view.table.item(0, column).font().bold() for column in (1, 2)] == [True, False]


def test_rename_restore_and_delete(qtbot, view, document):
    keep_as(view, "First")
    use_published_routes(document)
    click_cell(view.table, 0, 2)
    answer_with("Night shift")
    qtbot.keyClick(view.table, Qt.Key.Key_F2)
    activate(view)
    view.restore.trigger()
    assert (document.result.name, document.result.travel_m) == ("Night shift", 1685)
    document.undo_stack.undo()
    click_cell(view.table, 0, 2)
    qtbot.keyClick(view.table, Qt.Key.Key_Delete)
    assert (document.project.kept, document.result.revision) == ((), 2)


def test_other_data_is_named_and_can_be_brought_back(view, document):
    keep_as(view, "Straddle")
    document.edit_problem("Edit", equipment=TRANSFER_CRANE)
    result = replace(document.result, problem=document.problem, name="Transfer")
    document.edit("Plan", replace(document.project, result=result))
    assert row_of(view, "Made from")[1:] == ["The present data", "Other data: equipment"]
    assert "different data" in view.hint.text()
    click_cell(view.table, 0, 2)
    view.restore_data.trigger()
    assert document.result.name == "Straddle"
    assert not document.project.out_of_date


def test_a_plan_that_contradicts_done_work_cannot_be_restored(view, document):
    keep_as(view, "First")
    use_published_routes(document)
    document.edit("Done", mark_done(document.project, "QC2", 60))
    click_cell(view.table, 0, 2)
    assert view.delete.isEnabled()
    assert not view.restore.isEnabled()
    assert not view.restore_data.isEnabled()


def test_without_a_plan_it_says_what_to_do(view, fill):
    fill("pusan")
    assert view.table.isHidden()
    assert "Press Plan" in view.hint.text()
