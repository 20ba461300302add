from dataclasses import replace

import pytest

from scload_core.errors import InputError
from scload_core.model import TRANSFER_CRANE, Yard
from scload_gui.base.background import Task
from scload_gui.planning.plan_button import PlanButton
from scload_gui.planning.planner import Phase, Planner
from scload_gui.planning.progress import Progress
from tests.gui.shell_support import click, show


@pytest.fixture
def planner(document, fill, search):
    fill("pusan")
    return Planner(document)


def plan_to_the_end(qtbot, planner, search):
    search.done.set()
    with qtbot.waitSignal(planner.planned):
        planner.plan()


def start_searching(qtbot, planner):
    planner.plan()
    qtbot.waitUntil(lambda: planner.phase is Phase.SEARCHING)


def settle(qtbot):
    assert Task.wait_for_all(10_000)
    qtbot.wait(10)


def test_every_generation_arrives_in_few_batches(qtbot, planner, search):
    search.generations, batches = 5000, []
    planner.progressed.connect(batches.append)
    plan_to_the_end(qtbot, planner, search)
    assert [g.number for batch in batches for g in batch] == list(range(1, 5001))
    assert len(batches) < 100


def test_a_plan_arrives_evaluated_and_can_be_undone(qtbot, planner, search, document):
    plan_to_the_end(qtbot, planner, search)
    assert {"evaluation", "nearest_evaluation"} <= vars(document.result).keys()
    assert planner.phase is Phase.IDLE
    document.undo_stack.undo()
    assert document.result is None


def test_a_new_plan_is_shown_whole(qtbot, planner, search, document):
    document.set_playhead(60.0)
    plan_to_the_end(qtbot, planner, search)
    assert document.playhead_s is None


def test_the_button_plans_and_then_stops_keeping_the_plan(qtbot, planner, document):
    button, progress = show(qtbot, PlanButton(planner)), show(qtbot, Progress(planner))
    click(button)
    assert button.text() == "Stop"
    qtbot.waitUntil(lambda: progress.bar.value() == progress.bar.maximum() / 2 > 0)
    with qtbot.waitSignal(planner.planned):
        click(button)
    assert document.result.travel_m == 1685
    assert button.text() == "Plan"
    assert progress.bar.isHidden()


def test_planning_again_starts_warm_and_never_repeats_a_revision(qtbot, planner, search, document):
    plan_to_the_end(qtbot, planner, search)
    first = document.result
    document.edit_problem("Edit", equipment=TRANSFER_CRANE)
    plan_to_the_end(qtbot, planner, search)
    assert search.warm_starts == [None, first.plan]
    assert (first.revision, document.result.revision) == (1, 2)
    document.undo_stack.undo()
    plan_to_the_end(qtbot, planner, search)
    assert document.result.revision == 3


def test_the_same_plan_again_is_no_new_revision(qtbot, planner, search, document):
    plan_to_the_end(qtbot, planner, search)
    bounded = replace(document.result, lower_bound_m=1300)
    document.edit("Bound", replace(document.project, result=bounded))
    with qtbot.waitSignal(document.notice) as notice:
        plan_to_the_end(qtbot, planner, search)
    assert notice.args == ["No better plan was found."]
    assert document.result is bounded


def test_an_edit_during_the_search_stays_and_dates_the_plan(qtbot, planner, search, document):
    start_searching(qtbot, planner)
    document.edit_problem("Edit", equipment=TRANSFER_CRANE)
    with qtbot.waitSignal(planner.planned):
        search.done.set()
    assert document.problem.equipment == TRANSFER_CRANE
    assert document.project.out_of_date


def test_a_request_restarts_the_search_only_after_an_edit(qtbot, planner, search, document):
    start_searching(qtbot, planner)
    with qtbot.assertNotEmitted(planner.started):
        document.plan_requested.emit()
    document.edit_problem("Edit", equipment=TRANSFER_CRANE)
    with qtbot.waitSignal(planner.planned):
        document.plan_requested.emit()
        search.done.set()
    settle(qtbot)
    assert not document.project.out_of_date
    assert document.result.revision == 1


@pytest.mark.parametrize("search_has_ended", [False, True])
def test_no_plan_lands_in_another_project(qtbot, planner, search, fill, search_has_ended):
    start_searching(qtbot, planner)
    if search_has_ended:
        search.done.set()
        Task.wait_for_all(10_000)
    document = fill("feeder-120")
    settle(qtbot)
    assert document.result is None
    assert planner.phase is Phase.IDLE


def test_stop_does_not_wait_for_the_compiler(qtbot, planner, search, document):
    search.compiled.clear()
    planner.warm_up()
    assert planner.phase is Phase.WARMING_UP
    planner.plan()
    assert planner.phase is Phase.PREPARING
    planner.stop()
    assert not planner.running
    search.compiled.set()
    settle(qtbot)
    assert (search.warm_starts, document.result, planner.phase) == ([], None, Phase.IDLE)


def test_a_problem_with_faults_is_refused_with_the_causes(qtbot, planner, document):
    document.edit_problem("Edit", yard=Yard())
    with qtbot.waitSignal(planner.refused) as refusal:
        planner.plan()
    assert refusal.args[0][0] == "QC1 step 1 needs 14 SIN20; the yard has 0"
    assert not planner.running


def test_an_engine_may_refuse_too(qtbot, planner, search):
    search.error = InputError("too large for this engine")
    search.done.set()
    with qtbot.waitSignal(planner.refused) as refusal:
        planner.plan()
    assert refusal.args == [["too large for this engine"]]


def test_a_failure_reaches_the_crash_handler_and_keeps_the_work(qtbot, planner, search, document):
    before = replace(document.project)
    search.error = ZeroDivisionError()
    search.done.set()
    with qtbot.captureExceptions() as caught:
        planner.plan()
        qtbot.waitUntil(lambda: not planner.running)
    assert [kind for kind, _, _ in caught] == [ZeroDivisionError]
    assert document.project == before
