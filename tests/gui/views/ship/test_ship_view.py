import pytest
from PySide6.QtCore import Qt

from scload_core.model import Crane
from scload_gui.base.document import Selection
from scload_gui.views.ship import ShipView
from tests.core.voyages import A1, box, small_voyage, step, voyage


@pytest.fixture
def view(qtbot, fill):
    view = ShipView(fill(small_voyage(), planned=True))
    qtbot.addWidget(view)
    view.resize(900, 400)
    view.show()
    return view


def texts(table):
    columns = range(table.columnCount())
    return [
        [table.item(row, column).text() for column in columns] for row in range(table.rowCount())
    ]


def notes(view):
    return [view.notes.item(row).text() for row in range(view.notes.count())]


def test_it_sums_up_each_bay_and_disclaims(view):
    assert texts(view.bays) == [
        ["001", "5", "60.0 t", "1", "–", "–"],
        ["005", "1", "10.0 t", "–", "–", "–"],
    ]
    assert "not a class-approved stability calculation" in view.disclaimer.text()
    assert view.disclaimer.isVisible()


def test_the_section_shows_deck_over_hold_with_stack_weights(view):
    assert texts(view.section) == [["10", ""], ["10", ""], ["▲20", "8"], ["10", "12"], ["30", "20"]]
    assert notes(view) == ["0010104 has 20.0 t over 10.0 t"]


def test_a_lower_limit_flags_stacks_and_can_be_undone(qtbot, view, document):
    view.limit.selectAll()
    qtbot.keyClicks(view.limit, "25")
    qtbot.keyClick(view.limit, Qt.Key.Key_Return)
    assert (document.project.stack_limit_kg, document.project.out_of_date) == (25_000, False)
    assert texts(view.section)[-1] == ["!30", "20"]
    assert notes(view)[0] == "Row 01 in the hold weighs 30.0 t"
    document.undo_stack.undo()
    assert view.limit.value() == 120


def test_a_cell_and_its_move_select_each_other(qtbot, view, document):
    where = view.section.visualItemRect(view.section.item(2, 0)).center()
    qtbot.mouseClick(view.section.viewport(), Qt.MouseButton.LeftButton, pos=where)
    assert (document.selection.crane, document.selection.move) == ("Q1", 2)
    document.select(Selection("Q2", move=1))
    assert view.bays.currentRow() == 1
    assert [item.text() for item in view.section.selectedItems()] == ["10"]


def test_it_warns_of_a_cell_before_the_one_beneath(view, fill):
    crane = Crane("Q", (step("SIN", "0010104 0010102"),))
    fill(voyage((box("a", A1), box("b", A1, row=2)), crane), planned=True)
    assert notes(view) == ["0010104 is loaded before 0010102 beneath it (Q move 2)"]


def test_it_says_why_there_is_nothing_to_show(view, fill):
    fill("pusan", planned=True)
    assert "no ship cells" in view.hint.text()
    fill("pusan")
    assert "no plan" in view.hint.text()
