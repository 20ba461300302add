"""Options that say how a file is read, and the warnings that reading gives."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from scload_core.formats import Imported, read_file

_MAX_LINES, _MAX_ROWS = 20, 5


def add_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("reading").add_argument
    profile = "an import profile saved in the window (one for each kind of table)"
    add("--profile", metavar="NAME", action="append", default=[], help=profile)
    add("--encoding", metavar="NAME", help="such as cp949, where the content leaves doubt")
    add("--sheet", metavar="NAME", help="the worksheet of a workbook")
    add("--vessel", metavar="NAME", help="the ship, where a file lists several")
    add("--port", metavar="LOCODE", help="the load port; default: the message's port of departure")


def read(path: Path, options: Namespace, profile: str | None, kind: str | None = None) -> Imported:
    return read_file(
        path,
        profile=profile,
        kind=kind,
        encoding=options.encoding,
        sheet=options.sheet,
        vessel=options.vessel,
        port=options.port,
    )


def file_warnings(imported: Imported) -> list[str]:
    """The file's warnings, and its rows that were left out."""
    return [*imported.warnings, *(f"left out: {row}" for row in imported.left_out)]


def warn(*lines: str) -> None:
    for line in lines:
        print(f"scload: warning: {line}", file=sys.stderr)


def warn_of(imported: Imported) -> None:
    """Print a file's first warnings only, so that they do not hide those of another file."""
    lines = file_warnings(imported)
    shown = min(len(imported.warnings) + _MAX_ROWS, _MAX_LINES)
    if len(lines) > shown + 1:
        lines[shown:] = [f"and {len(lines) - shown} more, which scload inspect lists"]
    warn(*(f"{imported.source}: {line}" for line in lines))
