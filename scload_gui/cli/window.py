"""`scload [FILE...]`: open the window."""

import os
import sys
from argparse import ArgumentParser, RawDescriptionHelpFormatter
from pathlib import Path

from scload_core.errors import InputError
from scload_core.version import __version__

_USAGE = """\
scload [FILE...]
       scload plan --yard F --schedule F [--layout F] [options]
       scload plan PROJECT.scload [options]
       scload inspect FILE [--json] [--port LOCODE]"""
_DESCRIPTION = """\
Plans the loading of a container ship: the cranes, the yard machines and each container.

Without a command, the window opens. "scload plan --help" and "scload inspect --help"
list the options of the commands, which need no display."""
_DISPLAYS = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")


def open_window(arguments: list[str], has_console: bool) -> int:
    parser = ArgumentParser(
        "scload",
        _USAGE,
        _DESCRIPTION,
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="files to open")
    parser.add_argument("--version", action="version", version=f"scload {__version__}")
    paths = parser.parse_args(arguments).files
    # Without a console, the window is the only place to tell of a missing file.
    for path in paths:
        if has_console and not os.path.lexists(path):
            raise InputError("there is no such file or command (see scload --help)", str(path))
    # Qt aborts the program if it finds no display.
    if sys.platform == "linux" and not any(map(os.environ.get, _DISPLAYS)):
        raise InputError("there is no display for the window; plan and inspect need none")

    from scload_gui.shell.app import run

    return run(paths)
