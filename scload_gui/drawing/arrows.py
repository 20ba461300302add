"""Where the arrow keys lead in a picture."""

from collections.abc import Mapping
from typing import TypeVar

from PySide6.QtCore import QPointF, Qt

_Thing = TypeVar("_Thing")

ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}


def neighbour(
    places: Mapping[_Thing, QPointF], here: QPointF, direction: tuple[int, int]
) -> _Thing | None:
    """The nearest thing in the direction, those straight ahead preferred."""
    costs = {}
    for thing, place in places.items():
        way = place - here
        ahead = way.x() * direction[0] + way.y() * direction[1]
        if ahead > 0.5:
            costs[thing] = ahead + 4 * abs(way.x() * direction[1] + way.y() * direction[0])
    return min(costs, key=costs.__getitem__, default=None)
