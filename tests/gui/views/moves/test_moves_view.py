from dataclasses import replace

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

from scload_core.editing import reorder_stops, with_plan
from scload_core.model import (
    Cell,
    CellLoad,
    Crane,
    PinnedContainer,
    PinnedStop,
    Restrictions,
    Step,
)
from scload_gui.base import slow_edit
from scload_gui.base.document import Selection
from scload_gui.views.moves import MovesView
from scload_gui.views.moves.columns import Column
from scload_gui.views.moves.restrictions_dialog import RestrictionsDialog
from tests.core.voyages import A1, A3, A5, B3, box, small_voyage, voyage

LEFT, KEY, MODIFIER = Qt.MouseButton.LeftButton, Qt.Key, Qt.KeyboardModifier


@pytest.fixture
def view(qtbot, fill):
    view = MovesView(fill(small_voyage(), planned=True))
    qtbot.addWidget(view)
    view.resize(1000, 400)
    with qtbot.waitActive(view):
        view.show()
        view.activateWindow()
    return view


@pytest.fixture
def press(qtbot, view):
    """Click a move, then press a key."""

    def press(move, key=None, modifier=MODIFIER.NoModifier):
        qtbot.mouseClick(view.table.viewport(), LEFT, pos=middle(view, move))
        view.table.setFocus()
        if key:
            qtbot.keyClick(view.table, key, modifier)

    return press


def middle(view, move):
    return view.table.visualRect(view.table.moves.index(move - 1, Column.SLOT)).center()


def column(view, which):
    model = view.table.moves
    return [model.index(row, which).data() for row in range(model.rowCount())]


def stops(document):
    return [stop.bay for stop in document.result.plan.route("Q1").stops]


def test_it_lists_a_cranes_moves_by_stop(view):
    assert column(view, Column.STOP) == ["1", "", "2", "3", "4"]
    assert column(view, Column.CONTAINER) == ["S2", "S1", "S3", "S4", "H1"]
    shown = Column.SLOT, Column.CELL, Column.WEIGHT, Column.TIME
    assert [column(view, c)[1] for c in shown] == ["A-01-01-1", "0010104", "20.0 t", "0:01:00"]


def test_a_plain_row_looks_as_the_style_would_paint_it(view):
    table, selection = view.table, view.table.selectionModel()
    view.query.setFocus()
    pictures = []
    for current in range(table.moves.rowCount()):
        # The style paints the current row.
        selection.setCurrentIndex(table.moves.index(current, 0), selection.SelectionFlag.NoUpdate)
        pictures.append(table.viewport().grab().toImage())
    assert all(picture == pictures[0] for picture in pictures)
    table.select_rows([1])
    picture = table.viewport().grab().toImage()
    point = table.visualRect(table.moves.index(1, Column.STATE)).center()
    assert picture.pixelColor(point) != pictures[0].pixelColor(point)


