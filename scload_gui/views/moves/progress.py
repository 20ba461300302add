"""Record which of the selected moves are done, and correct that record."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QInputDialog

from scload_core.editing import mark_done, mark_not_done, took_other_container
from scload_core.errors import InputError
from scload_core.model import Move
from scload_core.project import Project
from scload_gui.base import wording
from scload_gui.base.document import Document
from scload_gui.base.slow_edit import edit_in_background
from scload_gui.controls.actions import action
from scload_gui.controls.dialogs import show_faults
from scload_gui.views.moves.table import MovesTable


class ProgressCommands(QObject):
    reported = Signal(str)
    refused = Signal(str)

    def __init__(self, document: Document, table: MovesTable) -> None:
        super().__init__(table)
        self._document, self._table = document, table
        self.done = action(table, self.tr("&Done up to here, all cranes"), self._all_done, "D")
        self.crane_done = action(
            table, self.tr("Done up to here, this &crane"), self._crane_done, "Shift+D"
        )
        self.not_done = action(table, self.tr("&Not done from here on"), self._not_done, "N")
        self.took_other = action(
            table, self.tr("The driver &took another container…"), self._took_other, "T"
        )
        self.all = [self.done, self.crane_done, self.not_done, self.took_other]

    def refresh(self) -> None:
        moves, problem = self._moves(), self._document.problem
        done = len(problem.done_by_crane.get(moves[0].crane, ())) if moves else 0
        self.done.setEnabled(bool(moves))
        self.crane_done.setEnabled(bool(moves) and moves[-1].number > done)
        self.not_done.setEnabled(bool(moves) and moves[0].number <= done)
        reached = len(moves) == 1 and moves[0].number <= done + 1
        self.took_other.setEnabled(reached and moves[0].container is not None)

    def _moves(self) -> list[Move]:
        listing = self._table.moves.listing
        return [listing.moves[row] for row in self._table.selected_rows()] if listing else []

    def _all_done(self) -> None:
        self._mark_done(all_cranes=True)

    def _crane_done(self) -> None:
        self._mark_done(all_cranes=False)

    def _mark_done(self, *, all_cranes: bool) -> None:
        move, label = self._moves()[-1], self.tr("Mark done")
        # If a search ends meanwhile, its plan must give way: it has other containers.
        shown = self._document.project
        if self._edit(
            label, lambda _: mark_done(shown, move.crane, move.number, all_cranes=all_cranes)
        ):
            text = self.tr("Done moves are fixed, so the saving comes from the open moves alone.")
            self._document.notice.emit(text)

    def _not_done(self) -> None:
        move = self._moves()[0]
        self._edit(self.tr("Mark not done"), lambda p: mark_not_done(p, move.crane, move.number))

    def _took_other(self) -> None:
        move, problem, label = self._moves()[0], self._document.problem, self.tr("Correct a move")
        loaded = (done.container for done in problem.done if done.container)
        boxes = sorted(
            (box for box in (*problem.yard.containers, *loaded) if box != move.container),
            key=lambda box: (box.bay != move.bay, box.group != move.group, box.number),
        )
        question = self.tr("The container that was loaded by {crane} move {move}:")
        text, given = QInputDialog.getItem(
            self._table,
            label,
            question.format(crane=move.crane, move=move.number),
            [box.number for box in boxes],
        )
        if not given:
            return
        typed = "".join(text.split()).casefold()
        number = next((box.number for box in boxes if box.number.casefold() == typed), text.strip())
        try:
            project, broken = took_other_container(
                self._document.project, move.crane, move.number, number
            )
        except InputError as error:
            self.refused.emit(wording.refusal(error))
            return
        if self._edit(label, lambda _: project) and broken:
            title = self.tr("{container} is recorded as loaded, but it breaks a rule:")
            show_faults(self._table, title.format(container=number), [broken.capitalised()])

    def _edit(self, label: str, change: Callable[[Project], Project]) -> bool:
        try:
            edit_in_background(self._document, self._table, label, change)
        except InputError as error:
            self.refused.emit(wording.refusal(error))
            return False
        problem = self._document.problem
        total = sum(crane.quantity for crane in problem.schedule.cranes)
        text = self.tr("{done} of the ship's {total} moves are done")
        self.reported.emit(text.format(done=f"{len(problem.done):,}", total=f"{total:,}"))
        return True
