"""The timeline chart with its legend, and what pointing at it selects."""

from PySide6.QtCore import QEvent, QObject, QRectF, Qt
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QToolTip, QVBoxLayout

from scload_core.model import Move
from scload_gui.base import wording
from scload_gui.base.document import Document, Selection
from scload_gui.base.document_view import DocumentView
from scload_gui.controls.actions import action, confine
from scload_gui.controls.labels import plain_label, plain_tip, quiet_label
from scload_gui.drawing.ink import Ink
from scload_gui.drawing.status import Status
from scload_gui.drawing.zoom import ZoomControls
from scload_gui.views.timeline.chart import Chart
from scload_gui.views.timeline.looks import looks, sample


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
            action(self, self.tr("Crane above"), lambda: self._go(rows=-1), "Up"),
            action(self, self.tr("Crane below"), lambda: self._go(rows=1), "Down"),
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
        legend, top = QGridLayout(), QHBoxLayout()
        legend.setVerticalSpacing(0)
        legend.setHorizontalSpacing(4)
        for index, (status, patch) in enumerate(self._samples.items()):
            legend.addWidget(patch, index % 2, index // 2 * 2)
            name = QLabel(status.label)
            name.setContentsMargins(0, 0, 10, 0)
            legend.addWidget(name, index % 2, index // 2 * 2 + 1)
        top.setContentsMargins(6, 2, 4, 2)
        top.addLayout(legend)
        top.addStretch()
        top.addWidget(self.zooms)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(top)
        column.addWidget(self.chart, 1)
        column.addWidget(self.hint, 1)
        column.addWidget(self.caption)

    def show_project(self) -> None:
        result, ink = self.document.result, Ink.on_screen(self.palette(), self.font())
        for status, look in looks(ink).items():
            self._samples[status].setPixmap(sample(look, self.devicePixelRatioF()))
        self.chart.setVisible(result is not None)
        self.hint.setVisible(result is None)
        if result:
            self.chart.show_result(result, ink)

    def show_selection(self) -> None:
        moves, crane = self._selected_moves(), self.document.selection.crane
        self.chart.mark.setVisible(bool(moves))
        if moves:
            row, start_s = self._row_of(moves[0]), moves[0].leave_s
            self.chart.mark.setRect(QRectF(start_s, row - 0.47, moves[-1].end_s - start_s, 0.61))
            self.chart.reveal(moves[0].start_s)
        self.caption.setText(self._describe(moves[0]) if len(moves) == 1 else self._totals(crane))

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
                event.globalPos(), plain_tip(self._describe(move) if move else ""), self
            )
            return True
        return False

    def _moves(self, crane: str | None) -> tuple[Move, ...]:
        routes = self.document.result.evaluation.routes if self.document.result else ()
        return next((route.moves for route in routes if route.crane == crane), ())

    def _row_of(self, move: Move) -> int:
        """The row of the machine that makes the move."""
        return [row.name for row in self.chart.rows].index(move.machine)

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
        return (
            lane.moves[min(lane.timeline.at(seconds).move, len(lane.moves) - 1)] if lane else None
        )

    def _clicked(self, seconds: float, y: float) -> None:
        if move := self._move_at(seconds, y):
            self._select(move)
        self.document.set_playhead(max(0.0, seconds))

    def _dragged(self) -> None:
        self.document.set_playhead(float(self.chart.playhead.value()))

    def _go(self, *, moves: int = 0, rows: int = 0) -> None:
        selected = self._selected_moves()
        move = self._move_at(0, 0)
        if selected and rows:
            move = self._move_at(selected[0].start_s, self._row_of(selected[0]) + rows)
        elif selected:
            own = self._moves(selected[0].crane)
            move = own[min(max(selected[0].number - 1 + moves, 0), len(own) - 1)]
        if move:
            self._select(move)
            self.document.set_playhead(move.start_s)

    def _select(self, move: Move) -> None:
        self.document.select(Selection(move.crane, move.step, move=move.number, bay=move.bay))

    def _describe(self, move: Move) -> str:
        parts = [
            self.tr("{crane} move {move}: {what} from {bay} at {start}, lifted at {lift}.").format(
                crane=move.crane,
                move=move.number,
                what=move.container.number if move.container else move.group,
                bay=move.bay,
                start=wording.clock(move.start_s),
                lift=wording.clock(move.lift_s),
            )
        ]
        if move.blockers:
            parts.append(self.tr("Rehandles: {count}.").format(count=len(move.blockers)))
        for text, seconds in (
            (self.tr("Waits {time} for the bay."), move.bay_wait_s),
            (self.tr("The crane waits {time}."), move.crane_wait_s),
        ):
            if seconds >= 0.5:
                parts.append(text.format(time=wording.duration(seconds)))
        return " ".join(parts)

    def _totals(self, crane: str | None) -> str:
        if self.document.result is None:
            return ""
        rows = dict(enumerate(self.chart.rows))
        chosen = {index: row for index, row in rows.items() if row.name == crane}
        shown = chosen or rows
        finish_s = max((row.finish_s for row in shown.values() if row.crane), default=0)

        def total(status: Status) -> str:
            by_row = self.chart.intervals[status]
            return wording.duration(sum(by_row[index].total_s for index in by_row.keys() & shown))

        return self.tr(
            "{who}: finish at {finish}. Waiting for bays: {bays}. Crane waiting: {idle}."
        ).format(
            who=crane if chosen else self.tr("All cranes"),
            finish=wording.clock(finish_s),
            bays=total(Status.WAITING_FOR_BAY),
            idle=total(Status.CRANE_WAITING),
        )
