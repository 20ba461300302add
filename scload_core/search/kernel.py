"""How every kernel is compiled: without the GIL, without allocation, and once per install."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

from scload_core.search.kernel_cache import KernelCache

Function = TypeVar("Function", bound=Callable[..., Any])

# With numba's runtime off, a kernel that allocates fails to compile, and arrays are passed
# without reference counting.
_OPTIONS = {"nogil": True, "error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}


def kernel(function: Function) -> Function:
    """Compile the function on its first call, or load it from the user's cache."""
    dispatcher = numba.njit(**_OPTIONS)(function)
    # Private to numba, as are the parts that KernelCache calls: hence its upper bound.
    dispatcher._cache = KernelCache(function)
    return cast(Function, dispatcher)


def inner(function: Function) -> Function:
    """A part of a kernel, inlined into it. It compiles faster, but Python must never call it."""
    compiler = numba.njit(forceinline=True, no_cpython_wrapper=True, **_OPTIONS)
    return cast(Function, compiler(function))
