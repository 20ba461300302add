"""When the call starts, and what time it is now."""

from dataclasses import replace
from datetime import datetime

from scload_core.model import Move, Problem
from scload_core.project import Project

_TIMES = ("leave_s", "bay_wait_s", "start_s", "end_s", "drop_s", "lift_s", "crane_wait_s")


def set_start(project: Project, start: datetime | None) -> Project:
    """All times count from the start, so they move with it and the plan stays current."""
    return replace(project, start=start.isoformat(timespec="minutes") if start else "")


def set_now(problem: Problem, now_s: float) -> Problem:
    """Open moves run on from this time.

    If the work is ahead of the plan, the done moves' times are squeezed to end by then.
    """
    planned_s = max((move.end_s for move in problem.done), default=0.0)
    if not 0 < now_s < planned_s:
        return replace(problem, now_s=now_s)
    done = tuple(_squeezed(move, now_s / planned_s) for move in problem.done)
    return replace(problem, now_s=now_s, done=done)


def _squeezed(move: Move, share: float) -> Move:
    return replace(move, **{name: s * share for name in _TIMES if (s := getattr(move, name))})
