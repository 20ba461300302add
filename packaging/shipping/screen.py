"""A virtual screen, and a hand on its keyboard."""

import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

from shipping.shell import Word
from shipping.system import install_packages

Found = TypeVar("Found")
PATIENCE_S = 300


@dataclass(frozen=True)
class Screen:
    display: str

    def wait_for(self, process: "subprocess.Popen[bytes]", title: str) -> str:
        """The process's window, once it shows with a title that matches this regular expression."""

        def look() -> list[str]:
            if process.poll() is not None:
                said = process.communicate()[0].decode(errors="replace")
                sys.exit(f"{said}The window ended early, with status {process.returncode}.")
            return self._xdotool("search", "--onlyvisible", "--name", title).split()

        return wait_until(f"a window's title matches {title}", look)[0]

    def press(self, window: str, keys: str) -> None:
        self._xdotool("windowfocus", "--sync", window, "key", keys)

    def enter(self, window: str, text: str) -> None:
        """Replace the text of the field that has the focus, and press Enter."""
        self.press(window, "ctrl+a")
        self._xdotool("type", text)
        self._xdotool("key", "Return")

    def _xdotool(self, *words: str) -> str:
        return subprocess.run(
            ["xdotool", *words],
            env={"DISPLAY": self.display, "LANG": "C.UTF-8"},
            capture_output=True,
            text=True,
            timeout=PATIENCE_S,
            check=False,
        ).stdout


@contextmanager
def virtual_screen() -> Iterator[Screen]:
    install_packages("xvfb", "xdotool")
    server = "Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp"
    with running(*server, "-noreset", stderr=subprocess.DEVNULL) as xvfb:
        assert xvfb.stdout
        yield Screen(f":{int(xvfb.stdout.readline())}")


@contextmanager
def running(*command: Word, **options: Any) -> Iterator["subprocess.Popen[bytes]"]:
    """The command in the background; it is ended on the way out."""
    # Under Wine, Python starts only if its output goes to pipes.
    piped: dict[str, Any] = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, **options}
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, **piped) as process:
        try:
            yield process
        finally:
            process.terminate()


def wait_until(what: str, look: Callable[[], Found]) -> Found:
    """What `look` finds, as soon as it finds something."""
    deadline = time.monotonic() + PATIENCE_S
    while not (found := look()):
        if time.monotonic() > deadline:
            sys.exit(f"Waited {PATIENCE_S} s in vain until {what}.")
        time.sleep(0.03)
    return found
