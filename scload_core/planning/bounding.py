"""The lower bound, worked out beside the search."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from threading import Event

from scload_core.engines.job import Job


@contextmanager
def bounding(
    job: Job, upper: Callable[[], float], stop: Callable[[], bool], report: Callable[[float], None]
) -> Iterator[None]:
    """Report ever better bounds from another thread, for no longer than the block runs."""
    from scload_core.engines.bound import tighten

    ended = Event()
    with ThreadPoolExecutor(1, thread_name_prefix="scload-bound") as thread:
        work = thread.submit(tighten, job, upper, lambda: ended.is_set() or stop(), report)
        try:
            yield
        finally:
            ended.set()
        work.result()
