"""Makes a plan's deferred yardstick on another thread, while the planner works on."""

from PySide6.QtCore import QObject, QTimer, Signal

from scload_core.result import Result
from scload_gui.base.background import Chore

# The work is plain Python, which would slow the views as they paint the edit.
_LAUNCH_MS = 150
# Up to this many moves, the yardstick is made so soon that an edit can wait for it.
_SMALL_SHIP_MOVES = 500


def is_slow(result: Result) -> bool:
    """Whether the yardstick is still to be made, and takes too long to wait for."""
    cranes = result.problem.schedule.cranes
    return result.yardstick_is_deferred and sum(c.quantity for c in cranes) > _SMALL_SHIP_MOVES


class YardstickTask(QObject):
    """Works on one plan at a time, and skips those that a later edit has replaced."""

    ready = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._wanted: Result | None = None
        self._running: Chore[None] | None = None
        self._timer = QTimer(self, interval=_LAUNCH_MS, singleShot=True)
        self._timer.timeout.connect(self._launch)

    @property
    def pending(self) -> bool:
        return self._wanted is not None and is_slow(self._wanted)

    def follow(self, result: Result | None) -> None:
        self._wanted = result
        if self.pending:
            self._timer.start()
        else:
            self._timer.stop()

    def _launch(self) -> None:
        if self._wanted and not self._running:
            self._running = Chore(self._wanted.work_out_figures)
            self._running.finished.connect(self._finish)
            self._running.launch()

    def _finish(self) -> None:
        task, self._running = self._running, None
        if task:
            task.result()  # raises what the work raised
        if self.pending:
            self._timer.start()
        else:
            self.ready.emit()
