"""The blocks' names on the yard map, by which blocks are also dragged."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter

from scload_core.model import Block, Layout
from scload_gui.drawing.ink import Ink, text_width, write
from scload_gui.drawing.projection import Projection

MIN_PX, MAX_PX = 24, 90
LARGEST_FONT_PX = 13
TWO_LINES_PX = 24
STRIP_PX = 30


class NameTag(NamedTuple):
    block: Block
    box: QRectF
    pixels: int
    text: str


def widest_tag(layout: Layout, ink: Ink) -> float:
    font = ink.font(LARGEST_FONT_PX, bold=True)
    widest = max((text_width(font, block.name) + 6 for block in layout.blocks), default=0)
    return min(max(widest, MIN_PX), MAX_PX)


def place_tags(projection: Projection, ink: Ink) -> list[NameTag]:
    """Each name left of its block, in a smaller font where the block before leaves little room."""
    tags: list[NameTag] = []
    row_ends: dict[float, float] = {}
    for block in sorted(projection.layout.blocks, key=lambda block: (block.y, block.x)):
        band = projection.bands[block.name]
        room = min(MAX_PX, band.left() - row_ends.get(block.y, band.left() - MAX_PX) - 2)
        row_ends[block.y] = band.right()
        pixels = 9 if band.height() < 12 else 11 if band.height() < 40 else LARGEST_FONT_PX
        width = text_width(ink.font(pixels, bold=True), block.name)
        if width + 2 > room:
            pixels, width = 9, text_width(ink.font(9, bold=True), block.name)
        text, written = block.name, width
        width = max(min(max(width + 6, MIN_PX), room), min(width + 1, MIN_PX))
        if written > width:
            metrics = QFontMetricsF(ink.font(pixels, bold=True))
            text = metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, width)
        box = QRectF(0, 0, width, max(band.height(), 8))
        box.moveCenter(band.center())
        box.moveRight(band.left() - 1)
        tags.append(NameTag(block, box, pixels, text))
    return _without_overlaps(
        sorted(tags, key=lambda tag: -round(projection.bands[tag.block.name].height()))
    )


def _without_overlaps(tags: list[NameTag]) -> list[NameTag]:
    """Without those that would cover an earlier one."""
    strips: dict[int, list[QRectF]] = defaultdict(list)
    kept = []
    for tag in tags:
        own = range(int(tag.box.top() // STRIP_PX), int(tag.box.bottom() // STRIP_PX) + 1)
        if not any(tag.box.intersects(box) for strip in own for box in strips[strip]):
            kept.append(tag)
            for strip in own:
                strips[strip].append(tag.box)
    return kept


def tags_in(window: QRectF, tags: list[NameTag], projection: Projection) -> list[NameTag]:
    """The tags of the blocks in sight. One that has scrolled away stays at the window's edge."""
    return [
        tag._replace(box=tag.box.translated(max(0, window.left() - tag.box.left()), 0))
        for tag in tags
        if window.intersects(projection.bands[tag.block.name] | tag.box)
    ]


def paint_tags(
    painter: QPainter,
    tags: list[NameTag],
    totals: Mapping[str, int],
    selected: Block | None,
    ink: Ink,
) -> None:
    """A tag that is tall enough also says how many containers the block has for this ship."""
    ground, faint, small = ink.grey(0.13), ink.grey(0.6), ink.font(9)
    fonts = {pixels: ink.font(pixels, bold=True) for pixels in {tag.pixels for tag in tags}}
    for block, box, pixels, text in tags:
        total = totals.get(block.name)
        painter.fillRect(box, ink.accent if block is selected else ground)
        painter.setPen(ink.paper if block is selected else ink.text if total else faint)
        if total and box.height() >= TWO_LINES_PX:
            painter.setFont(small)
            write(painter, box.translated(0, 7), str(total))
            box = box.translated(0, -5)
        painter.setFont(fonts[pixels])
        write(painter, box, text)
