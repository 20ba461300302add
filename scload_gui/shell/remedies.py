"""The actions offered when a problem cannot be planned."""

from collections import Counter
from dataclasses import replace

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from scload_core.editing import (
    can_leave_out,
    leave_out_impossible,
    release_needed,
    remove_unmet_pins,
    reopen_needed,
)
from scload_core.model import LeftOut, Problem
from scload_core.rules import Fault
from scload_gui.base import wording
from scload_gui.base.document import Document
from scload_gui.controls.actions import action

_MAX_LISTED = 8


class Remedies(QObject):
    """Actions, each enabled only where it would help."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._parent = document, parent
        self.release = action(parent, self.tr("Release Holds"), self._release)
        self.release.setToolTip(self.tr("Release the held containers that the ship needs"))
        self.reopen = action(parent, self.tr("Reopen"), self._reopen)
        self.reopen.setToolTip(self.tr("Reopen the closed bays and blocks that the ship needs"))
        self.unpin = action(parent, self.tr("Remove Pins"), self._unpin)
        self.unpin.setToolTip(self.tr("Remove the pins that cannot be met"))
        self.leave_out = action(parent, self.tr("Leave Out…"), self._leave_out)
        self.leave_out.setToolTip(self.tr("Leave out the moves that the yard cannot fill"))
        self.actions = [self.release, self.reopen, self.unpin, self.leave_out]
        self._faults: list[Fault] = []

    def offer_for(self, faults: list[Fault]) -> None:
        self._faults, problem = faults, self._document.problem
        for command, remedy in (
            (self.release, release_needed),
            (self.reopen, reopen_needed),
            (self.unpin, remove_unmet_pins),
        ):
            command.setEnabled(bool(faults) and remedy(problem, faults) != problem.restrictions)
        self.leave_out.setEnabled(can_leave_out(faults))

    def _release(self) -> None:
        released = release_needed(self._document.problem, self._faults)
        self._document.edit_problem(self.tr("Release holds"), restrictions=released)

    def _reopen(self) -> None:
        reopened = reopen_needed(self._document.problem, self._faults)
        self._document.edit_problem(self.tr("Reopen bays"), restrictions=reopened)

    def _unpin(self) -> None:
        unpinned = remove_unmet_pins(self._document.problem, self._faults)
        self._document.edit_problem(self.tr("Remove pins"), restrictions=unpinned)

    def _leave_out(self) -> None:
        problem, moves = leave_out_impossible(self._document.problem)
        if moves and self._confirm(problem, moves):
            project = replace(self._document.project, problem=problem)
            self._document.edit(self.tr("Leave out moves"), project)

    def _confirm(self, problem: Problem, moves: tuple[LeftOut, ...]) -> bool:
        groups = Counter(move.group for move in moves).most_common()
        lines = [self.tr("These containers will be taken off the work schedule:"), ""]
        lines += [f"{count} × {group}" for group, count in groups[:_MAX_LISTED]]
        if len(groups) > _MAX_LISTED:
            lines.append("…")
        if lowered := len(set(problem.schedule.loads) - set(self._document.problem.schedule.loads)):
            text = self.tr("Containers that come down, so that none stands on air: {count}.")
            lines += ["", text.format(count=lowered)]
        lines += ["", self.tr("The moves stay listed, and return when they can be met again.")]
        box = QMessageBox(self._parent)
        box.setIcon(QMessageBox.Icon.Question)
        box.setWindowTitle(self.tr("Leave Out Moves"))
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText("\n".join(lines))
        box.setDetailedText("\n".join(wording.translated(move.name) for move in moves))
        agree = box.addButton(self.tr("&Leave Them Out"), QMessageBox.ButtonRole.AcceptRole)
        box.addButton(QMessageBox.StandardButton.Cancel)
        box.exec()
        box.deleteLater()
        return box.clickedButton() is agree
