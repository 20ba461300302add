"""Which line belongs to which machine."""

from collections.abc import Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QIcon, QMouseEvent, QPainter, QPaintEvent, QPixmap
from PySide6.QtWidgets import QSizePolicy, QWidget

from scload_gui.base import theme
from scload_gui.drawing.ink import paint_marker
from scload_gui.drawing.tours import Tour

SAMPLE_PX = 30


def marker_icon(index: int) -> QIcon:
    pixmap = QPixmap(32, 32)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(theme.crane_colour(index))
        paint_marker(painter, index, QPointF(16, 16), 10)
    return QIcon(pixmap)


class RouteKey(QWidget):
    """A line of text, or else a sample of each machine's line. A click on a sample chooses it."""

    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.text = ""
        self._tours: Sequence[Tour] = ()

    def show_key(self, tours: Sequence[Tour], text: str) -> None:
        self._tours, self.text = () if text else tours, text
        self.setAccessibleName(text)
        self.update()

    def entries(self) -> list[tuple[Tour, QRectF]]:
        widest = max(
            (self.fontMetrics().horizontalAdvance(t.machine) for t in self._tours), default=0
        )
        width = min(widest + SAMPLE_PX + 16, self.width() / max(1, len(self._tours)))
        return [(t, QRectF(i * width, 0, width, self.height())) for i, t in enumerate(self._tours)]

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._write(painter, QRectF(self.rect()), self.text)
            for tour, box in self.entries():
                name = self.fontMetrics().horizontalAdvance(tour.machine)
                sample, y = min(SAMPLE_PX, max(9, box.width() - name - 8)), box.center().y()
                painter.setPen(theme.crane_pen(tour.index, 1.6))
                painter.drawLine(QLineF(box.left() + 4, y, box.left() + sample, y))
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(theme.crane_colour(tour.index))
                paint_marker(painter, tour.index, QPointF(box.left() + 5, y), 4)
                self._write(painter, box.adjusted(sample + 3, 0, 0, 0), tour.machine)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        for tour, box in self.entries():
            if box.contains(event.position()):
                self.chosen.emit(tour.machine)

    def _write(self, painter: QPainter, box: QRectF, text: str) -> None:
        painter.setPen(self.palette().windowText().color())
        text = self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(box.width()))
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, text)
