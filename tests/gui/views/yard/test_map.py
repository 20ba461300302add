from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from scload_core.model import Block, Layout, Problem, Stock, Yard, YardBay
from tests.core.editing.yard.small_yard import A1, A2, A3, A4, B2, B3, by_bay
from tests.gui.drawing.gestures import (
    LEFT,
    PLAIN,
    answering,
    at,
    click,
    drag,
    ok,
    press,
    tip,
    wheel,
)


def crane(editor):
    return editor.document.problem.schedule.cranes[0]


def test_the_wheel_zooms_about_the_pointer_and_fit_goes_back(editor, fill):
    fill("megamax-6000")
    view, bay = editor.map, YardBay("C7", 20)
    fitted, point, width = view.grab().toImage(), at(view, bay), view.projection.cell(bay).width()
    wheel(view, point, 4)
    assert view.projection.cell(bay).width() == pytest.approx(width * 1.3**4)
    assert (at(view, bay) - point).manhattanLength() <= 4
    zoomed = view.grab().toImage()
    view.set_highlight(None)
    assert view.grab().toImage() == zoomed, "a part of the old picture was kept"
    press(view, "0")
    assert view.grab().toImage() == fitted


def test_a_drag_on_an_empty_bay_pans_and_edits_nothing(editor):
    start = at(editor.map, B2)
    drag(editor.map.viewport(), start, start + QPoint(-60, -30))
    assert at(editor.map, B2) == start + QPoint(-60, -30)
    assert editor.document.undo_stack.count() == 0


def test_arrows_walk_the_bays_and_keep_them_in_sight(editor, fill):
    press(editor.map, "Right", "Right", "Down", "Down")
    assert editor.document.selection.bay == B3
    fill("megamax-6000")
    press(editor.map, *"+" * 6, *["Down"] * 10)
    assert editor.document.selection.bay.block == "A10"
    assert editor.map.visible_area.contains(editor.map.projection.cell(editor.map.bay))


def test_keys_zoom_about_the_selected_bay(editor, fill):
    fill("megamax-6000")
    bay = YardBay("D9", 30)
    point = at(editor.map, bay)
    click(editor.map, point)
    press(editor.map, "+", "+", "+")
    assert (at(editor.map, bay) - point).manhattanLength() <= 6


def test_a_mixed_bay_too_small_for_labels_is_written_out_beside_it(editor, fill):
    def ink_beside(groups):
        layout = Layout(tuple(Block(str(n), 0, 40 * n, 30, 6.5) for n in range(20)))
        bays = [YardBay(block.name, 1) for block in layout.blocks]
        fill(Problem(layout, Yard(tuple(Stock(bay, g, 2) for bay in bays for g in groups))))
        cell = editor.map.projection.cell(bays[5])
        strip = editor.map.mapFromScene(cell.adjusted(cell.width() + 8, 3, 200, -3)).boundingRect()
        image = editor.map.viewport().grab(strip).toImage()
        row = (image.pixelColor(x, image.height() // 2) for x in range(image.width()))
        return sum(colour.lightness() < 170 for colour in row)

    assert ink_beside("ABCDEFGHIJKL") > 10
    assert ink_beside("A") == 0


def test_the_legend_counts_and_highlights_a_group(editor):
    legend = editor.legend
    rows = [[legend.item(row, column).text() for column in (0, 1)] for row in (0, 1)]
    assert rows == [["HAM40GP", "1"], ["SIN20GP", "5"]]

    def colour_of_a2():
        return editor.map.viewport().grab().toImage().pixelColor(at(editor.map, A2) + QPoint(0, 30))

    for highlighted in (True, False):
        QTest.mouseClick(
            legend.viewport(), LEFT, PLAIN, legend.visualItemRect(legend.item(0, 0)).center()
        )
        assert (colour_of_a2() != editor.map.keys["SIN20GP"].colour) == highlighted


def test_each_group_has_its_own_letter(editor, fill):
    fill("megamax-6000")
    assert len({key.letter for key in editor.map.keys.values()}) == len(editor.map.keys) > 40


def test_a_tooltip_shows_markup_as_text(editor, fill):
    fill(replace(by_bay(), yard=Yard((Stock(A2, "<b>X", 2),))))
    assert "&lt;b&gt;X × 2" in tip(editor.map.viewport(), at(editor.map, A2))


def test_a_start_flag_is_dragged_to_another_bay(editor):
    flag = editor.map.mapFromScene(editor.map.flags[0].box.center())
    drag(editor.map.viewport(), flag, at(editor.map, B3))
    assert crane(editor).start == B3


def test_the_context_menu_sets_and_clears_a_final_position(editor):
    viewport, point = editor.map.viewport(), at(editor.map, A3)
    for finish in (A3, None):
        QTest.mouseClick(viewport, Qt.MouseButton.RightButton, PLAIN, point)
        QApplication.sendEvent(
            viewport, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, point)
        )
        menu = QApplication.activePopupWidget()
        choices = next(a for a in menu.actions() if a.text() == "Final position of")
        choices.menu().actions()[0].trigger()
        menu.close()
        assert (crane(editor).start, crane(editor).finish) == (A1, finish)


def test_the_cranes_dialog_sets_both_ends(editor):
    def edit(dialog):
        start, finish = dialog.fields["QC1"]
        QTest.keyClick(start.block, Qt.Key.Key_Up)
        QTest.keyClick(finish.block, Qt.Key.Key_Down)
        QTest.keyClick(finish.number, Qt.Key.Key_PageUp)
        ok(dialog)

    click(editor.map, at(editor.map, A3))
    with answering(edit):
        press(editor.map, "P")
    assert (crane(editor).start, crane(editor).finish) == (None, A4)
