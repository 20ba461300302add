"""Changes to what is known of the ship."""

from dataclasses import replace

from scload_core.model import Problem, StackLimits


def set_stack_limits(problem: Problem, limits: StackLimits) -> Problem:
    """New limits also end the acceptance of an overload that was measured against the old."""
    if limits == problem.vessel.stack_limits:
        return problem
    vessel = replace(problem.vessel, stack_limits=limits, accepted_excess_kg=0.0)
    return replace(problem, vessel=vessel)
