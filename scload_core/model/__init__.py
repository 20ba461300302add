"""The terminal as immutable values that validate themselves."""

from scload_core.model.cargo import MATCHES, NO_DETAILS, Cargo, CargoRules, DangerousGoods, Oversize
from scload_core.model.edition import Edition, Instruction
from scload_core.model.equipment import HOUR_S, STRADDLE_CARRIER, TRANSFER_CRANE, Equipment
from scload_core.model.fleet import MAX_MACHINES, OPERATIONS, Fleet, Machine
from scload_core.model.layout import Block, Layout, Point, Quay, YardBay
from scload_core.model.left_out import LeftOut
from scload_core.model.plan import Assignment, Move, Pick, Plan, Route, Stop
from scload_core.model.problem import Problem
from scload_core.model.restrictions import PinnedContainer, PinnedStop, Restrictions
from scload_core.model.schedule import Break, CellLoad, Crane, Discharge, Order, Schedule, Step
from scload_core.model.settings import ENGINES, OBJECTIVES, Settings
from scload_core.model.ship import Cell, Hatches, ShipStacks, port_to_starboard
from scload_core.model.stowage import CallHeader, StowageEntry, StowageMessage
from scload_core.model.validation import MAX_BAYS, MAX_CONTAINERS, MAX_KG, MAX_METRES
from scload_core.model.vessel import Aboard, StackLimits, Vessel
from scload_core.model.yard import SET_ASIDE, Container, Stock, Yard, group_name

__all__ = [
    "ENGINES",
    "HOUR_S",
    "MATCHES",
    "MAX_BAYS",
    "MAX_CONTAINERS",
    "MAX_KG",
    "MAX_MACHINES",
    "MAX_METRES",
    "NO_DETAILS",
    "OBJECTIVES",
    "OPERATIONS",
    "SET_ASIDE",
    "STRADDLE_CARRIER",
    "TRANSFER_CRANE",
    "Aboard",
    "Assignment",
    "Block",
    "Break",
    "CallHeader",
    "Cargo",
    "CargoRules",
    "Cell",
    "CellLoad",
    "Container",
    "Crane",
    "DangerousGoods",
    "Discharge",
    "Edition",
    "Equipment",
    "Fleet",
    "Hatches",
    "Instruction",
    "Layout",
    "LeftOut",
    "Machine",
    "Move",
    "Order",
    "Oversize",
    "Pick",
    "PinnedContainer",
    "PinnedStop",
    "Plan",
    "Point",
    "Problem",
    "Quay",
    "Restrictions",
    "Route",
    "Schedule",
    "Settings",
    "ShipStacks",
    "StackLimits",
    "Step",
    "Stock",
    "Stop",
    "StowageEntry",
    "StowageMessage",
    "Vessel",
    "Yard",
    "YardBay",
    "group_name",
    "port_to_starboard",
]
