"""Options that name the files to write. All of them are written, or none."""

import os
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from scload_core import formats
from scload_core.editing import hand_out
from scload_core.errors import InputError
from scload_core.language import use_catalogue
from scload_core.project import Project
from scload_core.reports import PAPERS, SheetOptions
from scload_core.result import Result
from scload_gui.base.resources import LANGUAGES, catalogue
from scload_gui.cli.options.baplie import baplie_file
from scload_gui.cli.options.inputs import input_paths


class Export(NamedTuple):
    """What a file is made from. `result` is the project's."""

    project: Project
    result: Result
    options: Namespace


class Output(NamedTuple):
    option: str
    suffix: str
    help: str
    make: Callable[[Export], bytes]


def _pdf(export: Export) -> bytes:
    from scload_gui.sheets import pdf_bytes  # imports Qt

    sheets = SheetOptions(paper=export.options.paper)
    return pdf_bytes(export.project, sheets, language=export.options.language)


def _amendment(export: Export) -> bytes:
    from scload_gui.sheets import pdf_bytes  # imports Qt

    sheets = SheetOptions(paper=export.options.paper, amendment=True)
    return pdf_bytes(export.project, sheets, language=export.options.language)


def _saved(export: Export) -> bytes:
    """Sheets written in the same run count as handed out."""
    project, options = export.project, export.options
    if options.pdf or options.xlsx or options.amendment:
        project = hand_out(project, export.result)
    return formats.project_bytes(project)


def _xlsx(export: Export) -> bytes:
    use_catalogue(catalogue(export.options.language))
    return formats.xlsx_bytes(export.project, SheetOptions(paper=export.options.paper))


_OUTPUTS = (
    Output("routes", "csv", "one row a stop", lambda e: formats.routes_csv(e.result)),
    Output("moves", "csv", "one row a container", lambda e: formats.moves_csv(e.result)),
    Output(
        "timetable",
        "csv",
        "each move's machine and times",
        lambda e: formats.timetable_csv(e.result),
    ),
    Output("summary", "json", "the plan's figures", lambda e: formats.summary_json(e.result)),
    Output("baplie", "edi", "the ship as she leaves", lambda e: baplie_file(e.project, e.options)),
    Output("pdf", "pdf", "the sheets", _pdf),
    Output("amendment", "pdf", "only the moves that have changed", _amendment),
    Output("xlsx", "xlsx", "the sheets as a workbook", _xlsx),
    Output("save", "scload", "the project with its plan", _saved),
)


def add_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("output").add_argument
    for output in _OUTPUTS:
        add(f"--{output.option}", type=Path, metavar=f"OUT.{output.suffix}", help=output.help)
    add("--paper", type=str.capitalize, choices=PAPERS, default="A4", help="default: A4")
    add("--language", choices=LANGUAGES, default="en", help="of the sheets; default: en")


def check_paths(options: Namespace) -> None:
    """Refuse now, before any search, what could not be written or would destroy an input."""
    taken = [(role, path, "is an input") for role, path in input_paths(options)]
    for output, path in _paths(options).items():
        name = output.option
        formats.require_writable(path)
        for role, other, use in taken:
            if _same_file(path, other) and (name, role) != ("save", "project"):
                raise InputError(f"--{name} would overwrite this file, which {use}", str(path))
        taken.append((name, path, f"--{name} writes too"))


def write(project: Project, result: Result, options: Namespace) -> list[Path]:
    export = Export(project, result, options)
    files = {path: output.make(export) for output, path in _paths(options).items()}
    formats.write_together(files)
    return list(files)


def _paths(options: Namespace) -> dict[Output, Path]:
    return {output: path for output in _OUTPUTS if (path := getattr(options, output.option))}


def _same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:  # one does not exist yet
        return Path(os.path.realpath(first)) == Path(os.path.realpath(second))
