import os
import subprocess
import sys
from collections import Counter
from dataclasses import replace

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QLineEdit, QMessageBox, QToolBar

from scload_core.model import Settings
from scload_core.project import Project
from scload_gui.base import theme
from scload_gui.base.background import Task
from scload_gui.planning.planner import Phase
from scload_gui.shell.main_window import MainWindow
from tests.gui.shell_support import click, click_cell, drop_files, in_next_dialog, show
from tests.support import CASES, load_case

PUSAN = [CASES / "pusan" / f"{name}.csv" for name in ("layout", "yard", "schedule")]
CTRL = Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def window(qtbot):
    window = show(qtbot, MainWindow())
    yield window
    assert Task.wait_for_all(120_000)


@pytest.fixture(autouse=True)
def _close_unasked(monkeypatch):
    monkeypatch.setattr("scload_gui.files.FileController.confirm_close", lambda _: True)


def test_from_dropped_files_to_a_pdf(qtbot, window, tmp_path):
    document = window.document
    assert not window.plan_button.isEnabled()
    drop_files(window.welcome, PUSAN)
    qtbot.waitUntil(window.workspace.isVisible)
    assert window.isWindowModified()
    document.edit(
        "Settings", replace(document.project, settings=Settings(generations=20), vessel="Aurora")
    )
    click(window.plan_button)
    assert window.planner.running
    qtbot.waitUntil(lambda: not window.planner.running, timeout=300_000)
    assert document.result.travel_m < 1685
    assert "less than nearest-bay" in window.workspace.notices.strip.headline.text()
    assert window.workspace.routes.isVisible()

    def save(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(tmp_path / "sheets.pdf"))
        dialog.accept()

    in_next_dialog(save)
    click(window.findChild(QToolBar).widgetForAction(window.sheets.pdf_action))
    text = "".join(page.extract_text() for page in PdfReader(tmp_path / "sheets.pdf").pages)
    assert f"{document.result.travel_m:,.0f}" in text
    assert "QC2" in text


def test_files_can_be_dropped_on_every_view(qtbot, window):
    click(window.welcome.example_button)
    workspace, document = window.workspace, window.document
    for index in range(workspace.tabs.count() + 1):
        workspace.tabs.setCurrentIndex(index)
        view = workspace.tabs.widget(index) or workspace.schedule.table
        drop_files(view, [CASES / "pusan-qc1" / "schedule.csv"])
        qtbot.waitUntil(lambda: len(document.problem.schedule.cranes) == 1)
        assert window.drop_zone.isHidden()
        document.undo_stack.undo()


def test_a_guessed_layout_is_named_and_leads_to_the_yard(qtbot, window):
    drop_files(window.welcome, PUSAN[1:])
    qtbot.waitUntil(window.guessed.isVisible)
    window.workspace.tabs.setCurrentWidget(window.workspace.compare)
    click(window.guessed)
    assert window.workspace.yard.isVisible()
    drop_files(window.workspace, PUSAN[:1])
    qtbot.waitUntil(window.guessed.isHidden)


def test_an_empty_yard_to_start_from_and_back(qtbot, window):
    click(window.welcome.empty_button)
    assert window.workspace.yard.isVisible()
    assert window.workspace.notices.missing.isVisible()
    qtbot.keyClick(window, Qt.Key.Key_F5)
    box = window.findChild(QMessageBox)
    assert "no steps" in box.text()
    box.accept()
    window.menus.undo.trigger()
    assert window.welcome.isVisible()


def test_the_title_has_the_file_the_ship_and_the_modified_mark(window, tmp_path):
    document = window.document
    document.edit("Edit", replace(document.project, vessel="Kampala [*]", voyage="12W"))
    document.path = tmp_path / "call.scload"
    assert window.windowHandle().title() == "call.scload* – Kampala [*] 12W – scload"
    document.undo_stack.setClean()
    assert window.windowHandle().title().startswith("call.scload –")


def test_closing_during_a_search_ends_it(qtbot, search, window):
    click(window.welcome.example_button)
    qtbot.keyClick(window, Qt.Key.Key_F5)
    qtbot.waitUntil(lambda: window.planner.phase is Phase.SEARCHING)
    assert window.close()
    assert Task.wait_for_all(5000)
    qtbot.wait(10)
    assert window.document.result is None


@pytest.mark.parametrize(("column", "typed"), [(0, "SIN20"), (1, "1")])
def test_plan_takes_in_what_is_still_being_typed(qtbot, search, window, column, typed):
    window.document.open(Project(problem=load_case("surplus-800")))
    table = window.workspace.schedule.table
    click_cell(table, 0, column)
    qtbot.keyClick(table, Qt.Key.Key_F2)
    qtbot.keyClicks(QApplication.focusWidget(), typed)
    search.done.set()
    qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_F5)
    assert table.item(0, column).text() == typed
    assert window.planner.is_searching


def test_the_size_is_remembered(qtbot, window):
    window.showNormal()
    window.resize(780, 560)
    window.close()
    assert show(qtbot, MainWindow()).height() == 560


def test_every_view_fits_a_small_screen_in_either_theme(qtbot, qapp, search, window):
    palette = qapp.palette()
    click(window.welcome.example_button)
    search.done.set()
    with qtbot.waitSignal(window.planner.planned):
        window.planner.plan()
    for index, key in enumerate("123456"):
        theme.choose_theme(("light", "dark")[index % 2])
        qtbot.keyClick(window, key, CTRL)
        assert window.workspace.tabs.currentIndex() == index
        assert window.workspace.tabs.isAncestorOf(QApplication.focusWidget()) or (
            window.workspace.tabs.hasFocus()
        )
        assert not window.grab().isNull()
    qapp.setPalette(palette)
    window.workspace.convergence.set_unfolded(False)
    qtbot.wait(1)
    assert window.minimumSizeHint().width() <= 910
    assert window.minimumSizeHint().height() <= 470


def test_no_two_commands_of_the_window_share_a_key(window):
    commands = window.findChildren(QAction)
    everywhere = Counter(
        key.toString()
        for command in commands
        if command.shortcutContext() == Qt.ShortcutContext.WindowShortcut
        for key in command.shortcuts()
    )
    in_views = {
        key.toString()
        for command in commands
        if command.shortcutContext() != Qt.ShortcutContext.WindowShortcut
        for key in command.shortcuts()
    }
    assert max(everywhere.values()) == 1
    assert in_views & everywhere.keys() == {"Ctrl+V"}


SLOW_COMPILER = """
import sys, time
from PySide6.QtCore import QTimer
from scload_gui.shell import app
from scload_gui.planning import worker

def warm_up(window):
    print("Loaded:", sorted({"numba", "highspy", "pyqtgraph"} & sys.modules.keys()))
    window.planner.warm_up()
    print(window.progress.label.text(), flush=True)
    QTimer.singleShot(0, window.close)

worker.prepare = lambda *_: time.sleep(600)
app.MainWindow.warm_up = warm_up
sys.exit(app.run([]))
"""


def test_the_program_starts_light_and_can_end_while_it_compiles():
    ended = subprocess.run(
        [sys.executable, "-c", SLOW_COMPILER],
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"PYTHONUTF8": "1"},
        timeout=60,
        check=False,
    )
    assert ended.returncode == 0, ended.stderr
    assert "Loaded: []" in ended.stdout
    assert "Getting the search ready" in ended.stdout
