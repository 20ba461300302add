"""Options about the quay cranes. `--cranes` itself is among those of the call."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace

from scload_core.editing import has_given_times, number_cranes, plan_cranes
from scload_core.errors import InputError
from scload_core.model import Problem
from scload_core.project import Project
from scload_gui.cli.options.reading import warn


def add_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("quay cranes").add_argument
    keep = "with --cranes: keep the not_before_s of a load list that has cranes of its own"
    add("--keep-times", action="store_true", help=keep)


def change_project(project: Project, options: Namespace) -> Project:
    """Runs after the machines' options, which set the cranes' rate and travel time."""
    problem = project.problem
    is_just_planned = options.schedule and problem.schedule.is_crane_plan
    if is_just_planned and (options.crane_moves_per_hour, options.gantry_s) != (None, None):
        problem = plan_cranes(problem, len(problem.schedule.cranes))
    elif options.cranes is not None and not is_just_planned:
        problem = _planned_again(problem, options)
    if options.cranes is not None:
        problem = number_cranes(problem)
        if idle := [c.name for c in problem.schedule.cranes if not (c.steps or c.discharges)]:
            warn(f"No work for {', '.join(idle)}: the call would end no sooner")
    return replace(project, problem=problem)


def _planned_again(problem: Problem, options: Namespace) -> Problem:
    if not (problem.schedule.loads or problem.schedule.discharges):
        raise InputError("--cranes needs a --schedule with cells, such as a load list or a BAPLIE")
    drops_times = has_given_times(problem) and not options.keep_times
    if drops_times:
        warn("The list's not_before_s are set aside with its cranes; --keep-times keeps them")
    return plan_cranes(problem, options.cranes, keep_times=not drops_times)
