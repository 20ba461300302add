"""The colours, signs and shapes of a bay plan."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from scload_core.model import Cargo
from scload_core.reports import imdg_classes

_PORT_COLOURS = (
    *("#9ccbf5", "#f9c784", "#96dcc1", "#f2b3d2", "#f1e78a", "#c5b8f0"),
    *("#f5a99a", "#b4ebf2", "#c3df8a", "#dcbfa3"),
)
_GOLDEN_TURN = 0.381966


def cargo_signs(cargo: Cargo) -> str:
    """The marks that are written in a cell. A high cube has a black corner instead."""
    signs = [f"◆{imdg_classes(cargo)}"] if cargo.dangerous else []
    if size := cargo.oversize:
        arrows = "←" * bool(size.left_cm) + "↑" * bool(size.top_cm) + "→" * bool(size.right_cm)
        signs.append(arrows if arrows and not (size.front_cm or size.back_cm) else "OOG")
    flags = (cargo.bundled, "≡"), (cargo.live_reefer, "R"), (cargo.empty, "E")
    return "".join([*signs, *(sign for present, sign in flags if present)])


def paint_diamond(painter: QPainter, box: QRectF, colour: QColor) -> None:
    x, y = box.center().x(), box.center().y()
    _fill(painter, colour, (x, box.top()), (box.right(), y), (x, box.bottom()), (box.left(), y))


def paint_ring(painter: QPainter, box: QRectF, colour: QColor) -> None:
    painter.setPen(QPen(colour, 0.8))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawEllipse(box.adjusted(0.7, 0.7, -0.7, -0.7))


def paint_corner(painter: QPainter, box: QRectF, colour: QColor, side: float) -> None:
    x, y = box.right(), box.top()
    _fill(painter, colour, (x - side, y), (x, y), (x, y + side))


def _fill(painter: QPainter, colour: QColor, *corners: tuple[float, float]) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawPolygon(QPolygonF([QPointF(*corner) for corner in corners]))


def port_colour(index: int) -> QColor:
    if index < len(_PORT_COLOURS):
        return QColor(_PORT_COLOURS[index])
    return QColor.fromHslF(index * _GOLDEN_TURN % 1, 0.6, 0.8)
