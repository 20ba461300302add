"""Where the ship lies, for the pictures of the yard."""

from dataclasses import dataclass
from statistics import fmean

from PySide6.QtCore import QMarginsF

from scload_core.editing import last_ship_bay
from scload_core.model import Point, Problem, Quay

HULL_PX = 22
"""The ship's beam in a picture, at any zoom."""
_BOW_BAYS, _STERN_BAYS = 5, 4


@dataclass(frozen=True)
class Berth:
    """`seaward` points across the quay, away from the yard."""

    quay: Quay
    last_bay: int
    seaward: Point

    @classmethod
    def of(cls, problem: Problem) -> "Berth | None":
        """None unless machines drive to the quay: otherwise its place changes nothing."""
        quay, blocks = problem.layout.quay, problem.layout.blocks
        if quay is None or not blocks or not problem.fleet.is_direct:
            return None
        to_x = fmean(end for block in blocks for end in block.ends) - quay.x
        to_y = fmean(block.y for block in blocks) - quay.y
        dx, dy = (quay.dx, quay.dy) if quay.dx or quay.dy else (1.0, 0.0)
        side = 1 if dy * to_x - dx * to_y >= 0 else -1
        return cls(quay, last_ship_bay(problem.schedule), (-dy * side, dx * side))

    @property
    def along_aisles(self) -> bool:
        return abs(self.quay.dx) >= abs(self.quay.dy)

    @property
    def ends(self) -> tuple[Point, Point]:
        """The bow and the stern, in metres."""
        return self.quay.point(-_BOW_BAYS), self.quay.point(self.last_bay + _STERN_BAYS)

    @property
    def spans(self) -> tuple[tuple[float, float], tuple[float, float]]:
        """The least and the most x, and the same for y."""
        (x, y), (to_x, to_y) = self.ends
        return (min(x, to_x), max(x, to_x)), (min(y, to_y), max(y, to_y))

    @property
    def margins(self) -> QMarginsF:
        """The room that the hull needs beside the quay's line."""
        x, y = self.seaward
        return QMarginsF(x < 0, y < 0, x > 0, y > 0) * (HULL_PX + 6)
