"""Running kernels on all cores."""

import os
from concurrent.futures import ThreadPoolExecutor


def core_count() -> int:
    """The cores that this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def core_pool() -> ThreadPoolExecutor:
    """A thread for each core. Kernels release the GIL, so `pool.map` runs them side by side."""
    return ThreadPoolExecutor(core_count(), thread_name_prefix="scload-search")
