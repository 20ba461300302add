"""Slow work on another thread, while the window keeps painting."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QDialog, QProgressBar, QVBoxLayout, QWidget

from scload_gui.controls.labels import plain_label

T = TypeVar("T")

_UNNOTICED_S = 0.02
_PATIENCE_MS = 400
_POLL_MS = 10


def in_background(window: QWidget, text: str, work: Callable[[], T]) -> T:
    """What `work` returns or raises. The window takes no input meanwhile, and says why if long."""
    outcome: Future[T] = Future()

    def run() -> None:
        try:
            outcome.set_result(work())
        except BaseException as error:
            outcome.set_exception(error)

    thread = threading.Thread(target=run, name="scload files")
    thread.start()
    thread.join(_UNNOTICED_S)
    _spin(thread, _PATIENCE_MS, QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    if thread.is_alive():
        busy = _Busy(window, text)
        busy.show()
        _spin(thread, None, QEventLoop.ProcessEventsFlag.AllEvents)
        busy.accept()
        busy.deleteLater()
    thread.join()
    return outcome.result()


def _spin(
    thread: threading.Thread, most_ms: int | None, flag: QEventLoop.ProcessEventsFlag
) -> None:
    loop, poll, limit = QEventLoop(), QTimer(interval=_POLL_MS), QTimer(singleShot=True)
    poll.timeout.connect(lambda: None if thread.is_alive() else loop.quit())
    limit.timeout.connect(loop.quit)
    if thread.is_alive():
        poll.start()
        if most_ms:
            limit.start(most_ms)
        loop.exec(flag)
        poll.stop()


class _Busy(QDialog):
    def __init__(self, window: QWidget, text: str) -> None:
        super().__init__(window)
        self.setWindowTitle("scload")
        self.setModal(True)
        self.setWindowFlag(Qt.WindowType.WindowCloseButtonHint, False)
        self.setMinimumWidth(320)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(text))
        layout.addWidget(QProgressBar(minimum=0, maximum=0))

    def reject(self) -> None:
        """Escape does nothing: the work is bounded by the limits on files, and ends by itself."""
