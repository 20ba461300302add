"""Where compiled kernels are kept between runs."""

import atexit
import hashlib
import os
import shutil
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import platformdirs

from scload_core.version import __version__

SHIPPED = Path(__file__).with_name("compiled")
"""Installers bring a filled cache here, so that a planner need not wait for the compiler."""


class Locator:
    """Numba's way to a kernel's cache.

    Its own locators depend on where the program is installed, and miss a change to the files
    that a kernel calls. This one depends on the kernels' sources alone.
    """

    def __init__(self, function: Callable[..., Any], file: str) -> None:
        self._folder = _folder(Path(file).parent)
        self._line = function.__code__.co_firstlineno
        self._py_file = file  # for numba's warnings

    @classmethod
    def from_function(cls, function: Callable[..., Any], file: str) -> "Locator":
        return cls(function, file)

    def ensure_cache_path(self) -> None:
        self._folder.mkdir(parents=True, exist_ok=True)

    def get_cache_path(self) -> str:
        return str(self._folder)

    def get_source_stamp(self) -> str:
        return self._folder.name

    def get_disambiguator(self) -> str:
        return str(self._line)


def is_filled(package: Path) -> bool:
    """Whether any of the package's kernels has been compiled."""
    return any(_folder(package).glob("*.nbc"))


@cache
def _folder(package: Path) -> Path:
    sources = (*sorted(Path(__file__).parent.glob("*.py")), *sorted(package.glob("*.py")))
    digest = hashlib.sha256(b"".join(map(Path.read_bytes, sources))).hexdigest()[:8]
    name = Path(f"kernels-{__version__}", f"{package.name}-{digest}")
    folder = _writable_root() / name
    if (SHIPPED / name).is_dir() and not folder.is_dir():
        _copy_whole(SHIPPED / name, folder)
    return folder


@cache
def _writable_root() -> Path:
    root = os.environ.get("SCLOAD_CACHE") or platformdirs.user_cache_dir("scload", appauthor=False)
    try:
        Path(root).mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=root).close()
    except OSError:
        root = tempfile.mkdtemp(prefix="scload-")
        atexit.register(shutil.rmtree, root, ignore_errors=True)
    return Path(root)


def _copy_whole(source: Path, target: Path) -> None:
    """Another scload may be doing the same; then its copy serves. With none, we compile."""
    with suppress(OSError), tempfile.TemporaryDirectory(dir=_writable_root()) as scratch:
        copy = Path(scratch, target.name)
        copy.mkdir()
        for file in source.iterdir():
            shutil.copyfile(file, copy / file.name)  # without the install's read-only mode
        target.parent.mkdir(exist_ok=True)
        copy.rename(target)
