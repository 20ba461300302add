"""A search that tests can steer, and ways to act as a user."""

import threading
import time
from dataclasses import replace

from PySide6.QtCore import QMimeData, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from scload_core.model import Settings
from scload_core.search.budget import Generation
from scload_core.solve import solve


def generation(number, *, unit="m", bound=None):
    best = 1500 - number / 10
    costs = {"best": best, "mean": best + 50, "worst": best + 90, "nearest": 1685, "bound": bound}
    return Generation(number=number, unit=unit, elapsed_s=number / 100, progress=0.5, **costs)


class SteeredSearch:
    """In place of the engines: compiles until `compiled`, searches until Stop or `done`."""

    def __init__(self, monkeypatch, generations=3):
        self.compiled, self.done = threading.Event(), threading.Event()
        self.compiled.set()
        self.generations, self.warm_starts, self.error = generations, [], None
        monkeypatch.setattr("scload_gui.planning.worker.prepare", lambda *_: self.compiled.wait(10))
        monkeypatch.setattr("scload_gui.planning.worker.solve", self._solve)

    def _solve(self, problem, settings, stop, on_generation, *, warm_start):
        self.warm_starts.append(warm_start)
        for number in range(1, self.generations + 1):
            on_generation(generation(number))
        while not (stop() or self.done.is_set()):
            time.sleep(0.002)
        if self.error:
            raise self.error
        found = solve(problem, Settings(engine="nearest"))
        evaluations = found.evaluation, found.nearest_evaluation  # solve hands these over too
        return replace(found, settings=settings).evaluated_as(*evaluations)

    def end(self):
        self.compiled.set()
        self.done.set()


def click(widget, point=None):
    modifier = Qt.KeyboardModifier.NoModifier
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton, modifier, point or widget.rect().center())


def click_cell(table, row, column=0):
    click(table.viewport(), table.visualRect(table.model().index(row, column)).center())


def show(qtbot, widget):
    """Show it and give it the keyboard."""
    qtbot.addWidget(widget)
    widget.show()
    activate(widget)
    return widget


def activate(widget):
    """No window manager does this offscreen, not even after a dialog."""
    widget.activateWindow()
    assert QTest.qWaitForWindowActive(widget.window())


def in_next_dialog(act):
    """Call `act` with the next modal dialog, and cancel the dialog if that leaves it open."""

    def look():
        dialog = QApplication.activeModalWidget()
        if dialog is None:
            QTimer.singleShot(5, look)
            return
        try:
            act(dialog)
        finally:
            if dialog.isVisible():
                dialog.reject()

    QTimer.singleShot(0, look)


def answer_with(text):
    def type_it(dialog):
        dialog.setTextValue(text)
        dialog.accept()

    in_next_dialog(type_it)


def drop_files(widget, paths):
    """Drop them on the middle of the widget, by way of the native window as the desktop does."""
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    point = widget.mapTo(widget.window(), widget.rect().center())
    how = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    for event in (QDragEnterEvent(point, *how), QDropEvent(QPointF(point), *how)):
        QApplication.sendEvent(widget.window().windowHandle(), event)
