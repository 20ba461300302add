"""Running one of scload's modules in a Python process of its own.

`multiprocessing` would run the caller's script again, so it is not used. The module must
have a `serve()`, which it calls under `__main__` and which a frozen program calls in its place.
"""

import os
import subprocess
import sys
from threading import Thread
from typing import IO


def start_child(module: str, *arguments: str, errors: int | IO[bytes]) -> subprocess.Popen[bytes]:
    """As `python -m`, with pipes for standard input and output."""
    # The child imports from where this process does, and never from the working folder by chance.
    variables = {"PYTHONPATH": os.pathsep.join(sys.path), "PYTHONSAFEPATH": "1"}
    # A frozen child must look for its bundled libraries afresh.
    variables["PYINSTALLER_RESET_ENVIRONMENT"] = "1"
    return subprocess.Popen(
        [sys.executable, "-m", module, *arguments],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=errors,
        env=os.environ | variables,
        # Ctrl+C in a terminal is for this process alone.
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def end_with_parent() -> None:
    """For the child: exit once standard input closes, as it does however the parent ends."""

    def watch() -> None:
        os.read(0, 1)
        os._exit(0)

    Thread(target=watch, daemon=True).start()
