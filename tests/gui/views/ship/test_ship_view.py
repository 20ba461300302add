from dataclasses import replace

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QApplication, QToolTip

from scload_core.model import Cell, Crane, StackLimits, Vessel
from scload_gui.base.document import Selection
from scload_gui.views.ship import ShipView
from tests.core.reports.ships import wide_ship
from tests.core.voyages import A1, box, small_voyage, step, voyage


@pytest.fixture
def view(qtbot, fill):
    view = ShipView(fill(small_voyage(), planned=True))
    qtbot.addWidget(view)
    view.resize(1056, 600)  # the tab in a window of 1366 by 768
    view.show()
    return view


def texts(table):
    columns = [column for column in range(table.columnCount()) if not table.isColumnHidden(column)]
    return [[table.item(row, c).text() for c in columns] for row in range(table.rowCount())]


def notes(view):
    return [view.notes.item(row).text() for row in range(view.notes.count())]


def click(qtbot, view, cell):
    where = view.canvas.cell_rect(cell).center().toPoint()
    qtbot.mouseClick(view.canvas.viewport(), Qt.MouseButton.LeftButton, pos=where)


def test_it_sums_up_each_bay_and_disclaims(view):
    assert texts(view.bays) == [
        ["All bays", "6", "70.0", "1"],
        ["01", "5", "60.0", "1"],
        ["05", "1", "10.0", "–"],
    ]
    assert "not a class-approved stability calculation" in view.disclaimer.text()
    assert view.disclaimer.isVisible()


def test_a_click_in_the_overview_opens_the_bay_with_deck_over_hold(qtbot, view):
    click(qtbot, view, Cell(1, 1, 2))
    assert view.title.text() == "Bay 01 from astern · Crane Q1: moves 1–5"
    assert view.weights.text() == "Moves: 5 · 60.0\xa0t · Deck: 10.0\xa0t · Hold: 50.0\xa0t"
    deck, hold, starboard = (
        view.canvas.cell_rect(Cell(1, *at)) for at in ((1, 82), (1, 4), (3, 4))
    )
    assert deck.bottom() < hold.top()
    assert hold.left() < starboard.left()
    assert notes(view)[0] == "0010104 has 20.0 t over 10.0 t"


def test_a_bay_without_findings_says_what_was_not_checked(view):
    view.bays.setCurrentCell(2, 0)
    checked, unchecked = notes(view)
    assert checked == "Checked: the order of loading, heavy over light."
    assert all(what in unchecked for what in ("kind of cargo", "stack limits", "IMDG segregation"))


def test_a_stack_over_its_limit_is_listed_and_leads_to_its_top_cell(qtbot, view, fill):
    vessel = Vessel(stack_limits=StackLimits(deck_20_kg=5000))
    fill(replace(small_voyage(), vessel=vessel), planned=True)
    assert "Stacks over their limit: 1." in notes(view)
    view.bays.setCurrentCell(1, 0)
    where = view.notes.visualItemRect(view.notes.item(0)).center()
    qtbot.mouseClick(view.notes.viewport(), Qt.MouseButton.LeftButton, pos=where)
    assert view.canvas.marked == Cell(1, 1, 82)


def test_a_cell_and_its_move_select_each_other(qtbot, view, document):
    click(qtbot, view, Cell(1, 1, 4))
    assert (document.selection.crane, document.selection.move) == ("Q1", 2)
    document.select(Selection("Q2", move=1))
    assert (view.bay.name, view.canvas.marked) == ("05", Cell(5, 1, 2))
    assert view.detail.text().startswith("0050102, H2, HKG, 10.0 t · Q2 move 1")


def test_the_keyboard_reaches_every_bay_and_cell(qtbot, view, document):
    keys = Qt.Key
    for key in (keys.Key_Right, keys.Key_Return, keys.Key_Up, keys.Key_Right):
        qtbot.keyClick(view.canvas, key)
    assert (view.bay.name, view.canvas.marked, document.selection.move) == ("01", Cell(1, 3, 4), 4)
    qtbot.keyClick(view.canvas, keys.Key_PageDown)
    assert view.bay.name == "05"
    qtbot.keyClick(view.canvas, keys.Key_Backspace)
    assert view.bay is None


def test_cargo_aboard_has_a_tooltip_and_no_move(qtbot, view, document):
    document.open(wide_ship(1))
    aboard = document.problem.vessel.aboard[0]
    click(qtbot, view, aboard.cell)
    assert (document.selection, view.canvas.marked) == (Selection(), aboard.cell)
    where = view.canvas.cell_rect(aboard.cell).center().toPoint()
    event = QHelpEvent(QEvent.Type.ToolTip, where, view.canvas.mapToGlobal(where))
    QApplication.sendEvent(view.canvas.viewport(), event)
    assert aboard.container in QToolTip.text()
    assert "Already aboard" in QToolTip.text()
    QToolTip.hideText()


def test_twenty_rows_fit_across_until_the_cells_are_made_large(qtbot, view, document):
    document.open(wide_ship(1))
    view.bays.setCurrentCell(1, 0)
    qtbot.waitUntil(lambda: view.canvas.horizontalScrollBar().maximum() == 0)
    qtbot.keyClick(view.large, Qt.Key.Key_Space)
    document.select(Selection("QC1", move=document.problem.schedule.cranes[0].quantity - 1))
    assert view.canvas.horizontalScrollBar().value() > 0
    assert (
        view.canvas.viewport().rect().contains(view.canvas.cell_rect(view.canvas.marked).toRect())
    )


def test_it_warns_of_a_cell_before_the_one_beneath(view, fill):
    crane = Crane("Q", (step("SIN", "0010104 0010102"),))
    fill(voyage((box("a", A1), box("b", A1, row=2)), crane), planned=True)
    assert "loads cell 0010104 before 0010102" in notes(view)[0]


def test_it_says_why_there_is_nothing_to_show(view, fill):
    fill("pusan", planned=True)
    assert "no ship cells" in view.hint.text()
    fill("pusan")
    assert "no plan" in view.hint.text()
