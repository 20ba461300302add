"""Measuring and wrapping plain text at one size."""

from collections.abc import Sequence
from functools import cache

from PySide6.QtGui import QFontMetricsF, QTextLayout, QTextOption

from scload_gui.base.fonts import sheet_font
from scload_gui.sheets.page import Text


class Typeface:
    """The sheets' font, `size` tenths of a point high."""

    def __init__(self, size: int) -> None:
        self.size, self.leading = size, size * 1.3
        self._font = sheet_font(size)
        self.width = cache(QFontMetricsF(self._font).horizontalAdvance)

    def wrap(self, text: str, width: float) -> list[str]:
        """Lines no wider than `width`, broken between words where that is enough."""
        text = one_line(text)
        if self.width(text) <= width:
            return [text]
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout = QTextLayout(text, self._font)
        layout.setTextOption(option)
        layout.beginLayout()
        lines, units = [], text.encode("utf-16-le")  # Qt counts in UTF-16
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            start, end = line.textStart(), line.textStart() + line.textLength()
            lines.append(units[2 * start : 2 * end].decode("utf-16-le").rstrip())
        layout.endLayout()
        return lines

    def marks(self, lines: Sequence[str], x: float, top: float, right: bool = False) -> list[Text]:
        """The lines one beneath another, beginning at x or, for `right`, ending there."""
        return [
            Text(x - self.width(line) if right else x, self._baseline(top, i), line, self.size)
            for i, line in enumerate(lines)
            if line
        ]

    def _baseline(self, top: float, index: int) -> float:
        return top + index * self.leading + self.size


def one_line(text: str) -> str:
    """The text with spaces for line breaks and other signs that do not print."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)
