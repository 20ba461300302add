"""The blocks and their stock, with as much detail as there is room for."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QBrush, QFont, QFontMetricsF, QPainter, QPen

from scload_core.model import Restrictions, YardBay
from scload_gui.canvas.blocks import BAY_NUMBER_PX, paint_bands, paint_bay_numbers, paint_closures
from scload_gui.canvas.group_keys import OTHER_SHIPS, GroupKey
from scload_gui.canvas.ink import BLACK, Ink, text_width, write
from scload_gui.canvas.projection import Projection
from scload_gui.yard.inventory import Inventory

AISLE = 0.28
LEAST_SLICE_PX = 10
MOST_NAME_PX = 90


@dataclass(frozen=True)
class StockPicture:
    """With a `spotlight`, that group stands out, framed, and the others are grey."""

    projection: Projection
    inventory: Inventory
    keys: Mapping[str, GroupKey]
    ink: Ink
    spotlight: str | None = None

    def slices(self, bay: YardBay) -> list[tuple[str, int, QRectF]]:
        """The bay's groups, each with an equal share of its cell."""
        cell, stock = self.projection.cell(bay), self.inventory.bays.get(bay, [])
        count = len(stock)
        if count < 2:
            return [(group, quantity, cell) for group, quantity in stock]
        x, y, width, height = cell.x(), cell.y(), cell.width(), cell.height()
        if height / count < LEAST_SLICE_PX and width > height:
            width /= count
            return [(*one, QRectF(x + i * width, y, width, height)) for i, one in enumerate(stock)]
        height /= count
        return [(*one, QRectF(x, y + i * height, width, height)) for i, one in enumerate(stock)]

    def paint(self, painter: QPainter, area: QRectF, restrictions: Restrictions) -> None:
        projection, ink = self.projection, self.ink
        paint_bands(painter, area, projection, ink)
        bays = []
        for block, band in projection.blocks_in(area):
            if projection.aisle_px(block) >= BAY_NUMBER_PX + 2:
                span = area.left() - 60, area.right() + 60
                paint_bay_numbers(painter, span, projection, ink, block, band.bottom())
            numbers = projection.bays_between(block, area.left() - 2, area.right() + 2)
            bays += [bay for n in numbers if (bay := YardBay(block.name, n)) in self.inventory.bays]
        self._paint_stock(painter, bays)
        paint_closures(painter, projection, ink, restrictions)

    def name_tags(self, window: QRectF) -> list[tuple[str, QRectF]]:
        """Each name lies left of its block, or at the window's edge if that is out of sight."""
        tags: list[tuple[str, QRectF]] = []
        for block, band in self.projection.blocks_in(window):
            if band.height() >= 4:
                width = min(MOST_NAME_PX, text_width(self._name_font(band), block.name))
                tag = QRectF(0, 0, max(width + 6, 24), max(band.height(), 10))
                tag.moveCenter(band.center())
                tag.moveLeft(max(band.left() - tag.width() - 1, window.left()))
                if not any(tag.intersects(other) for _, other in tags[-8:]):
                    tags.append((block.name, tag))
        return tags

    def paint_names(self, painter: QPainter, window: QRectF, selected: str | None) -> None:
        ink = self.ink
        for name, tag in self.name_tags(window):
            total, lit = self.inventory.blocks[name], name == selected
            painter.fillRect(tag, ink.accent if lit else ink.grey(0.13))
            painter.setPen(ink.paper if lit else ink.grey(1 if total else 0.6))
            line = QRectF(tag)
            if total and tag.height() >= 24:
                painter.setFont(ink.font(9))
                write(painter, tag.translated(0, 7), str(total))
                line.translate(0, -5)
            font = self._name_font(self.projection.bands[name])
            painter.setFont(font)
            write(
                painter,
                line,
                QFontMetricsF(font).elidedText(name, Qt.TextElideMode.ElideMiddle, tag.width()),
            )

    def _name_font(self, band: QRectF) -> QFont:
        return self.ink.font(
            9 if band.height() < 12 else 11 if band.height() < 40 else 13, bold=True
        )

    def _paint_stock(self, painter: QPainter, bays: list[YardBay]) -> None:
        brushes = {group: QBrush(key.colour) for group, key in self.keys.items()}
        if self.spotlight is not None:
            grey = QBrush(self.ink.grey(0.18))
            brushes = dict.fromkeys(brushes, grey) | {self.spotlight: brushes[self.spotlight]}
        hatch = QBrush(self.ink.paper, Qt.BrushStyle.BDiagPattern)
        seams: list[QLineF] = []
        labels: list[tuple[QRectF, str | None, int]] = []
        lit = []
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        for bay in bays:
            slices = self.slices(bay)
            for group, quantity, box in slices:
                painter.fillRect(box, brushes[group])
                if group == self.spotlight:
                    lit.append(box)
                if box.width() >= 7:
                    seams += (
                        QLineF(box.topLeft(), box.bottomLeft()),
                        QLineF(box.bottomLeft(), box.bottomRight()),
                    )
                    if group == OTHER_SHIPS:
                        painter.fillRect(box, hatch)
                    elif box.height() >= 8 and self.spotlight in (None, group):
                        labels.append((box, group, quantity))
            box = slices[0][2]
            if box.height() < 8 and self.spotlight is None and bay in self.inventory.in_use:
                total = sum(quantity for group, quantity, _ in slices if group != OTHER_SHIPS)
                labels.append((box | slices[-1][2], None, total))
        painter.setPen(QPen(self.ink.paper, 0))
        painter.drawLines(seams)
        painter.setPen(QPen(self.ink.text, 1))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRects(lit)
        painter.restore()
        painter.setPen(BLACK)
        for box, named, quantity in labels:
            self._label(painter, box, named, quantity)

    @cached_property
    def _fonts(self) -> dict[int, tuple[QFont, QFontMetricsF]]:
        fonts = {size: self.ink.font(size) for size in (12, 10, 9)}
        return {size: (font, QFontMetricsF(font)) for size, font in fonts.items()}

    def _label(self, painter: QPainter, box: QRectF, group: str | None, quantity: int) -> None:
        """The most that fits: name and count, letter and count, or just one of these."""
        count = str(quantity)
        wordings: list[tuple[str, ...]] = [(count,)]
        if group is not None:
            letter = self.keys[group].letter
            wordings = [
                (group, count),
                (f"{group} {count}",),
                (letter, count),
                (f"{letter} {count}",),
                (count,),
                (letter,),
            ]
        width, height = box.width(), box.height()
        for lines in wordings:
            for size, (font, metrics) in self._fonts.items():
                if (
                    len(lines) * size <= height + 1
                    and max(map(metrics.horizontalAdvance, lines)) <= width - size + 9
                ):
                    painter.setFont(font)
                    for row, text in enumerate(lines):
                        write(
                            painter,
                            box.translated(0, (row - (len(lines) - 1) / 2) * (size + 1)),
                            text,
                        )
                    return
