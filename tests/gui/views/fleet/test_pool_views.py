"""A pool that drives to the quay, on the yard map, the route map and the timeline."""

from dataclasses import replace
from itertools import pairwise

import pytest
from PySide6.QtCore import QPoint

from scload_core import editing
from scload_core.evaluation import Activity
from scload_core.model import Cargo, DangerousGoods, Yard
from scload_gui.base.document import Selection
from scload_gui.drawing.status import Status
from scload_gui.views.routes import RouteView
from scload_gui.views.routes.machines import position_at
from scload_gui.views.timeline import TimelineView
from scload_gui.views.yard import YardEditor
from scload_gui.views.yard.stock_dialogs import ContainersDialog
from tests.gui.drawing.gestures import answering, at, click, drag, ok, press, shown
from tests.support import load_voyage


def direct(machines=4, quarters=0):
    problem = editing.use_pool(load_voyage("made-up-voyage"), machines, "direct")
    return editing.turn_ship(problem, quarters)


def test_the_ship_is_dragged_turned_and_set_by_numbers(qtbot, fill):
    document = fill(direct())
    editor = shown(qtbot, YardEditor(document))
    yard_map, before = editor.map, document.problem.layout.quay
    assert "guess" in editor.ship_note.label.text()
    middle = yard_map.mapFromScene(yard_map.hull.outline.boundingRect().center())
    drag(yard_map.viewport(), middle, middle + QPoint(60, 3))
    moved = document.problem.layout.quay
    assert (moved.x > before.x, moved.y) == (True, before.y)
    assert not editor.ship_note.isVisible()
    press(yard_map, "R")
    assert document.problem.layout.quay.dy == before.dx

    def type_x(dialog):
        dialog.along.setValue(-80)
        ok(dialog)

    with answering(type_x):
        press(yard_map, "Q")
    assert (document.problem.layout.quay.x, document.problem.layout.quay.dy) == (-80, before.dx)
    document.undo_stack.setIndex(0)
    assert document.problem.layout.quay == before


def test_without_direct_driving_no_ship_is_shown(qtbot, fill):
    editor = shown(qtbot, YardEditor(fill(editing.use_pool(direct(), 4, "relay"))))
    assert (editor.map.hull, editor.ship_button.isVisible()) == (None, False)


@pytest.mark.parametrize("quarters", [0, 1])
def test_each_trip_joins_its_bay_to_its_crane(qtbot, fill, quarters):
    document = fill(direct(quarters=quarters), planned=True)
    view = shown(qtbot, RouteView(document))
    canvas = view.canvas
    tour, picture, quay = canvas.tours[0], canvas.picture, document.problem.layout.quay
    drives, deliveries = picture.lines[tour.machine], picture.deliveries[tour.machine]
    for index, move in enumerate(tour.figures.moves[:-1]):
        crane = canvas.projection.at(quay.point(move.cell.bay)).toTuple()
        assert drives[index][-1] == deliveries[index][0]
        assert deliveries[index][-1] == crane == drives[index + 1][0]
        assert all(a[0] == b[0] or a[1] == b[1] for a, b in pairwise(deliveries[index]))
    carrying = tour.figures.timeline.intervals(Activity.CARRYING)
    half_way_s = (carrying.starts[1] + carrying.ends[1]) / 2
    assert position_at(tour, half_way_s) == (1, pytest.approx(0.5), Status.CARRYING)
    document.set_playhead(half_way_s)
    canvas.repaint()


def test_routes_by_machine_and_by_crane_follow_the_selection(qtbot, fill):
    document = fill(direct(), planned=True)
    view, move = (
        shown(qtbot, RouteView(document)),
        document.result.evaluation.machine("M3").moves[4],
    )
    view.chooser.setCurrentText("M1")
    document.select(Selection(move.crane, move=move.number))
    assert (view.chooser.currentText(), view.canvas.lit[1]) == ("M3", [4])
    press(view.canvas, "Right")
    assert (document.selection.machine, view.canvas.lit[1]) == ("M3", [5])
    view.chooser.setCurrentText(f"All for {move.crane}")
    document.select(Selection(move.crane, move=1))
    press(view.canvas, "Right")
    assert (document.selection.crane, document.selection.move) == (move.crane, 2)
    view.panel.hide()
    view.chooser.setCurrentText("All machines")
    click(view.canvas, at(view.canvas, move.bay))
    ((tour, (stop,)),) = view.canvas.all_lit
    assert (tour.machine, tour.stops[stop].bay) == (document.selection.machine, move.bay)


def test_the_timeline_scrolls_to_a_machine_and_goes_along_its_row(qtbot, fill):
    document = fill(direct(30), planned=True)
    view = shown(qtbot, TimelineView(document))
    view.resize(900, 250)
    row = view.chart.rows[-1]
    first, second = row.machine.moves[:2]
    qtbot.waitUntil(view.chart.scroller.isVisible)
    document.select(Selection(first.crane, move=first.number, machine=row.name))
    assert view.chart.scroller.value() == view.chart.scroller.maximum()
    press(view.chart, "Right")
    selection = document.selection
    assert (selection.crane, selection.move) == (second.crane, second.number)
    assert f"Fetched by {row.name}" in view.caption.text()


def test_editing_a_bay_keeps_what_its_table_does_not_show(qtbot):
    problem = load_voyage("made-up-voyage")
    first, *others = problem.yard.containers
    first = replace(first, cargo=Cargo(dangerous=(DangerousGoods("3", "1263"),)))
    problem = replace(problem, yard=Yard(containers=(first, *others)))
    dialog = ContainersDialog(None, problem, first.bay, first.number)
    qtbot.addWidget(dialog)
    dialog.table.item(dialog.table.currentRow(), 6).setText("9000")
    assert dialog.edited().yard.by_number[first.number] == replace(first, weight_kg=9000)
