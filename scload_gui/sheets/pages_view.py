"""Pages on the screen. Only those in sight are painted, so a long plan opens at once."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPalette, QResizeEvent, QTransform
from PySide6.QtWidgets import (
    QGraphicsItem,
    QGraphicsScene,
    QGraphicsView,
    QStyleOptionGraphicsItem,
    QWidget,
)

from scload_gui.sheets.page import Page, paint_page, paper_units

_GAP = 150


class PagesView(QGraphicsView):
    """One page beneath another. At zoom 1 a page is as wide as the view."""

    page_changed = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Pages"))
        self.setScene(QGraphicsScene(self))
        self.setBackgroundBrush(self.palette().brush(QPalette.ColorRole.Dark))
        self.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setResizeAnchor(QGraphicsView.ViewportAnchor.NoAnchor)
        self.verticalScrollBar().valueChanged.connect(self._scrolled)
        self._zoom, self._pitch = 1.0, 1.0

    def show_pages(self, pages: Sequence[Page], paper: str) -> None:
        width, height = paper_units(paper)
        self._pitch = height + _GAP
        self.scene().clear()
        for index, page in enumerate(pages):
            sheet = _Sheet(page, QRectF(0, 0, width, height))
            sheet.setPos(_GAP, _GAP + index * self._pitch)
            self.scene().addItem(sheet)
        self.setSceneRect(0, 0, width + 2 * _GAP, _GAP + len(pages) * self._pitch)
        self.set_zoom(self._zoom)
        self.verticalScrollBar().setValue(0)

    @property
    def page_number(self) -> int:
        """The page that fills most of the view."""
        middle = self.mapToScene(self.viewport().rect().center()).y()
        return int(min(middle, self.mapToScene(0, 0).y() + self._pitch / 2) // self._pitch) + 1

    def go_to(self, number: int) -> None:
        if number != self.page_number:
            self.verticalScrollBar().setValue(
                round((number - 1) * self._pitch * self.transform().m22())
            )

    def set_zoom(self, zoom: float) -> None:
        self._zoom = zoom
        scale = zoom * (self.viewport().width() - 2) / max(1.0, self.sceneRect().width())
        self.setTransform(QTransform.fromScale(scale, scale))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.set_zoom(self._zoom)

    def _scrolled(self) -> None:
        self.page_changed.emit(self.page_number)


class _Sheet(QGraphicsItem):
    def __init__(self, page: Page, paper: QRectF) -> None:
        super().__init__()
        self._page, self._paper = page, paper
        self.setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)

    def boundingRect(self) -> QRectF:
        return self._paper

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        painter.fillRect(self._paper, QColor("white"))
        paint_page(painter, self._page)
