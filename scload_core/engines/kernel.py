"""How every kernel is compiled: without the GIL, without allocation, and once per install."""

import hashlib
import os
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs

from scload_core.version import __version__

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    """Compile the function on its first call, or load it from the user's cache.

    Numba's runtime is off: a kernel that allocates fails to compile, and arrays are passed
    without reference counting.
    """
    shared_folder = numba.config.CACHE_DIR
    # Numba reads the folder as it decorates. Restoring it leaves other users of numba alone.
    numba.config.CACHE_DIR = shared_folder or str(_cache_folder())
    try:
        compiler = numba.njit(
            cache=True, nogil=True, error_model="numpy", _nrt=False, no_cfunc_wrapper=True
        )
        return cast(Function, compiler(function))
    finally:
        numba.config.CACHE_DIR = shared_folder


@cache
def _cache_folder() -> Path:
    """A folder that is writable even where the install is not."""
    root = os.environ.get("SCLOAD_CACHE") or platformdirs.user_cache_dir("scload", appauthor=False)
    # Numba notices a change to a kernel's own file, but not to the shared ones that it calls.
    digest = hashlib.sha256()
    for name in ("kernel", "leg", "dice", "roads", "job"):
        digest.update(Path(__file__).with_name(f"{name}.py").read_bytes())
    return Path(root, f"kernels-{__version__}-{digest.hexdigest()[:8]}")
