"""Tables and findings about a plan, for people to read."""

from scload_core.reports.amendment_sheets import changes_table
from scload_core.reports.bay_plans import BayPlan, Frame, Weights
from scload_core.reports.booklets import Booklet, all_booklets
from scload_core.reports.changed_data import differences
from scload_core.reports.changes import Amendment, amendment, can_amend
from scload_core.reports.checks import Checks, Concern, Finding
from scload_core.reports.clock_times import Clock
from scload_core.reports.comparison import Measure, measures
from scload_core.reports.console import change_lines, plan_summary
from scload_core.reports.content import PAPERS, Content, SheetOptions
from scload_core.reports.full_replan import is_better, replan_gain
from scload_core.reports.headlines import (
    bounds,
    headline,
    inversions_line,
    minimises_travel,
    proof,
    yardstick_name,
    yardstick_note,
    yardstick_title,
)
from scload_core.reports.marks import cargo_marks, cargo_words, imdg_classes, marks_key
from scload_core.reports.section import Chart, RouteMap, Section
from scload_core.reports.ship_plan import ShipPlan, loaded_text, planned_text, weights_line
from scload_core.reports.slots import Slot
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
    "Amendment",
    "BayPlan",
    "Booklet",
    "Chart",
    "Checks",
    "Clock",
    "Column",
    "Concern",
    "Content",
    "Finding",
    "Frame",
    "Kind",
    "Measure",
    "RouteMap",
    "Row",
    "Section",
    "SheetOptions",
    "ShipPlan",
    "Slot",
    "Table",
    "Tick",
    "Value",
    "Weights",
    "all_booklets",
    "amendment",
    "bounds",
    "can_amend",
    "cargo_marks",
    "cargo_words",
    "change_lines",
    "changes_table",
    "clock",
    "differences",
    "duration",
    "headline",
    "imdg_classes",
    "inversions_line",
    "is_better",
    "loaded_text",
    "marks_key",
    "measures",
    "metres",
    "minimises_travel",
    "percent",
    "plan_name",
    "plan_summary",
    "planned_text",
    "proof",
    "replan_gain",
    "stability_disclaimer",
    "tonnes",
    "weights_line",
    "yardstick_name",
    "yardstick_note",
    "yardstick_title",
]
