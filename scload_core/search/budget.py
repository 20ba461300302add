"""A running search's clock, its stop rules and its reports."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from scload_core.model import Settings
from scload_core.search.tolerance import TOLERANCE


@dataclass(frozen=True, kw_only=True)
class Generation:
    """One generation's costs, for a chart.

    All five costs share `unit`: "m" for the travel objective and "s" for balanced. `best`, `mean`
    and `worst` are those of real plans. `bound` is None until there is one. `progress` runs from 0
    to 1 towards the nearer stop rule. `finish_s`, `rehandles` and `travel_m` are of the best plan
    that has been timed, which may be a moment older than `best`.
    """

    number: int
    best: float
    mean: float
    worst: float
    nearest: float
    bound: float | None
    unit: str
    elapsed_s: float
    progress: float
    finish_s: float | None = None
    rehandles: int | None = None
    travel_m: float | None = None


class SearchBudget:
    """Tells an engine when to stop, and takes its reports. Its clock starts when it is made.

    `settings` has at least one stop rule. `bound` is the best lower bound so far on the cost
    that the engine minimises; another thread may raise it. The engine sets `best_so_far` to a
    function that gives its best solution, which is called now and then from within a report, and
    `failed` if it had to give up.
    """

    def __init__(
        self,
        settings: Settings,
        stop: Callable[[], bool] = lambda: False,
        on_report: Callable[["SearchBudget", float, float, float], None] | None = None,
    ) -> None:
        self.settings = settings
        self.generations = 0
        self.bound = 0.0
        self.best_so_far: Callable[[], Any] | None = None
        self.failed = False
        self.stop, self._on_report = stop, on_report
        self._began = time.perf_counter()

    @property
    def elapsed_s(self) -> float:
        return time.perf_counter() - self._began

    @property
    def progress(self) -> float:
        """From 0 to 1. With a limit on generations alone, it does not depend on the clock."""
        rules = (
            (self.elapsed_s, self.settings.seconds),
            (self.generations, self.settings.generations),
        )
        shares = (used / limit if limit else 1.0 for used, limit in rules if limit is not None)
        return min(1.0, max(shares, default=0.0))

    def interrupted(self) -> bool:
        """Whether to give up in the middle of a generation: on Stop, or out of time."""
        seconds = self.settings.seconds
        return self.stop() or (seconds is not None and self.elapsed_s >= seconds)

    def finished(self) -> bool:
        """Whether to start no further generation."""
        return self.stop() or self.progress >= 1

    def proves(self, cost: float) -> bool:
        return cost <= self.bound + TOLERANCE

    def raise_bound(self, bound: float) -> None:
        self.bound = max(self.bound, bound)

    def report(self, best: float, mean: float, worst: float) -> None:
        """Report the current costs, without counting a generation."""
        if self._on_report:
            self._on_report(self, best, mean, worst)

    def next_generation(self, best: float, mean: float, worst: float) -> None:
        self.generations += 1
        self.report(best, mean, worst)
