"""The carriers at one moment of the plan."""

from bisect import bisect_right
from collections.abc import Iterable
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from scload_core.model import Equipment
from scload_core.result import Result
from scload_gui.base import theme
from scload_gui.drawing.activities import Activity, intervals_of
from scload_gui.drawing.ink import paint_marker, text_width, write
from scload_gui.drawing.lanes import point_along
from scload_gui.drawing.route_picture import RoutePicture
from scload_gui.drawing.tours import Tour


class Whereabouts(NamedTuple):
    """The carrier has come `share` of the way along a drive of its tour. No activity: at rest."""

    drive: int
    share: float
    activity: Activity | None


def whereabouts(tour: Tour, equipment: Equipment, return_m: float, now_s: float) -> Whereabouts:
    index = max(0, bisect_right(tour.moves, now_s, key=lambda move: move.leave_s) - 1)
    move, drive = tour.moves[index], tour.stop_of_move[index]
    if now_s >= move.end_s:
        share = (now_s - move.end_s) * equipment.speed_m_s / return_m if return_m else 1
        activity = Activity.DRIVING if share < 1 else None
        return Whereabouts(len(tour.drives) - 1, min(1, share), activity)
    for activity, intervals in intervals_of([move], equipment).items():
        for start_s, end_s in zip(*intervals, strict=True):
            if start_s <= now_s < end_s and not activity.at_quay:
                share = (now_s - start_s) / (end_s - start_s) if activity is Activity.DRIVING else 1
                return Whereabouts(drive, share, activity)
    return Whereabouts(drive, 1, None)


def paint_carriers(
    painter: QPainter, window: QRectF, picture: RoutePicture, result: Result, now_s: float
) -> None:
    """Each carrier on the drive that it is making or last made, with what it is doing."""
    ink, spots = picture.ink, []
    for tour in picture.tours:
        return_m = result.evaluation.route(tour.crane).return_m
        drive, share, activity = whereabouts(tour, result.problem.equipment, return_m, now_s)
        picture.paint_lit(painter, tour, [drive])
        spots.append(
            (tour, activity, QPointF(*point_along(picture.lines[tour.crane][drive], share)))
        )
    taken = [QRectF(spot.x() - 8, spot.y() - 8, 16, 16) for _, _, spot in spots]
    font = ink.font(11, bold=True)
    painter.setFont(font)
    for tour, activity, spot in spots:
        colour = theme.crane_colour(tour.index)
        painter.setPen(QPen(ink.paper, 2))
        painter.setBrush(colour)
        paint_marker(painter, tour.index, spot, 8)
        if window.contains(spot):
            text = f"{tour.crane} · {activity.label}" if activity else tour.crane
            taken.append(_free_box(spot, text_width(font, text) + 10, window, taken))
            painter.setPen(QPen(colour, 1.2, Qt.PenStyle.SolidLine))
            painter.setBrush(ink.paper)
            painter.drawRoundedRect(taken[-1], 4, 4)
            write(painter, taken[-1], text)


def _free_box(spot: QPointF, width: float, window: QRectF, taken: Iterable[QRectF]) -> QRectF:
    boxes = [
        QRectF(spot.x() + x, spot.y() + y - 8, width, 16)
        for y in (0, 18, -18, 36, -36)
        for x in (11, -11 - width)
    ]
    free = (b for b in boxes if window.contains(b) and not any(map(b.intersects, taken)))
    return next(free, boxes[0])
