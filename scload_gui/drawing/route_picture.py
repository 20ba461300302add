"""Routes on the yard, laid out for one projection and ready to paint."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen, QPolygonF

from scload_gui.drawing.axis import Span, merged
from scload_gui.drawing.badges import MARKER_PX, Badge, BadgePlacer
from scload_gui.drawing.flags import paint_finish, paint_start
from scload_gui.drawing.ink import Ink, paint_marker, write
from scload_gui.drawing.lanes import Line, lay_lanes
from scload_gui.drawing.projection import Projection
from scload_gui.drawing.route_yard import RouteYard
from scload_gui.drawing.tours import Tour, TourStop, bays_on

AISLE = 0.44
ARROW_SPACING_PX = 44
STOP_AREA_PX = 1500
"""With less room than this for each stop, several routes are drawn without numbers and arrows."""


class RoutePicture:
    """`lines[machine][n]` is the line of that tour's drive n. `complete`: all numbers show.

    `deliveries[machine][n]` leads on from stop n to the quay, if the machine goes there.
    """

    def __init__(self, tours: Sequence[Tour], projection: Projection, ink: Ink) -> None:
        self.tours, self.projection, self.ink = tours, projection, ink
        self.lines: dict[str, list[Line]] = {}
        self.deliveries: dict[str, list[Line]] = defaultdict(list)
        self._lay_lines()
        self._colours = {tour.index: ink.crane_pen(tour.index, 1).color() for tour in tours}
        self._done_colour = ink.grey(0.5)
        stops = [(tour, stop) for tour in tours for stop in self.shown_stops(tour)]
        self.yard = RouteYard({tour.stops[stop].bay for tour, stop in stops}, projection, ink)
        self._dense = not self._has_room_for_numbers()
        self.placer = BadgePlacer(projection, self.yard.rooms, ink, marked=len(tours) > 1)
        self.badges, self.complete = ([], False) if self._dense else self.placer.badges(stops)
        self.yard.keep_clear(self.badges)

    def shows(self, stop: TourStop) -> bool:
        return True

    def shown_stops(self, tour: Tour) -> list[int]:
        return [index for index, stop in enumerate(tour.stops) if self.shows(stop)]

    def paint_routes(self, painter: QPainter, area: QRectF) -> None:
        width = 1.2 if self._dense or self.ink.plain else 1.6
        for tour in self.tours:
            self._paint_drives(painter, tour, range(tour.done), width, done=True)
        for tour in self.tours:
            self._paint_drives(painter, tour, range(tour.done, len(tour.drives)), width)
        self.paint_badges(painter, [b for b in self.badges if b.box.intersects(area)])
        self._paint_ends(painter)

    def paint_lit(self, painter: QPainter, tour: Tour, drives: Collection[int]) -> None:
        """These drives in bold."""
        self._paint_halo(painter, [self.lines[tour.machine][drive] for drive in drives])
        self._paint_drives(painter, tour, drives, 3, solid=True)

    def paint_badges(self, painter: QPainter, badges: Sequence[Badge]) -> None:
        for badge in badges:
            x, y = self.lines[badge.tour.machine][badge.stops[0]][-1]
            box = badge.box
            painter.setPen(QPen(self._colour(badge.tour, done=badge.done), 0.8))
            foot = QPointF(min(max(x, box.left() + 2), box.right() - 2), box.bottom())
            edge = QPointF(x, max(self.projection.bands[badge.bay.block].bottom(), foot.y()))
            lowest = max(self.lines[badge.tour.machine][stop][-1][1] for stop in badge.stops)
            if edge.y() - foot.y() >= 3 or foot.x() == x:
                painter.drawPolyline([foot, edge, QPointF(x, lowest)])
            else:
                painter.drawPolyline([foot, QPointF(x, y), QPointF(x, lowest)])
        for badge in badges:
            self._paint_badge(painter, badge)

    def _lay_lines(self) -> None:
        for tour, lines in zip(self.tours, lay_lanes(self.tours, self.projection), strict=True):
            self.lines[tour.machine] = lines

    def _has_room_for_numbers(self) -> bool:
        frame = self.projection.frame(bays_on(self.tours))
        count = sum(len(tour.stops) for tour in self.tours)
        return len(self.tours) == 1 or frame.width() * frame.height() >= count * STOP_AREA_PX

    def _paint_ends(self, painter: QPainter) -> None:
        for tour in self.tours:
            lines, colour = self.lines[tour.machine], self._colour(tour)
            paint_start(painter, QPointF(*lines[0][0]), colour, self.ink)
            if len(lines) > len(tour.stops):
                paint_finish(painter, QPointF(*lines[-1][-1]), colour, self.ink)

    def _paint_halo(self, painter: QPainter, lines: list[Line]) -> None:
        """An outline in the background colour, so that the lines stand out."""
        halo = QPen(self.ink.paper, 7, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin)
        self._paint_lines(painter, lines, halo)

    def _paint_lines(
        self, painter: QPainter, lines: list[Line], pen: QPen, *, arrows: bool = False
    ) -> None:
        """Leaves the painter ready for markers in the pen's colour."""
        painter.setPen(pen)
        painter.drawLines(_strokes(lines))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(pen.color())
        for arrow in _arrows(lines, 2.2 + pen.widthF()) if arrows else ():
            painter.drawPolygon(arrow)

    def _paint_badge(self, painter: QPainter, badge: Badge) -> None:
        ink, done, box = self.ink, badge.done, QRectF(badge.box)
        hollow = done or ink.plain
        colour = self._colour(badge.tour, done=done)
        painter.setPen(QPen(colour, 0.8) if hollow else QPen(Qt.PenStyle.NoPen))
        painter.setBrush(ink.paper if hollow else colour)
        painter.drawRoundedRect(box, 3, 3)
        letters = ink.grey(0.6) if done else ink.text if hollow else ink.paper
        if len(self.tours) > 1:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(letters)
            paint_marker(painter, badge.tour.index, QPointF(box.left() + 6, box.center().y()), 2.8)
            box.setLeft(box.left() + MARKER_PX)
        font = QFont(ink.font(badge.pixels, bold=not done))
        font.setStrikeOut(done)
        painter.setFont(font)
        painter.setPen(letters)
        for row, text in enumerate(badge.lines):
            top = box.top() + 1 + row * (badge.pixels + 1)
            write(painter, QRectF(box.left(), top, box.width(), badge.pixels + 1), text)

    def _paint_drives(
        self,
        painter: QPainter,
        tour: Tour,
        drives: Collection[int],
        width: float,
        *,
        done: bool = False,
        solid: bool = False,
    ) -> None:
        lines, colour = self.lines[tour.machine], self._colour(tour, done=done)
        pen = self.ink.crane_pen(tour.index, width)
        if done:
            pen = QPen(colour, 1, Qt.PenStyle.DotLine)
        elif solid or len(self.tours) == 1:
            pen.setStyle(Qt.PenStyle.SolidLine)
            pen.setCapStyle(Qt.PenCapStyle.SquareCap)
        elif self._dense:
            pen.setColor(self.ink.thinned(colour, 0.55))
        arrows = solid or not (done or self._dense)
        self._paint_lines(painter, [lines[drive] for drive in drives], pen, arrows=arrows)
        painter.setBrush(colour)
        for point in {lines[drive][-1] for drive in drives if drive < len(tour.stops)}:
            paint_marker(painter, tour.index * (not self.ink.plain), QPointF(*point), 1.4 + width)

    def _colour(self, tour: Tour, *, done: bool = False) -> QColor:
        return self._done_colour if done else self._colours[tour.index]


