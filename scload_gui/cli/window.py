"""`scload [FILE...]`: open the window."""

import os
import sys
from pathlib import Path

from scload_core.errors import InputError

_DISPLAYS = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")


def open_window(paths: list[Path], has_console: bool) -> int:
    # Without a console, the window is the only place to tell of a missing file.
    for path in paths:
        if has_console and not os.path.lexists(path):
            raise InputError("there is no such file or command (see scload --help)", str(path))
    # Qt would abort.
    if sys.platform == "linux" and not any(map(os.environ.get, _DISPLAYS)):
        raise InputError("there is no display for the window; plan and inspect need none")

    from scload_gui.shell.app import run

    return run(paths)
