from PySide6.QtCore import QEvent, QObject

from scload_gui.shell.main_window import MainWindow
from tests.gui.shell_support import show


class ShownWindows(QObject):
    def __init__(self):
        super().__init__()
        self.kinds = []

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Show and watched.isWidgetType() and watched.isWindow():
            self.kinds.append(type(watched))
        return False


def test_starting_shows_no_stray_window(qapp, qtbot):
    """A widget shown before it has a parent flashes up alone, and stalls Wine for 2 s."""
    shown = ShownWindows()
    qapp.installEventFilter(shown)
    try:
        show(qtbot, MainWindow())
    finally:
        qapp.removeEventFilter(shown)
    assert shown.kinds == [MainWindow]
