"""What a planner must check before the plan goes out."""

from scload_core.message import message
from scload_core.result import Result


def cautions(result: Result) -> list[str]:
    """A sentence for each kind of thing to check."""
    problem = result.problem
    lines: list[str] = []
    if not problem.cargo_rules.enforced and problem.schedule.loads:
        lines.append(message("This plan was made without the cargo rules."))
    return lines
