"""Reads the table again in the background, each time the planner changes a choice."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from scload_core.formats.tables import Choices, Reading, Source, interpret
from scload_gui.base.background import Task


class Reader(QObject):
    """Answers only the latest request. One task runs at a time: a Source is not thread-safe."""

    read = Signal(object)

    def __init__(self, parent: QObject, source: Source) -> None:
        super().__init__(parent)
        self._source = source
        self._task: Task[Reading] | None = None
        self._pending: Choices | None = None

    @property
    def busy(self) -> bool:
        return self._task is not None

    def request(self, choices: Choices) -> None:
        if self._task:
            self._pending = choices
            return
        self._task = Task(partial(interpret, self._source, choices))
        self._task.finished.connect(self._deliver)
        self._task.launch()

    def stop(self) -> None:
        """Answer no more. A running task ends by itself."""
        self._task = self._pending = None

    def _deliver(self) -> None:
        task, pending = self._task, self._pending
        self.stop()
        if pending:
            self.request(pending)
        elif task:
            self.read.emit(task.result())
