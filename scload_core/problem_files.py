"""Reading a problem from files in one call, for programs that use scload."""

import warnings
from os import PathLike
from pathlib import Path

from scload_core.editing import place_undecided
from scload_core.formats import read_file
from scload_core.intake import apply, arrival_port
from scload_core.model import Problem
from scload_core.project import Project


def read_problem(*paths: str | PathLike[str], cranes: int | None = None) -> Problem:
    """The problem in these files, as if they were dropped on the window. Raises InputError.

    `cranes` is the number among which a stowage message's cells are shared. Whatever the window
    would report, such as rows left out, is issued as a `UserWarning`.
    """
    imports = [read_file(Path(path)) for path in paths]
    for index, path in enumerate(paths):
        if port := arrival_port(imports[index], imports, Project()):
            imports[index] = read_file(Path(path), port=port)
    intake = apply(Project(), imports, cranes=cranes)
    problem, decisions = place_undecided(intake.project.problem)
    notes = [
        f"{item.source}: {note}" for item in imports for note in (*item.warnings, *item.left_out)
    ]
    if problem.layout.guessed:
        notes.append("The layout is guessed from the blocks seen, so metres are only indicative")
    for note in (*notes, *intake.notes, *decisions):
        warnings.warn(note, stacklevel=2)
    return problem
