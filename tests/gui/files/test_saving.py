import sys
import threading
from dataclasses import replace

import pytest
from PySide6.QtWidgets import QWidget

from scload_core.folders import home
from scload_core.formats.project_file import open_project, save_project
from scload_core.project import Project
from scload_gui.base.document import Document
from scload_gui.files import FileController, install_crash_handler
from tests.core.formats.project_file.sample import sample


@pytest.fixture
def saved(tmp_path):
    save_project(sample(), tmp_path / "R&D.scload")
    return tmp_path / "R&D.scload"


@pytest.fixture
def edited(files, document, saved):
    files.open_paths([saved])
    document.edit("Rename", replace(document.project, voyage="edited"))
    return document


@pytest.fixture
def next_window(qtbot):
    window, document = QWidget(), Document()
    qtbot.addWidget(window)
    files = FileController(document, window)
    yield files, document
    files.shutdown()


def copies():
    return list((home() / "recovery").glob("*.scload"))


def test_save_asks_for_a_name_once(files, fill, planner, tmp_path):
    document = fill("pusan", planned=True)
    planner.will(tmp_path / "call")
    files.save_action.trigger()
    document.edit("Rename", replace(document.project, voyage="2"))
    files.save_action.trigger()
    assert (document.path, document.modified) == (tmp_path / "call.scload", False)
    assert open_project(document.path) == document.project


def test_recent_projects_open_again(files, document, saved):
    files.open_paths([saved])
    files.new_action.trigger()
    assert document.project == Project()
    files.recent_menu.aboutToShow.emit()
    first = files.recent_menu.actions()[0]
    assert "R&&D.scload" in first.text()
    first.trigger()
    assert (document.project, document.path) == (sample(), saved)


@pytest.mark.parametrize(
    ("answer", "kept", "on_disk"),
    [("Cancel", "edited", "021E"), ("Discard", "", "021E"), ("Save", "", "edited")],
)
def test_unsaved_work_is_not_dropped_unasked(files, edited, planner, saved, answer, kept, on_disk):
    planner.will(answer)
    files.new_action.trigger()
    assert (edited.project.voyage, open_project(saved).voyage) == (kept, on_disk)


def test_saving_before_reopening_keeps_the_saved_work(files, edited, planner, saved):
    planner.will("Save")
    files.open_paths([saved])
    assert edited.project.voyage == "edited"


def test_a_failed_save_keeps_the_window_open(files, edited, planner, tmp_path, qtbot):
    edited.path = tmp_path / "unplugged" / "call.scload"
    planner.will("Save")
    assert not files.confirm_close()
    assert edited.modified
    qtbot.waitUntil(lambda: "folder does not exist" in planner.told[-1])


def test_a_damaged_project_replaces_nothing(files, edited, planner, tmp_path, qtbot):
    (tmp_path / "bad.scload").write_text("{")
    files.open_paths([tmp_path / "bad.scload"])
    qtbot.waitUntil(lambda: bool(planner.told))
    assert ("damaged" in planner.told[0], edited.project.voyage) == (True, "edited")


def test_the_copy_follows_the_work_and_goes_with_a_save(files, edited, qtbot):
    qtbot.waitUntil(lambda: bool(copies()))
    assert open_project(copies()[0]) == edited.project
    files.save_action.trigger()
    assert not copies()


def test_work_that_is_discarded_is_not_offered_back(files, edited, planner):
    assert files.saver.autosave.flush()
    planner.will("Discard")
    assert files.confirm_close()
    files.shutdown()
    assert not list((home() / "recovery").iterdir())


def test_a_living_windows_copy_is_left_alone(files, edited, next_window, planner):
    assert files.saver.autosave.flush()
    next_window[0].offer_recovery()
    next_window[0].shutdown()
    assert (planner.told, len(copies())) == ([], 1)


@pytest.mark.parametrize(("answer", "left"), [("Not Now", 1), ("Discard", 0)])
def test_an_offer_can_be_put_off_or_turned_down(files, edited, next_window, planner, answer, left):
    files.shutdown()
    planner.will(answer)
    next_window[0].offer_recovery()
    assert (next_window[1].project, len(copies())) == (Project(), left)


def test_recovered_work_outranks_its_own_old_file(files, edited, next_window, planner, saved):
    files.shutdown()
    later, document = next_window
    planner.will("Recover")
    later.offer_recovery()
    later.open_paths([saved])
    assert (document.project, document.path, document.modified) == (edited.project, saved, True)
    assert (len(planner.told), len(copies())) == (1, 1)


def test_a_failing_autosave_is_told(files, document, qtbot):
    (home() / "recovery").write_text("in the way")
    with qtbot.waitSignal(document.notice) as notice:
        document.edit("Rename", Project(voyage="1"))
    assert "Autosave failed" in notice.args[0]


def test_an_unexpected_error_keeps_the_work(files, edited, planner, qtbot, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(threading, "excepthook", threading.excepthook)
    install_crash_handler(files)
    for _ in range(3):
        thread = threading.Thread(target=lambda: 1 / 0)
        thread.start()
        thread.join()
    qtbot.waitUntil(lambda: bool(planner.told))
    (told,) = planner.told
    assert "Your work is kept" in told
    assert (home() / "scload.log").read_text().count("ZeroDivisionError") == 1
    assert open_project(copies()[0]) == edited.project
