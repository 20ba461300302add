"""The crane plan and the bay plans, sized for a page."""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, QSizeF
from PySide6.QtGui import QPainter

from scload_core.reports import BayPlan, Chart, Content, Frame
from scload_gui.base.fonts import sheet_font
from scload_gui.drawing.bay_plan import GUTTER, NARROWEST_CELL, FullBay, full_cell
from scload_gui.drawing.bay_plan_cells import LEAST_FOR_NUMBER, CellPainter
from scload_gui.drawing.bay_plan_key import Key
from scload_gui.drawing.bay_plan_layout import Placed, extent, overview
from scload_gui.drawing.crane_plan import paint_crane_plan
from scload_gui.drawing.ink import Ink

# Pictures are drawn this many units wide, at which a cell's text prints at about 6 points.
_WIDTH = 880
_CRANE_PLAN_WIDTH = 700
_MIN_SQUARE = 8
_ROOMY_CELL = LEAST_FOR_NUMBER + 12
_MAX_ENLARGEMENT = 1.2
_ABOVE_KEY = 4


class Strip(NamedTuple):
    """A part of a picture that is as wide as the page's frame, and stays on one page."""

    height: float
    paint: Callable[[QPainter, QRectF], None]


class ShipPictures:
    def __init__(self, content: Content) -> None:
        self._content = content

    def strips(self, picture: BayPlan | Chart, width: float, height: float) -> list[Strip]:
        """No strip is higher than `height`."""
        if picture is Chart.CRANE_PLAN:
            return [Strip(height, self._paint_crane_plan)]
        if isinstance(picture, BayPlan):
            return [self._bay(picture, width, height)]
        return self._overview(width, height)

    @cached_property
    def _cells(self) -> CellPainter:
        return CellPainter(Ink.on_paper(sheet_font(10)), self._content.ship.ports)

    def _bay(self, bay: BayPlan, width: float, height: float) -> Strip:
        fitting = (_WIDTH - GUTTER - 2) / len(Frame.around([bay]).rows)
        cell = full_cell(min(_ROOMY_CELL, max(NARROWEST_CELL, fitting)))
        picture = FullBay(self._content.ship, bay, cell, self._cells)
        key = Key([bay], self._cells, small=False)
        return _strip([Placed(picture, QPointF())], key, width, height, _MAX_ENLARGEMENT)

    def _overview(self, width: float, height: float) -> list[Strip]:
        ship, cells = self._content.ship, self._cells
        # One page, less the key and the gaps, unless the squares would be too small for letters.
        room = QSizeF(_WIDTH, 0.85 * height * _WIDTH / width)
        placed = overview(ship, cells, room, _MIN_SQUARE)
        lines = [
            [Placed(picture, QPointF(at.x(), 0)) for picture, at in line]
            for _, line in groupby(placed, key=lambda one: one.at.y())
        ]
        keys = [*[None] * (len(lines) - 1), Key(ship.bays, cells, small=True)]
        return [_strip(line, key, width, height) for line, key in zip(lines, keys, strict=True)]

    def _paint_crane_plan(self, painter: QPainter, rect: QRectF) -> None:
        scale = rect.width() / _CRANE_PLAN_WIDTH
        painter.translate(rect.topLeft())
        painter.scale(scale, scale)
        area = QRectF(0, 0, _CRANE_PLAN_WIDTH, rect.height() / scale)
        paint_crane_plan(
            painter, area, self._content.crane_chart, self._cells.ink, self._content.clock
        )


def _strip(
    placed: Sequence[Placed], key: Key | None, width: float, height: float, most: float = 1.0
) -> Strip:
    """The pictures with the key beneath them, fitted to the page but enlarged `most` times only."""
    size = extent(list(placed))
    key_top = size.height() + _ABOVE_KEY
    across = max(_WIDTH / most, size.width())
    whole = key_top + key.height(across) if key else size.height()
    scale = min(width / across, height / whole)

    def paint(painter: QPainter, rect: QRectF) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(rect.topLeft())
        painter.scale(scale, scale)
        for picture, at in placed:
            painter.translate(at)
            picture.paint(painter)
            painter.translate(-at)
        if key:
            painter.translate(0, key_top)
            key.paint(painter, across)

    return Strip(whole * scale, paint)
