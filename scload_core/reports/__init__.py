"""Tables and findings about a plan, for people to read."""

from scload_core.reports.changed_data import differences
from scload_core.reports.checks import cautions
from scload_core.reports.comparison import Measure, measures
from scload_core.reports.console import plan_summary
from scload_core.reports.content import PAPERS, Content, SheetOptions
from scload_core.reports.headlines import (
    bounds,
    engine_used,
    headline,
    minimises_travel,
    proof,
    yardstick_name,
    yardstick_note,
    yardstick_title,
)
from scload_core.reports.marks import cargo_marks, cargo_words, marks_key
from scload_core.reports.section import RouteMap, Section
from scload_core.reports.sections import crane_sections, summary_sections
from scload_core.reports.ship import ShipBay, ShipStack, ship_report, weight_of
from scload_core.reports.table import Column, Kind, Row, Table, Tick, Value
from scload_core.reports.wording import (
    clock,
    duration,
    metres,
    percent,
    plan_name,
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
    "bounds",
    "cargo_marks",
    "cargo_words",
    "cautions",
    "clock",
    "crane_sections",
    "differences",
    "duration",
    "engine_used",
    "headline",
    "marks_key",
    "measures",
    "metres",
    "minimises_travel",
    "percent",
    "plan_name",
    "plan_summary",
    "proof",
    "ship_report",
    "stability_disclaimer",
    "summary_sections",
    "tonnes",
    "weight_of",
    "yardstick_name",
    "yardstick_note",
    "yardstick_title",
]
