"""Options that say how a file is read, and the warnings that reading gives."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from pathlib import Path

from scload_core.formats import Imported, read_file
from scload_core.intake import folded

_MAX_LINES = 20


def add_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("reading").add_argument
    profile = "an import profile saved in the window (one for each kind of table)"
    add("--profile", metavar="NAME", action="append", default=[], help=profile)
    add("--encoding", metavar="NAME", help="such as cp949, where the content leaves doubt")
    add("--sheet", metavar="NAME", help="the worksheet of a workbook")
    add("--vessel", metavar="NAME", help="the ship, where a file lists several")
    add("--voyage", metavar="NUMBER", help="the voyage, where a message file has several")
    add("--terminal", metavar="CODE", help="your terminal, or all, where a message names several")
    add("--port", metavar="LOCODE", help="the load port; default: the message's port of departure")


def read(
    path: Path,
    options: Namespace,
    profile: str | None,
    kind: str | None = None,
    *,
    port: str = "",
    blocks: Iterable[str] = (),
) -> Imported:
    return read_file(
        path,
        profile=profile,
        kind=kind,
        encoding=options.encoding,
        sheet=options.sheet,
        vessel=options.vessel,
        port=port or options.port,
        blocks=blocks,
        voyage=options.voyage,
        terminal=options.terminal,
    )


def file_warnings(imported: Imported) -> list[str]:
    """The file's warnings, and its rows that were left out."""
    return [*imported.warnings, *(f"left out: {row}" for row in imported.left_out)]


def warn(*lines: str) -> None:
    for line in lines:
        print(f"scload: warning: {line}", file=sys.stderr)


def warn_of(imported: Imported) -> None:
    """Print a file's first warnings only, so that they do not hide those of another file."""
    rows = (f"left out: {row}" for row in folded(imported.left_out))
    lines = [*folded(imported.warnings), *rows]
    if len(lines) > _MAX_LINES + 1:
        lines[_MAX_LINES:] = [f"and {len(lines) - _MAX_LINES} more, which scload inspect lists"]
    elif len(lines) < len(file_warnings(imported)):
        lines.append("scload inspect lists them all")
    warn(*(f"{imported.source}: {line}" for line in lines))
