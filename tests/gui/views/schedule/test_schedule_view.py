import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from scload_core.editing.progress import mark_done
from scload_core.model import Problem, Step, YardBay
from scload_gui.base.document import Selection
from scload_gui.views.schedule import ScheduleView
from scload_gui.views.schedule.step_editors import GROUP, NOTE, QUANTITY
from tests.gui.shell_support import answer_with, click, click_cell, in_next_dialog, show

Key, CTRL = Qt.Key, Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def view(qtbot, fill):
    view = ScheduleView(fill("pusan", planned=True))
    view.resize(320, 600)
    return show(qtbot, view)


def steps(view, crane=0):
    return view.document.problem.schedule.cranes[crane].steps


def groups(view, crane=0):
    return [step.group for step in steps(view, crane)]


def type_in(qtbot, text):
    qtbot.keyClicks(QApplication.focusWidget(), text)
    qtbot.keyClick(QApplication.focusWidget(), Key.Key_Return)
    qtbot.wait(1)


def test_a_typed_quantity_shows_its_shortage_at_once(qtbot, view, document):
    click_cell(view.table, 0, QUANTITY)
    qtbot.keyClick(view.table, Key.Key_F2)
    type_in(qtbot, "99")
    assert steps(view)[0] == Step("SIN20", 99)
    assert document.project.out_of_date
    first = [view.stock.table.item(0, column) for column in range(4)]
    assert (first[0].text(), first[3].text()) == ("SIN20", "85 short")
    assert "85 short" in view.stock.heading.text()
    assert view.table.item(0, NOTE).text().endswith("short")
    document.undo_stack.undo()
    assert view.table.item(0, QUANTITY).text() == "14"
    assert not document.modified


def test_a_step_is_added_after_the_selected_one(qtbot, view):
    click_cell(view.table, 1)
    qtbot.keyClick(view.table, Key.Key_Insert)
    type_in(qtbot, "jed20")
    assert steps(view)[2] == Step("JED20", 1)
    assert len(steps(view)) == 6


def test_steps_move_and_go_by_keyboard(qtbot, view, document):
    before = groups(view)
    click_cell(view.table, 0)
    for _ in range(2):
        qtbot.keyClick(view.table, Key.Key_Down, CTRL)
    assert groups(view) == [*before[1:3], before[0], *before[3:]]
    assert document.selection == Selection("QC1", 2)
    qtbot.keyClick(view.table, Key.Key_Delete)
    assert groups(view) == before[1:]
    assert document.undo_stack.count() == 3


def test_a_step_can_be_dragged_to_the_end(view):
    before, data = groups(view), QMimeData()
    click_cell(view.table, 0)
    how = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    view.table.dropEvent(QDropEvent(QPointF(20, 250), Qt.DropAction.MoveAction, data, *how))
    assert groups(view) == before[1:] + before[:1]


def test_a_step_can_go_to_another_crane(view):
    click_cell(view.table, 0)
    view.commands.give.actions()[0].trigger()
    assert (len(steps(view)), steps(view, 1)[-1]) == (4, Step("SIN20", 14))


def test_copy_and_paste(qtbot, view):
    click_cell(view.table, 0)
    qtbot.keyClick(view.table, Key.Key_C, CTRL)
    assert QApplication.clipboard().text() == "SIN20\t14\n"
    QApplication.clipboard().setText("SIN20\t14\nRTM40\t2\n")
    qtbot.keyClick(view.table, Key.Key_V, CTRL)
    assert steps(view)[1:3] == (Step("SIN20", 14), Step("RTM40", 2))
    assert view.table.selected_rows() == [1, 2]


def test_a_copied_group_is_no_formula(qtbot, view, document):
    document.edit_problem("Edit", schedule=document.problem.schedule.regrouped({"SIN20": "=1+1"}))
    click_cell(view.table, 0)
    qtbot.keyClick(view.table, Key.Key_C, CTRL)
    assert QApplication.clipboard().text() == "'=1+1\t14\n"


def test_a_bad_paste_is_named_and_changes_nothing(qtbot, view, document):
    QApplication.clipboard().setText("SIN20\t14\nRTM40\tmany\n")
    qtbot.keyClick(view.table, Key.Key_V, CTRL)
    assert "row 2" in view.findChild(QMessageBox).text()
    assert not document.modified


def test_pasted_steps_go_to_the_cranes_that_they_name(view, fill):
    document = fill(Problem())
    QApplication.clipboard().setText("East\t1\tSIN20\t14\nWest\t1\tRTM40\t2\n")
    view.commands.paste.trigger()
    assert list(document.problem.schedule.by_name) == ["East", "West"]
    assert (groups(view, 0), groups(view, 1)) == (["SIN20"], ["RTM40"])
    assert document.undo_stack.count() == 1


def test_selection_works_both_ways(view, document):
    click_cell(view.table, 3)
    assert document.selection == Selection("QC1", 3)
    for selection, row in ((Selection("QC2", 4, 9), 4), (Selection("QC1", move=15), 1)):
        document.select(selection)
        assert (view.cranes.crane.name, view.table.selected_rows()) == (selection.crane, [row])
        assert document.selection == selection
    document.select(Selection())
    assert view.table.selected_rows() == []


def test_done_steps_are_locked(qtbot, view, document):
    document.edit("Done", mark_done(document.project, "QC1", 15))
    assert [view.table.item(row, NOTE).text() for row in range(3)] == ["Done", "1 done", ""]
    click_cell(view.table, 1)
    assert not view.table.item(1, GROUP).flags() & Qt.ItemFlag.ItemIsEditable
    qtbot.keyClick(view.table, Key.Key_Delete)
    click_cell(view.table, 2)
    qtbot.keyClick(view.table, Key.Key_Up, CTRL)
    assert document.undo_stack.count() == 1
    assert not view.cranes.delete.isEnabled()


def test_cranes_are_added_renamed_and_deleted(view, document):
    view.cranes.add.trigger()
    assert (view.cranes.crane.name, view.table.rowCount()) == ("QC3", 0)
    answer_with("A & B")
    view.cranes.rename.trigger()
    assert list(document.problem.schedule.by_name) == ["QC1", "QC2", "A & B"]
    for _ in range(3):
        view.cranes.delete.trigger()
    assert (document.problem.schedule.cranes, view.table.rowCount()) == ((), 0)
    document.undo_stack.undo()
    assert view.table.rowCount() == 5


def test_a_carrier_can_return_to_a_new_start(qtbot, view, document):
    def choose(dialog):
        qtbot.keyClick(dialog.start_bay.block, Key.Key_End)
        dialog.start_bay.number.setValue(99)
        qtbot.keyClick(dialog.finish_kind, Key.Key_End)
        dialog.accept()

    in_next_dialog(choose)
    click(view.cranes.positions_button)
    first, second = document.problem.schedule.cranes
    assert (first.start, first.finish, second.finish) == (YardBay("3", 8), YardBay("3", 8), None)
    assert view.cranes.positions_button.text() == "From 3/8 and back"
