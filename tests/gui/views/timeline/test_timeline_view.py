from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF

from scload_core.editing.progress import mark_done
from scload_core.model import Crane, Equipment, Problem, Schedule, Step
from scload_core.project import Project
from scload_gui.base import wording
from scload_gui.base.document import Selection
from scload_gui.drawing.status import Status
from scload_gui.views.timeline import TimelineView
from scload_gui.views.timeline.rows import CRANE_LANE, MACHINE_LANE
from tests.core.editing.yard.small_yard import A1, by_container
from tests.core.evaluation.pooled import one_machine_for_two_cranes
from tests.gui.drawing.gestures import click, press, shown, tip, wheel


@pytest.fixture
def view(qtbot, fill):
    """QC1 digs out a container in A/2 while QC2 waits for that bay."""
    cranes = Crane("QC1", (Step("SIN20GP", 2),), A1), Crane("QC2", (Step("HAM40GP", 1),), A1)
    times = Equipment(
        speed_m_s=4,
        setup_s=15,
        handling_s=60,
        rehandle_s=120,
        trailer_s=120,
        crane_moves_per_hour=30,
    )
    problem = replace(by_container(), schedule=Schedule(cranes), equipment=times)
    return shown(qtbot, TimelineView(fill(problem, planned=True)))


def point(view, seconds, y):
    return view.chart.mapFromScene(view.chart.box.mapViewToScene(QPointF(seconds, y)))


def bars(view, status):
    options = view.chart.bars[status].opts
    return list(zip(options["x0"], options["x1"], map(round, options["y"]), strict=True))


def test_the_bars_are_the_plans_times(view):
    assert bars(view, Status.DRIVING) == [(0, 2.5, 0), (0, 2.5, 1)]
    assert bars(view, Status.WORKING) == [(2.5, 77.5, 0), (197.5, 257.5, 0), (257.5, 332.5, 1)]
    assert bars(view, Status.REHANDLING) == [(77.5, 197.5, 0)]
    assert bars(view, Status.WAITING_FOR_BAY) == [(2.5, 257.5, 1)]
    assert bars(view, Status.CRANE_WAITING) == [(317.5, 377.5, 0)]
    assert "Waiting for bays: 4 min 15 s. Crane waiting: 1 min 00 s" in view.caption.text()
    assert wording.clock(view.document.result.evaluation.finish_s) in view.caption.text()


def test_a_click_selects_the_move_and_sets_the_playhead(view):
    click(view.chart, point(view, 100, 1 + MACHINE_LANE))
    assert (view.document.selection.crane, view.document.selection.move) == ("QC2", 1)
    assert view.document.playhead_s == pytest.approx(100, abs=2)
    assert "Waits 4 min 15 s for the bay" in view.caption.text()


def test_the_cranes_lane_tells_of_the_move_at_the_quay(view):
    assert "move 2" in tip(view.chart.viewport(), point(view, 220, MACHINE_LANE))
    assert "move 1" in tip(view.chart.viewport(), point(view, 220, CRANE_LANE))


def test_keys_walk_through_moves_and_cranes(view):
    press(view.chart, "Right", "Right", "Right")
    assert (view.document.selection.move, view.document.playhead_s) == (2, 77.5)
    press(view.chart, "Down", "Down", "Esc")
    assert (view.document.selection.crane, view.document.playhead_s) == ("QC2", None)


def test_the_chart_follows_the_document(view):
    view.document.select(Selection("QC1", 0))
    view.document.set_playhead(40.0)
    assert (view.chart.mark.rect().left(), view.chart.mark.rect().right()) == (0, 257.5)
    assert view.chart.playhead.value() == 40
    view.document.select(Selection("QC9", 4, 4, 4))
    assert not view.chart.mark.isVisible()


def test_zooming_in_parts_the_moves_and_fit_joins_them(view, fill):
    fill("megamax-6000", planned=True)
    whole = view.chart.box.viewRange()[0]
    assert max(end - start for start, end, _ in bars(view, Status.WORKING)) > 3600
    wheel(view.chart, point(view, 40_000, 1), 14)
    assert max(end - start for start, end, _ in bars(view, Status.WORKING)) < 1200
    press(view.chart, "0")
    assert view.chart.box.viewRange()[0] == whole


def test_done_work_shows(view):
    view.document.edit("", mark_done(view.document.project, "QC1", 1))
    assert view.chart.done.opts["x1"] == [77.5]


def test_without_a_plan_there_is_a_hint(view, fill):
    fill(Problem())
    assert view.hint.isVisible()
    assert not view.chart.isVisible()


def test_a_machine_tied_to_no_crane_has_its_own_row(view):
    result = one_machine_for_two_cranes()
    view.document.open(Project(problem=result.problem, result=result))
    assert [row.name for row in view.chart.rows] == ["QC1", "QC2", "SC1"]
    assert bars(view, Status.DRIVING) == [(0, 5, 2), (135, 200, 2)]
    click(view.chart, point(view, 100, 2 + MACHINE_LANE))
    assert (view.document.selection.crane, view.document.selection.move) == ("QC1", 1)
    assert round(view.chart.mark.rect().center().y()) == 2


def test_the_rows_ends_follow_a_new_start_of_work(view):
    document = view.document
    document.edit("", replace(document.project, start="2026-03-02T06:00"))
    (ends,) = view.chart.getAxis("right")._tickLevels
    assert [text[:8] for _, text in ends] == ["ends 06:"] * 2
