"""The legend under the bay plan."""

from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from scload_gui.drawing.bay_plan_key import Key


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Legend"))
        self._key: Key | None = None

    def show_key(self, key: Key) -> None:
        self._key = key
        self.setAccessibleDescription(", ".join(key.texts))
        self._fit()
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._key:
            painter = QPainter(self)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._key.paint(painter, self.width())

    def _fit(self) -> None:
        if self._key:
            self.setFixedHeight(round(self._key.height(self.width())))
