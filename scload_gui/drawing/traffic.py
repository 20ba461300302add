"""Routes with too many drives for a lane each: a pool's together, or trips to the quay.

Every road is one line, thicker where more drives pass. A single trip shows when it is lit.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from itertools import chain, pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from scload_gui.drawing.ink import Ink, paint_marker
from scload_gui.drawing.lanes import Line
from scload_gui.drawing.projection import Projection
from scload_gui.drawing.roads import Roads
from scload_gui.drawing.route_picture import RoutePicture
from scload_gui.drawing.tours import Tour, TourStop

_WIDTHS_PX = (1.0, 1.8, 2.8, 4.0)


def is_traffic(tours: Sequence[Tour], crane: str | None) -> bool:
    together = len(tours) > 1 or crane is not None
    return any(tour.to_quay or (tour.pooled and together) for tour in tours)


def picture_of(
    tours: Sequence[Tour], projection: Projection, ink: Ink, crane: str | None = None
) -> RoutePicture:
    """With `crane`, a pool's picture shows only the trips for that crane."""
    if is_traffic(tours, crane):
        return TrafficPicture(tours, projection, ink, crane)
    return RoutePicture(tours, projection, ink)


class TrafficPicture(RoutePicture):
    def __init__(
        self, tours: Sequence[Tour], projection: Projection, ink: Ink, crane: str | None
    ) -> None:
        self._crane = crane
        super().__init__(tours, projection, ink)

    def shows(self, stop: TourStop) -> bool:
        return self._crane in (None, stop.crane)

    def paint_routes(self, painter: QPainter, area: QRectF) -> None:
        alone = len(self.tours) == 1
        colour = self._colour(self.tours[0]) if alone else self.ink.thinned(self.ink.accent, 0.8)
        done: list[Line] = []
        ahead: list[Line] = []
        picks = set()
        for tour in self.tours:
            drives, deliveries = self.lines[tour.machine], self.deliveries[tour.machine]
            ahead += drives[len(tour.stops) :]
            for stop in self.shown_stops(tour):
                lines = done if stop < tour.done else ahead
                lines += drives[stop], *deliveries[stop : stop + 1]
                picks.add(drives[stop][-1])
        painter.setPen(QPen(self._done_colour, 1, Qt.PenStyle.DotLine))
        painter.drawLines([stroke for stroke, _ in _stretches(done)])
        stretches = _stretches(ahead)
        most = max((count for _, count in stretches), default=1)
        by_width = defaultdict(list)
        for stroke, count in stretches:
            level = math.ceil(math.sqrt(count / max(most, 16)) * len(_WIDTHS_PX))
            by_width[_WIDTHS_PX[level - 1]].append(stroke)
        for width, strokes in by_width.items():
            painter.setPen(QPen(colour, width * (0.6 if self.ink.plain else 1)))
            painter.drawLines(strokes)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        for point in picks:
            paint_marker(painter, 0, QPointF(*point), 2.6)
        self.paint_badges(painter, [b for b in self.badges if b.box.intersects(area)])
        if alone:
            self._paint_ends(painter)

    def paint_lit(self, painter: QPainter, tour: Tour, drives: Collection[int]) -> None:
        """The way to the bay is broken where the way on to the quay is drawn too."""
        if not tour.to_quay:
            super().paint_lit(painter, tour, drives)
            return
        empty = [self.lines[tour.machine][drive] for drive in drives]
        laden = [line for n in drives for line in self.deliveries[tour.machine][n : n + 1]]
        self._paint_halo(painter, [*empty, *laden])
        self._paint_lines(painter, empty, QPen(self._colour(tour), 1.6, Qt.PenStyle.DashLine))
        self._paint_lines(painter, laden, QPen(self._colour(tour), 3), arrows=True)
        for line in laden:
            paint_marker(painter, tour.index, QPointF(*line[0]), 4.4)

    def _lay_lines(self) -> None:
        roads = Roads(self.projection)
        for tour in self.tours:
            self.lines[tour.machine] = list(map(roads.line, tour.drives))
            self.deliveries[tour.machine] = list(map(roads.line, tour.deliveries))

    def _has_room_for_numbers(self) -> bool:
        return len(self.tours) == 1


def _stretches(lines: Iterable[Line]) -> list[tuple[QLineF, int]]:
    """The roads cut wherever a line joins or leaves, each piece with how many lines pass."""
    changes: dict[tuple[bool, float], dict[float, int]] = defaultdict(lambda: defaultdict(int))
    parts = Counter(chain.from_iterable(map(pairwise, lines)))
    for ((x, y), (to_x, to_y)), count in parts.items():
        road, ends = ((True, y), (x, to_x)) if y == to_y else ((False, x), (y, to_y))
        changes[road][min(ends)] += count
        changes[road][max(ends)] -= count
    stretches = []
    for (along, at), steps in changes.items():
        passing = 0
        for start, end in pairwise(sorted(steps)):
            if passing := passing + steps[start]:
                stroke = QLineF(start, at, end, at) if along else QLineF(at, start, at, end)
                stretches.append((stroke, passing))
    return stretches
