"""What a full replan would gain over the plan in use, and what it would upset."""

from scload_core.editing.revisions import edition_of
from scload_core.message import Message, message
from scload_core.reports.changes import compare
from scload_core.reports.headlines import minimises_travel
from scload_core.reports.wording import duration, metres
from scload_core.result import Result


def is_better(full: Result, current: Result) -> bool:
    own, other = full.evaluation, current.evaluation
    if minimises_travel(full):
        return own.travel_m < other.travel_m - 0.5
    return own.objective_s < other.objective_s - 0.5


def replan_gain(full: Result, current: Result) -> Message:
    """Both are plans for one problem. Figures that get worse are given too."""
    if not is_better(full, current):
        return message("A full replan found nothing better.")
    own, other, parts = full.evaluation, current.evaluation, []
    if round(gain_s := other.finish_s - own.finish_s):
        time = duration(abs(gain_s))
        sooner = message("finish {time} sooner", time=time)
        parts.append(sooner if gain_s > 0 else message("finish {time} later", time=time))
    if round(gain_m := other.travel_m - own.travel_m):
        way = metres(abs(gain_m))
        less = message("drive {metres} less", metres=way)
        parts.append(less if gain_m > 0 else message("drive {metres} more", metres=way))
    if more := own.rehandles - other.rehandles:
        parts.append(message("rehandles {change:+,}", change=more))
    if more := own.inversions - other.inversions:
        parts.append(message("inversions {change:+,}", change=more))
    if not parts:
        parts.append(message("set-ups {change}", change=f"{own.setups - other.setups:+,}"))
    found = compare(edition_of(current), full)
    return message(
        "A full replan would change {count:,} of {open:,} open moves: {gains}.",
        count=len(found.changes),
        open=found.open_moves,
        gains=parts,
    )
