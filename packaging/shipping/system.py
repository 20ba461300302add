"""Installing what the operating system lacks."""

import ctypes
import os
import shutil
import subprocess
import sys

from shipping.shell import run, say

# What Qt's wheel expects of Linux, and the Debian package that has it.
QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libcups.so.2": "libcups2",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
}


def is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def install_qt_libraries() -> None:
    if sys.platform == "linux":
        install_packages(*(name for library, name in QT_LIBRARIES.items() if not _loads(library)))


def install_packages(*packages: str) -> None:
    """Install those of these Debian packages that are missing, through sudo unless root."""
    missing = [package for package in packages if not _is_installed(package)]
    if not missing:
        return
    names, as_root = " ".join(missing), [] if is_root() else ["sudo"]
    if not all(map(shutil.which, ("apt-get", *as_root))):
        sys.exit(f"Install these Debian packages, or your system's like, and try again: {names}")
    say(f"Installing {names}")
    apt = [*as_root, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    # One broken source should not stop packages that come from the others.
    subprocess.run([*apt, "update"], stdout=sys.stderr, check=False)
    run(*apt, "install", "--yes", "--no-install-recommends", *missing)


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _is_installed(package: str) -> bool:
    if not shutil.which("dpkg-query"):
        return False
    query = ["dpkg-query", "--show", "--showformat=${db:Status-Status}", package]
    return subprocess.run(query, capture_output=True, check=False).stdout.startswith(b"installed")
