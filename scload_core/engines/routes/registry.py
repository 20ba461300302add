"""What a route engine is, and how one is found by its name.

To add one, write a module or package beside this file that defines `ENGINE`, and add its name to
`ENGINES` in model/settings.py.
"""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Protocol

from scload_core.engines.routes.arrays import RoutingArrays, Visits
from scload_core.search import SearchBudget


class RouteSearch(Protocol):
    def __call__(
        self, arrays: RoutingArrays, budget: SearchBudget, start: Visits, warm: Visits | None
    ) -> Visits:
        """Search until `budget` is finished, report costs to it, and return the best routes.

        `start` is the nearest-bay routes. `warm` is from an earlier plan and may leave steps
        short. An engine may ignore both.
        """


@dataclass(frozen=True, kw_only=True)
class RouteEngine:
    run: RouteSearch | None
    """None for an engine that keeps the nearest-bay plan and searches nothing."""

    compile_kernels: Callable[[], None] = lambda: None
    """Compile the kernels, or load them from the cache, before the clock starts."""

    fits: Callable[[RoutingArrays], bool] = lambda arrays: True
    """Whether it can take on this problem. If not, the default engine runs in its place."""

    default_seconds: float | None = 10.0
    default_generations: int | None = None
    """The stop rules where the settings give none."""

    allows_rerouting: bool = False
    """Whether the search of the shift may then move picks to other bays and cranes."""

    keeps_own_plan: bool = False
    """Whether its plan is returned even if the nearest-bay plan or the warm start is cheaper."""


def route_engine(name: str) -> RouteEngine:
    """The engine with a name from `ENGINES`. It is imported only now, as numba loads slowly."""
    engine: RouteEngine = import_module(f"{__package__}.{name}").ENGINE
    return engine
