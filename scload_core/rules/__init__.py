"""The rules that a problem and a plan must obey, and the faults that break them."""

from scload_core.rules.approvals import Approval
from scload_core.rules.cargo_faults import KindShortage, UndecidedCargo
from scload_core.rules.crane_bars import Bar, CraneChart, Doing, crane_chart
from scload_core.rules.crane_clashes import CraneWarning, crane_warnings
from scload_core.rules.eligibility import eligible_containers, why_ineligible
from scload_core.rules.faults import Fault, PinFault, Shortage
from scload_core.rules.feasibility import check, find_faults, is_still_ordered
from scload_core.rules.findings import (
    CargoFindings,
    Overload,
    WeightException,
    cargo_findings,
)
from scload_core.rules.gaps import cells_on_air
from scload_core.rules.inversions import inverted_cells, stands_on
from scload_core.rules.manifest import cargo_of, undecided_containers
from scload_core.rules.matching.graph import cargo_binds
from scload_core.rules.pins import move_pins
from scload_core.rules.supply import Balance, balances, short_steps
from scload_core.rules.verify import verify
from scload_core.rules.weights import WeightSum, weight_sums, weight_window

__all__ = [
    "Approval",
    "Balance",
    "Bar",
    "CargoFindings",
    "CraneChart",
    "CraneWarning",
    "Doing",
    "Fault",
    "KindShortage",
    "Overload",
    "PinFault",
    "Shortage",
    "UndecidedCargo",
    "WeightException",
    "WeightSum",
    "balances",
    "cargo_binds",
    "cargo_findings",
    "cargo_of",
    "cells_on_air",
    "check",
    "crane_chart",
    "crane_warnings",
    "eligible_containers",
    "find_faults",
    "inverted_cells",
    "is_still_ordered",
    "move_pins",
    "short_steps",
    "stands_on",
    "undecided_containers",
    "verify",
    "weight_sums",
    "weight_window",
    "why_ineligible",
]
