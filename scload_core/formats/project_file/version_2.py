"""From version 1 to version 2. The new rules are off, so every plan keeps its figures and times.

The values are spelt out, so that a later change to a default does not reach old projects.
"""

from collections.abc import Iterable
from typing import Any

_Record = dict[str, Any]

_ASSUMED_STACK_LIMIT_KG = 120_000
_STACK_LIMITS = "deck_20_kg", "deck_40_kg", "hold_20_kg", "hold_40_kg"
_HEADER = dict.fromkeys(
    ("port", "next_port", "carrier", "ship_id", "departure", "sender", "recipient"), ""
)
_CARGO_RULES = {
    "enforced": False,
    "weight_tolerance_kg": 2500,
    "deck_tolerance_kg": 2000,
    "hold_tolerance_kg": 2000,
    "must_match": ["height"],
    "place_special": False,
}


def to_version_2(content: _Record) -> _Record:
    content.update(header=_HEADER, start="", baseline=None, amended=None, revisions_used=0)
    for message in _records(content.get("messages")):
        message.update(voyage="", kind="", reference="", refers_to="", line="", date="")
        message.update(function="original", arrival=False, header=_HEADER)
        message.update(withdrawn=[], aboard=[], discharges=[])
    plans = _records([content.get("plan"), *_records(content.get("kept_plans"))])
    for plan in plans:
        plan.update(dispatch=[], nearest_dispatch=[], least_machine_time=False)
        plan.update(engine="", engine_failed=False, repaired=False)
    _upgrade_parts(_records([holder.get("problem") for holder in (content, *plans)]))
    # A plan's problem takes the new parts from the project's.
    for problem in _records([content.get("problem")]):
        problem.update(finish_price=0, now_s=0, left_out=[], cargo_rules=_CARGO_RULES)
        problem.update(fleet={"pool": [], "operation": "relay", "out": []})
        problem.update(vessel=_vessel(content.get("stack_limit_kg")))
    return content


def _upgrade_parts(problems: Iterable[_Record]) -> None:
    for problem in problems:
        for layout in _records([problem.get("layout")]):
            layout.update(quay=None)
        for equipment in _records([problem.get("equipment")]):
            equipment.update(gantry_s=0, drop_s=60, buffer=3, holds_block=False)
        for crane in _records(problem.get("cranes")):
            crane.update(moves_per_hour=None, from_s=0, breaks=[], discharges=[])


def _vessel(stack_limit_kg: Any) -> _Record:
    """Only a limit that the planner changed is the ship's own."""
    own = type(stack_limit_kg) is int and stack_limit_kg != _ASSUMED_STACK_LIMIT_KG
    limits = dict.fromkeys(_STACK_LIMITS, stack_limit_kg if own else None)
    return {"aboard": [], "stack_limits": limits, "accepted_excess_kg": 0}


def _records(values: Any) -> list[_Record]:
    """The objects in a list. Anything else is damage, which the reader will name."""
    return [value for value in values if type(value) is dict] if type(values) is list else []
