"""The machines at one moment of the plan."""

from collections.abc import Iterable
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from scload_core.evaluation import Activity
from scload_gui.base import theme
from scload_gui.drawing.ink import paint_marker, text_width, write
from scload_gui.drawing.lanes import point_along
from scload_gui.drawing.route_picture import RoutePicture
from scload_gui.drawing.status import Status
from scload_gui.drawing.tours import Tour

MAX_LIT, MAX_DESCRIBED = 4, 8
"""With more machines than these in a pool, only the chosen one shows its drive, and its status."""
_AT_THE_QUAY = (Activity.CARRYING, Activity.WAITING_AT_QUAY, Activity.SETTING_DOWN)


class Position(NamedTuple):
    """The machine has come `share` of the way along a drive of its tour. No status: it is idle."""

    drive: int
    share: float
    status: Status | None


def position_at(tour: Tour, now_s: float) -> Position:
    span = tour.figures.timeline.at(now_s)
    status = Status.of(span.activity) if span.start_s <= now_s < span.end_s else None
    moving = span.activity in (Activity.DRIVING, Activity.CARRYING)
    share = span.share_done(now_s) if moving else 1
    return Position(tour.drive_of_move[span.move], share, status)


def paint_machines(
    painter: QPainter, window: QRectF, picture: RoutePicture, now_s: float, chosen: str | None
) -> None:
    """Each machine on the drive that it is making or last made, with what it is doing."""
    ink, spots, count = picture.ink, [], len(picture.tours)
    for tour in picture.tours:
        drive, share, status = position_at(tour, now_s)
        if drive < len(tour.stops) and not picture.shows(tour.stops[drive]):
            continue
        singled_out = tour.machine == chosen or not (tour.pooled or tour.to_quay)
        if singled_out or count <= MAX_LIT:
            picture.paint_lit(painter, tour, [drive])
        delivering = tour.figures.timeline.at(now_s).activity in _AT_THE_QUAY
        lines = picture.deliveries if delivering else picture.lines
        point = QPointF(*point_along(lines[tour.machine][drive], share))
        spots.append((tour, status if singled_out or count <= MAX_DESCRIBED else None, point))
    taken = [QRectF(spot.x() - 8, spot.y() - 8, 16, 16) for _, _, spot in spots]
    font = ink.font(11, bold=True)
    painter.setFont(font)
    for tour, status, spot in spots:
        colour = theme.crane_colour(tour.index)
        painter.setPen(QPen(ink.paper, 2))
        painter.setBrush(colour)
        paint_marker(painter, tour.index, spot, 8)
        texts = [f"{tour.machine} · {status.label}", tour.machine] if status else [tour.machine]
        boxes = ((t, _free_box(spot, text_width(font, t) + 10, window, taken)) for t in texts)
        # In a crowd the status is left out, and then the name.
        text, box = next(((text, box) for text, box in boxes if box), ("", None))
        if box and window.contains(spot):
            taken.append(box)
            painter.setPen(QPen(colour, 1.2, Qt.PenStyle.SolidLine))
            painter.setBrush(ink.paper)
            painter.drawRoundedRect(taken[-1], 4, 4)
            write(painter, taken[-1], text)


def _free_box(
    spot: QPointF, width: float, window: QRectF, taken: Iterable[QRectF]
) -> QRectF | None:
    boxes = [
        QRectF(spot.x() + x, spot.y() + y - 8, width, 16)
        for y in (0, 18, -18, 36, -36, 54, -54)
        for x in (11, -11 - width)
    ]
    free = (b for b in boxes if window.contains(b) and not any(map(b.intersects, taken)))
    return next(free, None)
