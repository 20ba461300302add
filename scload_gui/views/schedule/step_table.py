"""One crane's steps as rows. The table only asks for changes; the document makes them."""

from collections import Counter

from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, Qt, Signal
from PySide6.QtGui import QDropEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QHeaderView, QTableWidgetItem

from scload_core.editing import locked_steps
from scload_core.model import Crane, Problem, Step
from scload_core.rules import short_steps
from scload_gui.base import theme
from scload_gui.controls.table import Table, cell, group_cell, number_cell
from scload_gui.drawing.group_keys import OTHER_SHIPS, group_keys
from scload_gui.views.schedule.step_editors import GROUP, NOTE, QUANTITY, StepEditors


class StepTable(Table):
    """`dropped` gives the gap that the selected rows were dragged to."""

    dropped = Signal(int)
    paste_asked = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.editors = StepEditors(self)
        self._shown: object = None
        self._rows: list[object] = []
        self.setAccessibleName(self.tr("Steps of the work schedule"))
        self.set_headings([self.tr("Group"), self.tr("Quantity"), ""])
        self.horizontalHeader().setSectionResizeMode(GROUP, QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        self.verticalHeader().setMinimumWidth(26)
        self.setSelectionBehavior(Table.SelectionBehavior.SelectRows)
        self.setDragDropMode(Table.DragDropMode.InternalMove)
        self.setDragDropOverwriteMode(False)
        self.setItemDelegate(self.editors)

    def show_crane(self, problem: Problem, crane: Crane) -> None:
        keys, short = group_keys(problem), short_steps(problem)
        done = Counter(move.step for move in problem.done_by_crane[crane.name])
        shown = crane, keys, short, done, theme.is_dark()
        if shown == self._shown:  # Filling it again would close an open editor.
            return
        self._shown, self.editors.steps = shown, crane.steps
        filled, self._rows = self._rows, []
        self.editors.groups = [group for group in keys if group != OTHER_SHIPS]
        self.setRowCount(len(crane.steps))
        self.setVerticalHeaderLabels([str(crane.sequence(i)) for i in range(len(crane.steps))])
        locked = locked_steps(problem, crane.name)
        for index, step in enumerate(crane.steps):
            state = done[index], short[crane.name, index]
            self._rows.append((step, keys[step.group], state, index < locked, theme.is_dark()))
            if self._rows[-1:] == filled[index : index + 1]:
                continue  # Filling all rows after each done move would hold the window up.
            cells = [
                group_cell(step.group, keys[step.group].patch),
                number_cell(step.quantity),
                self._note(step, *state),
            ]
            for column, item in enumerate(cells):
                if index < locked:
                    item.setForeground(self.palette().placeholderText())
                    continue
                item.setFlags(item.flags() | Qt.ItemFlag.ItemIsDragEnabled)
                if column in (GROUP, QUANTITY):
                    item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
            self.set_row(index, cells)
        has_cells = any(step.loads for step in crane.steps)
        has_notes = has_cells or done or any(name == crane.name for name, _ in short)
        heading = self.tr("Ship bay") if has_cells else self.tr("Note")
        self.setHorizontalHeaderItem(NOTE, QTableWidgetItem(heading))
        self.setColumnHidden(NOTE, not has_notes)
        for column in (QUANTITY, NOTE):
            self.resizeColumnToContents(column)

    def show_nothing(self) -> None:
        self._shown, self._rows = None, []
        self.setRowCount(0)

    def selected_rows(self) -> list[int]:
        return sorted(index.row() for index in self.selectionModel().selectedRows())

    def select_rows(self, rows: range) -> None:
        if not rows:
            self.clearSelection()
            return
        model, flags = self.model(), QItemSelectionModel.SelectionFlag
        first = model.index(rows[0], max(0, self.currentColumn()))
        self.selectionModel().setCurrentIndex(first, flags.NoUpdate)
        span = QItemSelection(first, model.index(rows[-1], first.column()))
        self.selectionModel().select(span, flags.ClearAndSelect | flags.Rows)
        self.scrollTo(first)

    def event(self, event: QEvent) -> bool:
        # The window has a Paste of its own, for whole tables; here the keys mean steps.
        if isinstance(event, QKeyEvent) and event.matches(QKeySequence.StandardKey.Paste):
            if event.type() == QEvent.Type.KeyPress:
                self.paste_asked.emit()
            event.accept()
            return True
        return super().event(event)

    def dropEvent(self, event: QDropEvent) -> None:
        point = event.position().toPoint()
        row = self.rowAt(point.y())
        below = point.y() > self.rowViewportPosition(row) + self.rowHeight(row) / 2
        # After a move, Qt would take the dragged rows out of the table itself.
        event.setDropAction(Qt.DropAction.IgnoreAction)
        event.accept()
        self.stopAutoScroll()
        self.setState(Table.State.NoState)
        self.viewport().update()
        self.dropped.emit(self.rowCount() if row < 0 else row + below)

    def _note(self, step: Step, done: int, short: int) -> QTableWidgetItem:
        """What matters most about the step: a shortage, done work, or else its ship bays."""
        if short:
            return cell(self.tr("{count} short").format(count=short), tone=theme.Tone.FAULT)
        if done:
            begun = self.tr("{count} done").format(count=done)
            item = cell(self.tr("Done") if done >= step.quantity else begun)
            item.setIcon(theme.icon("lock"))
            return item
        if not step.loads:
            return cell("")
        bays = [load.cell.bay for load in step.loads]
        span = "–".join(f"{bay:03d}" for bay in sorted({min(bays), max(bays)}))
        cells = " ".join(str(load.cell) for load in step.loads)
        tip = self.tr("Ship cells: {cells}").format(cells=cells)
        item = cell(span, tip=tip)
        item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
        return item
