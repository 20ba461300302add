"""Read any file that scload knows, telling its kind from its content."""

from collections.abc import Iterable
from pathlib import Path

from scload_core.formats.edifact import Stowage
from scload_core.formats.file_format import RawFile
from scload_core.formats.imported import Imported
from scload_core.formats.limits import read_bytes
from scload_core.formats.registry import read_document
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
    blocks: Iterable[str] = (),
    voyage: str | None = None,
    terminal: str | None = None,
) -> Imported:
    """The content of a project, a stowage message or a table, or InputError.

    `port` is the port of loading. `profile`, `kind`, `sheet` and `blocks` are as in `read_table`.
    """
    content = read_unless_table(path, encoding)
    if isinstance(content, Project):
        return Imported(source=Path(path).name, kind="project", project=content)
    if isinstance(content, Stowage):
        return content.loads(port, vessel, voyage, terminal)
    from scload_core.formats.tables import read_table  # slow to import, and often not needed

    return read_table(
        path,
        profile=profile,
        kind=kind,
        encoding=encoding,
        sheet=sheet,
        vessel=vessel,
        port=port,
        blocks=blocks,
    )


def read_unless_table(path: str | Path, encoding: str | None = None) -> Project | Stowage | None:
    """A project or a stowage message. None for a table, which may need the planner's choices."""
    return read_document(RawFile(Path(path).name, read_bytes(path), encoding))
