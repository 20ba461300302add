"""Changes to the cargo rules and the ship's stack limits."""

from dataclasses import replace

from scload_core.model import Problem, StackLimits
from scload_core.project import Project


def set_stack_limits(problem: Problem, limits: StackLimits) -> Problem:
    """New limits also end the acceptance of an overload that was measured against the old."""
    if limits == problem.vessel.stack_limits:
        return problem
    vessel = replace(problem.vessel, stack_limits=limits, accepted_excess_kg=0.0)
    return replace(problem, vessel=vessel)


def enforce_cargo_rules(project: Project) -> Project:
    """Hold a project from before the cargo rules to them."""
    rules = replace(project.problem.cargo_rules, enforced=True)
    return replace(project, problem=replace(project.problem, cargo_rules=rules))
