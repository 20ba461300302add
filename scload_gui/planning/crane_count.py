"""Ask how many quay cranes, and show when the call would end with each number."""

from collections.abc import Callable, Iterable
from threading import Event

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QSpinBox, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from scload_core.editing import MAX_CRANES, enough_cranes
from scload_core.errors import InputError
from scload_gui.base import wording
from scload_gui.base.background import Task
from scload_gui.controls.labels import quiet_label

Finishes = Callable[[], Iterable[tuple[int, float]]]

_ROWS_SHOWN = 6
_POLL_MS = 80


class CraneCount(QWidget):
    """A number of cranes, over a list of finishes that fills while the planner reads it."""

    changed = Signal(int)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.number = QSpinBox(minimum=1, maximum=MAX_CRANES)
        self.number.setAccessibleName(self.tr("Quay cranes"))
        self.list = QTreeWidget()
        self.list.setRootIsDecorated(False)
        self.list.setAccessibleName(self.tr("The finish for each number of cranes"))
        self.list.setHeaderLabels([self.tr("Cranes"), self.tr("Ends after about"), ""])
        self.list.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 54)
        self.list.setFixedHeight((self.fontMetrics().height() + 3) * (_ROWS_SHOWN + 1) + 8)
        self.hint = quiet_label(self.tr("If the yard never keeps a crane waiting."))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.number, alignment=Qt.AlignmentFlag.AlignLeft)
        column.addWidget(self.list)
        column.addWidget(self.hint)
        self.setFocusProxy(self.number)
        self._work: Finishes | None = None
        self._task: Task[None] | None = None
        self._finishes: list[tuple[int, float]] = []
        self._stop = Event()
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._catch_up)
        self.number.valueChanged.connect(self._mark_chosen)
        self.number.valueChanged.connect(self.changed)
        self.list.itemSelectionChanged.connect(self._choose)

    def value(self) -> int:
        return self.number.value()

    def setValue(self, cranes: int) -> None:
        self.number.setValue(cranes)

    @property
    def is_working(self) -> bool:
        return self._timer.isActive()

    def show_finishes(self, work: Finishes) -> None:
        """`work` runs on another thread once this is shown, until more cranes gain nothing."""
        self._work = work
        if self.isVisible():
            self._start(work)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._work and not event.spontaneous():
            self._start(self._work)

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        if not event.spontaneous():
            self._stop.set()

    def _start(self, work: Finishes) -> None:
        self._stop.set()
        stop = self._stop = Event()
        finishes = self._finishes = []

        def collect() -> None:
            try:
                for finish in work():
                    finishes.append(finish)
                    if stop.is_set() or enough_cranes(finishes):
                        return
            except InputError:  # reported when the planner goes on with these cells
                return

        self.list.clear()
        self._task = Task(collect)
        self._task.launch()
        self._timer.start()

    def _catch_up(self) -> None:
        ended = self._task if self._task and self._task.done else None
        finishes = list(self._finishes)
        for cranes, finish_s in finishes[self.list.topLevelItemCount() :]:
            QTreeWidgetItem(self.list, [str(cranes), wording.duration(round(finish_s / 60) * 60)])
            self.list.resizeColumnToContents(0)
            self.list.resizeColumnToContents(1)
            self._mark_chosen()
        if ended:
            self._timer.stop()
            ended.result()
            if row := self._row(enough_cranes(finishes)):
                row.setText(2, self.tr("Another crane gains nothing"))
                font = self.font()
                font.setBold(True)
                for column in range(3):
                    row.setFont(column, font)
                self.list.scrollToItem(row)

    def _row(self, cranes: int | None) -> QTreeWidgetItem | None:
        return next(iter(self.list.findItems(str(cranes), Qt.MatchFlag.MatchExactly)), None)

    def _mark_chosen(self) -> None:
        if row := self._row(self.value()):
            self.list.setCurrentItem(row)
        else:
            self.list.clearSelection()

    def _choose(self) -> None:
        for row in self.list.selectedItems():
            self.setValue(int(row.text(0)))
