"""Making sheets in a thread, so that the window stays alive."""

from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtCore import QEventLoop, Qt, QThread, QTimer, Signal
from PySide6.QtWidgets import QProgressBar, QProgressDialog, QWidget

from scload_gui.sheets.pdf import OnPage

Outcome = TypeVar("Outcome")
_PATIENCE_MS = 300


def wait_for(parent: QWidget, label: str, work: Callable[[OnPage], Outcome]) -> Outcome | None:
    """What `work` returns or raises; None if the planner cancels. Long work shows its progress."""
    job, bar, dialog = _Job(work), QProgressBar(), QProgressDialog(parent)
    dialog.setWindowTitle(label)
    dialog.setLabelText(label)
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    dialog.setBar(bar)
    dialog.reset()  # or it would show itself
    bar.setRange(0, 0)
    job.counted.connect(bar.setMaximum)
    job.advanced.connect(bar.setValue)
    loop, patience = QEventLoop(), QTimer(singleShot=True)
    for signal in (job.finished, patience.timeout):
        signal.connect(loop.quit)
    dialog.canceled.connect(job.requestInterruption)
    job.start()
    patience.start(_PATIENCE_MS)
    loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    patience.stop()
    if not job.ended:
        dialog.show()
        loop.exec()
    job.wait()
    cancelled = dialog.wasCanceled()
    dialog.hide()
    dialog.deleteLater()
    if job.error:
        raise job.error
    return None if cancelled else job.outcome


class _CancelledError(Exception):
    pass


class _Job(QThread, Generic[Outcome]):
    counted = Signal(int)
    advanced = Signal(int)

    def __init__(self, work: Callable[[OnPage], Outcome]) -> None:
        super().__init__()
        self._work = work
        self.ended = False
        self.outcome: Outcome | None = None
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            self.outcome = self._work(self._on_page)
        except _CancelledError:
            pass
        except Exception as error:
            self.error = error
        self.ended = True

    def _on_page(self, done: int, count: int) -> None:
        if self.isInterruptionRequested():
            raise _CancelledError
        self.counted.emit(count)
        self.advanced.emit(done)
