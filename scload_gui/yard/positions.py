"""The flags that show where the carriers start and finish."""

from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter, QPen

from scload_core.model import Schedule, YardBay
from scload_gui import theme
from scload_gui.canvas.badges import spread
from scload_gui.canvas.flags import paint_finish, paint_start
from scload_gui.canvas.ink import Ink, text_width, write
from scload_gui.canvas.projection import Projection

HEIGHT_PX = 13
SIGN_PX = 14


class Flag(NamedTuple):
    crane: str
    crane_index: int
    finish: bool
    bay: YardBay
    box: QRectF


def place_flags(schedule: Schedule, projection: Projection, ink: Ink) -> list[Flag]:
    """The flags in their aisles, side by side where they would cover one another."""
    font, aisles = ink.font(9, bold=True), dict[float, list[Flag]]()
    for index, crane in enumerate(schedule.cranes):
        for finish, bay in ((False, crane.start), (True, crane.finish)):
            if bay and projection.layout.has(bay):
                x, y = projection.layout.point(bay)
                box = QRectF(0, 0, SIGN_PX + text_width(font, crane.name) + 5, HEIGHT_PX)
                box.moveLeft(projection.x(x) - SIGN_PX / 2)
                aisle_px = projection.aisle_px(projection.layout.by_name[bay.block])
                below = 12 if aisle_px >= HEIGHT_PX + 10 else 0  # clear of the bay numbers
                box.moveTop(projection.bands[bay.block].bottom() + below)
                aisles.setdefault(y, []).append(Flag(crane.name, index, finish, bay, box))
    for flags in aisles.values():
        flags.sort(key=lambda flag: flag.box.left())
        centres = [flag.box.center().x() for flag in flags]
        widths = [flag.box.width() + 2 for flag in flags]
        room = flags[0].box.left(), float("inf")
        for flag, left in zip(flags, spread(centres, widths, room), strict=True):
            flag.box.moveLeft(left)
    return [flag for flags in aisles.values() for flag in flags]


def paint_flags(painter: QPainter, flags: list[Flag], projection: Projection, ink: Ink) -> None:
    for flag in flags:
        cell = projection.cell(flag.bay)
        painter.setPen(QPen(theme.crane_colour(flag.crane_index), 1.2))
        painter.drawLine(QLineF(QPointF(cell.center().x(), cell.bottom() - 2), _sign(flag)))
    painter.setFont(ink.font(9, bold=True))
    for flag in flags:
        colour = theme.crane_colour(flag.crane_index)
        painter.setPen(QPen(colour, 1))
        painter.setBrush(ink.paper)
        painter.drawRoundedRect(flag.box, 6, 6)
        write(painter, flag.box.adjusted(SIGN_PX, 0, -3, 0), flag.crane)
        (paint_finish if flag.finish else paint_start)(painter, _sign(flag), colour, ink)


def _sign(flag: Flag) -> QPointF:
    return QPointF(flag.box.left() + SIGN_PX / 2, flag.box.center().y())
