"""Reading a file as the command line's options say."""

import sys
from argparse import Namespace
from pathlib import Path

from scload_core.formats.imported import Imported
from scload_core.formats.read import read_file

_MAX_LINES, _MAX_ROWS = 20, 5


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


def doubts(imported: Imported) -> list[str]:
    """The file's warnings, and its rows that were left out."""
    return [*imported.warnings, *(f"left out: {row}" for row in imported.left_out)]


def warn(*lines: str) -> None:
    for line in lines:
        print(f"scload: warning: {line}", file=sys.stderr)


def warn_of(imported: Imported) -> None:
    """Only the first of many, so that one file's do not hide another's."""
    lines = doubts(imported)
    shown = min(len(imported.warnings) + _MAX_ROWS, _MAX_LINES)
    if len(lines) > shown + 1:
        lines[shown:] = [f"and {len(lines) - shown} more, which scload inspect lists"]
    warn(*(f"{imported.source}: {line}" for line in lines))
