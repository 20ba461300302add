"""Compiled kernels, kept between runs.

Numba's own cache misses a change to the files that a kernel calls, crashes on a damaged file and
fails on a full disk. This one keeps each kernel in one file, which starts with a checksum and is
named after all that the machine code depends on. It has no index, so processes need no lock.
"""

import os
import pickle
import re
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any
from uuid import uuid4

import numba
import platformdirs
from numba.core import compiler, serialize

from scload_core.version import __version__

SHIPPED = Path(__file__).with_name("compiled")
"""Installers bring a filled cache here, so that a planner need not wait for the compiler."""

_ROOT = Path(__file__).parents[2]
_IMPORT = re.compile(rb"^(?:from|import) (scload_core\.(?:engines|search)[\w.]*)", re.MULTILINE)
_CHECKSUM_BYTES = sha256().digest_size


class KernelCache:
    """One kernel's cache, with the methods that numba's dispatcher calls."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._name = function.__qualname__
        self._file = Path(function.__code__.co_filename)
        self._sources = _sources_digest(self._file)
        self.cache_path = Path(
            os.environ.get("SCLOAD_CACHE") or platformdirs.user_cache_dir("scload", appauthor=False)
        )

    def load_overload(self, signature: Any, context: Any) -> Any:
        """The compiled kernel, or None if no intact copy is found: then numba compiles it."""
        context.refresh()
        entry = self._entry(signature, context.codegen())
        for folder in (SHIPPED, self.cache_path):
            if payload := _read_checked(folder / entry):
                return compiler.CompileResult._rebuild(context, *pickle.loads(payload))
        return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        # Code that holds an address in this process would crash the next one.
        if not compiled.library.has_dynamic_globals:
            file = self.cache_path / self._entry(signature, compiled.codegen)
            _write_checked(file, serialize.dumps(compiled._reduce()))

    def _entry(self, signature: Any, codegen: Any) -> Path:
        tools = (sys.version_info[:2], numba.__version__, numba.config.BOUNDSCHECK)
        key = (self._file.name, self._sources, signature, codegen.magic_tuple(), tools)
        digest = sha256(repr(key).encode()).hexdigest()[:16]
        return Path(f"kernels-{__version__}", self._file.parent.name, f"{self._name}-{digest}.nbc")


def source_files(file: Path) -> set[Path]:
    """The file, and all that it imports from engines/ and search/, directly or not.

    Other imports are not followed, so a kernel must take the model's numbers as arguments.
    """
    found, waiting = set(), [file]
    while waiting:
        if (source := waiting.pop()) not in found:
            found.add(source)
            for module in _IMPORT.findall(_source(source)):
                path = _ROOT.joinpath(*module.decode().split("."))
                waiting += path.rglob("*.py") if path.is_dir() else [path.with_suffix(".py")]
    return found


@cache
def _sources_digest(file: Path) -> str:
    return sha256(b"".join(sorted(map(_source, source_files(file))))).hexdigest()


@cache
def _source(file: Path) -> bytes:
    return file.read_bytes()


def _read_checked(file: Path) -> bytes | None:
    try:
        content = file.read_bytes()
    except OSError:
        return None
    checksum, payload = content[:_CHECKSUM_BYTES], content[_CHECKSUM_BYTES:]
    return payload if sha256(payload).digest() == checksum else None


def _write_checked(file: Path, payload: bytes) -> None:
    """Write the file whole or not at all. On a full or read-only disk, scload runs without it."""
    partial = file.with_name(f"{uuid4().hex}.tmp")
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        partial.write_bytes(sha256(payload).digest() + payload)
        partial.replace(file)
    except OSError:
        with suppress(OSError):
            partial.unlink()
