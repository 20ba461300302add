"""The groups, with their letters and counts."""

from collections.abc import Mapping

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QHeaderView

from scload_gui.controls.table import Table, group_cell, number_cell
from scload_gui.drawing.group_keys import GroupKey


class Legend(Table):
    """Selecting a group highlights it. A second click, or Escape, ends that."""

    highlight_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Groups in the yard"))
        self.set_headings([self.tr("Group"), self.tr("Stock")])
        self.setSelectionBehavior(Table.SelectionBehavior.SelectRows)
        self.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.setFrameShape(Table.Shape.NoFrame)
        self.setMinimumHeight(40)
        self.verticalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.itemSelectionChanged.connect(self.highlight_changed)
        self._groups: list[str] = []
        self._shown: tuple[Mapping[str, GroupKey], Mapping[str, int]] = {}, {}

    @property
    def highlight(self) -> str | None:
        rows = self.selectionModel().selectedRows()
        return self._groups[rows[0].row()] if rows else None

    def show_groups(self, keys: Mapping[str, GroupKey], counts: Mapping[str, int]) -> None:
        if (keys, counts) == self._shown:
            return
        self._shown, before = (keys, counts), self.highlight
        with QSignalBlocker(self):
            self.clearSelection()
            self._groups = [group for group in keys if group in counts]
            self.setRowCount(len(self._groups))
            for row, group in enumerate(self._groups):
                name = group_cell(group or self.tr("Other ships"), keys[group].patch)
                self.set_row(row, [name, number_cell(counts[group])])
                if group == before:
                    self.selectRow(row)
        self.resizeColumnToContents(1)
        if self.highlight != before:
            self.highlight_changed.emit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.selectionModel().isSelected(self.indexAt(event.position().toPoint())):
            self.clearSelection()
        else:
            super().mousePressEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.clearSelection()
        else:
            super().keyPressEvent(event)
