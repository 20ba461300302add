"""Named profiles: a planner's choices for one kind of export, kept as JSON."""

import json
from collections.abc import Iterator
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from scload_core import folders
from scload_core.errors import InputError
from scload_core.formats.atomic import write_atomically
from scload_core.formats.headings import ROLES, heading_key
from scload_core.formats.limits import read_bytes
from scload_core.formats.sources.sheet import MAX_TITLE_ROWS, Sheet
from scload_core.formats.tables.choices import (
    DECIMAL_MARKS,
    NO_HEADER,
    WEIGHT_UNITS,
    Choices,
    RowFilter,
)
from scload_core.formats.tables.forms.catalogue import FORMS
from scload_core.formats.text import decode
from scload_core.message import message

FORMAT, VERSION = "scload-import-profile", 1

_UNSAFE = '<>:"/\\|?*%.'
_MAX_NAME_LENGTH = 60


def profile_names() -> list[str]:
    return sorted((unquote(path.stem) for path in _folder().glob("*.json")), key=str.casefold)


def save_profile(name: str, choices: Choices) -> Path:
    """Keeps all but the vessel, the port and the header's row, which differ between files."""
    name = " ".join(name.split())
    if not 0 < len(name) <= _MAX_NAME_LENGTH:
        raise InputError(
            message("a profile needs a name of 1 to {limit} characters", limit=_MAX_NAME_LENGTH)
        )
    header_row = NO_HEADER if choices.header_row == NO_HEADER else None
    fields = asdict(replace(choices, vessel=None, port=None, header_row=header_row))
    del fields["blocks"]
    kept = {key: value for key, value in fields.items() if value is not None}
    text = json.dumps({"format": FORMAT, "version": VERSION, **kept}, indent=2, ensure_ascii=False)
    path = _path(name)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            message("the profile cannot be saved: {cause}", cause=error.strerror), str(path)
        ) from error
    write_atomically(path, f"{text}\n".encode())
    return path


def load_profile(name_or_path: str | Path) -> Choices:
    names = profile_names()
    known = [name for name in names if name.casefold() == str(name_or_path).casefold()]
    path = _path(known[0]) if known else Path(name_or_path)
    if not known and not path.suffix and len(path.parts) <= 1:
        saved = message("the saved ones are {names}", names=names)
        saved = saved if names else message("none has been saved")
        raise InputError(
            message("there is no profile '{name}'; {saved}", name=str(name_or_path), saved=saved)
        )
    text = decode(read_bytes(path), path.name)
    try:
        fields = json.loads(text)
        if fields.pop("format") != FORMAT:
            raise ValueError(path)
        choices = _choices(fields) if fields.pop("version") <= VERSION else None
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        raise InputError(
            message("this is not an import profile, or it is damaged"), path.name
        ) from None
    if choices is None:
        raise InputError(message("the profile was saved by a newer scload"), path.name)
    return choices


def matching_profile(sheets: tuple[Sheet, ...]) -> str | None:
    """The saved profile whose headings all stand in one row: the fullest, then the newest."""
    headers = [
        set(map(heading_key, row.cells)) for sheet in sheets for row in sheet.rows[:MAX_TITLE_ROWS]
    ]
    matches = [
        (len(wanted), _path(name).stat().st_mtime, name)
        for name, wanted in _saved_headings()
        if wanted and any(wanted <= header for header in headers)
    ]
    return max(matches)[2] if matches else None


def _saved_headings() -> Iterator[tuple[str, set[str]]]:
    for name in profile_names():
        try:
            yield name, set(map(heading_key, (load_profile(name).columns or {}).values()))
        except InputError:
            continue  # it is reported when the planner picks it


def _choices(fields: dict[str, Any]) -> Choices:
    if kept := fields.pop("row_filter", None):
        fields["row_filter"] = RowFilter(kept["heading"], tuple(kept["values"]))
    if "unused" in fields:
        fields["unused"] = tuple(map(str.strip, fields["unused"]))
    choices = Choices(**fields)
    columns, row_filter = choices.columns or {}, choices.row_filter or RowFilter()
    optional = (
        choices.encoding,
        choices.sheet,
        choices.position_pattern,
        choices.vessel,
        choices.port,
    )
    if not (
        all(isinstance(text, str | None) for text in optional)
        and all(
            isinstance(t, str) for t in (*columns.values(), row_filter.heading, *row_filter.values)
        )
        and not choices.blocks
        and columns.keys() <= set(ROLES)
        and choices.form in (None, *FORMS)
        and choices.weight_unit in (None, *WEIGHT_UNITS)
        and choices.decimal_mark in (None, *DECIMAL_MARKS)
        and isinstance(choices.header_row, int | None)
    ):
        raise ValueError(choices)
    return choices


def _folder() -> Path:
    return folders.home() / "profiles"


def _path(name: str) -> Path:
    stem = "".join(f"%{ord(c):02X}" if c in _UNSAFE or c < " " else c for c in name)
    return _folder() / f"{stem}.json"
