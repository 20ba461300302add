"""Ways out of a problem that cannot be planned."""

import re
from collections import Counter
from dataclasses import replace

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from scload_core.editing.leave_out import LeftOut, leave_out_impossible
from scload_core.editing.plan import release
from scload_core.model import Problem, Restrictions
from scload_core.rules.pins import move_pins
from scload_gui.base.document import Document
from scload_gui.controls.actions import action
from scload_gui.views.schedule.supply import balances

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
        self._faults: list[str] = []

    def consider(self, faults: list[str]) -> None:
        self._faults = faults
        problem = self._document.problem
        limits = problem.restrictions
        self.release.setEnabled(bool(faults) and _released(problem) != limits)
        self.reopen.setEnabled(bool(faults) and _reopened(problem) != limits)
        self.unpin.setEnabled(bool(faults) and _unpinned(limits, faults) != limits)
        self.leave_out.setEnabled(bool(faults and (_short_groups(problem) or _lacking(problem))))

    def _release(self) -> None:
        released = _released(self._document.problem)
        self._document.edit_problem(self.tr("Release holds"), restrictions=released)

    def _reopen(self) -> None:
        reopened = _reopened(self._document.problem)
        self._document.edit_problem(self.tr("Reopen bays"), restrictions=reopened)

    def _unpin(self) -> None:
        unpinned = _unpinned(self._document.problem.restrictions, self._faults)
        self._document.edit_problem(self.tr("Remove pins"), restrictions=unpinned)

    def _leave_out(self) -> None:
        problem, moves = leave_out_impossible(self._document.problem)
        if moves and self._confirm(moves):
            project = replace(self._document.project, problem=problem)
            self._document.edit(self.tr("Leave out moves"), project)

    def _confirm(self, moves: tuple[LeftOut, ...]) -> bool:
        groups = Counter(move.group for move in moves).most_common()
        lines = [self.tr("These containers will be taken off the work schedule:"), ""]
        lines += [f"{count} × {group}" for group, count in groups[:_MAX_LISTED]]
        if len(groups) > _MAX_LISTED:
            lines.append("…")
        if any(move.cells_above for move in moves):
            lines += ["", self.tr("Some of their cells have others above them. Check the stowage.")]
        box = QMessageBox(self._parent)
        box.setIcon(QMessageBox.Icon.Question)
        box.setWindowTitle(self.tr("Leave Out Moves"))
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText("\n".join(lines))
        box.setDetailedText("\n".join(map(str, moves)))
        agree = box.addButton(self.tr("&Leave Them Out"), QMessageBox.ButtonRole.AcceptRole)
        box.addButton(QMessageBox.StandardButton.Cancel)
        box.exec()
        box.deleteLater()
        return box.clickedButton() is agree


def _short_groups(problem: Problem) -> set[str]:
    return {row.group for row in balances(problem) if row.spare < 0}


def _pinned_containers(problem: Problem) -> set[str]:
    return {pin.container for pin in move_pins(problem) if pin.container}


def _lacking(problem: Problem) -> bool:
    """Whether a container that must keep its cell cannot be picked."""
    limits = problem.restrictions
    return limits.keep_named and any(
        pin.bay is None or limits.closes(pin.bay) or pin.container in limits.held
        for pin in move_pins(problem)
    )


def _released(problem: Problem) -> Restrictions:
    """Without the holds on pinned containers and on groups that are short."""
    short, limits = _short_groups(problem), problem.restrictions
    held = filter(None, map(problem.yard.by_number.get, limits.held))
    needed = {box.number for box in held if box.group in short} | _pinned_containers(problem)
    return release(limits, needed)


def _reopened(problem: Problem) -> Restrictions:
    """Without the closures of pinned bays and of bays with a group that is short."""
    short, limits = _short_groups(problem), problem.restrictions
    needed = {bay for bay, group in problem.yard.stock if group in short}
    needed |= {pin.bay for pin in move_pins(problem) if pin.bay}
    return replace(
        limits,
        closed_bays=limits.closed_bays - needed,
        closed_blocks=limits.closed_blocks - {bay.block for bay in needed},
    )


def _unpinned(limits: Restrictions, faults: list[str]) -> Restrictions:
    """Without the pins that the faults name."""
    text = "\n".join(faults)

    def stays(pin: object) -> bool:
        return not re.search(rf"{re.escape(str(pin))}\b", text, re.IGNORECASE)

    return replace(
        limits,
        pinned_stops=tuple(filter(stays, limits.pinned_stops)),
        pinned_containers=tuple(filter(stays, limits.pinned_containers)),
    )
