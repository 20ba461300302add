"""A heading that folds a panel away."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSizePolicy, QSplitter, QToolButton, QVBoxLayout, QWidget

from scload_gui.base import theme

ROOMY_PX = 620
"""In less height than this, a panel that is not needed now is better folded."""

_NO_LIMIT = (1 << 24) - 1


class Fold(QWidget):
    """In a splitter, it must be the lower of two panes. `toggled` is the user's doing."""

    toggled = Signal(bool)

    def __init__(self, title: str, body: QWidget, *, unfolded: bool = True) -> None:
        super().__init__()
        self.body = body
        self._unfolded_px = 135
        self.heading = QToolButton(autoRaise=True)
        self.heading.setText(title)
        self.heading.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.heading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.heading.clicked.connect(self.toggle)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.heading)
        column.addWidget(body, 1)
        self.set_unfolded(unfolded)

    def set_unfolded(self, unfolded: bool) -> None:
        if self.body.isVisible():
            self._unfolded_px = self.height()
        self.unfolded = unfolded
        self.body.setVisible(unfolded)
        self.heading.setIcon(theme.icon("unfolded" if unfolded else "folded"))
        self.heading.setAccessibleDescription(self.tr("Shown") if unfolded else self.tr("Folded"))
        self.setMaximumHeight(_NO_LIMIT if unfolded else self.heading.sizeHint().height())
        if isinstance(splitter := self.parentWidget(), QSplitter):
            own = self._unfolded_px if unfolded else self.maximumHeight()
            splitter.setSizes([splitter.height() - splitter.handleWidth() - own, own])

    def toggle(self) -> None:
        self.set_unfolded(not self.unfolded)
        self.toggled.emit(self.unfolded)
