from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from tests.core.editing.yard.small_yard import A2, A4, B1, B3, by_container, slots
from tests.gui.drawing.gestures import LEFT, PLAIN, answering, at, click, drag, ok, press


def stock(editor):
    return editor.document.problem.yard.stock


def test_the_dragged_group_moves_and_the_other_stays(editor):
    lower = editor.map.mapFromScene(editor.map.picture.slices(A4)[1].box.center())
    drag(editor.map.viewport(), lower, at(editor.map, B1))
    assert stock(editor) == {(A2, "SIN20GP"): 3, (A4, "HAM40GP"): 1, (B1, "SIN20GP"): 2}
    assert editor.document.undo_stack.count() == 1


def test_a_drop_beside_the_blocks_changes_nothing(editor):
    drag(editor.map.viewport(), at(editor.map, A2), QPoint(2, 2))
    assert editor.document.undo_stack.count() == 0


def test_a_drag_with_shift_asks_how_many(editor):
    def one(dialog):
        dialog.quantity.selectAll()
        QTest.keyClicks(dialog.quantity, "1")
        ok(dialog)

    shift = Qt.KeyboardModifier.ShiftModifier
    with answering(one):
        drag(editor.map.viewport(), at(editor.map, A2), at(editor.map, B3), shift)
    assert (stock(editor)[A2, "SIN20GP"], stock(editor)[B3, "SIN20GP"]) == (2, 1)


def test_a_double_click_edits_a_bays_counts(editor):
    def edit(dialog):
        QTest.keyClick(dialog.fields(0)[1], Qt.Key.Key_Up)
        QTest.mouseClick(dialog.add_button, LEFT)
        QTest.keyClicks(dialog.fields(1)[0], "RTM20")
        ok(dialog)

    with answering(edit):
        QTest.mouseDClick(editor.map.viewport(), LEFT, PLAIN, at(editor.map, A2))
    assert (stock(editor)[A2, "SIN20GP"], stock(editor)[A2, "RTM20"]) == (4, 1)
    assert [editor.legend.item(row, 1).text() for row in range(3)] == ["1", "1", "6"]


def test_dragging_a_group_of_containers_restacks_both_bays(editor, fill):
    fill(by_container())
    own = next(one for one in editor.map.picture.slices(A2) if one.group == "SIN20GP")
    drag(editor.map.viewport(), editor.map.mapFromScene(own.box.center()), at(editor.map, B1))
    after = slots(editor.document.problem)
    assert (after["LOW"], after["TOP"], after["ALIEN"]) == ("B-01-01-1", "B-01-01-2", "A-02-01-1")


def test_one_container_is_dragged_to_another_row_and_onto_the_map(editor, fill, qapp):
    document, stacks = fill(by_container()), editor.panel.stacks
    click(editor.map, at(editor.map, A2))
    qapp.processEvents()

    def middle(number):
        return stacks.boxes()[document.problem.yard.by_number[number]].center().toPoint()

    drag(stacks, middle("TOP"), middle("SIDE"))
    assert slots(document.problem)["TOP"] == "A-02-02-2"
    there = stacks.mapFromGlobal(editor.map.viewport().mapToGlobal(at(editor.map, B3)))
    drag(stacks, middle("ALIEN"), there)
    assert slots(document.problem)["ALIEN"] == "B-03-01-1"


def test_one_container_is_moved_by_keyboard(editor, fill):
    def to_the_next_bay(dialog):
        QTest.keyClick(dialog.target.number, Qt.Key.Key_Up)
        ok(dialog)

    fill(by_container())
    press(editor.map, "Right")
    with answering(to_the_next_bay):
        press(editor.panel.stacks, "Down", "M")
    assert slots(editor.document.problem)["TOP"] == "A-03-01-1"


def test_containers_are_edited_in_a_table_that_names_the_faulty_line(editor, fill):
    def edit(dialog):
        table = dialog.table
        table.item(0, 6).setText("heavy")
        ok(dialog)
        assert dialog.fault.text() == "Line 1: 'heavy' is not a whole number"
        table.item(0, 6).setText("24000")
        table.item(2, 7).setCheckState(Qt.CheckState.Unchecked)
        QTest.mouseClick(dialog.add_button, LEFT)
        for column, text in ((3, "HKG"), (4, "40"), (5, "HC")):
            table.item(4, column).setText(text)
        QTest.keyClicks(table.viewport().focusWidget(), "NEW")
        ok(dialog)

    document = fill(by_container())
    click(editor.map, at(editor.map, A2))
    with answering(edit):
        press(editor.map, "Return")
    yard = document.problem.yard.by_number
    assert (yard["TOP"].weight_kg, yard["LOW"].group) == (24000, "")
    assert (yard["NEW"].slot, yard["NEW"].group) == ("A-02-03-1", "HKG40HC")
