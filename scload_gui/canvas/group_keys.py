"""Each group's colour, and the letter that says the same without colour."""

from itertools import count, product
from typing import NamedTuple

from PySide6.QtGui import QColor

from scload_core.model import Problem
from scload_gui import theme

OTHER_SHIPS = ""
"""The group of containers that are not for this ship."""
_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"  # no I or O, which look like digits


class GroupKey(NamedTuple):
    colour: QColor
    letter: str


def group_keys(problem: Problem) -> dict[str, GroupKey]:
    letters = ("".join(word) for size in count(1) for word in product(_LETTERS, repeat=size))
    keys = {
        group: GroupKey(colour, next(letters))
        for group, colour in theme.group_colours(problem).items()
    }
    return keys | {OTHER_SHIPS: GroupKey(QColor("#858b94" if theme.is_dark() else "#c4c8ce"), "–")}
