"""The files that `scload plan` writes: all of them, or none."""

import os
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from scload_core.errors import InputError
from scload_core.formats.atomic import require_writable, write_together
from scload_core.formats.exports import moves_csv, routes_csv, summary_json
from scload_core.formats.project_file import project_bytes
from scload_core.project import Project
from scload_core.result import Result
from scload_gui.cli.inputs import input_paths

_OUTPUTS = ("routes", "moves", "summary", "pdf", "xlsx", "save")


def check_outputs(options: Namespace) -> None:
    """Refuse now, before any search, what could not be written or would destroy an input."""
    taken = [(role, path, "is an input") for role, path in input_paths(options)]
    for name, path in _paths(options).items():
        require_writable(path)
        for role, other, use in taken:
            if _same_file(path, other) and (name, role) != ("save", "project"):
                raise InputError(f"--{name} would overwrite this file, which {use}", str(path))
        taken.append((name, path, f"--{name} writes too"))


def write_outputs(project: Project, result: Result, options: Namespace) -> list[Path]:
    makers: dict[str, Callable[[], bytes]] = {
        "routes": lambda: routes_csv(result),
        "moves": lambda: moves_csv(result),
        "summary": lambda: summary_json(result),
        "pdf": lambda: _sheets("pdf", project, options),
        "xlsx": lambda: _sheets("xlsx", project, options),
        "save": lambda: project_bytes(project),
    }
    files = {path: makers[name]() for name, path in _paths(options).items()}
    write_together(files)
    return list(files)


def _paths(options: Namespace) -> dict[str, Path]:
    return {name: path for name in _OUTPUTS if (path := getattr(options, name))}


def _same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:  # one does not exist yet
        return Path(os.path.realpath(first)) == Path(os.path.realpath(second))


def _sheets(form: str, project: Project, options: Namespace) -> bytes:
    from PySide6.QtWidgets import QApplication

    from scload_gui.base.language import install_language
    from scload_gui.sheets import SheetOptions, pdf_bytes, xlsx_bytes

    app = QApplication.instance() or QApplication(["scload", "-platform", "offscreen"])
    install_language(app, options.language)
    sheets = SheetOptions(paper=options.paper)
    return pdf_bytes(project, sheets) if form == "pdf" else xlsx_bytes(project, sheets)
