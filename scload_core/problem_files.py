"""Reading a problem from files in one call, for programs that use scload."""

import warnings
from os import PathLike
from pathlib import Path

from scload_core.formats import read_file
from scload_core.intake import apply
from scload_core.model import Problem
from scload_core.project import Project


def read_problem(*paths: str | PathLike[str], cranes: int | None = None) -> Problem:
    """The problem in these files, as if they were dropped on the window. Raises InputError.

    `cranes` is the number among which a stowage message's cells are shared. Whatever the window
    would report, such as rows left out, is issued as a `UserWarning`.
    """
    imports = [read_file(Path(path)) for path in paths]
    intake = apply(Project(), imports, cranes=cranes)
    notes = [
        f"{item.source}: {note}" for item in imports for note in (*item.warnings, *item.left_out)
    ]
    if intake.project.problem.layout.guessed:
        notes.append("The layout is guessed from the blocks seen, so metres are only indicative")
    for note in (*notes, *intake.notes):
        warnings.warn(note, stacklevel=2)
    return intake.project.problem
