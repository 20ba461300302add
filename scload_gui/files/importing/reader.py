"""Reads the table again in a thread, each time the planner changes a choice."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor

from PySide6.QtCore import QObject, QTimer, Signal

from scload_core.formats.tables import Choices, Reading, Source, interpret

_POLL_MS = 15


class Reader(QObject):
    """Only the latest request is answered. The thread touches nothing of Qt's."""

    read = Signal(object)

    def __init__(self, parent: QObject, source: Source) -> None:
        super().__init__(parent)
        self._source = source
        self._thread = ThreadPoolExecutor(1, "scload import")
        self._latest: Future[Reading] | None = None
        self._poll = QTimer(self, interval=_POLL_MS)
        self._poll.timeout.connect(self._deliver)

    @property
    def busy(self) -> bool:
        return self._latest is not None

    def request(self, choices: Choices) -> None:
        if self._latest:
            self._latest.cancel()
        self._latest = self._thread.submit(interpret, self._source, choices)
        self._poll.start()

    def stop(self) -> Callable[[], None]:
        """Answer no more. The function returned blocks until the thread has ended."""
        self._poll.stop()
        self._thread.shutdown(wait=False, cancel_futures=True)
        return self._thread.shutdown

    def _deliver(self) -> None:
        if self._latest and self._latest.done():
            finished, self._latest = self._latest, None
            self._poll.stop()
            self.read.emit(finished.result())
