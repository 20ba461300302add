"""What the planner can do with the selected steps."""

import csv
import io
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QGuiApplication
from PySide6.QtWidgets import QMenu

from scload_core.editing import (
    add_steps,
    change_step,
    delete_steps,
    free_crane_name,
    give_steps,
    locked_steps,
    move_steps,
)
from scload_core.errors import InputError
from scload_core.formats.tables import steps_from_pasted
from scload_core.model import Problem, Step
from scload_core.rules import balances
from scload_gui.base.attempt import attempt
from scload_gui.base.document import Document
from scload_gui.controls.actions import action, confine
from scload_gui.controls.dialogs import show_faults
from scload_gui.controls.labels import without_mnemonic
from scload_gui.views.schedule.crane_bar import CraneBar
from scload_gui.views.schedule.step_editors import GROUP
from scload_gui.views.schedule.step_table import StepTable


class StepCommands(QObject):
    def __init__(self, document: Document, cranes: CraneBar, table: StepTable) -> None:
        super().__init__(table)
        self._document, self._cranes, self._table = document, cranes, table
        self.add = action(table, self.tr("&Add Step"), self._add, "Ins", "add")
        self.delete = action(table, self.tr("&Delete Steps"), self._delete, "Del", "delete")
        self.up = action(table, self.tr("Move &Up"), self._up, "Ctrl+Up", "up")
        self.down = action(table, self.tr("Move Do&wn"), self._down, "Ctrl+Down", "down")
        self.copy = action(table, self.tr("&Copy Steps"), self._copy, "Ctrl+C")
        self.paste = action(table, self.tr("&Paste Steps"), self._paste, "Ctrl+V", "paste")
        self.give = QMenu(self.tr("&Give to Crane"), table)
        self.give.triggered.connect(self._give)
        moving = [self.up, self.down, self.give.menuAction()]
        confine([self.add, self.delete, *moving, self.copy, self.paste], table)
        table.editors.edited.connect(self._change)
        table.dropped.connect(self._drop)
        table.paste_asked.connect(self.paste.trigger)

    def refresh(self) -> None:
        crane, rows = self._cranes.crane, self._table.selected_rows()
        locked = locked_steps(self._document.problem, self._shown())
        movable = bool(rows) and rows[0] >= locked
        self.copy.setEnabled(bool(rows))
        self.delete.setEnabled(movable)
        self.up.setEnabled(movable and rows[0] > locked)
        self.down.setEnabled(movable and rows[-1] + 1 < self._table.rowCount())
        others = [c.name for c in self._document.problem.schedule.cranes if c is not crane]
        if others != [entry.data() for entry in self.give.actions()]:
            for entry in self.give.actions():
                self.give.removeAction(entry)
                entry.deleteLater()
            for name in others:
                self.give.addAction(without_mnemonic(name)).setData(name)
        self.give.setEnabled(movable and bool(others))

    def _shown(self) -> str:
        """The name of the crane that is shown, or a name for a new one if there is none."""
        crane = self._cranes.crane
        return crane.name if crane else free_crane_name(self._document.problem)

    def _edit(self, label: str, change: Callable[[Problem, str], Problem], then: range) -> bool:
        """Change the crane that is shown, and then select these rows."""
        changed = attempt(self._document, label, lambda problem: change(problem, self._shown()))
        if changed:
            self._table.select_rows(range(then.start, min(then.stop, self._table.rowCount())))
        return changed

    def _insert(self, label: str, steps: Mapping[str, Sequence[Step]]) -> bool:
        """Put the steps after the selected ones, or last, but never among those that are done."""
        shown, rows = self._shown(), self._table.selected_rows()
        locked = locked_steps(self._document.problem, shown)
        at = max(locked, rows[-1] + 1 if rows else self._table.rowCount())
        then = range(at, at + len(steps.get(shown, ())))
        return self._edit(label, lambda p, c: add_steps(p, steps, c, at), then)

    def _add(self) -> None:
        """Propose the group of which the yard has most to spare."""
        most = max(balances(self._document.problem), key=lambda row: row.spare, default=None)
        step = Step(most.group if most else self.tr("GROUP"), 1)
        if self._insert(self.tr("Add step"), {self._shown(): [step]}):
            self._table.setFocus()
            self._table.setCurrentCell(self._table.currentRow(), GROUP)
            self._table.edit(self._table.currentIndex())

    def _paste(self) -> None:
        try:
            pasted = steps_from_pasted(QGuiApplication.clipboard().text())
        except InputError as error:
            show_faults(self._table, self.tr("The steps could not be pasted"), [error])
            return
        steps, spellings = defaultdict(list), self._document.project.group_names
        for crane, step in pasted:
            group = spellings.get(step.group, step.group)
            steps[crane or self._shown()].append(Step(group, step.quantity))
        if self._insert(self.tr("Paste steps"), steps):
            counts = ", ".join(f"{crane} +{len(own)}" for crane, own in steps.items())
            self._document.notice.emit(self.tr("Steps pasted: {counts}").format(counts=counts))

    def _copy(self) -> None:
        steps = (self._table.editors.steps[row] for row in self._table.selected_rows())
        text = io.StringIO()
        writer = csv.writer(text, delimiter="\t", lineterminator="\n")
        for step in steps:
            # A spreadsheet would run such a name as a formula.
            guard = "'" if step.group.lstrip()[0] in "=+-@" else ""
            writer.writerow((guard + step.group, step.quantity))
        QGuiApplication.clipboard().setText(text.getvalue())

    def _delete(self) -> None:
        rows = self._table.selected_rows()
        then = range(rows[0], rows[0] + 1)
        self._edit(self.tr("Delete steps"), lambda p, c: delete_steps(p, c, rows), then)

    def _up(self) -> None:
        self._move(self._table.selected_rows()[0] - 1)

    def _down(self) -> None:
        rows = self._table.selected_rows()
        self._move(rows[-1] + 2 - len(rows))

    def _drop(self, gap: int) -> None:
        self._move(gap - sum(row < gap for row in self._table.selected_rows()))

    def _move(self, at: int) -> None:
        rows = self._table.selected_rows()
        then = range(at, at + len(rows))
        self._edit(self.tr("Move steps"), lambda p, c: move_steps(p, c, rows, at), then)

    def _give(self, entry: QAction) -> None:
        rows, taker = self._table.selected_rows(), entry.data()
        label = self.tr("Give steps to another crane")
        self._edit(label, lambda p, c: give_steps(p, c, rows, taker), range(0))

    def _change(self, row: int, group: str, quantity: int) -> None:
        step = self._table.editors.steps[row]
        changed = attempt(
            self._document,
            self.tr("Change step"),
            lambda p: change_step(p, self._shown(), row, group, quantity),
        )
        if changed and (lost := step.loads[quantity:]):
            text = self.tr("These cells are no longer loaded: {cells}")
            self._document.notice.emit(text.format(cells=", ".join(str(c.cell) for c in lost)))
