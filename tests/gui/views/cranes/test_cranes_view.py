from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from scload_core.editing import mark_done, move_steps, plan_cranes
from scload_core.model import Break, Problem
from scload_core.rules import Doing
from scload_gui.base.background import Task
from scload_gui.views.cranes import CranesView
from scload_gui.views.cranes.plan_dialog import PlanCranesDialog
from scload_gui.views.schedule import ScheduleView
from tests.gui.shell_support import in_next_dialog, show
from tests.support import load_voyage

LEFT, Key = Qt.MouseButton.LeftButton, Qt.Key


@pytest.fixture(scope="module")
def voyage() -> Problem:
    return plan_cranes(load_voyage("made-up-voyage"), 2)


@pytest.fixture
def view(qtbot, fill, voyage):
    view = CranesView(fill(voyage, planned=True))
    view.resize(900, 500)
    yield show(qtbot, view)
    assert Task.wait_for_all(10_000)


def first_bar(view):
    return next(bar for bar in view.canvas.chart.bars if bar.lifts)


def hold_over_second_crane(qtbot, view):
    canvas = view.canvas
    target = canvas.picture.name_rect(1).center().toPoint()
    qtbot.mousePress(canvas, LEFT, pos=canvas.picture.bar_rect(first_bar(view)).center().toPoint())
    qtbot.mouseMove(canvas, target)
    return target


def test_a_dragged_hatch_shows_its_finish_and_can_be_undone(qtbot, view, document, voyage):
    assert "timetable" in view.finish.text()
    hatch = first_bar(view).hatch
    target = hold_over_second_crane(qtbot, view)
    qtbot.waitUntil(lambda: "would need" in view.hint.text())
    foreseen = view.hint.text().split("need ")[1].split(";")[0]
    qtbot.mouseRelease(view.canvas, LEFT, pos=target)
    assert view.canvas.bar_of(0, hatch) is None
    assert view.canvas.current[:2] == (1, hatch)
    assert view.finish.text() == f"Ends after {foreseen}, if the yard is never late"
    document.undo_stack.undo()
    assert document.problem == voyage


def test_escape_ends_a_drag(qtbot, view, document, voyage):
    target = hold_over_second_crane(qtbot, view)
    qtbot.keyClick(view.canvas, Key.Key_Escape)
    qtbot.mouseRelease(view.canvas, LEFT, pos=target)
    assert document.problem == voyage


def test_the_keyboard_gives_a_hatch_away(qtbot, view):
    hatch = first_bar(view).hatch
    view.canvas.setFocus()
    qtbot.waitUntil(view.canvas.hasFocus)
    qtbot.keyClick(view.canvas, Key.Key_Down)
    qtbot.keyClick(view.canvas, Key.Key_Right, Qt.KeyboardModifier.ControlModifier)
    assert view.canvas.bar_of(0, hatch) is None


def test_done_work_is_refused_with_the_reason(qtbot, view, document):
    document.edit("", mark_done(document.project, "QC1", 10))
    before, target = document.problem, hold_over_second_crane(qtbot, view)
    with qtbot.waitSignal(document.notice) as notice:
        qtbot.mouseRelease(view.canvas, LEFT, pos=target)
    assert "done" in notice.args[0]
    assert document.problem == before


def test_a_break_is_typed_checked_and_drawn(view, document):
    def type_breaks(dialog):
        dialog.pauses.setText("1:00-0:30")
        dialog.accept()
        assert "1:00-0:30" in dialog.fault.label.text()
        dialog.pauses.setText("0:30-1:00")
        dialog.rate.setValue(20)
        dialog.accept()

    in_next_dialog(type_breaks)
    view.commands.times.actions()[1].trigger()
    crane = document.problem.schedule.cranes[1]
    assert (crane.moves_per_hour, crane.breaks) == (20, (Break(1800, 3600),))
    assert [bar.crane for bar in view.canvas.chart.bars if bar.doing is Doing.BREAK] == [1]


def test_the_planner_sees_where_another_crane_gains_nothing(qtbot, view, document):
    def choose_one(dialog):
        assert isinstance(dialog, PlanCranesDialog)
        qtbot.waitUntil(lambda: not dialog.cranes.is_working, timeout=20_000)
        rows = dialog.cranes.list
        assert len(rows.findItems("Another crane", Qt.MatchFlag.MatchStartsWith, 2)) == 1
        qtbot.mouseClick(
            rows.viewport(), LEFT, pos=rows.visualItemRect(rows.topLevelItem(0)).center()
        )
        dialog.accept()

    in_next_dialog(choose_one)
    view.commands.plan.trigger()
    assert list(document.problem.schedule.by_name) == ["QC1"]


def test_a_wrong_order_is_kept_and_warned_of(qtbot, view, document, voyage):
    schedule = show(qtbot, ScheduleView(document))
    assert not view.warnings.isVisible()
    assert not schedule.warning.isVisible()
    last = len(voyage.schedule.cranes[0].steps) - 1
    document.edit("", replace(document.project, problem=move_steps(voyage, "QC1", [last], 0)))
    assert "QC1 move" in view.warnings.label.text()
    qtbot.waitUntil(schedule.warning.isVisible)


def test_long_group_names_are_whole_in_the_schedule(qtbot, fill, voyage):
    names = {group: "BHBAH-" + group for group in voyage.schedule.totals()}
    view = ScheduleView(fill(replace(voyage, schedule=voyage.schedule.regrouped(names))))
    view.resize(200, 700)
    show(qtbot, view)
    QApplication.processEvents()
    assert view.table.columnWidth(0) >= view.table.sizeHintForColumn(0)


def test_a_schedule_without_cells_says_what_is_missing(view, fill):
    fill("pusan")
    assert "needs ship cells" in view.finish.text()
    assert not view.commands.plan.isEnabled()
