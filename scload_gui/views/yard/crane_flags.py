"""The flags that show where the carriers start and finish."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter, QPen

from scload_core.model import Problem, YardBay
from scload_gui.base import theme
from scload_gui.drawing.badges import spread
from scload_gui.drawing.blocks import BAY_NUMBER_PX
from scload_gui.drawing.flags import paint_finish, paint_start
from scload_gui.drawing.ink import Ink, text_width, write
from scload_gui.drawing.projection import Projection
from scload_gui.views.yard.name_tags import NameTag
from scload_gui.views.yard.stock_picture import StockPicture

HEIGHT_PX = 13
SIGN_PX = 14
REACH_PX = 200


class Flag(NamedTuple):
    crane: str
    crane_index: int
    finish: bool
    bay: YardBay
    box: QRectF


def place_flags(problem: Problem, picture: StockPicture, tags: Sequence[NameTag]) -> list[Flag]:
    """The flags by their bays, clear of one another and of the blocks' names.

    A pool's machines are tied to no crane, and have no flags.
    """
    projection, font = picture.projection, picture.ink.font(9, bold=True)
    lines: dict[float, list[Flag]] = defaultdict(list)
    for index, crane in enumerate(() if problem.fleet.pool else problem.schedule.cranes):
        for finish, bay in ((False, crane.start), (True, crane.finish)):
            if bay and projection.layout.has(bay):
                box = _box(bay, SIGN_PX + text_width(font, crane.name) + 5, picture)
                lines[box.top()].append(Flag(crane.name, index, finish, bay, box))
    room = projection.frame().left(), projection.frame().right() + 10
    for flags in lines.values():
        flags.sort(key=lambda flag: flag.box.left())
        centres = [flag.box.center().x() for flag in flags]
        widths = [flag.box.width() + 2 for flag in flags]
        names, free = sorted((tag.box for tag in tags), key=QRectF.left), room[0]
        for flag, left in zip(flags, spread(centres, widths, room), strict=True):
            flag.box.moveLeft(max(left, free))
            for name in names:
                if name.intersects(flag.box):
                    flag.box.moveLeft(name.right() + 1)
            free = flag.box.right() + 2
    return [flag for flags in lines.values() for flag in flags]


def _box(bay: YardBay, width: float, picture: StockPicture) -> QRectF:
    """In the aisle, or if that is too narrow on the nearest bays that have no stock to hide."""
    projection = picture.projection
    block, cell = projection.layout.by_name[bay.block], projection.cell(bay)
    aisle_px = projection.aisle_px(block)
    box = QRectF(cell.center().x() - SIGN_PX / 2, cell.bottom(), width, HEIGHT_PX)
    if aisle_px >= HEIGHT_PX + BAY_NUMBER_PX:
        return box.translated(0, BAY_NUMBER_PX + 3)
    if aisle_px < HEIGHT_PX - 4:
        used = {own.bay for own in picture.inventory.in_use if own.block == block.name}
        for left in range(int(cell.left()) + 1, int(cell.right()) + REACH_PX, 4):
            covered = projection.bays_between(block, left - 2, left + width + 2)
            if used.isdisjoint(covered):
                return QRectF(left, cell.center().y() - HEIGHT_PX / 2, width, HEIGHT_PX)
    return box


def paint_flags(painter: QPainter, flags: list[Flag], projection: Projection, ink: Ink) -> None:
    for flag in flags:
        cell = projection.cell(flag.bay)
        painter.setPen(QPen(theme.crane_colour(flag.crane_index), 1.2))
        x, y, sign = cell.center().x(), cell.bottom() + 1.5, _sign(flag)
        painter.drawPolyline([QPointF(x, y - 4), QPointF(x, y), QPointF(sign.x(), y), sign])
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
