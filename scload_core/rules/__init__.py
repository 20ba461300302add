"""The rules that a problem and a plan must obey, and the faults that break them."""

from scload_core.rules.eligibility import eligible_containers, why_ineligible
from scload_core.rules.faults import Fault, PinFault, Shortage
from scload_core.rules.feasibility import check, find_faults, is_still_ordered
from scload_core.rules.pins import move_pins
from scload_core.rules.supply import Balance, balances, short_steps
from scload_core.rules.verify import verify

__all__ = [
    "Balance",
    "Fault",
    "PinFault",
    "Shortage",
    "balances",
    "check",
    "eligible_containers",
    "find_faults",
    "is_still_ordered",
    "move_pins",
    "short_steps",
    "verify",
    "why_ineligible",
]
