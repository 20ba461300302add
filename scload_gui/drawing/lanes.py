"""Tours as lines in a picture, side by side where they share an aisle or a road.

Where there is room, every pass along a road has its own lane, so that the eye can follow the route.
Where there is not, a machine's passes share one lane each way, or just one.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from scload_core.model import Point
from scload_gui.drawing.crossings import Crossing, Crossings
from scload_gui.drawing.projection import Projection
from scload_gui.drawing.tours import Tour

ROAD_PX = 36
"""The room that a picture must leave for lanes to the left and right of the blocks."""
WIDEST_LANE_PX = 9.0
NARROWEST_LANE_PX = 3.5

Line = tuple[Point, ...]


class _Road(NamedTuple):
    """Lanes lie about `at`, or only to one `side` of it, within `room` pixels."""

    across: bool
    at: float
    side: int
    room: float


@dataclass(slots=True)
class _Pass:
    """A stretch driven along one road without turning. `at` becomes its lane."""

    machine: int
    start: float
    end: float
    at: float = 0.0


def lay_lanes(tours: Sequence[Tour], projection: Projection) -> list[list[Line]]:
    """For each tour, the line of each drive. Each line begins where the one before it ends."""
    layout, crossings = projection.layout, Crossings(projection.layout)
    roads: dict[_Road, list[_Pass]] = defaultdict(list)
    aisles: dict[float, _Road] = {}
    for block in sorted(layout.blocks, key=projection.aisle_px):
        room = projection.aisle_px(block) - 1
        aisles.setdefault(block.y, _Road(False, projection.y(block.y), 0, room))

    def drive_along(road: _Road, machine: int, start: float, end: float) -> _Pass:
        roads[road].append(_Pass(machine, start, end))
        return roads[road][-1]

    sketches = []
    for tour in tours:
        x_m, y_m = layout.point(tour.bays[0])
        x, aisle = projection.x(x_m), aisles[y_m]
        current = drive_along(aisle, tour.index, x, x)
        sketch = []
        for origin, bay in pairwise(tour.bays):
            x_m, y_m = layout.point(bay)
            target, before = projection.x(x_m), current
            between = crossings.between(origin, bay)
            road = between and _road(between, projection)
            turn = road.at if road else target
            if (turn - x) * (current.end - current.start) < 0:
                current = drive_along(aisle, tour.index, x, turn)
            current.end = turn
            leaving, crossing = current, None
            if road:
                crossing = drive_along(road, tour.index, aisle.at, aisles[y_m].at)
                aisle = aisles[y_m]
                current = drive_along(aisle, tour.index, turn, target)
            sketch.append((x, before, leaving, crossing, current, target))
            x = target
        sketches.append(sketch)
    for shared, passes in roads.items():
        _assign_lanes(shared, passes)
    return [[_line(*drive) for drive in sketch] for sketch in sketches]


def point_along(line: Line, share: float) -> Point:
    """The point reached after this share of the line's length."""
    lengths = [abs(b[0] - a[0]) + abs(b[1] - a[1]) for a, b in pairwise(line)]
    left = share * sum(lengths)
    for (a, b), length in zip(pairwise(line), lengths, strict=True):
        if left < length:
            return a[0] + (b[0] - a[0]) * left / length, a[1] + (b[1] - a[1]) * left / length
        left -= length
    return line[-1]


def distance_to(line: Line, x: float, y: float) -> float:
    return min(
        max(min(a[0], b[0]) - x, x - max(a[0], b[0]), min(a[1], b[1]) - y, y - max(a[1], b[1]))
        for a, b in pairwise((line[0], *line))
    )


def road_x(crossing: Crossing, projection: Projection) -> float:
    """Where a single line on this road lies."""
    road = _road(crossing, projection)
    return road.at + road.side * NARROWEST_LANE_PX


def _road(crossing: Crossing, projection: Projection) -> _Road:
    left, right, x = map(projection.x, crossing)
    if right - left <= 2 * ROAD_PX:
        return _Road(True, (left + right) / 2, 0, max(right - left - 4, 4))
    if x - left < right - x:
        return _Road(True, left + 6, 1, ROAD_PX - 6)
    return _Road(True, right - 6, -1, ROAD_PX - 6)


def _assign_lanes(road: _Road, passes: list[_Pass]) -> None:
    most = max(1, int(road.room / NARROWEST_LANE_PX))
    lanes = _own_lanes(passes, most)
    if lanes is None:
        kinds = [(one.machine, one.end < one.start) for one in passes]
        if len(set(kinds)) > most:
            kinds = [(one.machine, False) for one in passes]
        order = sorted(set(kinds))
        lanes = [order.index(kind) for kind in kinds]
    count = max(lanes) + 1
    width = min(WIDEST_LANE_PX, road.room / count)
    for one, lane in zip(passes, lanes, strict=True):
        one.at = road.at + width * (road.side * lane if road.side else lane - (count - 1) / 2)


def _own_lanes(passes: list[_Pass], most: int) -> list[int] | None:
    """A lane for each pass in which it meets no other, or None if `most` lanes are too few."""
    taken: list[list[tuple[float, float]]] = [[] for _ in range(most)]
    lanes = []
    for one in passes:
        low, high = min(one.start, one.end) - 2, max(one.start, one.end) + 2
        free = (i for i, spans in enumerate(taken) if all(high < a or b < low for a, b in spans))
        lane = next(free, None)
        if lane is None:
            return None
        taken[lane].append((low, high))
        lanes.append(lane)
    return lanes


def _line(
    x: float, before: _Pass, leaving: _Pass, crossing: _Pass | None, arriving: _Pass, target: float
) -> Line:
    points = [(x, before.at), (x, leaving.at)]
    if crossing:
        points += (crossing.at, leaving.at), (crossing.at, arriving.at)
    points.append((target, arriving.at))
    return tuple(dict.fromkeys(points))
