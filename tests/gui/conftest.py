import gc

import pytest
from PySide6.QtCore import QEvent, QThread
from shiboken6 import getAllValidWrappers

from scload_core.model import Settings
from scload_core.project import Project
from scload_core.solve import solve
from scload_gui.base.background import Task
from scload_gui.base.document import Document
from tests.gui.shell_support import SteeredSearch
from tests.support import load_case


@pytest.fixture
def document(qapp):
    return Document()


@pytest.fixture
def fill(document):
    """`fill("pusan")` or `fill(problem)` opens it; `planned=True` adds the nearest-bay plan."""

    def fill(case="pusan", *, planned=False):
        problem = load_case(case) if isinstance(case, str) else case
        result = solve(problem, Settings(engine="nearest")) if planned else None
        document.open(Project(problem=problem, result=result))
        return document

    return fill


@pytest.fixture
def search(monkeypatch):
    """Puts a search that the test steers in place of the engines."""
    search = SteeredSearch(monkeypatch)
    yield search
    search.end()
    assert Task.wait_for_all(10_000)


@pytest.fixture(autouse=True)
def _no_collection_on_workers():
    """As in the window: a Qt object that a worker thread collects crashes the program."""
    gc.disable()
    yield
    gc.enable()


@pytest.fixture(autouse=True)
def _nothing_leaks(qapp):
    """Fail a test that leaves a window or a running QThread. Give widgets to `qtbot.addWidget`."""
    before = set(_windows(qapp))
    yield
    running = [
        thread
        for thread in getAllValidWrappers()
        if isinstance(thread, QThread) and thread is not qapp.thread() and thread.isRunning()
    ]
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    if set(_windows(qapp)) - before:
        gc.collect()
    leaked = set(_windows(qapp)) - before
    for window in leaked:
        window.deleteLater()
    assert not running, "a QThread is still running"
    assert not leaked, "a top-level widget was not closed and deleted"


def _windows(qapp):
    # pyqtgraph makes menus without parents, and Qt keeps one window for all tooltips.
    return [
        widget
        for widget in qapp.topLevelWidgets()
        if widget.parent() is None
        and not (widget.inherits("QMenu") or widget.inherits("QTipLabel"))
    ]
