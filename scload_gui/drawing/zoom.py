"""The buttons and keys that zoom a picture."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QWidget

from scload_gui.controls.actions import action, button

ZOOM_STEP = 1.3


class ZoomControls(QWidget):
    """Their keys, -, + and 0, work while the picture has the focus."""

    def __init__(
        self, picture: QWidget, zoom: Callable[[float], None], fit: Callable[[], None]
    ) -> None:
        super().__init__()
        farther = action(self, self.tr("Zoom out"), lambda: zoom(1 / ZOOM_STEP), "-")
        closer = action(self, self.tr("Zoom in"), lambda: zoom(ZOOM_STEP), "+")
        closer.setShortcuts([QKeySequence("+"), QKeySequence("=")])
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        self.buttons = []
        fitting = action(self, self.tr("Fit"), fit, "0")
        for choice, sign in ((farther, "−"), (closer, "+"), (fitting, "")):
            choice.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            picture.addAction(choice)
            self.buttons.append(button(choice))
            choice.setIconText(sign)
            row.addWidget(self.buttons[-1])
