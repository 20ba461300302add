"""The yard beneath the routes: blocks with their names and bay numbers, and the ship."""

from collections.abc import Collection

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter

from scload_core.model import Restrictions, YardBay
from scload_gui.drawing.blocks import BAY_NUMBER_PX, paint_bands, paint_bay_numbers, paint_closures
from scload_gui.drawing.hull import Hull
from scload_gui.drawing.ink import Ink, write
from scload_gui.drawing.projection import Projection

NUMBERED_BAND_PX = 28
USUAL_NAME_PX = 26


class RouteYard:
    """`rooms` has the part of each block that is left for the stops' numbers."""

    def __init__(self, bays: Collection[YardBay], projection: Projection, ink: Ink) -> None:
        self._bays, self.projection, self.ink = bays, projection, ink
        self._names, self.rooms = self._place_names()

    def paint(self, painter: QPainter, area: QRectF, restrictions: Restrictions) -> None:
        projection, ink = self.projection, self.ink
        paint_bands(painter, area, projection, ink)
        shade = ink.grey(0.13)
        for bay in self._bays:
            painter.fillRect(projection.cell(bay).adjusted(1, 1, -0.5, -0.5), shade)
        paint_closures(painter, projection, ink, restrictions)
        if projection.berth:
            Hull(projection, projection.berth).paint(painter, ink)
        used = {bay.block for bay in self._bays}
        for block, band in projection.blocks_in(area):
            if band.height() >= NUMBERED_BAND_PX:
                room = self.rooms[block.name]
                span = (
                    max(area.left() - 20, room.left() + 5),
                    min(area.right() + 20, room.right() - 5),
                )
                paint_bay_numbers(painter, span, projection, ink, block, band.top() + 1)
            if block.name in self._names:
                box, text, pixels = self._names[block.name]
                painter.fillRect(box, ink.grey(0.72 if block.name in used else 0.2))
                painter.setFont(ink.font(pixels, bold=True))
                painter.setPen(ink.paper if block.name in used else ink.grey(0.8))
                write(painter, box, text)

    def _place_names(self) -> tuple[dict[str, tuple[QRectF, str, int]], dict[str, QRectF]]:
        """Each block's name at one end of its band, and the room that this leaves for badges."""
        # The same end for all blocks: the left, unless many stops would be pushed aside there.
        bands, at_left, at_right = self.projection.bands, 0, 0
        for bay in self._bays:
            x = self.projection.cell(bay).center().x()
            at_left += x < bands[bay.block].left() + USUAL_NAME_PX
            at_right += x > bands[bay.block].right() - USUAL_NAME_PX
        right_end = at_left - at_right > len(self._bays) / 4
        names, rooms = {}, {}
        for name, band in self.projection.bands.items():
            room = rooms[name] = QRectF(band)
            if band.height() >= NUMBERED_BAND_PX:
                room.setTop(band.top() + BAY_NUMBER_PX + 2)
            if band.height() < 6:
                continue
            pixels = int(min(13, max(8, band.height() - 2)))
            metrics = QFontMetricsF(self.ink.font(pixels, bold=True))
            text = metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, max(30, band.width() / 3))
            box = QRectF(band.topLeft(), band.bottomLeft())
            box.setWidth(metrics.horizontalAdvance(text) + 6)
            if right_end:
                box.moveRight(band.right())
                room.setRight(box.left())
            else:
                room.setLeft(box.right())
            names[name] = box, text, pixels
        return names, rooms
