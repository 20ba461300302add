"""The .scload file: a whole project as versioned, readable JSON."""

from scload_core.formats.project_file.document import (
    SUFFIX,
    is_project,
    open_project,
    parse_project,
    project_bytes,
    save_project,
)

__all__ = ["SUFFIX", "is_project", "open_project", "parse_project", "project_bytes", "save_project"]
