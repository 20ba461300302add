"""How large a file may be. The limits lie far above real use and bound the memory of an import."""

import stat
from pathlib import Path

from scload_core.errors import InputError
from scload_core.message import message

MAX_BYTES = 100_000_000
"""Of a file, and of a workbook once it is unpacked."""
MAX_ROWS = 200_000
MAX_COLUMNS = 2_000
MAX_CELLS = 6_000_000
"""Rows times columns, empty cells included, over all sheets."""
MAX_DISTANCES = 1_000_000

_COUNTED = {
    "rows": message("rows"),
    "columns": message("columns"),
    "cells": message("cells"),
    "distances": message("distances"),
    "parts": message("parts in a workbook"),
    "objects": message("JSON lists and objects"),
}


def require_within(count: int, limit: int, what: str, source: str | None = None) -> None:
    """`what` is a key above, or a message."""
    if count > limit:
        what = _COUNTED.get(what, what)
        raise InputError(
            message("too large: scload reads at most {limit:,} {what}", limit=limit, what=what),
            source,
        )


def require_size(size: int, source: str | None = None) -> None:
    if size > MAX_BYTES:
        raise InputError(
            message(
                "too large: scload reads at most {limit} MB, unpacked", limit=MAX_BYTES // 1000000
            ),
            source,
        )


def read_bytes(path: str | Path) -> bytes:
    """The file's content. Raises InputError if it is missing, unreadable or too large."""
    path = Path(path)
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise InputError(message("this is a folder, not a file"), path.name or str(path))
        require_size(status.st_size, path.name)
        with path.open("rb") as stream:
            data = stream.read(MAX_BYTES + 1)  # a pipe has no size to ask for
    except FileNotFoundError:
        raise InputError(message("there is no such file"), str(path)) from None
    except OSError as error:
        raise InputError(
            message("the file cannot be read: {cause}", cause=error.strerror), path.name
        ) from error
    require_size(len(data), path.name)
    return data
