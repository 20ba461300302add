"""How every kernel is compiled: without the GIL, without allocation, and once per install."""

import hashlib
import inspect
import os
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs

from scload_core.version import __version__

Function = TypeVar("Function", bound=Callable[..., Any])

# With numba's runtime off, a kernel that allocates fails to compile, and arrays are passed
# without reference counting.
_OPTIONS = {"nogil": True, "error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}
_SHARED = ("kernel.py", "leg.py", "dice.py", "roads.py", "job.py")


def kernel(function: Function) -> Function:
    """Compile the function on its first call, or load it from the user's cache."""
    users_choice = numba.config.CACHE_DIR
    # Numba reads the folder as it decorates. Restoring it leaves other users of numba alone.
    numba.config.CACHE_DIR = str(_cache_folder(Path(inspect.getfile(function)).parent))
    try:
        return cast(Function, numba.njit(cache=True, **_OPTIONS)(function))
    finally:
        numba.config.CACHE_DIR = users_choice


def inner(function: Function) -> Function:
    """A part of a kernel, inlined into it. It compiles faster, but Python must never call it."""
    compiler = numba.njit(forceinline=True, no_cpython_wrapper=True, **_OPTIONS)
    return cast(Function, compiler(function))


@cache
def _cache_folder(package: Path) -> Path:
    """A folder for one package's kernels that is writable even where the install is not."""
    root = os.environ.get("SCLOAD_CACHE") or platformdirs.user_cache_dir("scload", appauthor=False)
    # Numba notices a change to a kernel's own file, but not to the files that it calls.
    sources = [Path(__file__).with_name(name).read_bytes() for name in _SHARED]
    siblings = map(Path.read_bytes, sorted(package.glob("*.py")))
    sources += [source for source in siblings if __name__.encode() in source]
    digest = hashlib.sha256(b"".join(sources)).hexdigest()[:8]
    return Path(root, f"kernels-{__version__}", f"{package.name}-{digest}")
