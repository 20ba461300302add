"""What happens on an error that nothing expected: log it, keep the work, and say so."""

import sys
import threading
import traceback
from collections.abc import Callable
from types import TracebackType

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QMessageBox, QWidget

from scload_gui.base.error_log import log_error
from scload_gui.files.controller import FileController
from scload_gui.files.messages import message_box

# An error in painting comes back at once. The planner needs time to save in between.
_QUIET_MS = 30_000


def install_crash_handler(files: FileController) -> None:
    """Catch unexpected errors on all threads, for the controller's window and work."""
    handler = _CrashHandler(files.window, files.saver.autosave.flush)
    sys.excepthook = handler.catch
    threading.excepthook = lambda args: handler.catch(args.exc_type, args.exc_value, None)


class _CrashHandler(QObject):
    _caught = Signal(str, str)

    def __init__(self, window: QWidget, keep_work: Callable[[], bool]) -> None:
        super().__init__(window)
        self._window, self._keep_work = window, keep_work
        self._showing = False
        self._seen: set[str] = set()
        # Queued, because the error may come from another thread or from the middle of painting.
        self._caught.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def catch(
        self, kind: type[BaseException], error: BaseException | None, _: TracebackType | None
    ) -> None:
        error = error or kind()
        details = "".join(traceback.format_exception(error))
        if details not in self._seen and isinstance(error, Exception):
            self._seen.add(details)
            self._caught.emit(details, str(log_error(error) or ""))

    def _show(self, details: str, log: str) -> None:
        if self._showing:
            return
        self._showing = True
        lines = [self.tr("Something went wrong in scload, and the last action may be unfinished.")]
        if self._keep_work():
            lines.append(
                self.tr("Your work is kept. You can go on, or save it and start scload again.")
            )
        else:
            lines.append(self.tr("Your work is still open, but has no copy on disk. Save it now."))
        if log:
            lines.append(self.tr("The details are in {log}").format(log=log))
        title = self.tr("Unexpected Error")
        box = message_box(self._window, QMessageBox.Icon.Critical, title, "\n\n".join(lines))
        box.setStandardButtons(QMessageBox.StandardButton.Ok)
        box.setEscapeButton(QMessageBox.StandardButton.Ok)
        box.setDetailedText(details)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.finished.connect(self._closed)
        box.open()

    def _closed(self) -> None:
        self._showing = False
        QTimer.singleShot(_QUIET_MS, self, self._seen.clear)
