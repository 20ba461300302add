"""Reading a file as the command line's options say."""

import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from scload_core.formats.imported import Imported
from scload_core.formats.read import read_file

_MOST_LINES = 20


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


def warn(lines: Sequence[str], source: str = "") -> None:
    prefix = f"scload: warning: {source}: " if source else "scload: warning: "
    for line in lines[:_MOST_LINES]:
        print(prefix + line, file=sys.stderr)
    if len(lines) > _MOST_LINES:
        print(f"{prefix}{len(lines) - _MOST_LINES} more; scload inspect lists all", file=sys.stderr)
