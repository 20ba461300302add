"""The plan of the yard that the planner points at and drags on."""

from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QApplication

from scload_core.model import Block, Yard, YardBay
from scload_gui.base.document import Document, Selection
from scload_gui.drawing.arrows import ARROWS, neighbour
from scload_gui.drawing.berth import Berth
from scload_gui.drawing.group_keys import OTHER_SHIPS, GroupKey, group_keys
from scload_gui.drawing.hull import Hull
from scload_gui.drawing.ink import text_width, write
from scload_gui.drawing.view import MapView
from scload_gui.views.yard.bay_notes import paint_notes
from scload_gui.views.yard.crane_flags import Flag, paint_flags, place_flags
from scload_gui.views.yard.drags import BlockDrag, Drag, EndDrag, FlagDrag, ShipDrag, StockDrag
from scload_gui.views.yard.edits import YardEdits
from scload_gui.views.yard.inventory import Inventory
from scload_gui.views.yard.name_tags import NameTag, paint_tags, place_tags, tags_in, widest_tag
from scload_gui.views.yard.stock_picture import AISLE, StockPicture

_ASK_MODIFIERS = Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier


class YardMap(MapView):
    """The selected bay is the document's; the selected block is the one that it lies in."""

    bay_opened = Signal()
    block_opened = Signal()

    def __init__(self, document: Document, edits: YardEdits) -> None:
        super().__init__(AISLE, QMarginsF())
        self.setAccessibleName(self.tr("Yard map"))
        self._document, self._edits = document, edits
        self.inventory = Inventory(Yard())
        self.keys: dict[str, GroupKey] = {}
        self._highlight: str | None = None
        self._drag: Drag | None = None
        self._dragged_to: QPointF | None = None
        self._dropping = False
        self.flags: list[Flag] = []
        self._stock = self.add_layer(self._paint_stock, cached=True)
        self.add_layer(self._paint_foreground, cached=False)
        self.lay_out()

    @property
    def bay(self) -> YardBay | None:
        bay = self._document.selection.bay
        return bay if bay and self.projection.layout.has(bay) else None

    @property
    def block(self) -> Block | None:
        return self.projection.layout.by_name[self.bay.block] if self.bay else None

    @property
    def tags(self) -> list[NameTag]:
        return tags_in(self.visible_area, self._tags, self.projection)

    def show_project(self) -> None:
        problem, berth = self._document.problem, Berth.of(self._document.problem)
        before = self.projection.layout, self.projection.berth, self.inventory.in_use
        if problem.yard is not self.inventory.yard:
            self.inventory = Inventory(problem.yard)
        self.keys, self._drag, self._dragged_to = group_keys(problem), None, None
        self.margins = QMarginsF(widest_tag(problem.layout, self.ink) + 6, 4, 14, 8)
        if not self.inventory.bays:
            self.margins.setTop(self.fontMetrics().height() + 4)  # for the hint
        ends = (
            bay for crane in problem.schedule.cranes for bay in (crane.start, crane.finish) if bay
        )
        in_use = self.inventory.in_use.union(ends) if self.inventory.in_use else frozenset()
        # What was just dropped must stay under the pointer.
        refit = not self._dropping and before != (problem.layout, berth, self.inventory.in_use)
        self.show_layout(problem.layout, berth, in_use, refit=refit)

    def show_selection(self) -> None:
        self.reveal(self.bay)
        self.setAccessibleDescription(self._describe(self.bay) if self.bay else "")
        self.viewport().update()

    def set_highlight(self, group: str | None) -> None:
        self._highlight = group
        self.lay_out()
        self._stock.refresh()

    def lay_out(self) -> None:
        highlight = self._highlight if self._highlight in self.keys else None
        self.picture = StockPicture(self.projection, self.inventory, self.keys, self.ink, highlight)
        self._tags = place_tags(self.projection, self.ink)
        self.flags = place_flags(self._document.problem, self.picture, self._tags)
        berth = self.projection.berth
        self.hull = Hull(self.projection, berth) if berth else None

    def ship_at(self, point: QPointF) -> bool:
        return self.hull is not None and self.hull.contains(point)

    def select_at(self, point: QPointF) -> None:
        named = self._name_at(point)
        if named and self.block != named:
            band = self.projection.bands[named.name]
            first = self.projection.bays_between(named, self.visible_area.left(), band.right())
            self._select(YardBay(named.name, min(first.start + (first.start > 1), named.bays)))
        elif not named:
            self._select(self.projection.bay_at(point))

    def clicked_at(self, point: QPointF) -> None:
        self.select_at(point)

    def tip_at(self, point: QPointF) -> str:
        drag, bay = self._drag_at(point), self.projection.bay_at(point)
        if isinstance(drag, ShipDrag):
            return self.tr("The ship, with her bay numbers. Drag to move her; R turns her.")
        if isinstance(drag, FlagDrag):
            text = (
                self.tr("{crane} finishes at {bay}")
                if drag.flag.finish
                else self.tr("{crane} starts at {bay}")
            )
            return text.format(crane=drag.flag.crane, bay=drag.flag.bay)
        if block := self._name_at(point):
            text = self.tr(
                "Block {name}. Bays: {bays}. Containers to load: {count}.\nDrag to move it."
            )
            return text.format(
                name=block.name, bays=block.bays, count=self.inventory.blocks[block.name]
            )
        return self._describe(bay) if bay else ""

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = self.mapToScene(event.position().toPoint())
        self._drag = self._drag_at(point) if event.button() == Qt.MouseButton.LeftButton else None
        self._dragged_to = None
        if event.button() == Qt.MouseButton.RightButton:
            self.select_at(point)
        elif self._drag is None:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = self.mapToScene(event.position().toPoint())
        if self._drag:
            way = (point - self._drag.origin).manhattanLength()
            if self._dragged_to is not None or way >= QApplication.startDragDistance() / 2:
                self._dragged_to = point
                self.viewport().update()
        elif event.buttons():
            super().mouseMoveEvent(event)
        else:
            drag = self._drag_at(point)
            self.viewport().setCursor(drag.cursor if drag else Qt.CursorShape.ArrowCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drag, point = self._drag, self._dragged_to
        self._drag = self._dragged_to = None
        self.viewport().update()
        if drag is None:
            super().mouseReleaseEvent(event)
        elif point is None:
            self.select_at(drag.origin)
        elif self.visible_area.contains(point):
            self._dropping = True
            try:
                drag.drop(point, self._edits, ask=bool(event.modifiers() & _ASK_MODIFIERS))
            finally:
                self._dropping = False

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        point = self.mapToScene(event.position().toPoint())
        self.select_at(point)
        if self.ship_at(point):
            self._edits.ask_quay()
        elif self.bay and event.button() == Qt.MouseButton.LeftButton:
            (self.block_opened if self._name_at(point) else self.bay_opened).emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        direction = ARROWS.get(event.key())
        if event.key() == Qt.Key.Key_Escape and self._drag:
            self._drag = self._dragged_to = None
            self.viewport().update()
        elif event.key() == Qt.Key.Key_Escape:
            self._select(None)
        elif direction and self.projection.layout.blocks:
            self._select(self._next_bay(direction))
        else:
            super().keyPressEvent(event)

    def _next_bay(self, direction: tuple[int, int]) -> YardBay:
        projection, layout, bay = self.projection, self.projection.layout, self.bay
        if bay is None:
            return min(
                filter(layout.has, self.inventory.in_use), default=YardBay(layout.blocks[0].name, 1)
            )
        if direction[0] and layout.has(beside := bay._replace(bay=bay.bay + direction[0])):
            return beside
        here = projection.cell(bay).center()
        nearest = (
            YardBay(block.name, min(max(projection.bay_number(block, here.x()), 1), block.bays))
            for block in layout.blocks
        )
        return neighbour({b: projection.cell(b).center() for b in nearest}, here, direction) or bay

    def _select(self, bay: YardBay | None) -> None:
        self._document.select(Selection(self._document.selection.crane, bay=bay))

    def _name_at(self, point: QPointF) -> Block | None:
        return next((tag.block for tag in self.tags if tag.box.contains(point)), None)

    def _drag_at(self, point: QPointF) -> Drag | None:
        projection = self.projection
        if self.hull and projection.berth and self.hull.contains(point):
            return ShipDrag(projection, point, projection.berth)
        for flag in self.flags:
            if flag.box.contains(point):
                return FlagDrag(projection, point, flag)
        if block := self._name_at(point):
            return BlockDrag(projection, point, block)
        for block, band in projection.blocks_in(self.visible_area):
            if _handle(band).adjusted(0, -2, 2, 2).contains(point):
                return EndDrag(projection, point, block)
        if bay := projection.bay_at(point):
            for group, quantity, box in self.picture.slices(bay):
                if box.contains(point) and group != OTHER_SHIPS:
                    return StockDrag(projection, point, bay, group, quantity)
        return None

    def _describe(self, bay: YardBay) -> str:
        closed = self._document.problem.restrictions.closes(bay)
        lines = [(self.tr("Bay {bay}, closed") if closed else self.tr("Bay {bay}")).format(bay=bay)]
        for group, quantity in self.inventory.bays.get(bay, ()):
            name = group or self.tr("Other ships")
            lines.append(f"{name} × {quantity}")
        return "\n".join(lines)

    def _paint_stock(self, painter: QPainter, area: QRectF) -> None:
        self.picture.paint(painter, area, self._document.problem.restrictions)
        if self.picture.highlight is None:
            paint_notes(painter, area, self.picture, [flag.box for flag in self.flags])

    def _paint_foreground(self, painter: QPainter, area: QRectF) -> None:
        ink, window, bay = self.picture.ink, self.visible_area, self.bay
        if not self.projection.layout.blocks:
            self.paint_hint(painter, self.tr("Open a yard file, or add a block."))
        elif not self.inventory.bays:
            self.paint_hint(painter, self.tr("Double-click a bay to enter its stock."), on_top=True)
        if self.hull:
            self.hull.paint(painter, ink)
        paint_tags(painter, self.tags, self.inventory.blocks, self.block, ink)
        paint_flags(painter, self.flags, self.projection, ink)
        if bay:
            band = self.projection.bands[bay.block]
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.setPen(QPen(ink.accent, 1))
            painter.drawRect(band)
            painter.fillRect(_handle(band), ink.accent)
            painter.setPen(QPen(ink.text, 2))
            painter.drawRect(self.projection.cell(bay).adjusted(-1, -1, 1, 1))
        if self._drag and self._dragged_to is not None:
            outline, text = self._drag.preview(self._dragged_to)
            painter.setPen(QPen(ink.accent, 2, Qt.PenStyle.DashLine))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            if outline is not None:
                painter.drawRect(outline)
            tag = QRectF(0, 0, text_width(self.font(), text) + 12, 20)
            tag.moveLeft(
                max(window.left(), min(self._dragged_to.x() + 12, window.right() - tag.width()))
            )
            tag.moveTop(min(self._dragged_to.y() + 16, window.bottom() - 20))
            painter.fillRect(tag, ink.accent)
            painter.setPen(ink.paper)
            painter.setFont(self.font())
            write(painter, tag, text)


def _handle(band: QRectF) -> QRectF:
    """The grip at a block's far end."""
    return QRectF(band.right(), band.top(), 4, band.height())
