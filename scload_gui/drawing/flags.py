"""The marks at which a machine starts and finishes."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from scload_gui.drawing.ink import Ink


def paint_start(painter: QPainter, centre: QPointF, colour: QColor, ink: Ink) -> None:
    """A ring round a "play" triangle."""
    painter.setPen(QPen(colour, 1.5))
    painter.setBrush(ink.paper)
    painter.drawEllipse(centre, 6, 6)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    corners = QPointF(-2.2, -3.5), QPointF(4, 0), QPointF(-2.2, 3.5)
    painter.drawPolygon(QPolygonF([centre + corner for corner in corners]))


def paint_finish(painter: QPainter, centre: QPointF, colour: QColor, ink: Ink) -> None:
    """A chequered square."""
    painter.setPen(QPen(colour, 1.5))
    painter.setBrush(ink.paper)
    painter.drawRect(QRectF(centre.x() - 5, centre.y() - 5, 10, 10))
    for corner in (-5, 0):
        painter.fillRect(QRectF(centre.x() + corner, centre.y() + corner, 5, 5), colour)
