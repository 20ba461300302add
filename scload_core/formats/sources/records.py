"""JSON records: a list of objects, such lists inside an object, or one object a line."""

import json
import re
from collections.abc import Iterator
from typing import Any

from scload_core.errors import InputError
from scload_core.formats.file_format import FileFormat, RawFile
from scload_core.formats.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, require_within
from scload_core.formats.sources.marks import GIVEN_TWICE, cell_error
from scload_core.formats.sources.sheet import Sheet, Sheets, collect_rows
from scload_core.message import message

_START = re.compile(r'\s*(\[\s*[\[{\]]|\{\s*["}])')
_SPACE = re.compile(r"\s*")
_NEXT_RECORD = re.compile(r"\}\s*+,?\s*+\{")
_MAX_OBJECTS = 5 * MAX_ROWS


def _read(file: RawFile) -> Sheets:
    """One sheet a list. Its first row holds the field names, so record n is row n + 1."""
    text = file.text
    require_within(text.count(","), MAX_CELLS, "cells")
    require_within(text.count("{") + text.count("["), _MAX_OBJECTS, "objects")
    require_within(sum(1 for _ in _NEXT_RECORD.finditer(text)), MAX_ROWS, "rows")
    try:
        documents = list(_documents(text))
        inside = list(_lists(documents[0], "")) if len(documents) == 1 else []
        lists = inside or [("", documents)]
        sheets = tuple(Sheet(collect_rows(_rows(records)), name) for name, records in lists)
    except json.JSONDecodeError as error:
        raise InputError(
            message(
                "the JSON is damaged or cut short at line {lineno}, column {colno}",
                lineno=error.lineno,
                colno=error.colno,
            )
        ) from None
    except RecursionError:
        raise InputError(message("the JSON is nested too deeply")) from None
    return sheets


def _documents(text: str) -> Iterator[Any]:
    decoder = json.JSONDecoder(object_pairs_hook=_record, parse_int=str, strict=False)
    position = len(text) - len(text.lstrip())
    while position < len(text):
        document, end = decoder.raw_decode(text, position)
        yield document
        position = end + len(space[0] if (space := _SPACE.match(text, end)) else "")


def _record(fields: list[tuple[str, Any]]) -> dict[str, Any]:
    """Being Python code, this also lets other threads run while a large file is parsed."""
    record = dict(fields)
    if len(record) < len(fields):
        for name, value in fields:
            if record[name] != value:
                if any(isinstance(it, dict | list) for it in (value, record[name])):
                    raise cell_error(GIVEN_TWICE, name)
                record[name] = GIVEN_TWICE  # a fault only if the field is used
    return record


def _lists(value: Any, name: str) -> Iterator[tuple[str, list[Any]]]:
    if isinstance(value, list) and any(isinstance(item, dict | list) for item in value):
        yield name, value
    elif isinstance(value, dict):
        for key, inner in value.items():
            yield from _lists(inner, f"{name}.{key}" if name else key)


def _rows(records: list[Any]) -> Iterator[tuple[int, list[object]]]:
    require_within(len(records), MAX_ROWS, "rows")
    if all(isinstance(record, list) for record in records):
        yield from ((n, list(map(_plain, cells))) for n, cells in enumerate(records, start=1))
        return
    names: dict[str, None] = {}
    for number, record in enumerate(records, start=2):
        if not isinstance(record, dict):
            raise InputError(
                message("item {number} of the list is not a record", number=number - 1), row=number
            )
        if any(isinstance(value, dict | list) for value in record.values()):
            record = records[number - 2] = dict(_flattened(record, ""))
        names.update(dict.fromkeys(record))
        require_within(len(names), MAX_COLUMNS, "columns")
    yield 1, list(names)
    for number, record in enumerate(records, start=2):
        yield number, list(map(record.get, names))


def _flattened(record: dict[str, Any], prefix: str) -> Iterator[tuple[str, object]]:
    for name, value in record.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{name}.")
        else:
            yield prefix + name, _plain(value)


def _plain(value: object) -> object:
    return json.dumps(value, ensure_ascii=False) if isinstance(value, dict | list) else value


FORMAT = FileFormat(lambda file: bool(_START.match(file.text)), _read)
