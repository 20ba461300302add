"""Running Windows programs on Linux."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from shipping.screen import running
from shipping.shell import output
from shipping.system import install_packages


@contextmanager
def wine(prefix: Path, display: str, **account: Any) -> Iterator[dict[str, str]]:
    """Keep a 64-bit Windows 10 running in the prefix, and yield the environment that reaches it."""
    install_packages("wine", "wine64")
    env = {
        "PATH": os.defpath,
        "HOME": str(prefix.parent),
        "LANG": "C.UTF-8",
        "DISPLAY": display,
        "WINEPREFIX": str(prefix),
        "WINEARCH": "win64",
        "WINEDEBUG": "-all",
        "WINEDLLOVERRIDES": "mscoree,mshtml=;winemenubuilder.exe=d;winedbg.exe=d",
    }

    def detached(*command: str, check: bool = True) -> None:
        # Wine's services outlive the command, and would hold a pipe open.
        streams: dict[str, Any] = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        subprocess.run(command, env=env, cwd="/", check=check, **streams, **account)

    output("mkdir", "--parents", prefix, **account)
    detached("wineserver", "--persistent")
    try:
        detached("wine", "wineboot", "--init")
        # Wine closes its desktop after the last window, and can take 10 s to open it again.
        with running("wine", "notepad", env=env, cwd="/", **account):
            detached("wine", "winecfg", "-v", "win10")
            yield env
    finally:
        detached("wineserver", "--kill", check=False)
        detached("wineserver", "--wait")
