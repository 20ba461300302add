"""The open project and its undo stack. Views talk to this, never to each other."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from scload_core.editing import hand_out, with_history
from scload_core.model import Problem, YardBay
from scload_core.project import Project
from scload_core.reports import Clock
from scload_core.result import Result
from scload_core.rules import Fault, find_faults
from scload_gui.base.yardstick_task import YardstickTask


@dataclass(frozen=True)
class Selection:
    """What the planner points at. `step` and `stop` are indices; `move` is a move number.

    No crane means all cranes. `machine` is the yard machine, where the gesture named one.
    """

    crane: str | None = None
    step: int | None = None
    stop: int | None = None
    move: int | None = None
    bay: YardBay | None = None
    machine: str | None = None


class Document(QObject):
    """Holds one immutable Project. An edit swaps it for another, so every edit can be undone."""

    changed = Signal()
    opened = Signal()
    path_changed = Signal()
    selection_changed = Signal()
    playhead_changed = Signal()
    plan_requested = Signal()
    amendment_requested = Signal()
    handed_out = Signal()
    notice = Signal(str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.yardstick = YardstickTask(self)
        self.project = Project()
        self._path: Path | None = None
        self.selection = Selection()
        self.playhead_s: float | None = None

    @property
    def path(self) -> Path | None:
        """The project's file, once it has one."""
        return self._path

    @path.setter
    def path(self, path: Path | None) -> None:
        self._path = path
        self.path_changed.emit()

    @property
    def problem(self) -> Problem:
        return self.project.problem

    @property
    def result(self) -> Result | None:
        return self.project.result

    @property
    def faults(self) -> list[Fault]:
        """Why the problem cannot be planned."""
        return find_faults(self.problem)

    @property
    def clock(self) -> Clock:
        return Clock.of(self.project)

    @property
    def modified(self) -> bool:
        return not self.undo_stack.isClean()

    def open(self, project: Project, path: Path | None = None) -> None:
        """Start afresh with this project; there is nothing to undo."""
        self.undo_stack.clear()
        self.path, self.selection, self.playhead_s = path, Selection(), None
        self._show(project)
        self.opened.emit()

    def edit(self, label: str, project: Project) -> None:
        """One gesture, one undo step. The label follows "Undo" in the menu."""
        if project != self.project:
            self.undo_stack.push(_Edit(self, label, project))

    def edit_problem(self, label: str, **parts: Any) -> None:
        """Replace fields of the problem, such as `yard=` or `restrictions=`."""
        self.edit(label, replace(self.project, problem=replace(self.problem, **parts)))

    def note_handed_out(self, result: Result) -> None:
        """The drivers now hold this plan. That cannot be undone, and must be saved."""
        if (project := hand_out(self.project, result)) is not self.project:
            self.project = project
            self.undo_stack.resetClean()
            self.handed_out.emit()

    def select(self, selection: Selection) -> None:
        if selection != self.selection:
            self.selection = selection
            self.selection_changed.emit()

    def set_playhead(self, seconds: float | None) -> None:
        """Show the plan as it stands at this time, or whole for None."""
        if seconds != self.playhead_s:
            self.playhead_s = seconds
            self.playhead_changed.emit()

    def _show(self, project: Project) -> None:
        self.project = project
        self.yardstick.follow(project.result)
        self.changed.emit()


class _Edit(QUndoCommand):
    def __init__(self, document: Document, label: str, project: Project) -> None:
        super().__init__(label)
        self._document, self._before, self._after = document, document.project, project

    def redo(self) -> None:
        self._document._show(with_history(self._after, self._document.project))

    def undo(self) -> None:
        self._document._show(with_history(self._before, self._document.project))