def _strokes(lines: Iterable[Line]) -> list[QLineF]:
    """The lines' straight parts, each drawn once, so that dashes do not fill one another in."""
    along: dict[float, list[Span]] = defaultdict(list)
    across: dict[float, list[Span]] = defaultdict(list)
    for line in lines:
        for (x, y), (to_x, to_y) in pairwise(line):
            if y == to_y:
                along[y].append((min(x, to_x), max(x, to_x)))
            else:
                across[x].append((min(y, to_y), max(y, to_y)))
    return [QLineF(a, y, b, y) for y, spans in along.items() for a, b in merged(spans)] + [
        QLineF(x, a, x, b) for x, spans in across.items() for a, b in merged(spans)
    ]


def _arrows(lines: Iterable[Line], size: float) -> list[QPolygonF]:
    """An arrowhead half-way along each straight part, unless its lane has one close by."""
    arrows = []
    taken: set[tuple[float, int]] = set()
    for line in lines:
        for (x, y), (to_x, to_y) in pairwise(line):
            length = abs(to_x - x) + abs(to_y - y)
            middle = QPointF((x + to_x) / 2, (y + to_y) / 2)
            lane, at = (y, middle.x()) if y == to_y else (x, middle.y())
            slot = int(at // (ARROW_SPACING_PX / 2))
            if length < 4.5 * size or (lane, slot) in taken:
                continue
            taken.update((lane, slot + step) for step in (-1, 0, 1))
            ahead = QPointF(to_x - x, to_y - y) * (size / length)
            aside = QPointF(ahead.y(), -ahead.x()) * 0.8
            arrows.append(
                QPolygonF([middle + ahead, middle - ahead + aside, middle - ahead - aside])
            )
    return arrows
