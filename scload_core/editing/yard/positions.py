"""Where each crane's carrier starts and finishes."""

from dataclasses import replace

from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model import Problem, YardBay


def set_positions(
    problem: Problem, crane: str, start: YardBay | None, finish: YardBay | None
) -> Problem:
    """None lets the carrier begin at its first pick, or end at its last."""
    before = problem.schedule.by_name[crane]
    for old, new in ((before.start, start), (before.finish, finish)):
        if new and new != old and not problem.layout.has(new):
            raise InputError(message("The layout has no bay {bay}", bay=new))
    if start != before.start and problem.done_by_crane[crane]:
        raise InputError(
            message("{crane} has begun its work, so its start cannot change", crane=crane)
        )
    changed = replace(before, start=start, finish=finish)
    return replace(problem, schedule=problem.schedule.with_crane(changed))
