"""Options for a call that is under way: holds, repair and the clock."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace
from datetime import datetime

from scload_core import editing
from scload_core.errors import InputError
from scload_core.model import Problem
from scload_core.project import Project
from scload_core.reports import Clock
from scload_gui.cli.options.reading import warn
from scload_gui.cli.options.search import given_settings


def add_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("replanning").add_argument
    for name, text in (
        ("--hold", "put a container on hold"),
        ("--release", "end its hold"),
    ):
        add(name, metavar="NUMBER", action="append", default=[], help=f"{text} (may be repeated)")
    add(
        "--repair",
        action="store_true",
        help="mend the project's plan with as few changes as can be",
    )
    add("--leave-out", action="store_true", help="leave out the moves that the yard cannot fill")
    add("--start", type=_moment, metavar="WHEN", help="when work starts, as 2026-03-01T06:00")
    add("--now", metavar="TIME", help="open moves run on from this time, as 14:30 or with its date")


def change_project(project: Project, options: Namespace) -> Project:
    if options.start:
        project = editing.set_start(project, options.start)
    if options.now:
        try:
            now_s = Clock.of(project).now_s(options.now, project.problem)
            project = replace(project, problem=editing.set_now(project.problem, now_s))
        except InputError as error:
            raise InputError(f"--now: {error}") from error
    if not (options.hold or options.release):
        return project
    problem = project.problem
    held = [_in_yard(problem, number) for number in options.hold]
    released = [_on_hold(problem, number) for number in options.release]
    restrictions = editing.hold(editing.release(problem.restrictions, released), held)
    return editing.restrict(project, restrictions)


def before_planning(project: Project, options: Namespace) -> Project:
    problem, restored = editing.restore_left_out(project.problem)
    warn(*(f"Restored, as it can be met again: {move}" for move in restored))
    if options.leave_out:
        problem = editing.close_stacks(editing.leave_out_impossible(problem)[0])
    return replace(project, problem=problem)


def repairs(project: Project, options: Namespace) -> bool:
    """Whether to mend the project's plan rather than search. Says so where that may surprise."""
    if project.result is None:
        if options.repair:
            warn("There is no plan to repair, so one is made afresh")
        return False
    if options.repair or given_settings(options):
        return bool(options.repair)
    if editing.is_under_way(project):
        warn("The plan has been handed out or begun, so it is repaired; --seconds plans afresh")
        return True
    warn("Planning afresh, which may change any move; --repair changes as few as it can")
    return False


def _in_yard(problem: Problem, text: str) -> str:
    number = text if text in problem.yard.by_number else "".join(text.split()).upper()
    if number in problem.yard.by_number:
        return number
    if any(move.pick.container == number for move in problem.done):
        raise InputError(f"--hold {text}: that container is already loaded")
    if not problem.yard.containers:
        raise InputError(f"--hold {text}: the yard has only counts by bay, not containers")
    raise InputError(f"--hold {text}: the yard has no such container")


def _on_hold(problem: Problem, text: str) -> str:
    for number in (text, "".join(text.split()).upper()):
        if number in problem.restrictions.held:
            return number
    raise InputError(f"--release {text}: that container is not on hold")


def _moment(text: str) -> datetime:
    try:
        return datetime.strptime(text.replace("T", " "), "%Y-%m-%d %H:%M")
    except ValueError:
        raise ArgumentTypeError(
            f"'{text}' is not a date and time, such as 2026-03-01T06:00"
        ) from None
