"""The timeline chart with its legend, and what pointing at it selects."""

from bisect import bisect_right

from PySide6.QtCore import QEvent, QObject, QRectF, Qt
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QToolTip, QVBoxLayout

from scload_core.model import Move
from scload_gui.base import wording
from scload_gui.base.document import Document, Selection
from scload_gui.base.document_view import DocumentView
from scload_gui.controls.actions import action, confine
from scload_gui.controls.labels import plain_label, plain_tip, quiet_label
from scload_gui.drawing.activities import Activity
from scload_gui.drawing.ink import Ink
from scload_gui.drawing.zoom import ZoomControls
from scload_gui.views.timeline.chart import Chart
from scload_gui.views.timeline.looks import CARRIER_LANE, CRANE_LANE, looks, sample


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
            action(self, self.tr("Crane above"), lambda: self._go(cranes=-1), "Up"),
            action(self, self.tr("Crane below"), lambda: self._go(cranes=1), "Down"),
            action(self, self.tr("Whole plan"), lambda: document.set_playhead(None), "Esc"),
        )
        confine(steps, self.chart)
        self.setFocusProxy(self.chart)
        self.zooms = ZoomControls(self.chart, self.chart.zoom, self.chart.fit)
        self.hint = quiet_label(self.tr("Press Plan to see the times."))
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.caption = plain_label()
        self.caption.setContentsMargins(6, 2, 6, 2)
        self._samples = {activity: QLabel() for activity in Activity}
        legend, top = QGridLayout(), QHBoxLayout()
        legend.setVerticalSpacing(0)
        legend.setHorizontalSpacing(4)
        for index, (activity, patch) in enumerate(self._samples.items()):
            legend.addWidget(patch, index % 2, index // 2 * 2)
            name = QLabel(activity.label)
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
        for activity, look in looks(ink).items():
            self._samples[activity].setPixmap(sample(look, self.devicePixelRatioF()))
        self.chart.setVisible(result is not None)
        self.hint.setVisible(result is None)
        if result:
            self.chart.show_result(result, ink)

    def show_selection(self) -> None:
        moves, crane = self._selected_moves(), self.document.selection.crane
        self.chart.mark.setVisible(bool(moves))
        if moves:
            row, start_s = self.chart.cranes.index(moves[0].crane), moves[0].leave_s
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
        result = self.document.result
        return (
            result.evaluation.route(crane).moves
            if result and crane and crane in self.chart.cranes
            else ()
        )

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
        row = round(y)
        if not 0 <= row < len(self.chart.cranes):
            return None
        moves = self._moves(self.chart.cranes[row])
        at_quay = y - row > (CARRIER_LANE + CRANE_LANE) / 2 + 0.08
        later = bisect_right(
            moves, seconds, key=lambda m: m.lift_s - m.crane_wait_s if at_quay else m.leave_s
        )
        return moves[max(0, later - 1)]

    def _clicked(self, seconds: float, y: float) -> None:
        if move := self._move_at(seconds, y):
            self._select(move)
        self.document.set_playhead(max(0.0, seconds))

    def _dragged(self) -> None:
        self.document.set_playhead(float(self.chart.playhead.value()))

    def _go(self, *, moves: int = 0, cranes: int = 0) -> None:
        selected, names = self._selected_moves(), self.chart.cranes
        move = self._move_at(0, 0)
        if selected and cranes:
            move = self._move_at(selected[0].start_s, names.index(selected[0].crane) + cranes)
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
        result, intervals = self.document.result, self.chart.intervals
        if result is None:
            return ""
        cranes = [crane] if crane in intervals else list(intervals)
        finish_s = max((result.evaluation.route(name).finish_s for name in cranes), default=0)

        def total(activity: Activity) -> str:
            return wording.duration(sum(intervals[name][activity].total_s for name in cranes))

        return self.tr(
            "{who}: finish at {finish}. Waiting for bays: {bays}. Crane waiting: {idle}."
        ).format(
            who=crane if crane in intervals else self.tr("All cranes"),
            finish=wording.clock(finish_s),
            bays=total(Activity.WAITING_FOR_BAY),
            idle=total(Activity.WAITING_FOR_CARRIER),
        )
