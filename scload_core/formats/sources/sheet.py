"""A table as it stands in the file, before any meaning is given to it."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from scload_core.formats.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, require_within

MAX_TITLE_ROWS = 100

_PLAIN_CHARACTERS: dict[int, int | None] = {
    **dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\xad")),  # invisible
    **dict.fromkeys(map(ord, "\xa0\u2007\u2009\u202f\u3000"), ord(" ")),
    **{wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)},  # full-width ASCII
    **dict.fromkeys(range(0xD800, 0xE000), 0xFFFD),  # lone surrogates from JSON cannot be saved
}


class Row(NamedTuple):
    """`number` counts from 1, as a spreadsheet or an editor shows it."""

    number: int
    cells: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Sheet:
    """The rows that are not empty. `separator` is empty unless the file is delimited text."""

    rows: tuple[Row, ...]
    name: str = ""
    separator: str = ""
    hidden: bool = False


Sheets = tuple[Sheet, ...]


class _Texts(dict[object, str]):
    """Cleans each value once, so that equal cells share one string."""

    def __missing__(self, value: object) -> str:
        if len(self) > 100_000:
            self.clear()
        if not isinstance(value, str):
            text = _as_text(value)
        elif (text := value.strip())[:1] in "='" or not text.isascii():
            text = _plain(text)
        self[value] = text
        return text


def collect_rows(numbered: Iterable[tuple[int, Iterable[object]]]) -> tuple[Row, ...]:
    """The rows as text, up to the limits."""
    text_of, rows, widest, max_rows = _Texts().__getitem__, list[Row](), 0, 0
    for number, values in numbered:
        if any(cells := tuple(map(text_of, values))):
            rows.append(Row(number, cells))
            if len(cells) > widest or len(rows) > max_rows:
                widest = max(widest, len(cells))
                max_rows = min(MAX_ROWS + MAX_TITLE_ROWS, MAX_CELLS // widest)
                require_within(widest, MAX_COLUMNS, "columns")
                require_within(len(rows) - MAX_TITLE_ROWS, MAX_ROWS, "rows")
                require_within(len(rows) * widest, MAX_CELLS, "cells")
    return tuple(rows)


def _as_text(value: object) -> str:
    if isinstance(value, float):
        if value.is_integer():
            return str(int(value))
        text = f"{value:.12g}"
        # A fourth decimal keeps a true number from passing for thousands, as 3.375 would.
        return text + "0" if text[-4:-3] == "." else text
    if isinstance(value, int):
        return str(int(value))
    return "" if value is None else str(value)


def _plain(text: str) -> str:
    text = unicodedata.normalize("NFC", text.translate(_PLAIN_CHARACTERS)).strip()
    # Two ways in which exports keep a spreadsheet from stripping leading zeros.
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1].strip()
    return text[1:] if text.startswith("'") and text[1:].isdigit() else text
