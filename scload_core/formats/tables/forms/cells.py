"""A table's cells by role, and the names and numbers in them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property

from scload_core.errors import InputError
from scload_core.formats.headings import SAFETY_ROLES
from scload_core.formats.sources.marks import is_error
from scload_core.formats.sources.sheet import Row
from scload_core.formats.tables.choices import Choices
from scload_core.formats.tables.numbers import decimal_mark, number, restore_code, whole_number
from scload_core.formats.tables.table import Table, column_of
from scload_core.message import message

_BLANKS = frozenset(
    spelling
    for word in ("", "-", "--", "–", "—", "?", "n/a", "null", "none", "nan", "\\N")
    for spelling in (word, word.upper(), word.title(), word.replace("nan", "NaN"))
)
_SAFE_BLANKS = _BLANKS - {"?"}  # "not known" is not "no"
_NUMERIC_ROLES = ("x", "y", "bays", "bay_pitch", "metres", "quantity", "sequence", "move", "bay")
_CODE = re.compile(r"[A-Za-z]{1,3}|[-\w]*[0-9][-\w]*", re.ASCII)


class Cells:
    """`further` has the headings of a role's further columns, under keys such as "oversize#7"."""

    def __init__(self, table: Table, choices: Choices, further: Mapping[str, str]) -> None:
        self.table, self.choices = table, choices
        self.rows: Sequence[Row] = table.rows
        self.indices = {
            key: index
            for key, heading in {**(choices.columns or {}), **further}.items()
            if (index := table.index_of(heading)) is not None
        }
        self._keys: dict[str, list[str]] = {}
        self._blanks: dict[str, frozenset[str]] = {}
        for key in self.indices:
            self._keys.setdefault(role := key.partition("#")[0], []).append(key)
            self._blanks[key] = _SAFE_BLANKS if role in SAFETY_ROLES else _BLANKS
        self._columns: dict[str, list[str]] = {}
        self._held_values: dict[str, set[str]] = {}
        self._names: dict[str, str] = {}
        self._spellings: dict[str, str] = {}

    def keep(self, rows: Sequence[Row]) -> None:
        self.rows, self._columns, self._held_values = rows, {}, {}

    def has(self, *roles: str) -> bool:
        return all(role in self.indices for role in roles)

    def keys(self, role: str) -> Sequence[str]:
        return self._keys.get(role, ())

    def heading(self, role: str) -> str:
        return self.table.headings[self.indices[role]]

    def raw_column(self, index: int) -> list[str]:
        return (
            self.table.column(index)
            if self.rows is self.table.rows
            else column_of(self.rows, index)
        )

    def column(self, role: str) -> list[str]:
        """The role's cells, all empty if the table lacks it. Do not change the list."""
        if role not in self.indices:
            return [""] * len(self.rows)
        if role not in self._columns:
            texts, blanks = self.raw_column(self.indices[role]), self._blanks[role] - {""}
            is_plain = blanks.isdisjoint(texts)
            self._columns[role] = texts if is_plain else ["" if t in blanks else t for t in texts]
        return self._columns[role]

    def holds(self, role: str, text: str) -> bool:
        """Whether any of the role's cells is this text, in capitals."""
        if role not in self._held_values:
            self._held_values[role] = set(map(str.upper, self.column(role)))
        return text in self._held_values[role]

    def fields(self, cells: Sequence[str]) -> dict[str, str]:
        blanks = self._blanks
        return {key: "" if cells[i] in blanks[key] else cells[i] for key, i in self.indices.items()}

    def overlong(self) -> list[int]:
        """The indices of the rows with more cells than the header."""
        headed = len(self.table.header.cells)
        if headed in (0, len(self.table.headings)):
            return []
        return [index for index, row in enumerate(self.rows) if len(row.cells) > headed]

    def require_width(self, cells: Sequence[str]) -> None:
        headed = len(self.table.header.cells)
        if 0 < headed < len(cells) and any(cells[headed:]):
            cause = message(
                "the row has {cells} cells and the header {headed}; a cell that holds the "
                "separator needs quotation marks",
                cells=len(cells),
                headed=headed,
            )
            raise InputError(cause)

    def name(self, text: str, what: str) -> str:
        """A block, crane or group. Codes become capitals; other names keep their first spelling."""
        if text not in self._names:
            if not text.strip():
                raise InputError(message("{what} is missing", what=what))
            if is_error(text):
                raise InputError(
                    message("{what} is the spreadsheet's error {text}", what=what, text=text)
                )
            plain = restore_code(" ".join(text.split()))
            spelling = plain.upper() if _CODE.fullmatch(plain) else plain
            self._names[text] = self._spellings.setdefault(plain.casefold(), spelling)
        return self._names[text]

    def whole(self, text: str, what: str) -> int:
        if len(text) < 10 and text.isascii() and text.isdigit():
            return int(text)
        return whole_number(text, what, self._decimal_mark)

    def decimal(self, text: str, what: str) -> float:
        """A length in metres, with or without its unit."""
        return number(text.removesuffix("m").rstrip() or text, what, self._decimal_mark)

    def seconds(self, text: str, what: str) -> float:
        return number(text.removesuffix("s").rstrip() or text, what, self._decimal_mark)

    @cached_property
    def _decimal_mark(self) -> str | None:
        if self.choices.decimal_mark:
            return self.choices.decimal_mark
        texts: Iterable[str] = (
            {text for role in (*_NUMERIC_ROLES, "not_before") for text in self.column(role)}
            if self.indices
            else {text for row in self.rows for text in row.cells[1:]}
        )
        # No bay is a kilometre long, so a mark in a bay pitch is a decimal one.
        pitches = {text + "0" for text in self.column("bay_pitch")}
        proved = decimal_mark([*texts, *pitches])
        if not proved and self.table.sheet.separator == "," and not any("," in t for t in texts):
            return "."
        return proved
