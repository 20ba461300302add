"""One machine's route in black and white, for the sheets."""

from PySide6.QtCore import QCoreApplication, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from scload_core.result import Result
from scload_gui.base.fonts import sheet_font
from scload_gui.drawing.berth import Berth
from scload_gui.drawing.flags import paint_finish, paint_start
from scload_gui.drawing.ink import Ink, text_width
from scload_gui.drawing.lanes import ROAD_PX
from scload_gui.drawing.projection import Projection
from scload_gui.drawing.route_picture import AISLE
from scload_gui.drawing.tours import Tour, bays_on, tours_of
from scload_gui.drawing.traffic import picture_of

# The map is laid out in at least this many units, which print at about 0.24 mm on half an A4 page.
MIN_WIDTH, MIN_HEIGHT = 760, 400
KEY_HEIGHT = 20


def paint_route_map(painter: QPainter, rect: QRectF, result: Result, machine: str) -> None:
    """Fill `rect`, in any unit, with the route of the machine, if it has one, and a key."""
    tours = [tour for tour in tours_of(result) if tour.machine == machine]
    rect = QRectF(rect)
    if not tours or rect.isEmpty():
        return
    scale = min(rect.width() / MIN_WIDTH, rect.height() / MIN_HEIGHT)
    page = QRectF(0, 0, rect.width() / scale, rect.height() / scale)
    window = page.adjusted(0, 0, 0, -KEY_HEIGHT)
    ink, bays = Ink.on_paper(sheet_font(10)), bays_on(tours)
    projection = Projection(result.problem.layout, AISLE, berth=Berth.of(result.problem))
    inner = window.adjusted(ROAD_PX, 4, -ROAD_PX, -4).marginsRemoved(projection.margins)
    projection = projection.fitted(bays, inner.size())
    picture = picture_of(tours, projection, ink)
    shift = inner.center() - projection.frame(bays).center()

    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(rect.topLeft())
    painter.scale(scale, scale)
    _paint_key(painter, page, ink, tours[0], complete=picture.complete)
    painter.translate(shift)
    area = window.translated(-shift)
    painter.setClipRect(area, Qt.ClipOperation.IntersectClip)
    picture.yard.paint(painter, area, result.problem.restrictions)
    picture.paint_routes(painter, area)
    painter.restore()


def _paint_key(painter: QPainter, page: QRectF, ink: Ink, tour: Tour, *, complete: bool) -> None:
    font, at = ink.font(10), QPointF(7, page.bottom() - 8)
    painter.setFont(font)

    def add_label(text: str) -> None:
        painter.setPen(ink.text)
        painter.drawText(at + QPointF(10, 3.5), text)
        at.setX(at.x() + text_width(font, text) + 30)

    paint_start(painter, at, ink.text, ink)
    add_label(QCoreApplication.translate("RouteMap", "Start"))
    if len(tour.drives) > len(tour.stops):
        paint_finish(painter, at, ink.text, ink)
        add_label(QCoreApplication.translate("RouteMap", "Final position"))
    at.setX(at.x() - 10)
    if complete:
        add_label(QCoreApplication.translate("RouteMap", "Boxed numbers are stops. Not to scale."))
    else:
        add_label(QCoreApplication.translate("RouteMap", "The table has all stops. Not to scale."))
    if tour.to_quay:
        add_label(QCoreApplication.translate("RouteMap", "Thicker: more drives."))
    if tour.done:
        add_label(QCoreApplication.translate("RouteMap", "Dotted and struck out: done."))
