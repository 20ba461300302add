"""One notice, with its remedies as buttons."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QToolButton, QWidget

from scload_gui.base.theme import Tone
from scload_gui.controls.actions import button
from scload_gui.controls.labels import plain_label

_MAX_LETTERS = 220


class Banner(QWidget):
    """Shows those of its actions that are enabled."""

    def __init__(
        self, tone: Tone, actions: Sequence[QAction] = (), max_letters: int = _MAX_LETTERS
    ) -> None:
        super().__init__()
        self._tone, self._max_letters = tone, max_letters
        sign = QLabel()
        sign.setPixmap(tone.icon.pixmap(16))
        self.label = plain_label()
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.label.setMinimumWidth(200)
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 3, 4, 3)
        row.addWidget(sign)
        row.addWidget(self.label, 1)
        self.buttons: dict[QAction, QToolButton] = {}
        for action in actions:
            self.buttons[action] = button(action)
            self.buttons[action].setAutoRaise(False)
            row.addWidget(self.buttons[action])
        self.hide()

    def say(self, text: str) -> None:
        """Show this text, or hide if it is empty."""
        most = self._max_letters
        self.label.setText(text if len(text) <= most else text[:most] + "…")
        for action, shown in self.buttons.items():
            shown.setVisible(action.isEnabled())
        self.setVisible(bool(text))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(self._tone.wash)
            painter.drawRoundedRect(self.rect(), 4, 4)
