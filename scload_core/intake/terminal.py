"""The terminal's layout and way of working, arranged once and used for every call."""

from dataclasses import replace
from pathlib import Path

from scload_core import folders
from scload_core.errors import InputError
from scload_core.formats.exports.plan_files import csv_text
from scload_core.formats.project_file import open_project, save_project
from scload_core.model import Fleet, Layout, Machine, Problem
from scload_core.project import Project


def layout_csv(layout: Layout) -> bytes:
    """The blocks as a clean layout file."""
    rows = ((b.name, b.x, b.y, b.bays, b.bay_pitch) for b in layout.blocks)
    return csv_text((("block", "x", "y", "bays", "bay_pitch"), *rows)).encode()


def remember_terminal(problem: Problem) -> None:
    """Make its layout, distances, quay, fleet and equipment the default for new projects."""
    try:
        folders.home().mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot be made: {error.strerror}", str(folders.home())) from error
    save_project(Project(problem=_worked_like(Problem(problem.layout), problem)), _path())


def remembered_terminal() -> Layout | None:
    return open_project(_path()).problem.layout if has_terminal() else None


def with_terminal_fleet(problem: Problem) -> Problem:
    """A new call that has the remembered layout, with the way of working remembered beside it."""
    if not has_terminal():
        return problem
    terminal = open_project(_path()).problem
    # Release 1.0 kept the layout alone; the rest of its file is no choice of the planner's.
    return _worked_like(problem, terminal) if terminal.cargo_rules.enforced else problem


def has_terminal() -> bool:
    return _path().is_file()


def forget_terminal() -> None:
    _path().unlink(missing_ok=True)


def _worked_like(problem: Problem, other: Problem) -> Problem:
    """Which machines are out, and where they stand, belongs to one shift and is not taken over."""
    pool = tuple(Machine(machine.name) for machine in other.fleet.pool)
    fleet = Fleet(pool=pool, operation=other.fleet.operation)
    return replace(problem, fleet=fleet, equipment=other.equipment, finish_price=other.finish_price)


def _path() -> Path:
    return folders.home() / "terminal.scload"
