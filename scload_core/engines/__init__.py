"""The searches. Importing this loads no numba: an engine is imported when it is asked for."""

from scload_core.engines.containers.least_buried import name_least_buried
from scload_core.engines.dispatcher.dispatch import dispatch, yardstick_plan
from scload_core.engines.dispatcher.sizes import (
    FleetSize,
    fleet_sizes,
    fleet_sizes_method,
    smallest_fleet,
)
from scload_core.engines.routes.registry import RouteEngine, route_engine
from scload_core.engines.yardstick import nearest_plan

__all__ = [
    "FleetSize",
    "RouteEngine",
    "dispatch",
    "fleet_sizes",
    "fleet_sizes_method",
    "name_least_buried",
    "nearest_plan",
    "route_engine",
    "smallest_fleet",
    "yardstick_plan",
]
