"""What the planner can do to the selected moves."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QInputDialog

from scload_core.editing import (
    containers_for,
    hold,
    pin_container,
    pin_other_container,
    pin_stop,
    release,
    reorder_stops,
    restrict,
    unpin,
    with_plan,
)
from scload_core.errors import InputError
from scload_core.model import Container, Move, Problem, Restrictions
from scload_core.reports import cargo_marks
from scload_core.result import Result
from scload_core.rules import cargo_of
from scload_gui.base import wording
from scload_gui.base.document import Document
from scload_gui.base.listing import Listing
from scload_gui.base.slow_edit import edit_in_background
from scload_gui.controls.actions import action
from scload_gui.views.moves.cost_change import cost_change
from scload_gui.views.moves.progress import ProgressCommands
from scload_gui.views.moves.table import MovesTable


class MoveCommands(QObject):
    """`reported` gives the outcome of a command, and `refused` the reason that it failed.

    `spare` is a container that the planner has found in the yard, outside the plan.
    """

    reported = Signal(str)
    refused = Signal(str)

    def __init__(self, document: Document, table: MovesTable) -> None:
        super().__init__(table)
        self._document, self._table = document, table
        self.spare: Container | None = None
        self.pin = action(table, self.tr("&Pin container"), self._pin, "P", "lock")
        self.pin_stop = action(table, self.tr("Pin &stop"), self._pin_stop, "Shift+P")
        self.pin_other = action(table, self.tr("Pin an&other container…"), self._pin_other, "O")
        self.unpin = action(table, self.tr("&Unpin"), self._unpin, "U")
        self.hold = action(table, self.tr("&Hold"), self._hold, "H")
        self.release = action(table, self.tr("&Release"), self._release, "Shift+H")
        self.progress = ProgressCommands(document, table)
        self.progress.reported.connect(self.reported)
        self.progress.refused.connect(self.refused)
        self.earlier = action(table, self.tr("Stop &earlier"), self._earlier, "Ctrl+Up", "up")
        self.later = action(table, self.tr("Stop &later"), self._later, "Ctrl+Down", "down")
        self.pins = [self.pin, self.pin_stop, self.pin_other, self.unpin]
        self.all = [
            *self.pins,
            self.hold,
            self.release,
            *self.progress.all,
            self.earlier,
            self.later,
        ]
        table.dragged.connect(self._preview)
        table.dropped.connect(self._reorder)

    def refresh(self) -> None:
        """Enable what applies to the selection."""
        listing, problem, moves = self._table.moves.listing, self._document.problem, self._moves()
        restrictions, numbers = problem.restrictions, set(self._numbers())
        pinnable = bool(moves and listing and listing.result.problem.schedule == problem.schedule)
        self.pin.setEnabled(pinnable and bool(numbers))
        self.pin_stop.setEnabled(pinnable)
        self.pin_other.setEnabled(pinnable and len(moves) == 1 and bool(problem.yard.containers))
        self.unpin.setEnabled(pinnable and unpin(restrictions, moves) != restrictions)
        self.hold.setEnabled(not numbers <= restrictions.held)
        self.release.setEnabled(bool(numbers & restrictions.held))
        self.progress.refresh()
        stop = self._stop()
        places = listing.places_for(stop) if listing and stop is not None else []
        self.earlier.setEnabled(bool(places) and stop != places[0])
        self.later.setEnabled(bool(places) and stop != places[-1])

    @property
    def _listing(self) -> Listing:
        assert self._table.moves.listing
        return self._table.moves.listing

    @property
    def _restrictions(self) -> Restrictions:
        return self._document.problem.restrictions

    def _moves(self) -> list[Move]:
        rows = self._table.selected_rows()
        return self._listing.open_moves(rows) if rows else []

    def _numbers(self) -> list[str]:
        boxes = [self.spare] if self.spare else [move.container for move in self._moves()]
        return [box.number for box in boxes if box]

    def _stop(self) -> int | None:
        """The one stop that the selection lies in."""
        stops = {self._listing.stop_of[row] for row in self._table.selected_rows()}
        return stops.pop() if len(stops) == 1 else None

    def _restrict(self, label: str, restrictions: Restrictions) -> None:
        edit_in_background(self._document, self._table, label, lambda p: restrict(p, restrictions))

    def _pin(self) -> None:
        restrictions = self._restrictions
        for move in self._moves():
            restrictions = pin_container(restrictions, move, move.pick.container)
        self._restrict(self.tr("Pin container"), restrictions)

    def _pin_stop(self) -> None:
        listing, restrictions = self._listing, self._restrictions
        for stop in sorted({listing.stop_of[move.number - 1] for move in self._moves()}):
            restrictions = pin_stop(restrictions, listing.open_moves(listing.stop_rows[stop]))
        self._restrict(self.tr("Pin stop"), restrictions)

    def _pin_other(self) -> None:
        move, problem, label = self._moves()[0], self._document.problem, self.tr("Pin container")
        choices = {_described(problem, box): box.number for box in containers_for(problem, move)}
        if not choices:
            text = self.tr("The yard has no {group} that suits this move")
            self.refused.emit(text.format(group=move.group))
            return
        question = self.tr("Container for move {move}").format(move=move.number)
        choice, chosen = QInputDialog.getItem(
            self._table, label, question, sorted(choices), 0, False
        )
        try:
            if chosen:
                self._restrict(label, pin_other_container(problem, move, choices[choice]))
        except InputError as error:
            self.refused.emit(wording.refusal(error))

    def _unpin(self) -> None:
        self._restrict(self.tr("Unpin"), unpin(self._restrictions, self._moves()))

    def _hold(self) -> None:
        self._restrict(self.tr("Hold container"), hold(self._restrictions, self._numbers()))

    def _release(self) -> None:
        self._restrict(self.tr("Release container"), release(self._restrictions, self._numbers()))

    def _earlier(self) -> None:
        if (stop := self._stop()) is not None:
            self._reorder(stop, stop - 1)

    def _later(self) -> None:
        if (stop := self._stop()) is not None:
            self._reorder(stop, stop + 1)

    def _reordered(self, stop: int, place: int) -> Result | None:
        listing = self._listing
        try:
            return reorder_stops(listing.result, listing.crane.name, stop, place)
        except InputError as error:
            self.refused.emit(wording.refusal(error))
            return None

    def _preview(self, stop: int, place: int) -> None:
        if stop == place:
            self.reported.emit(self.tr("A stop can change places with the open stops of its step"))
        elif result := self._reordered(stop, place):
            self.reported.emit(cost_change(self._listing.result.evaluation, result.evaluation))

    def _reorder(self, stop: int, place: int) -> None:
        before, document = self._listing.result, self._document
        if stop == place:
            self.reported.emit("")
        elif result := self._reordered(stop, place):
            document.edit(self.tr("Reorder stops"), with_plan(document.project, result))
            self._table.select_rows(self._listing.stop_rows[place])
            self.reported.emit(cost_change(before.evaluation, result.evaluation))


def _described(problem: Problem, box: Container) -> str:
    weight = "" if box.weight_kg is None else wording.tonnes(box.weight_kg)
    marks = " ".join(cargo_marks(cargo_of(problem, box)))
    return "   ".join(filter(None, (box.number, box.slot, weight, marks)))
