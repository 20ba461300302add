"""The blocks and their stock, with as much detail as there is room for."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, product
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QFontMetricsF, QPainter, QPen

from scload_core.model import Restrictions, YardBay
from scload_gui.drawing.blocks import BAY_NUMBER_PX, paint_bands, paint_bay_numbers, paint_closures
from scload_gui.drawing.group_keys import OTHER_SHIPS, GroupKey
from scload_gui.drawing.ink import BLACK, Ink, write
from scload_gui.drawing.projection import Projection
from scload_gui.views.yard.inventory import Inventory

AISLE = 0.28
MIN_SLICE_PX = 10
MIN_TEXT_PX = 7
NARROW_PX = 32
_PALE = QColor(255, 255, 255, 90)


class Slice(NamedTuple):
    group: str
    quantity: int
    box: QRectF


def is_legible(slices: Sequence[Slice]) -> bool:
    """Whether each of a bay's slices has room for its own label."""
    box = slices[0].box
    return box.height() >= MIN_TEXT_PX and box.width() >= MIN_SLICE_PX + 3 * (len(slices) > 1)


@dataclass(frozen=True)
class StockPicture:
    """With a `highlight`, that group stands out, framed, and the others are grey."""

    projection: Projection
    inventory: Inventory
    keys: Mapping[str, GroupKey]
    ink: Ink
    highlight: str | None = None

    def slices(self, bay: YardBay) -> list[Slice]:
        """The bay's groups, in equal shares of its cell. A highlighted group has it all."""
        cell, stock = self.projection.cell(bay), self.inventory.bays.get(bay, [])
        if self.highlight is not None:
            stock = [one for one in stock if one[0] == self.highlight] or stock
        count = len(stock)
        if count < 2:
            return [Slice(*one, cell) for one in stock]
        x, y, width, height = cell.x(), cell.y(), cell.width(), cell.height()
        if height / count < MIN_SLICE_PX and width > height:
            width /= count
            return [
                Slice(*one, QRectF(x + i * width, y, width, height)) for i, one in enumerate(stock)
            ]
        height /= count
        return [
            Slice(*one, QRectF(x, y + i * height, width, height)) for i, one in enumerate(stock)
        ]

    def paint(self, painter: QPainter, area: QRectF, restrictions: Restrictions) -> None:
        projection, ink = self.projection, self.ink
        paint_bands(painter, area, projection, ink)
        bays = []
        for block, band in projection.blocks_in(area):
            if projection.aisle_px(block) >= BAY_NUMBER_PX + 2:
                span = area.left() - 60, area.right() + 60
                paint_bay_numbers(painter, span, projection, ink, block, band.bottom())
            numbers = projection.bays_between(block, area.left() - 2, area.right() + 2)
            bays += [bay for bay in self.inventory.by_block[block.name] if bay.bay in numbers]
        self._paint_stock(painter, bays)
        paint_closures(painter, projection, ink, restrictions)

    def _paint_stock(self, painter: QPainter, bays: list[YardBay]) -> None:
        brushes = {group: QBrush(key.colour) for group, key in self.keys.items()}
        if self.highlight is not None:
            grey = QBrush(self.ink.grey(0.18))
            brushes = dict.fromkeys(brushes, grey) | {self.highlight: brushes[self.highlight]}
        hatch = QBrush(self.ink.paper, Qt.BrushStyle.BDiagPattern)
        cells = [self.slices(bay) for bay in bays]
        seams = []
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        for group, _, box in chain.from_iterable(cells):
            painter.fillRect(box, brushes[group])
            if box.width() >= MIN_TEXT_PX <= box.height():
                seams.append(box)
                if group == OTHER_SHIPS:
                    painter.fillRect(box, hatch)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(QPen(self.ink.paper, 0))
        painter.drawRects(seams)
        painter.setPen(QPen(self.ink.text, 1))
        if self.highlight is not None:
            cells = [cell for cell in cells if cell[0].group == self.highlight]
            painter.drawRects([cell[0].box for cell in cells])
        painter.restore()
        painter.setPen(BLACK)
        for cell in cells:
            if len(cell) * cell[0].box.width() >= MIN_TEXT_PX:
                self._label_bay(painter, cell)

    def _label_bay(self, painter: QPainter, slices: list[Slice]) -> None:
        """Label each group, or where they are too small give the bay's total."""
        own = [one for one in slices if one.group != OTHER_SHIPS]
        if own and is_legible(own):
            for group, quantity, box in own:
                letter, count = self.keys[group].letter, str(quantity)
                named = [(group, count), (f"{group} {count}",)]
                lettered = [(letter, count), (f"{letter} {count}",), (count,), (letter,)]
                if box.width() < NARROW_PX < box.height() / 2:
                    self._write_upright(painter, box, [named[1], lettered[1]])
                else:
                    self._write_first_that_fits(painter, box, [*named, *lettered])
        elif own:
            total = str(sum(one.quantity for one in own))
            box = own[0].box | own[-1].box
            if min(box.width(), box.height()) >= MIN_TEXT_PX:
                painter.fillRect(box, _PALE)
                self._write_first_that_fits(painter, box, [(total,)])

    def _write_upright(
        self, painter: QPainter, box: QRectF, wordings: list[tuple[str, ...]]
    ) -> None:
        turned = box.transposed()
        turned.moveCenter(QPointF())
        painter.save()
        painter.translate(box.center())
        painter.rotate(-90)
        self._write_first_that_fits(painter, turned, wordings)
        painter.restore()

    def _write_first_that_fits(
        self, painter: QPainter, box: QRectF, wordings: list[tuple[str, ...]]
    ) -> None:
        width, height = box.width(), box.height()
        if width < MIN_TEXT_PX:
            return
        fonts = self._fonts[(width < 40) + (width < 20) :]
        for lines, (size, font, metrics) in product(wordings, fonts):
            # One line may overhang by its leading; two would run into the next slice's label.
            room = height + 2 if len(lines) == 1 else height - 2 * len(lines)
            if len(lines) * size <= room and all(
                metrics.horizontalAdvance(line) <= width - size + 9 for line in lines
            ):
                painter.setFont(font)
                for row, text in enumerate(lines):
                    write(
                        painter, box.translated(0, (row - (len(lines) - 1) / 2) * (size + 1)), text
                    )
                return

    @cached_property
    def _fonts(self) -> list[tuple[int, QFont, QFontMetricsF]]:
        return [(size, font := self.ink.font(size), QFontMetricsF(font)) for size in (12, 10, 9)]
