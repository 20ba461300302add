import threading
import time
from dataclasses import replace

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QDialogButtonBox

from scload_core.engines import FleetSize
from scload_core.model import TRANSFER_CRANE, Yard
from scload_gui.base.background import Task
from scload_gui.planning.settings.dialog import SettingsDialog
from scload_gui.views.fleet import ServiceDialog, SizeDialog
from tests.gui.shell_support import click, show
from tests.support import load_case, load_voyage


def ok_button(dialog):
    return dialog.buttons.button(QDialogButtonBox.StandardButton.Ok)


def equipment_page(qtbot, document):
    dialog = show(qtbot, SettingsDialog(document))
    dialog.tabs.setCurrentWidget(dialog.pages["equipment"])
    return dialog, dialog.pages["equipment"]


def test_direct_driving_shows_its_own_times_and_gets_a_quay(qtbot, fill):
    document = fill(replace(load_voyage("made-up-voyage"), equipment=TRANSFER_CRANE))
    dialog, page = equipment_page(qtbot, document)
    parts = page.way.machines, page.fields["drop_s"], page.fields["trailers"]
    assert [part.isVisible() for part in parts] == [False, False, True]
    click(page.way.choices["direct"], QPoint(8, 8))
    assert [part.isVisible() for part in parts] == [True, True, False]
    page.way.machines.selectAll()
    qtbot.keyClicks(page.way.machines, "8")
    qtbot.keyClick(dialog, Qt.Key.Key_Return)
    problem = document.problem
    assert (len(problem.fleet.pool), problem.fleet.is_direct) == (8, True)
    assert problem.layout.quay
    assert not problem.equipment.holds_block
    assert document.undo_stack.count() == 1


def test_direct_driving_needs_cells(qtbot, fill):
    _, page = equipment_page(qtbot, fill("pusan"))
    assert not page.way.choices["direct"].isEnabled()


def test_taking_out_a_cranes_carrier_offers_a_pool(qtbot, fill):
    document = fill("pusan")
    dialog = show(qtbot, ServiceDialog(document))
    for row, allowed in ((0, True), (1, False), (1, True)):
        dialog.list.setCurrentRow(row)
        qtbot.keyClick(dialog.list, Qt.Key.Key_Space)
        assert ok_button(dialog).isEnabled() == allowed
    assert "Pool" in ok_button(dialog).text()
    click(ok_button(dialog))
    assert (len(document.problem.fleet.pool), document.problem.fleet.out) == (2, {"QC1"})


def test_the_smallest_fleet_is_marked_and_can_be_taken(qtbot, fill):
    document = fill("pusan")
    dialog = show(qtbot, SizeDialog(document))
    qtbot.waitUntil(lambda: not dialog.running, timeout=30_000)
    fed = min(trial.size.machines for trial in dialog.trials if trial.size.feeds_cranes)
    assert list(dialog.chart.fed.getData()[0]) == [fed] == [dialog.machines.value()]
    assert all(trial.bound_s <= trial.size.finish_s + 1e-6 for trial in dialog.trials)
    click(ok_button(dialog))
    assert len(document.problem.fleet.pool) == fed


def test_a_stopped_count_claims_no_smallest_fleet(qtbot, fill, monkeypatch):
    began = threading.Event()

    def sizes(problem, stop):
        yield FleetSize(6, 9000, 1500, 9000, True)
        began.set()
        while not stop():
            time.sleep(0.002)

    monkeypatch.setattr("scload_gui.views.fleet.size_task.fleet_sizes", sizes)
    dialog = show(qtbot, SizeDialog(fill("pusan")))
    assert began.wait(10)
    click(dialog.stop_button)
    qtbot.waitUntil(lambda: not dialog.running)
    assert "a smaller one may too" in dialog.answer.text()
    assert Task.wait_for_all(5000)


def test_a_call_that_cannot_be_planned_says_why(qtbot, fill):
    dialog = show(qtbot, SizeDialog(fill(replace(load_case("pusan"), yard=Yard()))))
    qtbot.waitUntil(lambda: not dialog.running)
    assert dialog.answer.text().startswith("Cannot plan yet")
