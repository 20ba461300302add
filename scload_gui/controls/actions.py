"""Actions, and the rows of buttons that show them."""

import re
from collections.abc import Callable, Iterable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from scload_gui.base import theme

# Korean appends the access key, as in 저장(&S). On a tool button, where no such key works, Qt
# would leave the "(S)".
_APPENDED_KEY = re.compile(r"\(&\w\)")


def action(
    owner: QWidget, text: str, slot: Callable[[], object], keys: str = "", icon: str = ""
) -> QAction:
    """An action whose keys work anywhere in the owner's window."""
    made = QAction(text, owner)
    if _APPENDED_KEY.search(text):
        made.setIconText(_APPENDED_KEY.sub("", text))
    made.triggered.connect(slot)
    if icon:
        made.setIcon(theme.icon(icon))
    if keys:
        made.setShortcut(QKeySequence(keys))
        written = made.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        made.setToolTip(f"{made.iconText()} ({written})")
    return made


def confine(actions: Iterable[QAction], widget: QWidget) -> None:
    """Make the actions the widget's context menu. Their keys work only while it has the focus."""
    widget.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
    for confined in actions:
        confined.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        widget.addAction(confined)


def button(shown: QAction, *, with_text: bool = False) -> QToolButton:
    made = QToolButton(autoRaise=True)
    made.setDefaultAction(shown)
    made.setAccessibleName(shown.iconText())
    if with_text:
        made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return made


def menu_button(text: str, actions: Iterable[QAction] = ()) -> QToolButton:
    """A button that opens a menu of its own."""
    made = QToolButton(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
    made.setText(text)
    made.setAccessibleName(text)
    made.setMenu(QMenu(made))
    made.menu().addActions(list(actions))
    return made
