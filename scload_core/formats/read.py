"""Read any file that scload knows, telling its kind from its content."""

from pathlib import Path

from scload_core.formats.edifact import Stowage, is_edifact, read_stowage
from scload_core.formats.imported import Imported
from scload_core.formats.limits import read_bytes
from scload_core.formats.project_file import is_project, parse_project
from scload_core.formats.tables import read_table
from scload_core.project import Project


def read_file(
    path: str | Path,
    *,
    profile: str | None = None,
    kind: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    vessel: str | None = None,
    port: str | None = None,
) -> Imported:
    """The content of a project, a stowage message or a table, or InputError.

    `port` concerns stowage messages; `profile`, `kind` and `sheet` are those of `read_table`.
    """
    content = read_unless_table(path, encoding)
    if isinstance(content, Project):
        return Imported(source=Path(path).name, kind="project", project=content)
    if isinstance(content, Stowage):
        return content.loads(port, vessel)
    return read_table(
        path, profile=profile, kind=kind, encoding=encoding, sheet=sheet, vessel=vessel
    )


def read_unless_table(path: str | Path, encoding: str | None = None) -> Project | Stowage | None:
    """None for what can only be a table, which a caller may want to ask questions about."""
    data, source = read_bytes(path), Path(path).name
    if is_project(data, source):
        return parse_project(data, source)
    return read_stowage(data, source, encoding) if is_edifact(data) else None
