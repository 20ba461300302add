"""Labels that show their text as it is, never as markup."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QLabel


def plain_label(text: str = "", *, scale: float = 1.0, bold: bool = False) -> QLabel:
    label = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=True)
    font = label.font()
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setBold(bold)
    label.setFont(font)
    return label


def quiet_label(text: str = "") -> QLabel:
    """For an explanation beside the thing that matters."""
    label = plain_label(text)
    label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return label


def plain_tip(text: str) -> str:
    """Tooltips guess at markup, so users' text goes in escaped."""
    return f"<p style='white-space: pre-wrap'>{escape(text)}</p>" if text else ""


def without_mnemonic(text: str) -> str:
    """Users' text for a tab, a button or a menu, where a single & would vanish."""
    return text.replace("&", "&&")
