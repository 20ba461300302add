"""The project file as text: its heading, its layout on the page, and opening and saving it."""

import json
import re
from pathlib import Path
from typing import Any

from scload_core.errors import InputError
from scload_core.formats.atomic import write_atomically
from scload_core.formats.limits import MAX_BYTES, read_bytes, require_within
from scload_core.formats.project_file.damage import DamageError
from scload_core.formats.project_file.versions import current_version, upgraded
from scload_core.project import Project

SUFFIX = ".scload"
# Bounds the memory that parsing takes. 200,000 containers are 2.2 million values.
_MAX_VALUES = 8_000_000
_FORMAT = "scload project"
_HEADING = re.compile(rb'"format"\s*:\s*"scload project"')


def _plain(value: Any) -> Any:
    """A numpy number as Python's own, so that a stray one cannot prevent a save."""
    return value.item()


_one_line = json.JSONEncoder(ensure_ascii=False, allow_nan=False, default=_plain).encode


def is_project(data: bytes, source: str) -> bool:
    """The name counts too, so that a project damaged beyond recognition is still called one."""
    return source.lower().endswith(SUFFIX) or bool(_HEADING.search(data[:4096]))


def open_project(path: str | Path) -> Project:
    return parse_project(read_bytes(path), Path(path).name)


def save_project(project: Project, path: str | Path) -> None:
    write_atomically(path, project_bytes(project))


def project_bytes(project: Project) -> bytes:
    # cattrs is slow to import, and the window starts without it.
    from scload_core.formats.project_file.content import write_project

    content = {"format": _FORMAT, "version": current_version(), **write_project(project)}
    data = (_laid_out(content, "") + "\n").encode("utf-8", "backslashreplace")
    if len(data) > MAX_BYTES or _values(data) > _MAX_VALUES:
        raise InputError("the project is too large to be opened again; remove some kept plans")
    return data


def parse_project(data: bytes, source: str) -> Project:
    """The project, with all its plans checked, or an InputError that says what is wrong."""
    from scload_core.formats.project_file.content import read_project

    require_within(_values(data), _MAX_VALUES, "values in a project", source)
    try:
        content = _parse_json(data)
        if not isinstance(content, dict) or content.get("format") != _FORMAT:
            raise InputError("this is not a scload project file", source)
        return read_project(upgraded(content, source))
    except DamageError as error:
        raise InputError(f"the project file is damaged: {error}", source) from error


def _values(data: bytes) -> int:
    return sum(map(data.count, (b",", b"{", b"[")))


def _parse_json(data: bytes) -> Any:
    if not data.strip(b"\0 \r\n"):
        raise DamageError("it is empty")
    try:
        return json.loads(data)
    except json.JSONDecodeError as error:
        cut = "\n" not in error.doc[error.pos :].rstrip() and not error.doc.rstrip().endswith("\n}")
        fault = "it is cut short" if cut else "it is not valid JSON"
        raise DamageError(f"{fault} at line {error.lineno}") from error
    except (ValueError, RecursionError) as error:
        raise DamageError("it is not JSON text in UTF-8") from error


def _laid_out(value: Any, indent: str) -> str:
    """JSON with one record a line, which reads well and compares well."""
    inner = indent + "  "
    if isinstance(value, dict) and (not indent or any(map(_is_table, value.values()))):
        lines = (f'{inner}"{key}": {_laid_out(item, inner)}' for key, item in value.items())
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, list) and _is_table(value):
        return "[\n" + ",\n".join(inner + _laid_out(item, inner) for item in value) + f"\n{indent}]"
    return _one_line(value)


def _is_table(value: Any) -> bool:
    """Whether the value is, or holds, a list of records."""
    if type(value) is list:
        return bool(value) and type(value[0]) is dict
    return type(value) is dict and any(map(_is_table, value.values()))
