from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from scload_core.editing.progress import mark_done
from scload_core.editing.yard.positions import set_positions
from scload_core.model import Layout, Problem
from scload_core.project import Project
from scload_gui.base.document import Selection
from scload_gui.drawing.lanes import point_along
from scload_gui.drawing.status import Status
from scload_gui.drawing.tours import tours_of
from scload_gui.views.routes import RouteView
from scload_gui.views.routes.machines import position_at
from tests.core.editing.yard.small_yard import A1, A2, B4, by_bay, by_container
from tests.core.evaluation.pooled import one_machine_for_two_cranes
from tests.gui.drawing.gestures import LEFT, PLAIN, click, press, shown, tip, wheel


@pytest.fixture
def view(qtbot, fill):
    return shown(qtbot, RouteView(fill("pusan", planned=True)))


def stops(view, crane):
    return view.document.result.plan.route(crane).stops


def lit(view):
    tour, indices = view.canvas.lit
    return tour.machine, indices


def badge_at(view, badge):
    return view.canvas.mapFromScene(badge.box.center())


def test_a_selected_step_lights_its_stops(view):
    whole = view.canvas.grab().toImage()
    view.document.select(Selection("QC2", 2))
    assert lit(view) == ("QC2", [i for i, stop in enumerate(stops(view, "QC2")) if stop.step == 2])
    assert view.key.text.startswith("QC2 step 3: ")
    assert view.canvas.grab().toImage() != whole
    press(view.canvas, "Esc")
    assert view.canvas.grab().toImage() == whole


def test_a_selected_stop_or_move_lights_its_step(view):
    last = len(stops(view, "QC1")) - 1
    for selection in (Selection("QC1", stop=last), Selection("QC1", move=58)):
        view.document.select(selection)
        assert lit(view)[1][-1] == last


@pytest.mark.parametrize("gone", [Selection("QC9", 1), Selection("QC1", 99, 99, 999, B4)])
def test_a_selection_of_something_gone_lights_nothing(view, gone):
    view.document.select(gone)
    view.grab()
    assert view.canvas.lit is None


def test_a_click_on_a_line_selects_its_step(view):
    lines = view.canvas.picture.lines["QC2"]
    index = next(i for i, line in enumerate(lines) if line[0][1] - line[-1][1] < -100)
    click(view.canvas, view.canvas.mapFromScene(QPointF(*point_along(lines[index], 0.5))))
    assert view.document.selection == Selection("QC2", stops(view, "QC2")[index].step, index)


def test_clicks_on_a_badge_take_its_stops_in_turn(view, qapp):
    badge = next(badge for badge in view.canvas.picture.badges if len(badge.stops) == 2)
    assert f"stop {badge.stops[1] + 1}:" in tip(view.canvas.viewport(), badge_at(view, badge))
    for stop in (*badge.stops, badge.stops[0]):
        badge = next(b for b in view.canvas.picture.badges if b.stops == badge.stops)
        click(view.canvas, badge_at(view, badge))
        qapp.processEvents()
        assert (view.document.selection.stop, view.document.selection.bay) == (stop, badge.bay)


def test_keys_walk_through_steps_and_stops(view):
    press(view.canvas, "Down", "Down", "Down", "Up")
    assert view.document.selection == Selection("QC1", 1)
    first = lit(view)[1][0]
    press(view.canvas, "Right", "Left")
    assert (view.document.selection.step, view.document.selection.stop) == (0, first - 1)


def test_one_crane_is_chosen_and_the_view_follows_the_selection_to_another(view):
    def cranes():
        return [tour.machine for tour in view.canvas.tours]

    QTest.mouseClick(view.key, LEFT, PLAIN, view.key.entries()[1][1].center().toPoint())
    assert cranes() == ["QC2"]
    view.document.select(Selection("QC1", 3))
    assert (cranes(), view.document.selection.step) == (["QC1"], 3)
    QTest.keyClick(view.chooser, Qt.Key.Key_Home)
    assert cranes() == ["QC1", "QC2"]


def test_a_large_ship_opens_on_one_crane_and_zooming_shows_all_numbers(view, fill):
    fill("megamax-6000", planned=True)
    assert view.chooser.currentText() == "QC1"
    QTest.keyClick(view.chooser, Qt.Key.Key_Home)
    assert not view.canvas.picture.badges
    wheel(view.canvas, QPoint(200, 200), 9)
    assert view.canvas.picture.complete


