"""What a mixed bay holds, written out beside it where its cell is too small and the block empty."""

from collections.abc import Sequence

from PySide6.QtCore import QCoreApplication, QRectF, Qt
from PySide6.QtGui import QPainter

from scload_core.model import YardBay
from scload_gui.drawing.group_keys import OTHER_SHIPS
from scload_gui.drawing.ink import text_width
from scload_gui.views.yard.stock_picture import StockPicture, is_legible

MIN_ROOM_PX = 110
FONT_PX = 10


def paint_notes(
    painter: QPainter, area: QRectF, picture: StockPicture, taken: Sequence[QRectF]
) -> None:
    """A note begins after any of the `taken` boxes that is in its way."""
    projection, font = picture.projection, picture.ink.font(FONT_PX)
    painter.setFont(font)
    painter.setPen(picture.ink.grey(0.7))
    for block, band in projection.blocks_in(area):
        edges, stocked = projection.edges(block.name), picture.inventory.by_block[block.name]
        numbers = [bay.bay for bay in stocked if bay.bay <= block.bays]
        for number, following in zip(numbers, [*numbers[1:], block.bays + 1], strict=False):
            width = edges[following - 1] - edges[number]
            if width < MIN_ROOM_PX or band.height() < FONT_PX - 1:
                continue
            room = QRectF(edges[number], band.top(), width, band.height())
            for box in taken:
                if box.intersects(room.adjusted(0, 3, 0, -3)):
                    room.setLeft(box.right())
            notes = _notes(picture, YardBay(block.name, number))
            if note := next((n for n in notes if text_width(font, n) < room.width() - 12), ""):
                flags = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip
                painter.drawText(room.adjusted(6, 0, 0, 0), flags, note)


def _notes(picture: StockPicture, bay: YardBay) -> list[str]:
    """With the groups' names, and more shortly with their letters."""
    own = [one for one in picture.slices(bay) if one.group != OTHER_SHIPS]
    if len(own) < 2 or is_legible(own):
        return []
    own.sort(key=lambda one: -one.quantity)
    named = (f"{quantity} {group}" for group, quantity, _ in own)
    lettered = (f"{quantity} {picture.keys[group].letter}" for group, quantity, _ in own)
    text = QCoreApplication.translate("YardMap", "Bay {bay}: {stock}")
    return [text.format(bay=bay.bay, stock=", ".join(stock)) for stock in (named, lettered)]
