"""The terminal as immutable values that validate themselves."""

from scload_core.model.equipment import STRADDLE_CARRIER, TRANSFER_CRANE, Equipment
from scload_core.model.layout import Block, Layout, YardBay
from scload_core.model.plan import Move, Plan, Route, Stop
from scload_core.model.problem import Problem
from scload_core.model.restrictions import PinnedContainer, PinnedStop, Restrictions
from scload_core.model.schedule import CellLoad, Crane, Schedule, Step
from scload_core.model.settings import ENGINES, OBJECTIVES, Settings
from scload_core.model.ship import Cell, Hatches, ShipStacks, port_to_starboard
from scload_core.model.yard import SET_ASIDE, Container, Stock, Yard

__all__ = [
    "ENGINES",
    "OBJECTIVES",
    "SET_ASIDE",
    "STRADDLE_CARRIER",
    "TRANSFER_CRANE",
    "Block",
    "Cell",
    "CellLoad",
    "Container",
    "Crane",
    "Equipment",
    "Hatches",
    "Layout",
    "Move",
    "PinnedContainer",
    "PinnedStop",
    "Plan",
    "Problem",
    "Restrictions",
    "Route",
    "Schedule",
    "Settings",
    "ShipStacks",
    "Step",
    "Stock",
    "Stop",
    "Yard",
    "YardBay",
    "port_to_starboard",
]