def test_an_edit_shows_the_old_routes_as_out_of_date(view):
    view.document.edit_problem("", layout=Layout())
    view.grab()
    assert view.canvas.out_of_date
    assert len(view.canvas.tours) == 2


def test_done_stops_are_set_apart(view):
    worked = sum(stop.quantity for stop in stops(view, "QC1")[:3])
    view.document.edit("", mark_done(view.document.project, "QC1", worked))
    view.grab()
    done = [
        (b.tour.machine, stop) for b in view.canvas.picture.badges if b.done for stop in b.stops
    ]
    assert sorted(done) == [("QC1", 0), ("QC1", 1), ("QC1", 2)]


def test_selecting_a_bay_opens_its_stacks_until_they_are_closed(view, fill):
    fill(by_container(), planned=True)
    click(view.canvas, badge_at(view, view.canvas.picture.badges[0]))
    QApplication.processEvents()
    assert view.panel.stacks.isVisible()
    assert view.panel.bay == A2
    QTest.mouseClick(view.close_button, LEFT)
    assert not view.panel.isVisible()


def test_playing_moves_the_playhead_until_paused(view, qtbot):
    press(view.canvas, "Space")
    qtbot.waitUntil(lambda: view.document.playhead_s > 0)
    QTest.mouseClick(view.playback.play_button, LEFT)
    assert not view.playback.playing
    assert view.playback.slider.value() == round(view.document.playhead_s)
    QTest.mouseClick(view.playback.whole_button, LEFT)
    assert view.document.playhead_s is None


def test_playing_stops_at_the_end_and_when_hidden(view, qtbot):
    press(view.playback.slider, "End", "Left")
    press(view.canvas, "Space")
    qtbot.waitUntil(lambda: not view.playback.playing)
    assert view.document.playhead_s == pytest.approx(
        view.document.result.evaluation.finish_s, abs=1
    )
    press(view.canvas, "Space")
    assert view.playback.playing
    view.hide()
    assert not view.playback.playing


def test_the_slider_moves_the_carriers(view):
    press(view.playback.slider, "PgUp")
    early = view.canvas.grab().toImage()
    press(view.playback.slider, "PgUp", "PgUp")
    assert view.document.playhead_s == 1800
    assert view.canvas.grab().toImage() != early


def test_a_carrier_drives_works_and_goes_home(fill):
    result = fill(set_positions(by_bay(), "QC1", A1, B4), planned=True).result
    (tour,), route = tours_of(result), result.evaluation.routes[0]

    def where(seconds):
        return position_at(tour, seconds)

    assert where(1.25) == (0, 0.5, Status.DRIVING)  # 10 m at 4 m/s
    assert where(30) == (0, 1, Status.WORKING)
    assert where(route.moves[-1].end_s + route.return_m / 8) == (2, 0.5, Status.DRIVING)
    assert where(1e6) == (2, 1, None)


def test_without_a_plan_there_is_nothing_to_play(view, fill):
    fill(replace(Problem(), layout=by_bay().layout))
    click(view.canvas, QPoint(50, 50))
    press(view.canvas, "Down", "Right", "Space", "+")
    view.grab()
    assert (view.document.selection, view.document.playhead_s) == (Selection(), None)


def test_a_resized_map_is_fitted_again_a_moment_later(view, qtbot):
    view.grab()
    picture = view.canvas.picture
    view.resize(view.width() - 1, view.height())
    qtbot.wait(80)
    assert view.canvas.picture is picture
    view.resize(view.width(), view.height() - 100)
    assert view.canvas.picture is picture
    qtbot.waitUntil(lambda: view.canvas.visible_area.contains(view.canvas.projection.frame()))
    assert view.canvas.picture is not picture


def test_one_machines_route_holds_its_stops_for_two_cranes(view):
    result = one_machine_for_two_cranes()
    view.document.open(Project(problem=result.problem, result=result))
    view.document.select(Selection("QC2", 0))
    assert lit(view) == ("SC1", [0, 2])
    press(view.canvas, "Right", "Right")
    assert view.document.selection == Selection("QC1", 0, 0, 1, A2, "SC1")
    assert position_at(view.canvas.tours[0], 167.5) == (2, 0.5, Status.DRIVING)
