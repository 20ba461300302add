"""The blocks themselves: bands, bay numbers, folds and closures."""

from collections.abc import Iterator

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QPainter, QPen

from scload_core.model import Block, Restrictions
from scload_gui.drawing.axis import Span
from scload_gui.drawing.ink import Ink, write
from scload_gui.drawing.projection import Projection

MIN_DIVIDED_PX = 5
MIN_MARKED_FOLD_M = 40
BAY_NUMBER_PX = 9
NUMBER_ROOM_PX = 18
_NUMBERED_EVERY = (1, 2, 5, 10, 20)


def paint_bands(painter: QPainter, area: QRectF, projection: Projection, ink: Ink) -> None:
    """Empty blocks, with their bays marked off where these are wide enough."""
    blocks = list(projection.blocks_in(area))
    bands = [band for _, band in blocks]
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(ink.grey(0.05))
    painter.drawRects(bands)
    painter.setPen(QPen(ink.grey(0.14), 0.7))
    _paint_dividers(painter, (area.left(), area.right()), projection, blocks)
    painter.setPen(QPen(ink.grey(0.5 if ink.plain else 0.35), 0.7))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRects(bands)
    painter.restore()
    for start, end in projection.x_axis.folds:
        if end - start >= MIN_MARKED_FOLD_M:
            _paint_fold(painter, (projection.x(start) + projection.x(end)) / 2, bands, ink)


def _paint_dividers(
    painter: QPainter, span: Span, projection: Projection, blocks: list[tuple[Block, QRectF]]
) -> None:
    """There are thousands of lines, so blocks with the same x and bays reuse one set."""
    shared: dict[tuple[float, ...], list[QLineF]] = {}
    for block, band in blocks:
        if (height := round(band.height(), 2)) >= MIN_DIVIDED_PX:
            shape = block.x, block.bay_pitch, block.bays, height
            if shape not in shared:
                bays = _legible_bays(projection, block, span)
                shared[shape] = [QLineF(right, 0, right, height) for _, _, right in bays]
            painter.save()
            painter.translate(0, band.top())
            painter.drawLines(shared[shape])
            painter.restore()


def paint_bay_numbers(
    painter: QPainter, span: Span, projection: Projection, ink: Ink, block: Block, top: float
) -> None:
    """A line of bay numbers from `top` down: all of them, or as many as have room."""
    painter.setFont(ink.font(BAY_NUMBER_PX))
    painter.setPen(ink.grey(0.62))
    edges, free = projection.edges(block.name), span[0] - NUMBER_ROOM_PX
    for bay in projection.bays_between(block, *span):
        left, right = edges[bay - 1], edges[bay]
        every = next((n for n in _NUMBERED_EVERY if n * (right - left) >= NUMBER_ROOM_PX), 0)
        middle = (left + right) / 2
        if every and bay % every == 0 and max(span[0], free) <= middle <= span[1]:
            write(painter, QRectF(left, top, right - left, BAY_NUMBER_PX + 2), str(bay))
            free = middle + NUMBER_ROOM_PX * 0.75


def paint_closures(
    painter: QPainter, projection: Projection, ink: Ink, restrictions: Restrictions
) -> None:
    """Hatch closed blocks and cross out closed bays, inside a heavy frame."""
    frame = QPen(ink.text, 1.5)
    for name in restrictions.closed_blocks & projection.bands.keys():
        band = projection.bands[name]
        _fade(painter, band, ink)
        painter.setPen(frame)
        painter.setBrush(QBrush(ink.grey(0.75), Qt.BrushStyle.DiagCrossPattern))
        painter.drawRect(band)
    painter.setPen(frame)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for bay in filter(projection.layout.has, restrictions.closed_bays):
        cell = projection.cell(bay)
        _fade(painter, cell, ink)
        painter.drawRect(cell)
        painter.drawLine(cell.topLeft(), cell.bottomRight())
        painter.drawLine(cell.topRight(), cell.bottomLeft())


def _fade(painter: QPainter, box: QRectF, ink: Ink) -> None:
    colour = ink.grey(0)
    colour.setAlphaF(0.5)
    painter.fillRect(box, colour)


def _legible_bays(
    projection: Projection, block: Block, span: Span
) -> Iterator[tuple[int, float, float]]:
    """The number, left and right of each bay in the span that is wide enough to tell apart."""
    if block.bay_pitch * projection.x_scale < MIN_DIVIDED_PX:
        return
    edges = projection.edges(block.name)
    for bay in projection.bays_between(block, *span):
        if edges[bay] - edges[bay - 1] >= MIN_DIVIDED_PX:
            yield bay, edges[bay - 1], edges[bay]


def _paint_fold(painter: QPainter, x: float, bands: list[QRectF], ink: Ink) -> None:
    """A break mark, which shows that the blocks are longer than they are drawn."""
    for band in bands:
        if band.left() + 6 < x < band.right() - 6:
            cut = QLineF(x + 2, band.top() - 1, x - 2, band.bottom() + 1)
            painter.setPen(QPen(ink.paper, 4, c=Qt.PenCapStyle.FlatCap))
            painter.drawLine(cut)
            painter.setPen(QPen(ink.grey(0.3), 0.8))
            painter.drawLines([cut.translated(QPointF(side, 0)) for side in (-2, 2)])
