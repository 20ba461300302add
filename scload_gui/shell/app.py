"""Start the application and run it until its window closes."""

import os
import sys
from collections.abc import Iterable
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from scload_core.version import __version__
from scload_gui.base import theme
from scload_gui.base.background import Task
from scload_gui.base.fonts import install_fonts
from scload_gui.base.language import install_language
from scload_gui.files import install_crash_handler
from scload_gui.planning.planner import Phase
from scload_gui.shell.garbage import GarbageCollector
from scload_gui.shell.main_window import MainWindow

# While another thread runs Python code, the window waits this long for the GIL each time.
# Windows waits in whole milliseconds, and would spin on less.
_SWITCH_INTERVAL_S = 0.001 if sys.platform == "win32" else 0.00002
_FIRST_PAINT_MS = 150
_LAST_WAIT_MS = 2000


def run(paths: Iterable[str | Path] = ()) -> int:
    """Show the window with these files open, and return the exit status once it has closed."""
    window = open_window()
    install_crash_handler(window.files)
    QTimer.singleShot(
        _FIRST_PAINT_MS, window, lambda: _finish_starting(window, list(map(Path, paths)))
    )
    status = QApplication.exec()
    if not Task.wait_for_all(_LAST_WAIT_MS):
        # The work is saved, and the compiler cannot be interrupted. Its cache survives this.
        os._exit(status)
    return status


def open_window() -> MainWindow:
    """Set up the application, and show its empty window."""
    app = QApplication.instance()
    if not isinstance(app, QApplication):
        QApplication.setDesktopSettingsAware(not _under_wine())
        app = QApplication(sys.argv[:1])
    app.setApplicationName("scload")
    app.setApplicationVersion(__version__)
    app.setDesktopFileName("scload")
    app.setWindowIcon(theme.icon("scload"))
    install_fonts()
    install_language(app)
    theme.install_theme(app)
    sys.setswitchinterval(_SWITCH_INTERVAL_S)
    window = MainWindow()
    GarbageCollector(window, busy=lambda: window.planner.phase is not Phase.IDLE)
    window.show()
    return window


def _finish_starting(window: MainWindow, paths: list[Path]) -> None:
    """The slow parts of starting, once the window is on the screen."""
    window.files.offer_recovery()
    if paths:
        window.files.open_paths(paths)
    # Last, because its imports would slow the reading of the files.
    window.warm_up()


def _under_wine() -> bool:
    """Qt aborts there when it asks for the desktop's settings."""
    if sys.platform != "win32":
        return False
    import ctypes

    return hasattr(ctypes.windll.ntdll, "wine_get_version")
