from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMessageBox

from scload_core.model import Block, Layout, Problem, YardBay
from tests.core.editing.yard.small_yard import A1, A2, A3, A4, B1, B2, B3, LAYOUT, by_bay
from tests.gui.drawing.gestures import LEFT, PLAIN, answering, at, click, drag, ok, press


def block(editor, name):
    return editor.document.problem.layout.by_name[name]


def tag(editor, name):
    return editor.map.mapFromScene(
        next(t.box for t in editor.map.tags if t.block.name == name).center()
    )


def far_end(editor, name):
    band = editor.map.projection.bands[name]
    return editor.map.mapFromScene(band.right() + 2, band.center().y())


def test_a_block_is_dragged_by_its_name_and_stays_where_it_is_dropped(editor):
    start = tag(editor, "B")
    drag(editor.map.viewport(), start, start + QPoint(65, 3))
    assert (block(editor, "B").x, block(editor, "B").y) == (5, 40)
    assert (tag(editor, "B") - start).x() == pytest.approx(65, abs=7)
    assert editor.document.undo_stack.count() == 1
    editor.document.undo_stack.undo()
    assert editor.document.problem == by_bay()


def test_escape_cancels_a_drag(editor):
    start, viewport = tag(editor, "B"), editor.map.viewport()
    QTest.mousePress(viewport, LEFT, PLAIN, start)
    QTest.mouseMove(viewport, start + QPoint(80, 0))
    press(editor.map, "Esc")
    QTest.mouseRelease(viewport, LEFT, PLAIN, start + QPoint(80, 0))
    assert editor.document.problem == by_bay()


def test_a_block_dropped_on_another_is_refused(editor):
    drag(editor.map.viewport(), tag(editor, "B"), tag(editor, "A"))
    box = editor.findChild(QMessageBox)
    assert "Block B would lie on block A" in box.text()
    box.close()
    assert editor.document.problem == by_bay()


def test_empty_bays_go_without_a_question(editor):
    drag(editor.map.viewport(), far_end(editor, "B"), (at(editor.map, B2) + at(editor.map, B3)) / 2)
    assert block(editor, "B").bays == 2


def test_shrinking_over_stock_asks_and_keeps_the_stock(editor):
    def shrink():
        drag(
            editor.map.viewport(),
            far_end(editor, "A"),
            (at(editor.map, A3) + at(editor.map, A4)) / 2,
        )

    told = []
    with answering(lambda dialog: told.append(dialog.summary.text())):
        shrink()
    assert "Containers: 3" in told[0]
    assert editor.document.problem == by_bay()
    with answering(ok):
        shrink()
    assert block(editor, "A").bays == 3
    assert editor.document.problem.yard.stock[A3, "SIN20GP"] == 2
    assert editor.document.undo_stack.count() == 1


def test_deleting_a_block_can_remove_its_stock(editor):
    def remove(dialog):
        assert "QC1" in dialog.summary.text()
        QTest.mouseClick(dialog.remove, LEFT, PLAIN, QPoint(8, dialog.remove.height() // 2))
        ok(dialog)

    click(editor.map, tag(editor, "A"))
    with answering(remove):
        press(editor.map, "Del")
    assert list(editor.document.problem.layout.by_name) == ["B"]
    assert not editor.document.problem.yard.stock


def test_renaming_explains_a_taken_name_and_carries_the_stock_along(editor):
    def rename(dialog):
        QTest.keyClicks(dialog.name, "B")
        ok(dialog)
        assert dialog.fault.text() == "There is already a block B"
        QTest.keyClicks(dialog.name, "7")
        ok(dialog)

    with answering(rename):
        QTest.mouseDClick(editor.map.viewport(), LEFT, PLAIN, tag(editor, "A"))
    assert editor.document.problem.yard.stock[YardBay("B7", 2), "SIN20GP"] == 3
    assert editor.document.selection.bay.block == "B7"


def test_a_yard_is_built_from_nothing_by_keyboard(editor, fill):
    fill(Problem())
    with answering(ok, ok):
        press(editor.map, "Ins", "Ins")
    press(editor.map, "Ctrl+Right", "Ctrl+Down", "Shift+Left")
    assert editor.document.problem.layout.blocks == (
        Block("A1", 0, 0, 20, 6.5),
        Block("A2", 5, 45, 19, 6.5),
    )
    assert editor.map.visible_area.contains(editor.map.projection.bands["A2"])


def test_closures_are_drawn_and_lifted(editor):
    click(editor.map, at(editor.map, B1))
    before = editor.map.grab().toImage()
    press(editor.map, "C")
    assert editor.document.problem.restrictions.closed_bays == {B1}
    assert editor.map.grab().toImage() != before
    assert editor.commands.close_bay.text() == "Reopen bay"
    press(editor.map, "Shift+C")
    assert editor.document.problem.restrictions.closes(B3)
    press(editor.map, "Shift+C")
    assert editor.document.problem == by_bay()


def test_vouching_for_a_guessed_layout_keeps_the_plan_current(editor, fill):
    fill(replace(by_bay(), layout=replace(LAYOUT, guessed=True)), planned=True)
    assert editor.guessed.isVisible()
    QTest.mouseClick(*editor.guessed.buttons.values(), LEFT)
    assert not editor.document.problem.layout.guessed
    assert not editor.document.project.out_of_date
    assert not editor.guessed.isVisible()


def test_stock_off_the_layout_is_named_and_can_be_taken_in(editor, fill):
    fill(replace(by_bay(), layout=Layout(LAYOUT.blocks[1:])))
    editor.grab()
    assert (
        editor.off_layout_note.label.text()
        == "The layout lacks A/1, A/2, A/4. Containers not shown: 6."
    )
    QTest.mouseClick(*editor.off_layout_note.buttons.values(), LEFT)
    assert all(map(editor.document.problem.layout.has, (A1, A2, A4)))
    assert not editor.off_layout_note.isVisible()
