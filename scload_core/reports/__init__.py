"""Tables and findings about a plan, for people to read."""

from scload_core.reports.changed_data import differences
from scload_core.reports.comparison import Measure, measures
from scload_core.reports.console import plan_summary
from scload_core.reports.content import PAPERS, Content, SheetOptions
from scload_core.reports.section import RouteMap, Section
from scload_core.reports.sections import crane_sections, summary_sections
from scload_core.reports.ship import ShipBay, ShipStack, ship_report, weight_of
from scload_core.reports.table import Column, Kind, Row, Table, Tick, Value
from scload_core.reports.wording import (
    clock,
    duration,
    headline,
    metres,
    percent,
    plan_name,
    proof,
    stability_disclaimer,
    tonnes,
)

__all__ = [
    "PAPERS",
    "Column",
    "Content",
    "Kind",
    "Measure",
    "RouteMap",
    "Row",
    "Section",
    "SheetOptions",
    "ShipBay",
    "ShipStack",
    "Table",
    "Tick",
    "Value",
    "clock",
    "crane_sections",
    "differences",
    "duration",
    "headline",
    "measures",
    "metres",
    "percent",
    "plan_name",
    "plan_summary",
    "proof",
    "ship_report",
    "stability_disclaimer",
    "summary_sections",
    "tonnes",
    "weight_of",
]
