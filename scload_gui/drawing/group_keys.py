"""Each group's colour, and a letter that identifies it without colour."""

from functools import lru_cache
from itertools import count, product
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QIcon, QPainter, QPixmap

from scload_core.model import Problem
from scload_gui.base import theme
from scload_gui.drawing.ink import BLACK, write

OTHER_SHIPS = ""
"""The group of containers that are not for this ship."""
# No I or O, which look like digits, and no X, which looks like the cross of a hold.
_LETTERS = "ABCDEFGHJKLMNPQRSTUVWYZ"
_NO_LETTER = "–"


class GroupKey(NamedTuple):
    colour: QColor
    letter: str

    @property
    def patch(self) -> QIcon:
        """The letter on the colour, to stand beside the group's name."""
        return _patch(self.colour.name(), self.letter)


def group_keys(problem: Problem) -> dict[str, GroupKey]:
    letters = ("".join(word) for size in count(1) for word in product(_LETTERS, repeat=size))
    keys = {
        group: GroupKey(colour, next(letters))
        for group, colour in theme.group_colours(problem).items()
    }
    return keys | {
        OTHER_SHIPS: GroupKey(QColor("#858b94" if theme.is_dark() else "#c4c8ce"), _NO_LETTER)
    }


@lru_cache(maxsize=256)
def _patch(colour: str, letter: str) -> QIcon:
    pixmap = QPixmap(32, 32)
    pixmap.fill(colour)
    with QPainter(pixmap) as painter:
        if letter == _NO_LETTER:
            painter.fillRect(pixmap.rect(), QBrush(QColor("white"), Qt.BrushStyle.BDiagPattern))
        else:
            font = painter.font()
            font.setPixelSize(24 if len(letter) == 1 else 19)
            painter.setFont(font)
            painter.setPen(BLACK)
            write(painter, QRectF(pixmap.rect()), letter)
    icon = QIcon(pixmap)
    icon.addPixmap(pixmap, QIcon.Mode.Selected)
    return icon
