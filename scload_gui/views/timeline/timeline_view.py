"""The timeline chart with its legend, and what pointing at it selects."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QToolTip, QVBoxLayout

from scload_core.model import Move
from scload_gui.base.document import Document, Selection
from scload_gui.base.document_view import DocumentView
from scload_gui.controls.actions import action, confine
from scload_gui.controls.labels import plain_label, plain_tip, quiet_label
from scload_gui.drawing.ink import Ink
from scload_gui.drawing.status import Status
from scload_gui.drawing.zoom import ZoomControls
from scload_gui.views.timeline.captions import describe, totals
from scload_gui.views.timeline.chart import Chart
from scload_gui.views.timeline.looks import looks, sample

MAX_IN_TWO_ROWS = 8


class TimelineView(DocumentView):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.chart = Chart()
        self.chart.clicked.connect(self._clicked)
        self.chart.playhead.sigDragged.connect(self._dragged)
        self.chart.viewport().installEventFilter(self)
        steps = (
            action(self, self.tr("Previous move"), lambda: self._go(moves=-1), "Left"),
            action(self, self.tr("Next move"), lambda: self._go(moves=1), "Right"),
            action(self, self.tr("Row above"), lambda: self._go(rows=-1), "Up"),
            action(self, self.tr("Row below"), lambda: self._go(rows=1), "Down"),
            action(self, self.tr("Whole plan"), lambda: document.set_playhead(None), "Esc"),
        )
        confine(steps, self.chart)
        self.setFocusProxy(self.chart)
        self.zooms = ZoomControls(self.chart, self.chart.zoom, self.chart.fit)
        self.hint = quiet_label(self.tr("Press Plan to see the times."))
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.caption = plain_label()
        self.caption.setContentsMargins(6, 2, 6, 2)
        self._samples = {status: QLabel() for status in Status}
        self._names = {status: QLabel(status.label) for status in Status}
        self._legend = legend = QGridLayout()
        legend.setVerticalSpacing(0)
        legend.setHorizontalSpacing(4)
        for status, name in self._names.items():
            name.setContentsMargins(0, 0, 10, 0)
            for part in (name, self._samples[status]):
                part.setParent(self)
                part.hide()
        top, middle = QHBoxLayout(), QHBoxLayout()
        middle.addWidget(self.chart, 1)
        middle.addWidget(self.chart.scroller)
        top.setContentsMargins(6, 2, 4, 2)
        top.addLayout(legend)
        top.addStretch()
        top.addWidget(self.zooms)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(top)
        column.addLayout(middle, 1)
        column.addWidget(self.hint, 1)
        column.addWidget(self.caption)

    def show_project(self) -> None:
        result, ink = self.document.result, Ink.on_screen(self.palette(), self.font())
        for status, look in looks(ink).items():
            self._samples[status].setPixmap(sample(look, self.devicePixelRatioF()))
        self.chart.setVisible(result is not None)
        self.hint.setVisible(result is None)
        if result:
            self.chart.show_result(result, ink, self.document.clock)
        else:
            self.chart.scroller.hide()
        self._arrange_legend()

    def _arrange_legend(self) -> None:
        """Only what the plan has."""
        intervals = self.chart.intervals if self.document.result else {}
        shown = [s for s in Status if any(own.total_s for own in intervals.get(s, {}).values())]
        rows = 2 if len(shown) <= MAX_IN_TWO_ROWS else 3
        for status in Status:
            for column, part in enumerate((self._samples[status], self._names[status])):
                self._legend.removeWidget(part)
                part.setVisible(status in shown)
                if status in shown:
                    group, row = divmod(shown.index(status), rows)
                    self._legend.addWidget(part, row, 2 * group + column)

    def show_selection(self) -> None:
        moves, selection = self._selected_moves(), self.document.selection
        self.chart.mark.setVisible(bool(moves))
        if moves:
            row = self._selected_row(moves)
            self.chart.mark.setRect(self.chart.rows[row].frame(moves).translated(0, row))
            self.chart.reveal(moves[0].start_s)
            self.chart.reveal_row(row)
        overview = totals(self.chart, selection) if self.document.result else ""
        self.caption.setText(describe(moves[0], self.chart.clock) if len(moves) == 1 else overview)

    def show_playhead(self) -> None:
        now_s = self.document.playhead_s
        self.chart.playhead.setVisible(now_s is not None)
        if now_s is not None:
            self.chart.playhead.setValue(now_s)
            self.chart.reveal(now_s)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            point = self.chart.box.mapSceneToView(self.chart.mapToScene(event.pos()))
            move = self._move_at(point.x(), point.y())
            QToolTip.showText(
                event.globalPos(), plain_tip(describe(move, self.chart.clock) if move else ""), self
            )
            return True
        return False

    def _moves(self, crane: str | None) -> tuple[Move, ...]:
        routes = self.document.result.evaluation.routes if self.document.result else ()
        return next((route.moves for route in routes if route.crane == crane), ())

    def _selected_row(self, moves: Sequence[Move]) -> int:
        """The row of the selected machine, if it makes the moves, and else their crane's."""
        rows, move = list(enumerate(self.chart.rows)), moves[0]
        if len(moves) == 1 and move.machine == self.document.selection.machine:
            return next(index for index, row in rows if row.machine and row.name == move.machine)
        return next(index for index, row in rows if row.crane and row.name == move.crane)

    def _selected_moves(self) -> tuple[Move, ...]:
        selection, result = self.document.selection, self.document.result
        moves = self._moves(selection.crane)
        if selection.move is not None:
            return moves[selection.move - 1 : selection.move]
        if moves and result and selection.stop is not None:
            sizes = [stop.quantity for stop in result.plan.route(moves[0].crane).stops]
            return moves[sum(sizes[: selection.stop]) : sum(sizes[: selection.stop + 1])]
        return tuple(move for move in moves if move.step == selection.step)

    def _move_at(self, seconds: float, y: float) -> Move | None:
        index = round(y)
        if not 0 <= index < len(self.chart.rows):
            return None
        row = self.chart.rows[index]
        lane = row.lane(y - index) or row.crane or row.machine
        # The drive to the final position has no move of its own, and counts as the last.
        if lane is None or not lane.moves:
            return None
        return lane.moves[min(lane.timeline.at(seconds).move, len(lane.moves) - 1)]

    def _clicked(self, seconds: float, y: float) -> None:
        if move := self._move_at(seconds, y):
            self._select(move, round(y))
        self.document.set_playhead(max(0.0, seconds))

    def _dragged(self) -> None:
        self.document.set_playhead(float(self.chart.playhead.value()))

    def _go(self, *, moves: int = 0, rows: int = 0) -> None:
        selected, row, seconds = self._selected_moves(), 0, 0.0
        if selected:
            here, row = selected[0], self._selected_row(selected)
            seconds = here.start_s if self.chart.rows[row].machine else here.lift_s
            row += rows
        move = self._move_at(seconds, row)
        if (
            selected
            and moves
            and (lane := self.chart.rows[row].machine or self.chart.rows[row].crane)
        ):
            index = lane.moves.index(selected[0]) + moves
            move = lane.moves[min(max(index, 0), len(lane.moves) - 1)]
        if move:
            self._select(move, row)
            self.document.set_playhead(move.start_s)

    def _select(self, move: Move, row: int) -> None:
        machine = None if self.chart.rows[row].crane else move.machine
        self.document.select(Selection(move.crane, move.step, None, move.number, move.bay, machine))
