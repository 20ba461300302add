"""Where blocks and bays lie in a picture.

A true-to-scale terminal is unreadable, so x and y have their own scales, and long stretches with
nothing to show are folded. A block is a band of bays just above its aisle.
"""

from bisect import bisect
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from statistics import median

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF, QSizeF

from scload_core.model import Block, Layout, Point, YardBay
from scload_gui.drawing.axis import Axis, gaps, merged
from scload_gui.drawing.berth import Berth

USUAL_ROW_M = 40.0
MAX_ROW_PX = 150
MAX_BAY_PX = 130
FARTHEST_PX = 4e8  # Qt scrolls in 32-bit integers
LEGIBLE_ROW_PX = 24
LEGIBLE_BAY_PX = 20
BETWEEN_ROWS = 0.04


@lru_cache(maxsize=4)
def row_depths(blocks: tuple[Block, ...]) -> dict[str, float]:
    """The metres in y that each block may fill without touching the blocks above and below it."""
    if not blocks:
        return {}
    left, right, y = np.array([(*block.ends, block.y) for block in blocks], float).T
    nearest = []
    for block in blocks:
        facing = (left < block.ends[1]) & (right > block.ends[0]) & (y != block.y)
        nearest.append(float(np.abs(y[facing] - block.y).min(initial=np.inf)))
    usual = median([gap for gap in nearest if gap < np.inf] or [USUAL_ROW_M])
    # A block that lies almost on another overlaps it rather than vanishing.
    return {
        block.name: min(usual, max(gap, usual / 4))
        for block, gap in zip(blocks, nearest, strict=True)
    }


