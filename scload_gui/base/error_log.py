"""The log file: unexpected errors, and what imports warned of."""

import platform
import traceback
from datetime import datetime
from pathlib import Path

from scload_core import folders
from scload_core.version import __version__

_MAX_BYTES = 2_000_000


def log_error(error: BaseException) -> Path | None:
    details = "".join(traceback.format_exception(error))
    return log(f"Unexpected error in scload {__version__} on {platform.platform()}\n{details}")


def log(text: str) -> Path | None:
    """Add to the log and return its path; None if it cannot be written. One older log is kept."""
    path = folders.home() / "scload.log"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > _MAX_BYTES:
            path.replace(path.with_suffix(".old.log"))
        with path.open("a", encoding="utf-8", errors="backslashreplace") as stream:
            stream.write(f"{datetime.now():%Y-%m-%d %H:%M:%S} {text.rstrip()}\n\n")
    except OSError:
        return None
    return path
