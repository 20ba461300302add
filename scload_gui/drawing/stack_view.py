"""One bay's stacks, seen from the side."""

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QBrush,
    QColor,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
)
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from scload_core.model import SET_ASIDE, Cargo, Container
from scload_core.reports import cargo_marks
from scload_gui.controls.labels import plain_tip
from scload_gui.drawing.arrows import ARROWS, neighbour
from scload_gui.drawing.bay_stacks import BayStacks
from scload_gui.drawing.group_keys import OTHER_SHIPS
from scload_gui.drawing.ink import BLACK, Ink, text_width, write

AXIS_PX = 14
LARGEST_PX = 44
MARK_PX = 9


class StackView(QWidget):
    """Rows across and tiers upwards. Containers in no known stack lie in lines beneath.

    If `draggable`, `dropped` gives a container's number and the global point where it was let go.
    """

    chosen = Signal()
    dropped = Signal(str, QPoint)

    def __init__(self, *, draggable: bool) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Stacks of the bay, from the side"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumSize(120, 50)
        self.stacks = BayStacks()
        self.current: Container | None = None
        self._now_s: float | None = None
        self._draggable = draggable
        self._pressed_at: QPoint | None = None

    def show_stacks(self, stacks: BayStacks) -> None:
        self.stacks = stacks
        self.choose(self.current.number if self.current else "")

    def show_time(self, seconds: float | None) -> None:
        """Containers picked by then are only outlined."""
        self._now_s = seconds
        self.update()

    def choose(self, number: str) -> None:
        self.current = next((box for box in self.stacks.containers if box.number == number), None)
        self.setAccessibleDescription(self.stacks.describe(self.current) if self.current else "")
        self.update()
        self.chosen.emit()

    def boxes(self) -> dict[Container, QRectF]:
        ground, width, height = self._grid()
        boxes, aside = {}, 0
        for box in self.stacks.containers:
            column, top = box.row - self.stacks.rows.start, ground.y() - box.tier * height
            if box.tier == SET_ASIDE:
                line, column = divmod(aside, len(self.stacks.rows))
                top, aside = ground.y() + 2 * AXIS_PX + line * height, aside + 1
            boxes[box] = QRectF(ground.x() + column * width + 1, top + 1, width - 2, height - 2)
        return boxes

    def row_at(self, point: QPoint) -> int | None:
        ground, width, _ = self._grid()
        row = self.stacks.rows.start + int((point.x() - ground.x()) // width)
        return row if self.rect().contains(point) and row in self.stacks.rows else None

    def _tiers(self) -> int:
        return max({3, *(box.tier for box in self.stacks.containers)})

    def _grid(self) -> tuple[QPointF, float, float]:
        """The left end of the ground, and the width and height of a slot."""
        rows = max(1, len(self.stacks.rows))
        aside = -(-sum(box.tier == SET_ASIDE for box in self.stacks.containers) // rows)
        width = min(LARGEST_PX, (self.width() - AXIS_PX - 2) / rows)
        room = self.height() - AXIS_PX * (2 if aside else 1) - 2
        height = max(3, min(1.2 * width, 30, room / (self._tiers() + aside)))
        return QPointF(AXIS_PX, 1 + self._tiers() * height), width, height

    def _box_at(self, point: QPoint) -> Container | None:
        hits = (
            box for box, rect in self.boxes().items() if rect.adjusted(-1, -1, 1, 1).contains(point)
        )
        return next(hits, None)

    def paintEvent(self, event: QPaintEvent) -> None:
        ink = Ink.on_screen(self.palette(), self.font())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._paint_axes(painter, ink)
            boxes = self.boxes()
            for box, rect in boxes.items():
                self._paint_container(painter, ink, box, rect)
            if self.current:
                painter.setPen(QPen(ink.accent, 3 if self.hasFocus() else 2))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRect(boxes[self.current].adjusted(-1, -1, 1, 1))

    def _paint_axes(self, painter: QPainter, ink: Ink) -> None:
        ground, width, height = self._grid()
        painter.setFont(ink.font(9))
        painter.setPen(ink.grey(0.7))
        painter.drawLine(ground, ground + QPointF(width * len(self.stacks.rows), 0))
        for column, row in list(enumerate(self.stacks.rows))[:: max(1, round(16 / width))]:
            write(
                painter, QRectF(ground.x() + column * width, ground.y(), width, AXIS_PX), str(row)
            )
        for tier in range(1, self._tiers() + 1, max(1, round(11 / height))):
            write(painter, QRectF(0, ground.y() - tier * height, AXIS_PX, height), str(tier))
        if any(box.tier == SET_ASIDE for box in self.stacks.containers):
            painter.drawText(ground + QPointF(0, 2 * AXIS_PX - 3), self.tr("In no known stack"))

    def _paint_container(self, painter: QPainter, ink: Ink, box: Container, rect: QRectF) -> None:
        stacks, key = self.stacks, self.stacks.keys[box.group]
        turn, move = stacks.picks.get(box.number, (0, None))
        gone = move is not None and self._now_s is not None and move.end_s <= self._now_s
        painter.setBrush(Qt.BrushStyle.NoBrush if gone else QBrush(key.colour))
        painter.setPen(
            QPen(ink.grey(0.5), 0.8, Qt.PenStyle.DotLine if gone else Qt.PenStyle.SolidLine)
        )
        painter.drawRect(rect)
        if box.group == OTHER_SHIPS:
            painter.fillRect(rect, QBrush(ink.paper, Qt.BrushStyle.BDiagPattern))
        if box.number in stacks.blockers and not gone:
            corner, side = rect.topRight(), min(rect.width(), rect.height()) * 0.42
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(BLACK)
            painter.drawPolygon([corner, corner - QPointF(side, 0), corner + QPointF(0, side)])
        if not gone:
            rect = _paint_cargo_mark(painter, ink, stacks.cargo[box.number], rect)
        painter.setPen(ink.grey(0.5) if gone else BLACK)
        if box.number in stacks.held:
            painter.setPen(QPen(BLACK, 2))
            inner = rect.adjusted(2, 2, -2, -2)
            painter.drawLine(inner.topLeft(), inner.bottomRight())
            painter.drawLine(inner.topRight(), inner.bottomLeft())
        elif box.group != OTHER_SHIPS:
            text = str(turn) if turn else key.letter
            font = ink.font(
                int(max(7, min(12, rect.height(), rect.width() * 0.62))), bold=bool(turn)
            )
            if rect.height() >= 7 and text_width(font, text) <= rect.width() + 2:
                painter.setFont(font)
                write(painter, rect, text)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        box = self._box_at(event.position().toPoint())
        self.choose(box.number if box else "")
        grabbed = box and self._draggable and event.button() == Qt.MouseButton.LeftButton
        self._pressed_at = event.position().toPoint() if grabbed else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._is_drag(event):
            self.setCursor(Qt.CursorShape.DragMoveCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        dragged, self._pressed_at = self._is_drag(event), None
        self.unsetCursor()
        if dragged and self.current:
            self.dropped.emit(self.current.number, self.mapToGlobal(event.position().toPoint()))

    def _is_drag(self, event: QMouseEvent) -> bool:
        if self._pressed_at is None:
            return False
        way = event.position().toPoint() - self._pressed_at
        return way.manhattanLength() >= QApplication.startDragDistance()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        direction, boxes = ARROWS.get(event.key()), self.boxes()
        if direction is None or not boxes:
            super().keyPressEvent(event)
        elif self.current is None:
            self.choose(min(boxes, key=lambda box: (box.row, -box.tier)).number)
        else:
            centres = {box.number: rect.center() for box, rect in boxes.items()}
            self.choose(
                neighbour(centres, centres[self.current.number], direction) or self.current.number
            )

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            box = self._box_at(event.pos())
            QToolTip.showText(
                event.globalPos(), plain_tip(self.stacks.describe(box) if box else ""), self
            )
            return True
        return super().event(event)


def _paint_cargo_mark(painter: QPainter, ink: Ink, cargo: Cargo, rect: QRectF) -> QRectF:
    """A dark strip along the foot of special cargo and live reefers. Returns the room left."""
    if not (cargo.is_special or cargo.live_reefer):
        return rect
    strip = QRectF(rect)
    strip.setTop(rect.bottom() - (MARK_PX if rect.height() >= 2 * MARK_PX else rect.height() / 4))
    painter.fillRect(strip, QColor("#b8232b") if cargo.dangerous else BLACK)
    mark, font = cargo_marks(cargo)[0], ink.font(MARK_PX - 1, bold=True)
    short = "DG" if cargo.dangerous else mark[0]
    fitting = (t for t in (mark, mark.split()[0], short) if text_width(font, t) <= rect.width())
    if strip.height() >= MARK_PX:
        painter.setFont(font)
        painter.setPen(QColor("white"))
        write(painter, strip, next(fitting, ""))
    return rect.adjusted(0, 0, 0, -strip.height())
