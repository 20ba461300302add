"""The terminal as immutable values that validate themselves."""

from scload_core.model.equipment import HOUR_S, STRADDLE_CARRIER, TRANSFER_CRANE, Equipment
from scload_core.model.fleet import Machine
from scload_core.model.layout import Block, Layout, Point, YardBay
from scload_core.model.plan import Move, Pick, Plan, Route, Stop
from scload_core.model.problem import Problem
from scload_core.model.restrictions import PinnedContainer, PinnedStop, Restrictions
from scload_core.model.schedule import CellLoad, Crane, Schedule, Step
from scload_core.model.settings import ENGINES, OBJECTIVES, Settings
from scload_core.model.ship import Cell, Hatches, ShipStacks, port_to_starboard
from scload_core.model.stowage import StowageEntry, StowageMessage
from scload_core.model.validation import MAX_BAYS, MAX_CONTAINERS, MAX_METRES
from scload_core.model.yard import SET_ASIDE, Container, Stock, Yard, group_name

__all__ = [
    "ENGINES",
    "HOUR_S",
    "MAX_BAYS",
    "MAX_CONTAINERS",
    "MAX_METRES",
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
    "Machine",
    "Move",
    "Pick",
    "PinnedContainer",
    "PinnedStop",
    "Plan",
    "Point",
    "Problem",
    "Restrictions",
    "Route",
    "Schedule",
    "Settings",
    "ShipStacks",
    "Step",
    "Stock",
    "Stop",
    "StowageEntry",
    "StowageMessage",
    "Yard",
    "YardBay",
    "group_name",
    "port_to_starboard",
]
