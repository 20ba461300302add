"""The model of the table of moves. Texts are made on demand, so large plans open at once."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QBrush, QFont, QIcon
from PySide6.QtWidgets import QApplication

from scload_core.model import NO_DETAILS, Cargo, Move, Problem, Restrictions
from scload_core.reports import Clock, cargo_marks, cargo_words, marks_key
from scload_core.rules import cargo_of, move_pins
from scload_gui.base import theme, wording
from scload_gui.base.listing import Listing
from scload_gui.base.theme import Tone
from scload_gui.controls.labels import plain_tip
from scload_gui.views.moves.columns import Column, alignment

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROOT = QModelIndex()


_COLUMNS = tuple(Column)


class MovesModel(QAbstractTableModel):
    """Moves come from the plan; pins, holds and closures from the problem as it is now."""

    def __init__(self) -> None:
        super().__init__()
        self.listing: Listing | None = None
        self.clock = Clock()
        self._restrictions = Restrictions()
        self._pins: dict[int, str] = {}
        self._findings: dict[tuple[int, Column], list[str]] = {}
        # Qt asks for seven roles a cell as it paints, so one look-up finds the handler.
        self._role_handlers: dict[int, Callable[[MovesModel, Listing, int, Column], object]] = {
            _Role.DisplayRole: MovesModel.text,
            _Role.ToolTipRole: lambda model, *cell: plain_tip(model._tip(*cell)),
            _Role.TextAlignmentRole: lambda _model, _listing, _row, column: alignment(column),
            _Role.DecorationRole: MovesModel.icon,
            _Role.FontRole: MovesModel.font,
            _Role.ForegroundRole: lambda model, listing, row, _: model.foreground(listing, row),
        }
        self._icons = {"lock": theme.icon("lock")} | {tone.name: tone.icon for tone in Tone}

    def show(self, listing: Listing | None, problem: Problem) -> None:
        self.beginResetModel()
        self.listing, self._restrictions = listing, problem.restrictions
        self._pins, self._findings = {}, _findings(listing) if listing else {}
        # After a change to the schedule, a pin's move number means another move than the plan's.
        if listing and problem.schedule == listing.result.problem.schedule:
            pins = (pin for pin in move_pins(problem) if pin.crane == listing.crane.name)
            self._pins = {pin.move: pin.container for pin in pins}
        self.endResetModel()

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return len(self.listing.moves) if self.listing and not parent.isValid() else 0

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(Column)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return None
        if role == _Role.TextAlignmentRole:
            return alignment(Column(section))
        if role == _Role.ToolTipRole:
            return {
                Column.CARGO: plain_tip(wording.translated(marks_key())),
                Column.TIME: self.tr("When the pick starts"),
                Column.BAY_WAIT: self.tr("The carrier waits for another to leave the bay"),
                Column.CRANE_WAIT: self.tr("The crane waits for this container"),
                Column.BLOCKERS: self.tr("Containers to lift off, top first"),
            }.get(Column(section))
        if role != _Role.DisplayRole:
            return None
        headings = (
            *(self.tr("Step"), self.tr("Stop", "a visit to a bay"), self.tr("Move")),
            *(self.tr("State"), self.tr("Container"), self.tr("Cargo")),
            *(self.tr("Yard slot"), self.tr("Ship cell")),
            *(self.tr("Group"), self.tr("Weight"), self.tr("Machine")),
            *(self.tr("Time"), self.tr("Drive")),
            *(self.tr("Bay wait"), self.tr("Crane idle"), self.tr("Move first")),
        )
        return headings[section]

    def data(self, index: _Index, role: int = 0) -> Any:
        handler = self._role_handlers.get(role)
        if handler is None or self.listing is None:
            return None
        return handler(self, self.listing, index.row(), _COLUMNS[index.column()])

    def foreground(self, listing: Listing, row: int) -> QBrush | None:
        return QApplication.palette().placeholderText() if row < listing.done else None

    def font(self, listing: Listing, row: int, column: Column) -> QFont | None:
        if column != Column.CARGO or not cargo_at(listing, listing.moves[row]).is_special:
            return None
        font = QFont()
        font.setBold(True)
        return font

    def background(self, listing: Listing, row: int) -> QBrush | None:
        if self._barred(listing, row):
            return QBrush(Tone.FAULT.wash)
        return QApplication.palette().alternateBase() if listing.stop_of[row] % 2 else None

    def text(self, listing: Listing, row: int, column: Column) -> str:
        move, stop = listing.moves[row], listing.stop_of[row]
        box, opens_stop = move.container, listing.stop_rows[stop].start == row
        match column:
            case Column.STEP if opens_stop:
                return str(listing.crane.sequence(move.step))
            case Column.STOP if opens_stop:
                return str(stop + 1)
            case Column.MOVE:
                return str(move.number)
            case Column.STATE:
                return self._state(listing, row)
            case Column.CONTAINER if box:
                return box.number
            case Column.CARGO:
                return " ".join(cargo_marks(cargo_at(listing, move)))
            case Column.MACHINE:
                return move.pooled_machine
            case Column.SLOT:
                return box.slot if box else str(move.bay)
            case Column.CELL if move.cell:
                return str(move.cell)
            case Column.GROUP:
                named = box and box.pod and box.size
                return f"{box.pod} {box.size} {box.type}".strip() if box and named else move.group
            case Column.WEIGHT if box and box.weight_kg is not None:
                return wording.tonnes(box.weight_kg)
            case Column.TIME:
                return self.clock.time(move.start_s)
            case Column.DRIVE if move.metres:
                return wording.metres(move.metres)
            case Column.BLOCKERS:
                return ", ".join(move.blockers)
            case Column.BAY_WAIT if round(move.bay_wait_s):
                return wording.clock(move.bay_wait_s)
            case Column.CRANE_WAIT if round(move.crane_wait_s):
                return wording.clock(move.crane_wait_s)
        return ""

    def _state(self, listing: Listing, row: int) -> str:
        move = listing.moves[row]
        if row < listing.done:
            return self.tr("Done")
        if move.pick.container in self._restrictions.held:
            return self.tr("On hold")
        if self._restrictions.closes(move.bay):
            return self.tr("Closed")
        if move.number not in self._pins:
            return ""
        return self.tr("Pinned") if self._pins[move.number] else self.tr("Bay pinned")

    def _tip(self, listing: Listing, row: int, column: Column) -> str:
        move = listing.moves[row]
        notes = [wording.translated(text) for text in self._findings.get((row, column), ())]
        if column == Column.CARGO:
            notes += map(wording.translated, cargo_words(cargo_at(listing, move)))
        if column == Column.WEIGHT and _inverted(listing, move):
            notes.append(self.tr("Heavier than the container beneath it in the ship"))
        if notes:
            return "\n".join(notes)
        if column == Column.STATE and (pinned := self._pins.get(move.number)):
            return self.tr("This move must load {container}").format(container=pinned)
        long = column in (Column.CONTAINER, Column.GROUP, Column.BLOCKERS)
        return self.text(listing, row, column) if long else ""

    def icon(self, listing: Listing, row: int, column: Column) -> QIcon | None:
        if (row, column) in self._findings:
            return self._icons[(Tone.FAULT if column == Column.WEIGHT else Tone.WARNING).name]
        if column == Column.WEIGHT and _inverted(listing, listing.moves[row]):
            return self._icons[Tone.WARNING.name]
        if column != Column.STATE:
            return None
        if row < listing.done:
            return self._icons[Tone.GOOD.name]
        if self._barred(listing, row):
            return self._icons[Tone.FAULT.name]
        return self._icons["lock"] if row + 1 in self._pins else None

    def _barred(self, listing: Listing, row: int) -> bool:
        move = listing.moves[row]
        return row >= listing.done and self._restrictions.bars(move.bay, move.pick.container)


def cargo_at(listing: Listing, move: Move) -> Cargo:
    return cargo_of(listing.result.problem, move.container) if move.container else NO_DETAILS


def _findings(listing: Listing) -> dict[tuple[int, Column], list[str]]:
    """The texts of the crane's weight exceptions and approvals, by row and column."""
    found = listing.result.evaluation.findings
    placed = [(Column.WEIGHT, one.move, one.text) for one in found.weights]
    placed += [(Column.CARGO, one.move, one.text) for one in found.approvals]
    return {
        (move.number - 1, column): [text]
        for column, move, text in placed
        if move.crane == listing.crane.name
    }


def _inverted(listing: Listing, move: Move) -> bool:
    return move.cell in listing.result.evaluation.inverted_cells
