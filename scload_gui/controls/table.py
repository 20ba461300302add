"""Tables that look alike."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QTableWidget, QTableWidgetItem

from scload_gui.base.theme import Tone
from scload_gui.controls.labels import plain_tip


class Table(QTableWidget):
    """Close rows. Its cells live in Qt, so painting never waits for a busy Python thread."""

    def __init__(self) -> None:
        super().__init__()
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setCornerButtonEnabled(False)
        self.setMinimumSize(120, 64)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().setHighlightSections(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)

    def set_headings(self, headings: Sequence[str]) -> None:
        self.setColumnCount(len(headings))
        self.setHorizontalHeaderLabels(headings)

    def set_row(self, row: int, cells: Sequence[QTableWidgetItem]) -> None:
        for column, item in enumerate(cells):
            self.setItem(row, column, item)


def cell(text: str, *, tone: Tone | None = None, tip: str = "") -> QTableWidgetItem:
    """A cell that cannot be edited. A tone colours it and adds the tone's sign."""
    item = QTableWidgetItem(text)
    item.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable)
    item.setToolTip(plain_tip(tip))
    if tone:
        item.setForeground(tone.colour)
        item.setIcon(tone.icon)
    return item


def number_cell(number: int) -> QTableWidgetItem:
    item = cell(f"{number:,}")
    item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    return item


def group_cell(group: str, patch: QIcon) -> QTableWidgetItem:
    item = cell(group, tip=group)
    item.setIcon(patch)
    return item
