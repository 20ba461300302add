"""A line above a picture that says what is amiss, with the button that mends it."""

from collections.abc import Callable

from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QWidget

from scload_gui.controls.labels import plain_label
from scload_gui.theme import Tone


class Banner(QWidget):
    def __init__(self, remedy: str, mend: Callable[[], object]) -> None:
        super().__init__()
        self.label = plain_label()
        self.button = QPushButton(remedy)
        self.button.clicked.connect(mend)
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 2, 4, 2)
        row.addWidget(self.label, 1)
        row.addWidget(self.button)
        self.hide()

    def say(self, text: str) -> None:
        """Show the text, or for an empty one hide the banner."""
        self.label.setText(text)
        self.setVisible(bool(text))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), Tone.WARNING.wash)