def test_the_longest_yard_slot_is_shown_whole(view, fill):
    boxes = [box(f"C{n}", A1, n % 9 + 1, n // 9 + 1) for n in range(44)]
    boxes.append(box("FAR", A1, 999, 1))
    fill(voyage(boxes, Crane("Q1", (Step("SIN", 45),))), planned=True)
    table = view.table
    assert boxes[-1].slot in column(view, Column.SLOT)
    assert table.columnWidth(Column.SLOT) > table.fontMetrics().horizontalAdvance(boxes[-1].slot)


def test_choosing_a_crane_tells_the_other_views(qtbot, view, document):
    qtbot.keyClick(view.cranes, KEY.Key_Down)
    assert document.selection == Selection("Q2")
    assert column(view, Column.BLOCKERS) == ["X1"]


def test_a_click_selects_the_move_everywhere(press, document):
    press(3)
    assert document.selection == Selection("Q1", step=0, stop=1, move=3, bay=A3)


@pytest.mark.parametrize(
    ("selection", "crane", "rows"),
    [
        (Selection("Q1", step=0), "Q1", [0, 1, 2, 3]),
        (Selection("Q1", stop=0), "Q1", [0, 1]),
        (Selection("Q2", move=1), "Q2", [0]),
        (Selection(bay=A5), "Q1", [3, 4]),
        (Selection("Q1", stop=99), "Q1", []),
        (Selection("gone", move=1), "Q1", []),
    ],
)
def test_it_follows_a_selection_from_elsewhere(view, document, selection, crane, rows):
    document.select(selection)
    assert (view.cranes.currentText(), view.table.selected_rows()) == (crane, rows)
    assert document.selection == selection


def test_pin_and_unpin(view, press, document):
    press(1, KEY.Key_P, MODIFIER.ShiftModifier)
    press(3, KEY.Key_P)
    limits = document.problem.restrictions
    assert limits.pinned_stops == (PinnedStop("Q1", 1, 2, A1),)
    assert limits.pinned_containers == (PinnedContainer("Q1", 3, "S3"),)
    assert column(view, Column.STATE) == ["Bay pinned", "Bay pinned", "Pinned", "", ""]
    assert not document.project.out_of_date
    press(2, KEY.Key_U)
    assert column(view, Column.STATE) == ["", "", "Pinned", "", ""]


def test_another_container_can_be_pinned_to_a_move(qtbot, press, document):
    def choose_the_last():
        dialog = QApplication.activeModalWidget()
        dialog.setTextValue(dialog.comboBoxItems()[-1])
        dialog.accept()

    press(1)
    QTimer.singleShot(0, choose_the_last)
    qtbot.keyClick(QApplication.focusWidget(), KEY.Key_O)
    assert document.problem.restrictions.pinned_containers == (PinnedContainer("Q1", 1, "S5"),)


def test_hold_release_and_undo(qtbot, view, press, document):
    press(3, KEY.Key_H)
    assert column(view, Column.STATE)[2] == "On hold"
    assert document.project.out_of_date
    qtbot.keyClick(view.table, KEY.Key_H, MODIFIER.ShiftModifier)
    assert not document.project.out_of_date
    document.undo_stack.undo()
    assert document.problem.restrictions.held == {"S3"}


def test_done_moves_are_marked_and_out_of_reach(view, press, document):
    press(2, KEY.Key_D, MODIFIER.ShiftModifier)
    assert column(view, Column.STATE) == ["Done", "Done", "", "", ""]
    assert view.status.text() == "2 of the ship's 6 moves are done"
    progress = view.commands.progress
    enabled = [a for a in view.commands.all if a.isEnabled()]
    assert enabled == [progress.done, progress.not_done, progress.took_other]
    press(4, KEY.Key_D)
    assert len(document.problem.done) == 5


def test_the_smaller_saving_after_done_work_is_explained(press, document, qtbot):
    with qtbot.waitSignal(document.notice) as notice:
        press(2, KEY.Key_D)
    assert "open moves alone" in notice.args[0]


def test_a_refusal_is_explained(view, press, document):
    press(2, KEY.Key_H)
    press(3, KEY.Key_D)
    assert "S1, which is on hold" in view.status.text()
    assert not document.problem.done


def test_a_stop_moves_by_keyboard_and_the_cost_is_told(view, press, document):
    press(4, KEY.Key_Up, MODIFIER.ControlModifier)
    assert stops(document) == [A1, A5, A3, A5]
    assert view.status.text() == "Cost +52 s: travel +26 m, set-ups +1, weight inversions +1"
    assert view.table.selected_rows() == [2]
    document.undo_stack.undo()
    assert stops(document) == [A1, A3, A5, A5]


@pytest.mark.parametrize(("escape", "order"), [(False, [A3, A5, A1, A5]), (True, [A1, A3, A5, A5])])
def test_a_stop_is_dragged_no_further_than_its_step(qtbot, view, document, escape, order):
    viewport = view.table.viewport()
    qtbot.mousePress(viewport, LEFT, pos=middle(view, 1))
    qtbot.mouseMove(viewport, middle(view, 5))
    assert view.status.text().startswith("Cost +")
    assert not document.modified
    if escape:
        qtbot.keyClick(view.table, KEY.Key_Escape)
    qtbot.mouseRelease(viewport, LEFT, pos=middle(view, 5))
    assert stops(document) == order


def test_find_goes_from_match_to_match_across_cranes(qtbot, view, document):
    qtbot.keyClicks(view.query, "h")
    assert (document.selection.crane, document.selection.move) == ("Q1", 5)
    qtbot.keyClick(view.query, KEY.Key_Return)
    assert (view.cranes.currentText(), view.table.selected_rows()) == ("Q2", [0])
    qtbot.keyClicks(view.query, "<b>")
    assert view.status.text() == "No container has h<b> in its number"


def test_a_container_outside_the_plan_can_be_found_and_held(qtbot, view, document):
    qtbot.keyClicks(view.query, "s 5")
    assert "S5 stays in the yard, in B-03-01-1" in view.status.text()
    qtbot.keyClick(view.query, KEY.Key_Return)
    qtbot.keyClick(view.table, KEY.Key_H)
    assert document.problem.restrictions.held == {"S5"}


def test_keeping_named_containers_is_offered_where_there_are_names(qtbot, view, fill, document):
    assert view.keep_named.isHidden()
    crane = Crane("Q", (Step("SIN", 1, (CellLoad(Cell(1, 1, 2), "far"),)),), A1)
    fill(voyage((box("near", A1), box("far", B3)), crane), planned=True)
    qtbot.keyClick(view.keep_named, KEY.Key_Space)
    assert document.problem.restrictions.keep_named
    assert document.project.out_of_date


def test_replan_asks_for_a_plan(qtbot, view, document):
    with qtbot.waitSignal(document.plan_requested):
        view.replan.trigger()


def test_a_yard_by_bay_has_moves_to_pin_and_mark(view, press, fill, document):
    fill("pusan", planned=True)
    assert view.table.isColumnHidden(Column.CONTAINER)
    press(2, KEY.Key_D)
    press(3, KEY.Key_P, MODIFIER.ShiftModifier)
    assert column(view, Column.STATE)[:3] == ["Done", "Done", "Bay pinned"]
    assert not view.commands.hold.isEnabled()


def test_without_a_plan_there_is_nothing_to_command(view, press, fill):
    press(1)
    fill("pusan")
    assert not view.table.isVisible()
    assert not any(command.isEnabled() for command in view.commands.all)


def test_the_list_releases_one_restriction_or_all(qtbot, view, document):
    limits = Restrictions(
        pinned_stops=(PinnedStop("Q1", 1, 2, A1),),
        closed_bays=frozenset({B3}),
        closed_blocks=frozenset({"C"}),
        held=frozenset({"S5"}),
    )
    document.edit_problem("Restrict", restrictions=limits)
    assert view.list_limits.iconText() == "Pins and holds (4)…"
    dialog = RestrictionsDialog(document, view)
    qtbot.mouseClick(dialog.release, LEFT)
    assert document.problem.restrictions == replace(limits, held=frozenset())
    qtbot.mouseClick(dialog.release_all, LEFT)
    assert document.problem.restrictions == Restrictions()
    assert not dialog.release.isEnabled()


def test_the_moves_marked_done_are_those_shown_though_a_search_ends(press, document, monkeypatch):
    shown = [move.container for move in document.result.evaluation.route("Q1").moves[:3]]
    found = [with_plan(document.project, reorder_stops(document.result, "Q1", 2, 1))]

    def while_a_search_ends(window, text, work):
        if found:
            document.edit("Plan", found.pop())
        return work()

    monkeypatch.setattr(slow_edit, "in_background", while_a_search_ends)
    press(3, KEY.Key_D, MODIFIER.ShiftModifier)
    assert [move.container for move in document.problem.done] == shown
    assert not document.project.out_of_date
