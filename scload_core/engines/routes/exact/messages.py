"""What the engine and the solver's process tell each other."""

from typing import NamedTuple

from scload_core.engines.routes.arrays import RoutingArrays, Visits


class Request(NamedTuple):
    arrays: RoutingArrays
    start: Visits
    seed: int
    max_nodes: int | None


class SolverUpdate(NamedTuple):
    """Where the solver stands. `proved` says that nothing beats the best plan that it knows."""

    nodes: int
    bound: float
    visits: Visits | None = None
    proved: bool = False
