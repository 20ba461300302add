"""A table as it stands in the file, before any meaning is given to it."""

import unicodedata
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import compress, islice, repeat
from typing import Any, NamedTuple

from scload_core.formats.formulas import unescape_formula
from scload_core.formats.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, require_within

MAX_TITLE_ROWS = 100
_BATCH = 256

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
    hidden_rows: tuple[range, ...] = ()

    def hidden_among(self, numbers: Collection[int]) -> list[int]:
        end = self.rows[-1].number + 1 if self.rows else 0
        spans = (range(span.start, min(span.stop, end)) for span in self.hidden_rows)
        return [number for span in spans for number in span if number in numbers]


Sheets = tuple[Sheet, ...]


class _Texts(dict[object, str]):
    """Cleans each value once, so that equal cells share one string."""

    def __missing__(self, value: object) -> str:
        if not isinstance(value, str):
            text = _as_text(value)
        elif (text := value.strip())[:1] in "='" or not text.isascii():
            text = _plain(text)
        self[value] = text
        return text

    def of_column(self, values: Sequence[Any]) -> Iterable[str]:
        """The same for many values. Plain ASCII, as most columns are, needs no call for each."""
        if len(self) > 100_000:
            self.clear()
        try:
            joined = "".join(values)
        except TypeError:
            if set(map(type, values)) == {float} and all(map(float.is_integer, values)):
                return map(str, map(int, values))
            return map(self.__getitem__, values)
        is_plain = joined.isascii() and "=" not in joined and "'" not in joined
        is_varied = len(set(values[:32])) > 24  # so that sharing would save no memory
        return map(str.strip if is_plain and is_varied else self.__getitem__, values)


def collect_rows(numbered: Iterable[tuple[int, Sequence[object]]]) -> tuple[Row, ...]:
    """The rows as text, up to the limits."""
    texts, rows, widest, remaining = _Texts(), list[Row](), 0, iter(numbered)
    new_row: Any = tuple.__new__  # quicker than Row()
    while batch := list(islice(remaining, _BATCH)):
        numbers, values = zip(*batch, strict=True)
        if len(set(map(len, values))) == 1 and values[0]:
            cells = list(zip(*map(texts.of_column, zip(*values, strict=True)), strict=True))
        else:
            cells = [tuple(texts.of_column(row)) for row in values]
        filled = list(map(any, cells))
        rows += map(new_row, repeat(Row), compress(zip(numbers, cells, strict=True), filled))
        widest = max(widest, max(map(len, compress(cells, filled)), default=0))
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
    return text[1:] if text.startswith("'") and text[1:].isdigit() else unescape_formula(text)