@dataclass(frozen=True)
class Projection:
    """Metres to pixels. `aisle` is the share of a row that is kept for driving."""

    layout: Layout
    aisle: float
    x_axis: Axis = field(default_factory=Axis)
    y_axis: Axis = field(default_factory=Axis)
    x_scale: float = 1.0
    y_scale: float = 1.0
    berth: Berth | None = None
    _edges: dict[str, list[float]] = field(default_factory=dict, init=False, compare=False)

    def x(self, metres: float) -> float:
        return self.x_axis.place(metres) * self.x_scale

    def y(self, metres: float) -> float:
        return self.y_axis.place(metres) * self.y_scale

    def at(self, metres: Point) -> QPointF:
        return QPointF(self.x(metres[0]), self.y(metres[1]))

    @property
    def margins(self) -> QMarginsF:
        """What must stay free around the `frame`, for the ship."""
        return self.berth.margins if self.berth else QMarginsF()

    def metres_at(self, point: QPointF) -> tuple[float, float]:
        return (
            self.x_axis.metres_at(point.x() / self.x_scale),
            self.y_axis.metres_at(point.y() / self.y_scale),
        )

    @cached_property
    def depths(self) -> dict[str, float]:
        return row_depths(self.layout.blocks)

    @cached_property
    def bands(self) -> dict[str, QRectF]:
        return {block.name: self.band(block) for block in self.layout.blocks}

    def band(self, block: Block) -> QRectF:
        """The block's bays. It may be a changed copy of one in the layout."""
        top, _ = self._row_m(block)
        return QRectF(
            QPointF(self.edge(block, 0), self.y(top + BETWEEN_ROWS * self.depths[block.name])),
            QPointF(self.edge(block, block.bays), self.y(block.y - self._half_aisle_m(block))),
        )

    def edge(self, block: Block, bay: int) -> float:
        """The x at which this bay ends and the next begins."""
        return self.x(block.x_of(bay) + block.bay_pitch / 2)

    def aisle_px(self, block: Block) -> float:
        return 2 * (self.y(block.y) - self.bands[block.name].bottom())

    def edges(self, name: str) -> list[float]:
        """Every `edge` of the block of this name, from 0."""
        if name not in self._edges:
            block = self.layout.by_name[name]
            metres = block.x + (np.arange(block.bays + 1) + 0.5) * block.bay_pitch
            self._edges[name] = (self.x_axis.place_all(metres) * self.x_scale).tolist()
        return self._edges[name]

    def cell(self, bay: YardBay) -> QRectF:
        cell, edges = QRectF(self.bands[bay.block]), self.edges(bay.block)
        cell.setLeft(edges[bay.bay - 1])
        cell.setRight(edges[bay.bay])
        return cell

    def bays_between(self, block: Block, left: float, right: float) -> range:
        edges = self.edges(block.name)
        return range(max(1, bisect(edges, left)), min(block.bays, bisect(edges, right)) + 1)

    def bay_number(self, block: Block, x: float) -> int:
        """The bay at this x, counting on past the block's ends."""
        return round((self.x_axis.metres_at(x / self.x_scale) - block.x) / block.bay_pitch)

    def bay_at(self, point: QPointF) -> YardBay | None:
        for block in reversed(self.layout.blocks):
            if self.bands[block.name].contains(point):
                return YardBay(
                    block.name, min(block.bays, max(1, self.bay_number(block, point.x())))
                )
        return None

    def blocks_in(self, area: QRectF) -> Iterator[tuple[Block, QRectF]]:
        """The blocks whose band or aisle reaches into the area, with their bands."""
        for block, reach in zip(self.layout.blocks, self._reaches, strict=True):
            if reach.intersects(area):
                yield block, self.bands[block.name]

    @cached_property
    def _reaches(self) -> list[QRectF]:
        return [
            self.bands[b.name].adjusted(-2, -2, 2, self.aisle_px(b)) for b in self.layout.blocks
        ]

    def frame(self, bays: Collection[YardBay] = ()) -> QRectF:
        """The outline of the blocks that hold these bays, or else of all, and the quay."""
        blocks = self._blocks_of(bays)
        if not blocks:
            return QRectF()
        lefts = (block.x_of(0) + block.bay_pitch / 2 for block in blocks)
        rights = (block.x_of(block.bays) + block.bay_pitch / 2 for block in blocks)
        tops, bottoms = zip(*map(self._row_m, blocks), strict=True)
        xs, ys = self.berth.spans if self.berth else ((), ())
        return QRectF(
            self.at((min([*lefts, *xs]), min([*tops, *ys]))),
            self.at((max([*rights, *xs]), max([*bottoms, *ys]))),
        )

    def zoomed(self, factor: float) -> "Projection":
        return self._scaled(self.x_scale * factor, self.y_scale * factor)

    def fitted(self, bays: Collection[YardBay], size: QSizeF) -> "Projection":
        """Filling `size` with the blocks of these bays, folded where they would be too small."""
        blocks = self._blocks_of(bays)
        plain = replace(self, x_axis=Axis(), y_axis=Axis())._filling(bays, size)
        if not bays or not blocks:
            return plain
        x_axis = y_axis = Axis()
        if min(block.bay_pitch for block in blocks) * plain.x_scale < LEGIBLE_BAY_PX:
            x_axis = self._folded_x(bays)
        depth = max(self.depths.values())
        if depth * plain.y_scale < 2 * LEGIBLE_ROW_PX:
            rows = list(map(self._row_m, blocks))
            if self.berth:
                top, bottom = self.berth.spans[1]
                rows.append((top - depth / 2, bottom + depth / 2))
            rows = merged(rows)
            y_axis = Axis.folded(gaps(rows, rows[0][0], rows[-1][1]), depth / 3)
        return replace(self, x_axis=x_axis, y_axis=y_axis)._filling(bays, size)

    def _scaled(self, x_scale: float, y_scale: float) -> "Projection":
        """At these scales, or as near as keeps bays and rows of a sensible size."""
        blocks = self.layout.blocks
        pitch = min((block.bay_pitch for block in blocks), default=1.0)
        depth = max(self.depths.values(), default=USUAL_ROW_M)
        xs, ys = self.berth.spans if self.berth else ((), ())
        far_x = max(map(abs, [0, *xs, *(end for block in blocks for end in block.ends)])) + pitch
        far_y = max(map(abs, [0, *ys, *(block.y for block in blocks)])) + depth
        return replace(
            self,
            x_scale=min(x_scale, MAX_BAY_PX / pitch, FARTHEST_PX / far_x),
            y_scale=min(y_scale, MAX_ROW_PX / depth, FARTHEST_PX / far_y),
        )

    def _filling(self, bays: Collection[YardBay], size: QSizeF) -> "Projection":
        frame = self.frame(bays)
        if frame.isEmpty():
            return self
        return self._scaled(
            self.x_scale * max(size.width(), 1) / frame.width(),
            self.y_scale * max(size.height(), 1) / frame.height(),
        )

    def _folded_x(self, bays: Collection[YardBay]) -> Axis:
        """Folds the stretches between the bays, if that makes these at least twice as wide."""
        by_name = self.layout.by_name
        spots = {
            (by_name[b.block].x_of(b.bay), by_name[b.block].bay_pitch)
            for b in bays
            if self.layout.has(b)
        }
        used = [(x - pitch / 2, x + pitch / 2) for x, pitch in spots]
        if self.berth:
            used.append(self.berth.spans[0])
        blocks = self._blocks_of(bays)
        left, right = min(b.ends[0] for b in blocks), max(b.ends[1] for b in blocks)
        pitch = max(block.bay_pitch for block in blocks)
        idle = [gap for gap in gaps(used, left, right) if gap[1] - gap[0] > 2.5 * pitch]
        axis = Axis.folded(idle, pitch)
        return axis if 2 * (axis.place(right) - axis.place(left)) < right - left else Axis()

    def _blocks_of(self, bays: Collection[YardBay]) -> list[Block]:
        names = {bay.block for bay in bays}
        return [b for b in self.layout.blocks if b.name in names] or list(self.layout.blocks)

    def _half_aisle_m(self, block: Block) -> float:
        return self.depths[block.name] * self.aisle / 2

    def _row_m(self, block: Block) -> tuple[float, float]:
        bottom = block.y + self._half_aisle_m(block)
        return bottom - self.depths[block.name], bottom
