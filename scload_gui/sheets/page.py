"""A page as plain marks at fixed places. Lengths are tenths of a point.

Marks hold no Qt objects, so pages can be set in one thread and painted in another.
"""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPageSize, QPainter, QPen

from scload_gui.base.fonts import sheet_font

UNITS_PER_INCH = 720


class Text(NamedTuple):
    x: float
    baseline: float
    text: str
    size: int


class Line(NamedTuple):
    x1: float
    y1: float
    x2: float
    y2: float
    weight: float


class Box(NamedTuple):
    """A frame of this weight, or with no weight a light grey ground."""

    x: float
    y: float
    width: float
    height: float
    weight: float = 0


class Drawing(NamedTuple):
    """A frame that something else fills."""

    frame: Box
    paint: Callable[[QPainter, QRectF], None]


Page = list[Text | Line | Box | Drawing]


def page_size(paper: str) -> QPageSize:
    return QPageSize(QPageSize.PageSizeId[paper])


def paper_units(paper: str) -> tuple[float, float]:
    """The paper's width and height."""
    size = page_size(paper).sizePixels(UNITS_PER_INCH)
    return size.width(), size.height()


def paint_page(painter: QPainter, page: Page) -> None:
    """Paint in black and grey, with a painter already scaled to the page's units."""
    painter.save()
    painter.setBrush(Qt.BrushStyle.NoBrush)
    # Kind by kind, since each change of pen or font costs time and bytes in a PDF.
    for mark in page:
        if isinstance(mark, Box) and not mark.weight:
            painter.fillRect(QRectF(*mark[:4]), QColor("#e6e6e6"))
    strokes = [mark for mark in page if isinstance(mark, Line | Box) and mark.weight]
    for weight in sorted({stroke.weight for stroke in strokes}):
        painter.setPen(QPen(QColor("black"), weight, c=Qt.PenCapStyle.SquareCap))
        for stroke in (stroke for stroke in strokes if stroke.weight == weight):
            if isinstance(stroke, Line):
                painter.drawLine(QLineF(*stroke[:4]))
            else:
                painter.drawRect(QRectF(*stroke[:4]))
    painter.setPen(QColor("black"))
    size = 0
    for mark in page:
        if isinstance(mark, Text):
            if mark.size != size:
                size = mark.size
                painter.setFont(sheet_font(size))
            painter.drawText(QPointF(mark.x, mark.baseline), mark.text)
        elif isinstance(mark, Drawing):
            painter.save()
            mark.paint(painter, QRectF(*mark.frame[:4]))
            painter.restore()
    painter.restore()
