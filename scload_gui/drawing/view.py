"""The zoomable view on which the yard is edited and routes are shown."""

from collections.abc import Callable, Collection
from dataclasses import replace

from PySide6.QtCore import QEvent, QMarginsF, QPoint, QPointF, QRectF, QSize, Qt, QTimer
from PySide6.QtGui import (
    QHelpEvent,
    QHideEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import (
    QApplication,
    QFrame,
    QGraphicsRectItem,
    QGraphicsScene,
    QGraphicsView,
    QStyleOptionGraphicsItem,
    QToolTip,
    QWidget,
)

from scload_core.model import Layout, YardBay
from scload_gui.controls.labels import plain_tip
from scload_gui.drawing.berth import Berth
from scload_gui.drawing.ink import Ink
from scload_gui.drawing.projection import Projection
from scload_gui.drawing.zoom import ZOOM_STEP

WHEEL_NOTCH = 120
_REFIT_MS = 40
_IGNORED_RESIZE_PX = 3  # less than any margin


class Layer(QGraphicsRectItem):
    """A layer that covers the whole scene. A `cached` one is painted again only after `refresh`."""

    def __init__(self, draw: Callable[[QPainter, QRectF], None], *, cached: bool) -> None:
        super().__init__()
        self._draw = draw
        self.setFlag(self.GraphicsItemFlag.ItemUsesExtendedStyleOption)
        self._cached = cached

    def refresh(self) -> None:
        # After a mere update, Qt would scroll parts of the old picture back into view.
        self.setCacheMode(self.CacheMode.NoCache)
        if self._cached:
            self.setCacheMode(self.CacheMode.DeviceCoordinateCache)
        self.update()

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        self._draw(painter, option.exposedRect)  # type: ignore[attr-defined]


class MapView(QGraphicsView):
    """The scene is in pixels. Zooming projects it anew, so letters and lines keep their size.

    The wheel zooms and a drag pans. Until either is used, the view follows its size and content.
    """

    def __init__(self, aisle: float, margins: QMarginsF) -> None:
        super().__init__()
        self.setScene(QGraphicsScene(self))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setMinimumSize(160, 90)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.FullViewportUpdate)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.viewport().setMouseTracking(True)
        self.projection = Projection(Layout(), aisle)
        self.margins = margins
        self.fitted = True
        self.slow_to_lay_out = False
        self._in_use: Collection[YardBay] = ()
        self._anchor: YardBay | None = None
        self._layers: list[Layer] = []
        self._pressed_at: QPoint | None = None
        self._panning = False
        self._on_screen, self._projected_for = False, QSize(0, 0)
        self._refit_timer = QTimer(self, singleShot=True, interval=_REFIT_MS)
        self._refit_timer.timeout.connect(self._refit_ahead)

    @property
    def ink(self) -> Ink:
        return Ink.on_screen(self.palette(), self.font())

    @property
    def visible_area(self) -> QRectF:
        return QRectF(self.mapToScene(0, 0), self.viewport().size().toSizeF())

    def add_layer(self, draw: Callable[[QPainter, QRectF], None], *, cached: bool) -> Layer:
        self._layers.append(Layer(draw, cached=cached))
        self.scene().addItem(self._layers[-1])
        return self._layers[-1]

    def lay_out(self) -> None:
        """Hook: work out whatever depends on the projection."""

    def prepare(self) -> None:
        """Hook: work out now what the next painting would, so that neither stalls for long."""

    def tip_at(self, point: QPointF) -> str:
        """Hook: the tooltip for this point of the scene."""
        return ""

    def clicked_at(self, point: QPointF) -> None:
        """Hook: the left button was pressed and released without a drag."""

    def show_layout(
        self, layout: Layout, berth: Berth | None, in_use: Collection[YardBay], *, refit: bool
    ) -> None:
        """Show these blocks. Without `refit`, or once zoomed, all stays where it is on screen."""
        self._in_use = in_use
        if layout is not self.projection.layout or berth != self.projection.berth:
            self.projection = replace(self.projection, layout=layout, berth=berth)
        if refit and self.fitted:
            self.fit()
        else:
            # The old scales may be far too large for other blocks.
            projection = self.projection.zoomed(1) if refit else self.projection
            self._project(projection, self.visible_area.topLeft())

    def fit(self) -> None:
        self.fit_to(self._in_use)
        self.fitted = True

    def fit_to(self, bays: Collection[YardBay]) -> None:
        """Fill the view with the blocks of these bays, or for none with the whole layout."""
        window = QRectF(self.viewport().rect()).marginsRemoved(
            self.margins + self.projection.margins
        )
        projection = self.projection.fitted(bays, window.size())
        self.fitted = False
        self._project(projection, projection.frame(bays).center() - window.center())

    def zoom(self, factor: float, at: QPointF | None = None) -> None:
        """Zoom about a point of the viewport, by default the revealed bay or the centre."""
        if at is None:
            window, cell = self.visible_area, self._anchor_cell()
            focus = cell if cell is not None and window.contains(cell.center()) else window
            at = focus.center() - window.topLeft()
        before, frame = self.projection, self.projection.frame()
        view = self.viewport().size()
        if frame.isEmpty() or (
            factor < 1 and frame.width() < view.width() / 2 and frame.height() < view.height() / 2
        ):
            return
        x, y = before.metres_at(self.visible_area.topLeft() + at)
        after = before.zoomed(factor)
        self.fitted = False
        self._project(after, QPointF(after.x(x), after.y(y)) - at)

    def reveal(self, bay: YardBay | None) -> None:
        """Scroll just enough for the bay to be seen. Keys and buttons then zoom about it."""
        self._anchor = bay
        cell = self._anchor_cell()
        if cell is not None and not self.visible_area.contains(cell):
            self.ensureVisible(cell, 30, 20)

    def _anchor_cell(self) -> QRectF | None:
        bay = self._anchor
        return self.projection.cell(bay) if bay and self.projection.layout.has(bay) else None

    def _project(self, projection: Projection, corner: QPointF) -> None:
        self.projection, self._on_screen = projection, False
        self._projected_for = self.viewport().size()
        window = QRectF(corner.toPoint(), self.viewport().size().toSizeF())
        x, y = window.width() / 2, window.height() / 2
        scene = QRectF((projection.frame().adjusted(-x, -y, x, y) | window).toAlignedRect())
        self.setSceneRect(scene)
        self.horizontalScrollBar().setValue(round(window.left()))
        self.verticalScrollBar().setValue(round(window.top()))
        self.lay_out()
        for layer in self._layers:
            layer.setRect(scene)
            layer.refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        change = self.viewport().size() - self._projected_for
        if max(abs(change.width()), abs(change.height())) <= _IGNORED_RESIZE_PX:
            return
        # Refitting is slow, so a picture that is already on screen waits for the timer.
        if not self._on_screen:
            self._refit()
        elif self.slow_to_lay_out and not change.width() and change.height() < 0:
            return  # the chart has unfolded for a search, during which the window must not stall
        elif not self._refit_timer.isActive():
            self._refit_timer.start()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        self._on_screen = True

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self._on_screen = False

    def _refit_ahead(self) -> None:
        self._refit()
        self.prepare()

    def _refit(self) -> None:
        self._refit_timer.stop()
        self.show_layout(self.projection.layout, self.projection.berth, self._in_use, refit=True)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if notches := event.angleDelta().y() / WHEEL_NOTCH:
            self.zoom(ZOOM_STEP**notches, event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() in (Qt.MouseButton.LeftButton, Qt.MouseButton.MiddleButton):
            self._pressed_at, self._panning = event.position().toPoint(), False

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed_at is None:
            return
        step = event.position().toPoint() - self._pressed_at
        if self._panning or step.manhattanLength() >= QApplication.startDragDistance():
            self._pressed_at, self._panning, self.fitted = event.position().toPoint(), True, False
            self.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
            self.horizontalScrollBar().setValue(self.horizontalScrollBar().value() - step.x())
            self.verticalScrollBar().setValue(self.verticalScrollBar().value() - step.y())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed_at, self._pressed_at = self._pressed_at, None
        self.viewport().unsetCursor()
        if (
            pressed_at is not None
            and not self._panning
            and event.button() == Qt.MouseButton.LeftButton
        ):
            self.clicked_at(self.mapToScene(pressed_at))

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            tip = plain_tip(self.tip_at(self.mapToScene(event.pos())))
            QToolTip.showText(event.globalPos(), tip, self)
            return True
        return super().viewportEvent(event)

    def paint_hint(self, painter: QPainter, text: str, *, on_top: bool = False) -> None:
        """Say why the view is empty, in its middle or along its top."""
        painter.setFont(self.font())
        painter.setPen(self.palette().placeholderText().color())
        place = Qt.AlignmentFlag.AlignHCenter if on_top else Qt.AlignmentFlag.AlignCenter
        flags = place | Qt.TextFlag.TextWordWrap
        painter.drawText(self.visible_area.adjusted(20, 0, -20, 0), flags, text)
