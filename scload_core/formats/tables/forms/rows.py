"""Walks a table's rows for a form, and accounts for every one that is not used."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from operator import itemgetter
from typing import Any, TypeVar

from scload_core.errors import InputError
from scload_core.formats.imported import Imported
from scload_core.formats.sources.sheet import Row
from scload_core.formats.tables.choices import AmbiguousError, Choices
from scload_core.formats.tables.forms.non_data import is_non_data, is_total
from scload_core.formats.tables.left_out import Cause, LeftOut
from scload_core.formats.tables.numbers import decimal_mark, number, restore_code, whole_number
from scload_core.formats.tables.table import Table, column_of

Fields = Mapping[str, str]
"""One row's cells by role. It has only the roles that the table has."""

T = TypeVar("T")

_BLANKS = frozenset(
    spelling
    for word in ("", "-", "--", "–", "—", "?", "n/a", "#n/a", "null", "none", "nan", "\\N")
    for spelling in (word, word.upper(), word.title(), word.replace("nan", "NaN"))
)
_NUMERIC_ROLES = ("x", "y", "bays", "bay_pitch", "metres", "quantity", "sequence", "move", "bay")
_CODE = re.compile(r"[A-Za-z]{1,3}|[-\w]*[0-9][-\w]*", re.ASCII)
_FORMULA_ERROR = re.compile(r"#[A-Z/0]+[!?]|###+")
_MAX_EXAMPLES = 5


class SkipRow(Exception):
    """Raised by a form, with a cause and a detail, for a row that is valid but not needed."""


class Rows:
    """`choices` gains each guess as it is made. `made` has what each row became, by its number."""

    def __init__(self, source: str, table: Table, choices: Choices) -> None:
        self.source, self.table, self.choices = source, table, choices
        self.left_out: list[LeftOut] = []
        self.vessels: tuple[str, ...] = ()
        self.vessel = self.voyage = ""
        self.number = 0
        self.made: dict[int, object] = {}
        self._indices = {
            role: index
            for role, heading in (choices.columns or {}).items()
            if (index := table.index_of(heading)) is not None
        }
        self._warnings: dict[str, list[str]] = {}
        self._names: dict[str, str] = {}
        self._spellings: dict[str, str] = {}
        self.rows: list[Row] = []
        for row in table.rows:
            if row.cells == table.header.cells or is_total(row.cells):
                self.leave_out(row.number, Cause.NOT_DATA, _excerpt(row.cells))
            else:
                self.rows.append(row)

    def has(self, *roles: str) -> bool:
        return all(role in self._indices for role in roles)

    def column(self, role: str) -> list[str]:
        """The role's cells, all empty if the table lacks it."""
        if role not in self._indices:
            return [""] * len(self.rows)
        texts = column_of(self.rows, self._indices[role])
        return texts if _BLANKS.isdisjoint(texts) else ["" if t in _BLANKS else t for t in texts]

    def record_guess(self, **guesses: Any) -> None:
        self.choices = replace(self.choices, **guesses)

    def leave_out(self, row: int, cause: Cause, detail: str = "") -> None:
        self.left_out.append(LeftOut(row, cause, detail))

    def warn(self, warning: str, example: str = "") -> None:
        """Warnings of one wording are joined, with a few of their examples."""
        self._warnings.setdefault(warning, []).extend([example] if example else [])

    def read(self, parse: Callable[[Fields], T]) -> list[T]:
        roles, pick = tuple(self._indices), itemgetter(*self._indices.values())

        def parse_cells(cells: tuple[str, ...]) -> T:
            texts = pick(cells)
            if not _BLANKS.isdisjoint(texts):
                texts = ["" if text in _BLANKS else text for text in texts]
            return parse(dict(zip(roles, texts, strict=True)))

        return self.read_cells(parse_cells)

    def read_cells(self, parse: Callable[[tuple[str, ...]], T]) -> list[T]:
        """What `parse` makes of each row. Its errors are given the row's number."""
        width, items = len(self.table.headings), []
        headed = len(self.table.header.cells) if self.table.header.cells else width
        for index, row in enumerate(self.rows):
            self.number, cells = row
            try:
                if len(cells) > headed and any(cells[headed:]):
                    raise InputError(
                        f"the row has {len(cells)} cells and the header {headed}; a cell that "
                        "holds the separator needs quotation marks"
                    )
                items.append(parse(cells + ("",) * (width - len(cells))))
                self.made[row.number] = items[-1]
            except (SkipRow, InputError) as error:
                self._skip_or_raise(index, error)
        if not items:
            raise InputError(self._why_empty())
        return items

    def _skip_or_raise(self, index: int, error: SkipRow | InputError) -> None:
        if is_non_data(self.rows, index):
            self.leave_out(self.number, Cause.NOT_DATA, _excerpt(self.rows[index].cells))
        elif isinstance(error, SkipRow):
            self.leave_out(self.number, *error.args)
        elif isinstance(error, AmbiguousError):
            raise AmbiguousError(error.question, error.choice, row=self.number) from None
        elif self.choices.skip_faulty_rows:
            self.leave_out(self.number, Cause.FAULTY, error.cause)
        else:
            raise InputError(error.cause, row=self.number) from None

    def _why_empty(self) -> str:
        if not self.left_out:
            return "the table has headings but no rows"
        return f"every row is left out, such as {self.left_out[0]}"

    def name(self, text: str, what: str) -> str:
        """A block, crane or group. Codes become capitals; other names keep their first spelling."""
        if text not in self._names:
            if not text:
                raise InputError(f"{what} is missing")
            if _FORMULA_ERROR.fullmatch(text):
                raise InputError(f"{what} is the spreadsheet's error {text}")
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

    @cached_property
    def _decimal_mark(self) -> str | None:
        if self.choices.decimal_mark:
            return self.choices.decimal_mark
        texts: Iterable[str] = (
            {text for role in _NUMERIC_ROLES for text in self.column(role)}
            if self._indices
            else {text for row in self.rows for text in row.cells[1:]}
        )
        # No bay is a kilometre long, so a mark in a bay pitch is a decimal one.
        pitches = {text + "0" for text in self.column("bay_pitch")}
        proved = decimal_mark([*texts, *pitches])
        if not proved and self.table.sheet.separator == "," and not any("," in t for t in texts):
            return "."
        return proved

    def imported(self, kind: str, **content: Any) -> Imported:
        # Rows that were filtered on purpose go last, so that they do not bury the others.
        self.left_out.sort(
            key=lambda out: (out.cause in (Cause.FILTERED, Cause.OTHER_VESSEL), out.row)
        )
        return Imported(
            source=self.source,
            kind=kind,
            vessel=self.vessel,
            voyage=self.voyage,
            warnings=tuple(_joined(*warning) for warning in self._warnings.items()),
            left_out=tuple(map(str, self.left_out)),
            **content,
        )


def _joined(warning: str, examples: list[str]) -> str:
    more = len(examples) - _MAX_EXAMPLES
    listed = ", ".join(examples[:_MAX_EXAMPLES]) + (f" and {more:,} more" if more > 0 else "")
    return f"{warning}: {listed}" if examples else warning


def _excerpt(cells: Iterable[str]) -> str:
    return " ".join(filter(None, cells))[:60]
