from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QLineEdit

from scload_core.model import Settings
from scload_gui.base.background import Task
from scload_gui.shell.main_window import MainWindow
from tests.core.voyages import planned, small_voyage
from tests.gui.shell_support import activate, click, click_cell, in_next_dialog, show


@pytest.fixture
def window(qtbot, monkeypatch):
    monkeypatch.setattr("scload_gui.files.FileController.confirm_close", lambda _: True)
    window = MainWindow()
    show(qtbot, window)
    project = replace(planned(small_voyage()), vessel="Aurora", settings=Settings(engine="nearest"))
    window.document.open(project)
    window.workspace.tabs.setCurrentWidget(window.workspace.moves)
    yield window
    assert Task.wait_for_all(30_000)


def press(qtbot, window, row, key):
    table = window.workspace.moves.table
    activate(window)
    click_cell(table, row)
    qtbot.keyClick(table, key)


def test_an_exported_plan_is_repaired_and_its_changes_listed(qtbot, window, tmp_path):
    def save(dialog):
        assert isinstance(dialog, QFileDialog)
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(tmp_path / "sheets.pdf"))
        dialog.accept()

    in_next_dialog(save)
    window.sheets.pdf_action.trigger()
    assert window.document.modified
    press(qtbot, window, 2, Qt.Key.Key_H)
    click(window.plan_button)
    changes, rows = window.workspace.notices.changes, []
    qtbot.waitUntil(lambda: "drivers hold. Moves changed: 1." in changes.banner.label.text())
    qtbot.waitUntil(lambda: "A full replan" in changes.banner.label.text())
    assert window.document.result.repaired
    in_next_dialog(lambda dialog: rows.append(dialog.table.rowCount()))
    click(changes.banner.buttons[changes.list_all])
    assert rows == [1]
    window.document.undo_stack.undo()
    click(window.plan_button)
    qtbot.waitUntil(lambda: window.document.result.revision == 3)


def test_done_work_is_corrected(qtbot, window):
    def answer(dialog):
        dialog.setTextValue("S5")
        dialog.accept()

    press(qtbot, window, 1, Qt.Key.Key_D)
    press(qtbot, window, 1, Qt.Key.Key_N)
    in_next_dialog(answer)
    press(qtbot, window, 0, Qt.Key.Key_T)
    assert [m.pick.container for m in window.document.problem.done_by_crane["Q1"]] == ["S5"]


def test_times_are_given_by_the_clock(window):
    def answer(dialog):
        dialog.has_start.setChecked(True)
        dialog.start.setDateTime(dialog.start.dateTimeFromText("2026-03-02 22:00"))
        dialog.now.setText("01:30")
        dialog.accept()

    in_next_dialog(answer)
    window.menus.call_times.trigger()
    project = window.document.project
    assert (project.start, project.problem.now_s) == ("2026-03-02T22:00", 12_600)
