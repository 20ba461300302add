"""Drives as lines down the middle of the aisles, the roads between blocks and the apron."""

from itertools import groupby

from scload_core.model import Point, YardBay
from scload_gui.drawing.crossings import Crossings
from scload_gui.drawing.lanes import Line, road_x
from scload_gui.drawing.projection import Projection
from scload_gui.drawing.tours import Drive

APRON_PX = 9
"""How far from the quay's edge the machines drive along it."""


class Roads:
    """Many drives are the same, so each line is worked out once."""

    def __init__(self, projection: Projection) -> None:
        self._projection = projection
        self._crossings = Crossings(projection.layout)
        self._lines: dict[tuple[YardBay | int, YardBay | int], Line] = {}

    def line(self, drive: Drive) -> Line:
        origin, target = ends = drive.origin, drive.target
        if ends not in self._lines:
            if isinstance(origin, int):
                self._lines[ends] = self.line(Drive(target, origin))[::-1]
            else:
                points = self._points(origin, target)
                self._lines[ends] = tuple(point for point, _ in groupby(points))
        return self._lines[ends]

    def _points(self, origin: YardBay, target: YardBay | int) -> list[Point]:
        layout = self._projection.layout
        start = self._place(layout.point(origin))
        if isinstance(target, int):
            y_m, last = self._along_the_quay(layout.point(origin)[1], target)
            crossing = self._crossings.towards_quay(origin, target, y_m)
        else:
            last = [self._place(layout.point(target))]
            crossing = self._crossings.between(origin, target)
        x = road_x(crossing, self._projection) if crossing else last[0][0]
        return [start, (x, start[1]), (x, last[0][1]), *last]

    def _along_the_quay(self, aisle_y_m: float, ship_bay: int) -> tuple[float, list[Point]]:
        """The y, in metres, at which a drive reaches the apron, and its points from there on."""
        berth = self._projection.berth
        assert berth is not None
        point_m = berth.quay.point(ship_bay)
        x, y = self._place(point_m)
        if berth.along_aisles:
            return point_m[1], [(x, y - APRON_PX * (1 if berth.seaward[1] > 0 else -1)), (x, y)]
        top, bottom = berth.spans[1]
        y_m = min(max(aisle_y_m, top), bottom)
        apron = x - APRON_PX * (1 if berth.seaward[0] > 0 else -1)
        return y_m, [(apron, self._projection.y(y_m)), (apron, y), (x, y)]

    def _place(self, metres: Point) -> Point:
        return self._projection.x(metres[0]), self._projection.y(metres[1])
