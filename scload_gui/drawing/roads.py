"""Drives as lines down the middle of the aisles, the roads between blocks and the apron."""

from itertools import groupby

from scload_core.model import Point, YardBay
from scload_gui.drawing.crossings import Crossing, Crossings
from scload_gui.drawing.lanes import Line, road_x
from scload_gui.drawing.projection import Projection
from scload_gui.drawing.tours import Drive

APRON_PX = 9
"""How far from the quay's edge the machines drive along it."""


class Roads:
    """A large ship has thousands of drives that share their parts, so each is worked out once."""

    def __init__(self, projection: Projection) -> None:
        self._projection, self._layout = projection, projection.layout
        self._crossings = Crossings(projection.layout)
        self._bays: dict[YardBay, Point] = {}
        self._roads: dict[Crossing, float] = {}
        self._to_quay: dict[tuple[float, float, int], Line] = {}
        self._ways: dict[tuple[YardBay, int], Line] = {}

    def line(self, drive: Drive) -> Line:
        origin, target = drive
        if isinstance(origin, int):
            return self.line(Drive(target, origin))[::-1]
        if isinstance(target, int):
            return self._ways.get((origin, target)) or self._way_to_quay(origin, target)
        start, end = self._bay(origin), self._bay(target)
        return start, *self._on_from(start[1], self._crossings.between(origin, target), [end])

    def _way_to_quay(self, bay: YardBay, ship_bay: int) -> Line:
        """From the aisle's end on, it is the same for all bays that leave by that end."""
        start, (out_x, aisle_y) = self._bay(bay), self._layout.quay_path(bay, ship_bay)[1]
        if (out_x, aisle_y, ship_bay) not in self._to_quay:
            y_m, last = self._along_the_quay(aisle_y, ship_bay)
            crossing = self._crossings.towards_quay(bay, ship_bay, y_m)
            self._to_quay[out_x, aisle_y, ship_bay] = self._on_from(start[1], crossing, last)
        self._ways[bay, ship_bay] = line = start, *self._to_quay[out_x, aisle_y, ship_bay]
        return line

    def _on_from(self, aisle_y: float, crossing: Crossing | None, last: list[Point]) -> Line:
        """From where the drive leaves its aisle, over the crossing, to its last points."""
        if crossing and crossing not in self._roads:
            self._roads[crossing] = road_x(crossing, self._projection)
        x = self._roads[crossing] if crossing else last[0][0]
        return tuple(point for point, _ in groupby([(x, aisle_y), (x, last[0][1]), *last]))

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

    def _bay(self, bay: YardBay) -> Point:
        if bay not in self._bays:
            self._bays[bay] = self._place(self._layout.point(bay))
        return self._bays[bay]

    def _place(self, metres: Point) -> Point:
        return self._projection.x(metres[0]), self._projection.y(metres[1])
