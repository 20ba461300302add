import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest

from scload_gui.base.document import Selection
from scload_gui.drawing.bay_panel import BayPanel
from tests.core.cargo_oracle import FLAMMABLE, box, call, load
from tests.core.editing.yard.small_yard import A2, A4, by_bay, by_container
from tests.gui.drawing.gestures import LEFT, PLAIN, press, shown, tip


@pytest.fixture
def panel(qtbot, fill):
    document = fill(by_container(), planned=True)
    document.select(Selection(bay=A2))
    return shown(qtbot, BayPanel(document))


def middle(panel, number):
    return panel.stacks.boxes()[panel.document.problem.yard.by_number[number]].center().toPoint()


def test_stacks_show_tiers_pick_order_and_what_is_in_the_way(panel):
    assert middle(panel, "TOP").y() < middle(panel, "ALIEN").y() < middle(panel, "LOW").y()
    assert middle(panel, "LOW").x() < middle(panel, "SIDE").x()
    turns = {number: turn for number, (turn, _) in panel.stacks.stacks.picks.items()}
    assert turns == {"TOP": 1, "LOW": 2, "SIDE": 3}
    told = tip(panel.stacks, middle(panel, "ALIEN"))
    assert "not for this ship" in told
    assert "In the way" in told


def test_a_container_is_held_and_released_by_mouse(panel):
    QTest.mouseClick(panel.stacks, LEFT, PLAIN, middle(panel, "LOW"))
    before = panel.stacks.grab().toImage()
    QTest.mouseClick(panel.hold_button, LEFT)
    assert panel.document.problem.restrictions.held == {"LOW"}
    assert panel.document.project.out_of_date
    assert panel.hold_button.text() == "Release"
    assert panel.stacks.grab().toImage() != before
    QTest.mouseClick(panel.hold_button, LEFT)
    assert not panel.document.problem.restrictions.held


def test_the_keyboard_reaches_containers_and_holds_only_this_ships(panel):
    press(panel.stacks, "Down", "Down", "H")
    assert panel.stacks.current.number == "ALIEN"
    assert not panel.document.problem.restrictions.held
    press(panel.stacks, "Right", "H")
    assert panel.document.problem.restrictions.held == {"SIDE"}


def test_a_selected_move_points_at_its_container(panel):
    panel.document.select(Selection("QC1", move=2))
    assert panel.stacks.current.number == "LOW"
    assert "QC1 move 2" in panel.details.text()


def test_picked_containers_fade_as_the_plan_plays(panel):
    before = panel.stacks.grab().toImage()
    panel.document.set_playhead(panel.document.result.evaluation.moves[0].end_s)
    after, inside = panel.stacks.grab().toImage(), lambda n: middle(panel, n) + QPoint(12, 8)
    assert after.pixel(inside("TOP")) != before.pixel(inside("TOP"))
    assert after.pixel(inside("LOW")) == before.pixel(inside("LOW"))


def test_a_yard_by_bay_lists_stock_and_picks(panel, fill):
    fill(by_bay(), planned=True).select(Selection(bay=A4))
    lines = [panel.stock.item(row).text() for row in range(panel.stock.count())]
    assert lines[:2] == ["HAM40GP × 1", "SIN20GP × 2"]
    assert lines[2].endswith("QC1 picks 1 HAM40GP")
    assert not panel.stacks.isVisible()


def test_goods_that_only_the_load_list_declares_are_marked(panel, fill):
    def shown_with(**declared):
        fill(call([load("0010182", "C1", **declared)], [box("C1")]))
        panel.document.select(Selection(bay=box("C1").bay))
        return panel.stacks.grab().toImage()

    assert shown_with() != shown_with(cargo=FLAMMABLE)
    assert "1203" in tip(panel.stacks, middle(panel, "C1"))
