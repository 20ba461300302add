"""Tables and findings about a plan, for people to read."""

from scload_core.reports.ship import ShipBay, ShipStack, ship_report, weight_of
from scload_core.reports.table import Column, Kind, Row, Table, Tick, Value

__all__ = [
    "Column",
    "Kind",
    "Row",
    "ShipBay",
    "ShipStack",
    "Table",
    "Tick",
    "Value",
    "ship_report",
    "weight_of",
]
