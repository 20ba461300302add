"""The lower bound, worked out beside the search."""

import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from threading import Event

from scload_core.engines.routes.arrays import RoutingArrays

HEAD_START_S, SMALL_STEPS = 1.5, 30
"""A job of so few steps leaves the bound this much processor time at full speed, as its search
needs little and ends early. In a larger job the head start soon falls to nothing."""

FIRST_SHARE, LAST_SHARE, RAMP_S = 0.1, 0.6, 60.0
"""The bound's share of one core grows over this time, as the search gains less and less."""


def allowed_s(steps: int, elapsed_s: float) -> float:
    """The processor time that the bound may have used by now."""
    share = FIRST_SHARE + (LAST_SHARE - FIRST_SHARE) * min(1.0, elapsed_s / RAMP_S)
    return HEAD_START_S * min(1.0, SMALL_STEPS / steps) ** 4 + share * elapsed_s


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
    steps, reported = len(arrays.step_group), False

    def pause_or_stop() -> bool:
        ahead_s = time.thread_time() - allowed_s(steps, time.perf_counter() - began)
        # A first bound is not held back, so that even the shortest run has one.
        return ended.wait(max(0.0, ahead_s / FIRST_SHARE) if reported else 0.0) or stop()

    def take(bound: float) -> None:
        nonlocal reported
        reported = True
        report(bound)

    with ThreadPoolExecutor(1, thread_name_prefix="scload-bound") as thread:
        work = thread.submit(tighten, arrays, upper, pause_or_stop, take)
        try:
            yield
        finally:
            ended.set()
        work.result()
