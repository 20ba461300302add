"""Work on another thread, so that the window keeps painting. All of it runs in a `Task`."""

import time
from collections.abc import Callable
from concurrent.futures import CancelledError, Future
from threading import Lock
from typing import Any, ClassVar, Generic, TypeVar

from PySide6.QtCore import QDeadlineTimer, QEventLoop, Qt, QThread, QTimer, Signal
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QLabel, QProgressBar, QProgressDialog, QWidget

T = TypeVar("T")
OnProgress = Callable[[int, int], None]
"""Takes how many parts are done, and of how many. It raises if the planner has cancelled."""

_BLOCK_MS = 5
_PAINT_MS = 100
_DIALOG_AFTER_MS = 350


class Task(QThread, Generic[T]):
    """Runs one function. Connect to `finished`, call `launch`, and then ask for `result`.

    Destroying a running QThread aborts the program. So a task has no parent, the class keeps it
    until it has finished, and its owner may simply forget it.
    """

    _launched: ClassVar[list["Task[Any]"]] = []

    def __init__(self, work: Callable[[], T]) -> None:
        super().__init__()
        self._work, self._delay_ms = work, 0
        self._outcome: Future[T] = Future()

    def launch(self, *, after_painting: bool = False) -> None:
        """`after_painting` lets the views show an edit first: Python work would slow them."""
        self._delay_ms = _PAINT_MS if after_painting else 0
        Task._launched = [task for task in Task._launched if not task.isFinished()]
        Task._launched.append(self)
        self.start()

    @property
    def done(self) -> bool:
        return self._outcome.done()

    def result(self) -> T:
        """What the function returned or raised. Blocks until the thread has ended."""
        self.wait()
        return self._outcome.result(timeout=0)

    @staticmethod
    def wait_for_all(milliseconds: int) -> bool:
        """Whether all tasks have ended in time."""
        deadline = QDeadlineTimer(milliseconds)
        return all(task.wait(deadline) for task in Task._launched)

    def run(self) -> None:
        if self._delay_ms:
            self.msleep(self._delay_ms)
        try:
            self._outcome.set_result(self._work())
        except BaseException as error:
            self._outcome.set_exception(error)


class Chore(Task[T]):
    """Work that follows an edit, and that nobody waits for.

    Chores take turns. Python runs only one thread at a time, so they end no later for it, and the
    window has one rival and not several. After a long one it has none, while it shows the outcome.
    """

    _turn: ClassVar[Lock] = Lock()
    _next_start_s: ClassVar[float] = 0.0

    def __init__(self, work: Callable[[], T]) -> None:
        def in_turn() -> T:
            with Chore._turn:
                time.sleep(max(0.0, Chore._next_start_s - time.perf_counter()))
                began = time.perf_counter()
                outcome = work()
                ended = time.perf_counter()
                Chore._next_start_s = ended + min(ended - began, _PAINT_MS / 1000)
                return outcome

        super().__init__(in_turn)


def in_background(window: QWidget, text: str, work: Callable[[], T]) -> T:
    """What `work` returns or raises. The window takes no input meanwhile, and says why if long."""
    return _wait_for(Task(work), BusyDialog(window, text, cancellable=False))


def with_progress(window: QWidget, text: str, work: Callable[[OnProgress], T]) -> T | None:
    """Like `in_background`, with a progress bar and a Cancel button. None if it is cancelled."""
    dialog = BusyDialog(window, text, cancellable=True)
    try:
        result = _wait_for(Task(lambda: work(dialog.report)), dialog)
    except CancelledError:
        return None
    return None if dialog.cancelled else result


def _wait_for(task: Task[T], dialog: "BusyDialog") -> T:
    loop, delay = QEventLoop(), QTimer(singleShot=True)
    task.finished.connect(loop.quit)
    delay.timeout.connect(loop.quit)
    task.launch()
    if not task.wait(_BLOCK_MS):
        delay.start(_DIALOG_AFTER_MS)
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        delay.stop()
    if not task.done:
        dialog.show()
        loop.exec()
    try:
        return task.result()
    finally:
        dialog.hide()
        dialog.deleteLater()


class BusyDialog(QProgressDialog):
    """Says what the window is waiting for."""

    _progressed = Signal(int, int)

    def __init__(self, window: QWidget, text: str, *, cancellable: bool) -> None:
        super().__init__(window)
        self.cancelled, self._cancellable = False, cancellable
        # QProgressDialog.setValue would run the event loop, so the bar is set directly.
        self._bar = QProgressBar()
        self.setBar(self._bar)
        self.setLabel(QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=True))
        self.setWindowTitle("scload")
        self.setModal(True)
        self.setMinimumWidth(320)
        if not cancellable:
            self.setCancelButton(None)
            self.setWindowFlag(Qt.WindowType.WindowCloseButtonHint, False)
        self.reset()  # stops the timer by which it would show itself
        self._bar.setRange(0, 0)
        self._progressed.connect(self._show_progress)
        self.canceled.connect(self._note_cancel)

    def report(self, done: int, count: int) -> None:
        """Called on the task's thread."""
        if self.cancelled:
            raise CancelledError
        self._progressed.emit(done, count)

    def reject(self) -> None:
        if self._cancellable:
            super().reject()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self._cancellable:
            super().closeEvent(event)
        else:
            event.ignore()

    def _note_cancel(self) -> None:
        self.cancelled = True

    def _show_progress(self, done: int, count: int) -> None:
        self._bar.setMaximum(count)
        self._bar.setValue(done)
