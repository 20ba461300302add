"""The bay plan on screen: all bays, or one."""

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, QSize, QSizeF, Qt, Signal
from PySide6.QtGui import (
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QPixmap,
    QResizeEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QToolTip

from scload_core.model import Cell
from scload_core.reports import BayPlan, ShipPlan
from scload_gui.base.wording import translated
from scload_gui.controls.labels import plain_tip
from scload_gui.drawing.bay_plan import WIDEST_CELL, BayPicture, FullBay, full_cell
from scload_gui.drawing.bay_plan_cells import CellPainter
from scload_gui.drawing.bay_plan_layout import LARGEST_SQUARE, Placed, extent, full_bay, overview

_MARGIN = 6
_MIN_SQUARE = 5
_DIRECTIONS: dict[int, QPointF] = {
    Qt.Key.Key_Left: QPointF(-1, 0),
    Qt.Key.Key_Right: QPointF(1, 0),
    Qt.Key.Key_Up: QPointF(0, -1),
    Qt.Key.Key_Down: QPointF(0, 1),
}
_PAGES: dict[int, int] = {Qt.Key.Key_PageUp: -1, Qt.Key.Key_PageDown: 1}


class BayCanvas(QAbstractScrollArea):
    """`bay_asked` carries the bay to show, or None for all. `marked` is the selected cell."""

    cell_chosen = Signal(object)
    bay_asked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Bay plan"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.marked: Cell | None = None
        self._shown: tuple[ShipPlan, CellPainter] | None = None
        self._bay: BayPlan | None = None
        self._large = False
        self._size = QSize()
        self._placed: list[Placed] = []
        self._pixmaps: dict[BayPicture, QPixmap] = {}

    def show_bays(
        self, ship: ShipPlan, bay: BayPlan | None, cells: CellPainter, large: bool
    ) -> None:
        self._shown, self._bay, self._large = (ship, cells), bay, large
        self._lay_out()
        self.verticalScrollBar().setValue(0)

    def mark(self, cell: Cell | None) -> None:
        self.marked = cell
        self._reveal()
        self.viewport().update()

    def cell_rect(self, cell: Cell | None) -> QRectF | None:
        """Where the cell is in the viewport, if it is drawn."""
        for picture, at in self._placed:
            if cell and cell in picture.bay.slots:
                return picture.box(cell.row, cell.tier).translated(at + self._origin())
        return None

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, origin = QPainter(self.viewport()), self._origin()
        for placed in self._placed:
            if placed.rect.translated(origin).intersects(QRectF(event.rect())):
                painter.drawPixmap(placed.at + origin, self._pixmap(placed.picture))
        if box := self.cell_rect(self.marked):
            for colour, width in ((self.palette().base(), 4), (self.palette().link(), 2)):
                painter.setPen(QPen(colour, width, j=Qt.PenJoinStyle.MiterJoin))
                painter.drawRect(box.adjusted(0, 0, 1, 1))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()
        self._reveal()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        bay, cell = self._under(event.position())
        if event.button() == Qt.MouseButton.LeftButton:
            if bay and not self._bay:
                self.bay_asked.emit(bay)
            if cell:
                self.cell_chosen.emit(cell)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Its first click may have opened a bay, in which the second would hit some other cell."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if not self._shown:
            super().keyPressEvent(event)
        elif key in _DIRECTIONS:
            if cell := self._neighbour(_DIRECTIONS[key]):
                self.cell_chosen.emit(cell)
        elif key in _PAGES:
            views = [None, *self._shown[0].bays]
            place = views.index(self._bay) + _PAGES[key]
            self.bay_asked.emit(views[min(max(place, 0), len(views) - 1)])
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.marked and not self._bay:
            self.bay_asked.emit(self._shown[0].bay_of(self.marked))
        elif key == Qt.Key.Key_Backspace:
            self.bay_asked.emit(None)
        else:
            super().keyPressEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and self._shown:
            cell = self._under(QPointF(event.pos()))[1]
            lines = self._shown[0].describe(cell) if cell else ()
            area = (self.cell_rect(cell) or QRectF()).toAlignedRect()
            tip = plain_tip("\n".join(map(translated, lines)))
            QToolTip.showText(event.globalPos(), tip, self.viewport(), area)
            return True
        return super().viewportEvent(event)

    def _lay_out(self) -> None:
        if not self._shown:
            return
        ship, cells = self._shown
        # Room for a scroll bar is always left, or its coming and going would change the layout.
        room = QSizeF(self.maximumViewportSize()) - QSizeF(2 * _MARGIN, 2 * _MARGIN)
        room.setWidth(room.width() - self.verticalScrollBar().sizeHint().width())
        if self._bay is None:
            self._placed = overview(
                ship, cells, room, LARGEST_SQUARE if self._large else _MIN_SQUARE
            )
        elif self._large:
            self._placed = [
                Placed(FullBay(ship, self._bay, full_cell(WIDEST_CELL), cells), QPointF())
            ]
        else:
            self._placed = [Placed(full_bay(ship, self._bay, cells, room), QPointF())]
        self._pixmaps.clear()
        self._size = extent(self._placed).toSize()
        for bar, length, seen in (
            (self.horizontalScrollBar(), self._size.width(), self.viewport().width()),
            (self.verticalScrollBar(), self._size.height(), self.viewport().height()),
        ):
            bar.setRange(0, max(0, length + 2 * _MARGIN - seen))
            bar.setPageStep(seen)
            bar.setSingleStep(20)
        self.viewport().update()

    def _origin(self) -> QPointF:
        """One bay is centred; the overview begins at the left."""
        spare = (self.viewport().width() - self._size.width()) // 2 if self._bay else 0
        scrolled = QPoint(self.horizontalScrollBar().value(), self.verticalScrollBar().value())
        return QPointF(QPoint(max(_MARGIN, spare), _MARGIN) - scrolled)

    def _pixmap(self, picture: BayPicture) -> QPixmap:
        if picture not in self._pixmaps:
            ratio = self.devicePixelRatioF()
            pixmap = self._pixmaps[picture] = QPixmap(
                ((picture.size + QSizeF(1, 1)) * ratio).toSize()
            )
            pixmap.setDevicePixelRatio(ratio)
            pixmap.fill(picture.cells.ink.paper)
            with QPainter(pixmap) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.translate(0.5, 0.5)  # thin lines are sharp in the middle of a pixel
                picture.paint(painter)
        return self._pixmaps[picture]

    def _under(self, point: QPointF) -> tuple[BayPlan | None, Cell | None]:
        for placed in self._placed:
            if placed.rect.contains(point - self._origin()):
                return placed.picture.bay, placed.picture.cell_at(
                    point - self._origin() - placed.at
                )
        return None, None

    def _neighbour(self, direction: QPointF) -> Cell | None:
        """The nearest filled cell that way, preferring those straight ahead."""
        centres = {
            cell: picture.box(cell.row, cell.tier).center() + at
            for picture, at in self._placed
            for cell in picture.bay.slots
        }
        if self.marked is None or self.marked not in centres:
            return next(iter(centres), None)
        here, costs = centres[self.marked], {}
        for cell, centre in centres.items():
            ahead = QPointF.dotProduct(centre - here, direction)
            if ahead > 0:
                costs[cell] = ahead + 4 * ((centre - here).manhattanLength() - ahead)
        return min(costs, key=costs.__getitem__, default=None)

    def _reveal(self) -> None:
        if box := self.cell_rect(self.marked):
            box, seen = box.adjusted(-_MARGIN, -_MARGIN, _MARGIN, _MARGIN), self.viewport().size()
            for bar, start, beyond in (
                (self.horizontalScrollBar(), box.left(), box.right() - seen.width()),
                (self.verticalScrollBar(), box.top(), box.bottom() - seen.height()),
            ):
                bar.setValue(bar.value() + round(min(0, start) + max(0, beyond)))
