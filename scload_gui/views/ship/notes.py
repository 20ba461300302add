"""What to check in the ship or in one bay, and what scload has not checked."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, QSize, Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from scload_core.model import Cell
from scload_core.reports import Concern, Finding
from scload_gui.base.theme import Tone
from scload_gui.base.wording import translated

_FAULTS = (Concern.OVER_LIMIT, Concern.TOO_EARLY)


class Notes(QListWidget):
    cell_chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Things to check"))
        self.setMinimumHeight(self.fontMetrics().height() + 8)
        self.setIconSize(QSize(16, 16))
        self.setWordWrap(True)
        self.setSpacing(1)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self._cells: dict[int, Cell] = {}
        self.currentRowChanged.connect(self._choose)

    def show_notes(
        self, cautions: Sequence[str], findings: Sequence[Finding], scope: Sequence[str]
    ) -> None:
        """`scope` says what was checked and what was not."""
        with QSignalBlocker(self):
            self.clear()
            self._cells = {}
            for caution in cautions:
                self._add(Tone.WARNING, caution)
            for finding in findings:
                self._cells[self.count()] = finding.cell
                self._add(Tone.FAULT if finding.concern in _FAULTS else Tone.WARNING, finding.text)
            for text in scope:
                self._add(Tone.NOTE, text)

    def _add(self, tone: Tone, text: str) -> None:
        self.addItem(QListWidgetItem(tone.icon, translated(text)))

    def _choose(self, row: int) -> None:
        if row in self._cells:
            self.cell_chosen.emit(self._cells[row])
