"""Garbage collection on the GUI thread alone.

Left to itself, Python collects in whichever thread happens to allocate, and destroying a Qt object
from a worker crashes. pyqtgraph has such a collector, but importing it would delay the window.
"""

import gc
from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer

_EVERY_MS = 100
# A full collection stops every thread for a noticeable time, so it is rare.
_MIDDLE_PER_FULL = 300


class GarbageCollector(QObject):
    """Takes over from Python's automatic collection. Full collections wait while `busy`."""

    def __init__(self, parent: QObject, busy: Callable[[], bool]) -> None:
        super().__init__(parent)
        self._busy = busy
        gc.disable()
        timer = QTimer(self, interval=_EVERY_MS)
        timer.timeout.connect(self.collect)
        timer.start()

    def collect(self) -> None:
        young, _, old = gc.get_count()
        if old > _MIDDLE_PER_FULL and not self._busy():
            gc.collect(2)
        elif young > gc.get_threshold()[0]:
            # Both young generations: left to pile up, the second takes too long to go through.
            gc.collect(1)
