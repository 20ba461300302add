"""The terminal's layout, arranged once and used for every call."""

from pathlib import Path

from scload_core import folders
from scload_core.errors import InputError
from scload_core.formats.exports.plan_files import csv_text
from scload_core.formats.project_file import open_project, save_project
from scload_core.model import Layout, Problem
from scload_core.project import Project


def layout_csv(layout: Layout) -> bytes:
    """The blocks as a clean layout file."""
    rows = ((b.name, b.x, b.y, b.bays, b.bay_pitch) for b in layout.blocks)
    return csv_text((("block", "x", "y", "bays", "bay_pitch"), *rows)).encode()


def remember_terminal(layout: Layout) -> None:
    """Make the layout, with its distances, the default for new projects."""
    try:
        folders.home().mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot be made: {error.strerror}", str(folders.home())) from error
    save_project(Project(problem=Problem(layout)), _path())


def remembered_terminal() -> Layout | None:
    return open_project(_path()).problem.layout if has_terminal() else None


def has_terminal() -> bool:
    return _path().is_file()


def forget_terminal() -> None:
    _path().unlink(missing_ok=True)


def _path() -> Path:
    return folders.home() / "terminal.scload"
