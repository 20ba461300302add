"""The lower bound, worked out beside the search."""

import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from threading import Event

from scload_core.engines.routes.arrays import RoutingArrays

FULL_SPEED_S = 1.5
"""The bound gains most in this much processor time."""

SHARE = 0.25
"""Its share of one core after that, so that the search gets the rest."""


@contextmanager
def bounding(
    arrays: RoutingArrays,
    upper: Callable[[], float],
    stop: Callable[[], bool],
    report: Callable[[float], None],
) -> Iterator[None]:
    """Report ever better bounds from another thread, for no longer than the block runs."""
    from scload_core.engines.routes.bound import tighten

    ended, began = Event(), time.perf_counter()

    def pause_or_stop() -> bool:
        due_s = (time.thread_time() - FULL_SPEED_S) / SHARE
        return ended.wait(max(0.0, due_s - (time.perf_counter() - began))) or stop()

    with ThreadPoolExecutor(1, thread_name_prefix="scload-bound") as thread:
        work = thread.submit(tighten, arrays, upper, pause_or_stop, report)
        try:
            yield
        finally:
            ended.set()
        work.result()
