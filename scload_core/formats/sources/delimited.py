"""CSV and TSV: text with commas, semicolons, tabs or bars between the cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice, repeat

from scload_core.errors import InputError
from scload_core.formats.file_format import FileFormat, RawFile
from scload_core.formats.headings import role_of
from scload_core.formats.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, require_within
from scload_core.formats.sources.sheet import (
    MAX_TITLE_ROWS,
    Sheet,
    Sheets,
    collect_rows,
)
from scload_core.message import message

_SEPARATORS = "\t;|,"
_DECLARED = re.compile(r'"?sep=([^\r\n"])"?[ \t]*(?=[\r\n])', re.IGNORECASE)
_LINE = re.compile(r"[^\r\n]*+(?:\r\r\n|\r\n?|\n)|[^\r\n]+")
_NOT_PLAIN = '"\v\f\x1c\x1d\x1e\x85\u2028\u2029'  # all but the first end a line for splitlines
_SAMPLE = 100_000
_MAX_EMPTY_ROWS = 1_048_576  # a spreadsheet may save all the rows that it has


def _read(file: RawFile) -> Sheets:
    text = file.text
    lines = max(text.count("\n"), text.count("\r"))
    require_within(lines - _MAX_EMPTY_ROWS, MAX_ROWS, "rows")
    if declared := _DECLARED.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda mark: _separator_score(text[:_SAMPLE], mark))
    # Rough counts refuse a far too large file early; collect_rows applies the exact limits.
    require_within(text.count(separator) // 4, MAX_CELLS, "cells")
    if lines > MAX_ROWS + MAX_TITLE_ROWS:
        filled = islice(_quoted_records(text, separator), MAX_ROWS + MAX_TITLE_ROWS + 1)
        require_within(sum(1 for _ in filled) - MAX_TITLE_ROWS, MAX_ROWS, "rows")
    records = _records if lines <= MAX_ROWS else _quoted_records
    return (Sheet(collect_rows(records(text, separator)), separator=separator),)


def _separator_score(sample: str, separator: str) -> tuple[int, int]:
    """The most known headings in a row, then how many rows share one width."""
    lines = (line for line in sample.splitlines() if line.strip())
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    rows = [row for row in islice(reader, MAX_TITLE_ROWS) if len(row) > 1]
    known = (len(set(filter(None, map(role_of, row[:MAX_COLUMNS])))) for row in rows)
    most_known = max(known, default=0)
    return most_known if most_known > 2 else 0, max(Counter(map(len, rows)).values(), default=0)


def _records(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """Text without quotation marks can simply be split."""
    if not any(map(text.__contains__, _NOT_PLAIN)) and "\r\r" not in text:
        lines = text.splitlines()
        if max(map(len, lines), default=0) <= MAX_COLUMNS and separator != " ":
            return enumerate(map(str.split, lines, repeat(separator)), start=1)
    return _quoted_records(text, separator)


def _quoted_records(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    ended = False

    def lines() -> Iterator[str]:
        nonlocal ended
        for match in _LINE.finditer(text):
            if len(line := match[0]) > MAX_COLUMNS:
                require_within(line.count(separator) // 10, MAX_COLUMNS, "columns")
            yield line
        ended = True

    reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            if ended or (reader.line_num > number and _spans_rows(cells, separator)):
                cause = message('a quotation mark (") is opened and not closed')
                raise InputError(cause, row=number)
            if any(cells):
                yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        cause = message('a cell is too long, or a quotation mark (") is opened and not closed')
        raise InputError(cause, row=number) from None


def _spans_rows(cells: list[str], separator: str) -> bool:
    """Whether a cell of several lines is really several rows between two stray quotes."""
    enough = max(len(cells) - 1, 3)
    return any("\n" in cell and cell.count(separator) >= enough for cell in cells)


FORMAT = FileFormat(lambda _: True, _read)
