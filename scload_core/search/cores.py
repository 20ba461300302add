"""Running kernels on all cores."""

import os
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from numpy.typing import NDArray

Flag = NDArray[np.bool_]
"""One truth value, which a running kernel sees when another thread sets it."""


def new_flag() -> Flag:
    return np.zeros(1, np.bool_)


def core_count() -> int:
    """The cores that this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def core_pool() -> ThreadPoolExecutor:
    """A thread for each core. Kernels release the GIL, so `pool.map` runs them side by side."""
    return ThreadPoolExecutor(core_count(), thread_name_prefix="scload-search")
