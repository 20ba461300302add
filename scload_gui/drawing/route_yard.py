"""The yard beneath the routes: blocks with their names and bay numbers, and the ship."""

from collections.abc import Collection, Iterable

from PySide6.QtCore import QCoreApplication, QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter

from scload_core.model import Block, Restrictions, YardBay
from scload_gui.drawing.badges import Badge
from scload_gui.drawing.blocks import BAY_NUMBER_PX, paint_bands, paint_bay_numbers, paint_closures
from scload_gui.drawing.hull import Hull
from scload_gui.drawing.ink import Ink, text_width, write
from scload_gui.drawing.projection import Projection

NUMBERED_BAND_PX = 22
USUAL_NAME_PX = 26


class RouteYard:
    """`rooms` has the part of each block that is left for the stops' numbers."""

    def __init__(self, bays: Collection[YardBay], projection: Projection, ink: Ink) -> None:
        self._bays, self.projection, self.ink = bays, projection, ink
        self._names, self.rooms = self._place_names()
        self._badge_ends: dict[str, float] = {}

    def keep_clear(self, badges: Iterable[Badge]) -> None:
        """A block too low for a line of bay numbers has them after its stops' numbers."""
        for badge in sorted(badges, key=lambda badge: badge.box.right()):
            self._badge_ends[badge.bay.block] = badge.box.right()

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
            elif block.name in used and band.height() >= BAY_NUMBER_PX - 1:
                self._paint_bays_in_use(painter, block)
            if block.name in self._names:
                box, text, pixels = self._names[block.name]
                painter.fillRect(box, ink.grey(0.72 if block.name in used else 0.2))
                painter.setFont(ink.font(pixels, bold=True))
                painter.setPen(ink.paper if block.name in used else ink.grey(0.8))
                write(painter, box, text)

    def _paint_bays_in_use(self, painter: QPainter, block: Block) -> None:
        """List them where that fits, and else number the bays that no stop's number covers."""
        room, font = QRectF(self.rooms[block.name]), self.ink.font(BAY_NUMBER_PX)
        bays = sorted(bay for bay in self._bays if bay.block == block.name)
        badges_end = self._badge_ends.get(block.name, room.left())
        room.setLeft(max(badges_end, self.projection.cell(bays[-1]).right()) + 5)
        text = QCoreApplication.translate("RouteMap", "Bay {bays}")
        text = text.format(bays=", ".join(str(bay.bay) for bay in bays))
        if text_width(font, text) <= room.width():
            painter.setFont(font)
            painter.setPen(self.ink.grey(0.7))
            painter.drawText(room, Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip, text)
        else:
            span, top = (
                (badges_end + 8, room.right() - 5),
                room.center().y() - BAY_NUMBER_PX / 2 - 1,
            )
            paint_bay_numbers(painter, span, self.projection, self.ink, block, top)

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
