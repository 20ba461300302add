"""What can be dragged on the yard map. Each drag previews its edit and makes it when let go."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass, replace

from PySide6.QtCore import QCoreApplication, QPointF, QRectF, Qt

from scload_core.model import MAX_BAYS, MAX_METRES, Block, Quay, YardBay
from scload_gui.drawing.berth import Berth
from scload_gui.drawing.hull import Hull
from scload_gui.drawing.projection import Projection
from scload_gui.views.yard.crane_flags import Flag
from scload_gui.views.yard.edits import YardEdits

SNAP_PX = 7


@dataclass
class Drag(ABC):
    """`origin` is the point of the scene at which the drag began."""

    projection: Projection
    origin: QPointF

    cursor = Qt.CursorShape.OpenHandCursor

    @abstractmethod
    def preview(self, point: QPointF) -> tuple[QRectF | None, str]:
        """The outline of where it would land, and that in words."""

    @abstractmethod
    def drop(self, point: QPointF, edits: YardEdits, *, ask: bool) -> None:
        """Make the edit. `ask` is true if Shift or Ctrl is held."""

    def _bay_at(self, point: QPointF) -> YardBay | None:
        """The bay at the point, or the one whose aisle is there."""
        near = self.projection.blocks_in(QRectF(point, point + QPointF(1, 1)))
        points = (point, *(QPointF(point.x(), band.center().y()) for _, band in near))
        return next(filter(None, map(self.projection.bay_at, points)), None)


@dataclass
class BlockDrag(Drag):
    """Moves a block by whole metres, or into line with another block."""

    block: Block

    cursor = Qt.CursorShape.SizeAllCursor

    def preview(self, point: QPointF) -> tuple[QRectF | None, str]:
        block = self._changed(point)
        text = QCoreApplication.translate("YardMap", "x {x} m, y {y} m")
        return self.projection.band(block), text.format(x=f"{block.x:g}", y=f"{block.y:g}")

    def drop(self, point: QPointF, edits: YardEdits, *, ask: bool) -> None:
        edits.change_block(self.block.name, self._changed(point))

    def _changed(self, point: QPointF) -> Block:
        projection, blocks = self.projection, self.projection.layout.blocks
        corner = (
            QPointF(projection.x(self.block.x), projection.y(self.block.y)) + point - self.origin
        )
        x, y = projection.metres_at(corner)
        return replace(
            self.block,
            x=_snapped(x, ((abs(projection.x(b.x) - corner.x()), b.x) for b in blocks)),
            y=_snapped(y, ((abs(projection.y(b.y) - corner.y()), b.y) for b in blocks)),
        )


@dataclass
class EndDrag(BlockDrag):
    """Lengthens or shortens a block by whole bays."""

    cursor = Qt.CursorShape.SizeHorCursor

    def preview(self, point: QPointF) -> tuple[QRectF | None, str]:
        block = self._changed(point)
        text = QCoreApplication.translate("YardMap", "Bays: {count}")
        return self.projection.band(block), text.format(count=block.bays)

    def _changed(self, point: QPointF) -> Block:
        metres, _ = self.projection.metres_at(point)
        bays = round((metres - self.block.x) / self.block.bay_pitch - 0.5)
        return replace(self.block, bays=min(max(bays, 1), MAX_BAYS))


@dataclass
class StockDrag(Drag):
    bay: YardBay
    group: str
    quantity: int

    def preview(self, point: QPointF) -> tuple[QRectF | None, str]:
        target = self._bay_at(point)
        text = QCoreApplication.translate(
            "YardMap", "{count} {group} to {bay} (Shift: choose how many)"
        )
        words = text.format(count=self.quantity, group=self.group, bay=target or "…")
        return self.projection.cell(target) if target else None, words

    def drop(self, point: QPointF, edits: YardEdits, *, ask: bool) -> None:
        target = self._bay_at(point)
        if target and ask:
            edits.ask_move_stock(self.bay, target, self.group)
        elif target:
            edits.move_stock(self.bay, target, self.group, self.quantity)


@dataclass
class FlagDrag(Drag):
    flag: Flag

    def preview(self, point: QPointF) -> tuple[QRectF | None, str]:
        target = self._bay_at(point)
        outline = self.projection.cell(target) if target else None
        return outline, f"{self.flag.crane}: {target or '…'}"

    def drop(self, point: QPointF, edits: YardEdits, *, ask: bool) -> None:
        if target := self._bay_at(point):
            edits.set_position(self.flag.crane, target, finish=self.flag.finish)


@dataclass
class ShipDrag(Drag):
    """Moves the ship, and the quay with her, by whole metres."""

    berth: Berth

    cursor = Qt.CursorShape.SizeAllCursor

    def preview(self, point: QPointF) -> tuple[QRectF | None, str]:
        quay = self._moved(point)
        outline = Hull(self.projection, replace(self.berth, quay=quay)).outline.boundingRect()
        text = QCoreApplication.translate("YardMap", "x {x} m, y {y} m")
        return outline, text.format(x=f"{quay.x:g}", y=f"{quay.y:g}")

    def drop(self, point: QPointF, edits: YardEdits, *, ask: bool) -> None:
        edits.move_ship(self._moved(point))

    def _moved(self, point: QPointF) -> Quay:
        """A nearly straight drag stays straight, so that the ship can slide along her quay."""
        quay, way = self.berth.quay, point - self.origin
        x, y = self.projection.metres_at(self.projection.at((quay.x, quay.y)) + way)
        return replace(
            quay,
            x=_snapped(x, [(abs(way.x()), quay.x)]),
            y=_snapped(y, [(abs(way.y()), quay.y)]),
        )


def _snapped(metres: float, lines: Iterable[tuple[float, float]]) -> float:
    """`lines` gives each other block's distance in pixels, and its metres."""
    distance, line = min(lines)
    return line if distance <= SNAP_PX else float(round(min(max(metres, -MAX_METRES), MAX_METRES)))
