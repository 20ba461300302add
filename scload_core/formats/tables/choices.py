"""What a planner can settle about a table."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

from scload_core.errors import InputError
from scload_core.formats.headings import heading_key
from scload_core.message import message

ALL_VESSELS = ALL_PORTS = "*"
WEIGHT_UNITS = ("kg", "t", "lb")
DECIMAL_MARKS = (".", ",")
NO_HEADER = 0

# A new value for the key gives a different table, so these choices must be guessed again.
_DEPENDENT = {
    "encoding": ("columns", "row_filter", "vessel", "port"),
    "sheet": ("header_row", "form", "columns", "row_filter", "vessel", "port"),
    "header_row": ("columns", "row_filter"),
    "form": ("columns", "row_filter"),
}


@dataclass(frozen=True)
class RowFilter:
    """Keeps the rows that have one of `values` under `heading`. With no heading, keeps all."""

    heading: str = ""
    values: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Choices:
    """How to read a table. Whatever is None is told from the content.

    `columns` maps a role, such as "pod", to the heading of its column. A column about cargo is read
    even if it is not listed there, unless it is in `unused`. `port` is the port of loading, and
    `blocks` are the terminal's, which tell how positions divide.
    """

    encoding: str | None = None
    sheet: str | None = None
    header_row: int | None = None
    form: str | None = None
    columns: Mapping[str, str] | None = None
    position_pattern: str | None = None
    weight_unit: str | None = None
    decimal_mark: str | None = None
    row_filter: RowFilter | None = None
    vessel: str | None = None
    skip_faulty_rows: bool = False
    unused: tuple[str, ...] | None = None
    port: str | None = None
    blocks: tuple[str, ...] = ()

    def with_choice(self, name: str, value: Any, shown: "Choices") -> "Choices":
        """Set one field. `shown` is these choices as the last reading completed them."""
        changed = value != getattr(shown, name)
        reset: dict[str, Any] = dict.fromkeys(_DEPENDENT.get(name, ()) if changed else ())
        return replace(self, **reset, **{name: value})

    def with_role(self, heading: str, role: str, shown: "Choices") -> "Choices":
        """Give the column a role, or none if `role` is empty. The other guesses in `shown` stay."""
        before = shown.columns if self.columns is None else self.columns
        columns = {
            other: name
            for other, name in (before or {}).items()
            if other != role and heading_key(name) != heading_key(heading)
        }
        columns |= {role: heading} if role else {}
        unused = [name for name in self.unused or () if heading_key(name) != heading_key(heading)]
        unused += [] if role else [heading]
        return replace(
            self,
            form=shown.form,
            header_row=shown.header_row,
            columns=columns,
            unused=tuple(unused) or None,
        )


class AmbiguousError(InputError):
    """The table can be read in several ways. `choice` is the field of Choices that settles it."""

    def __init__(
        self, question: str, choice: str, source: str | None = None, row: int | None = None
    ) -> None:
        self.question, self.choice = question, choice
        fix = (
            message("Choose with --{choice}", choice=choice)
            if choice in ("encoding", "sheet", "vessel", "port")
            else message(
                "Open the file in the window, settle it there and save a profile for --profile"
            )
        )
        super().__init__(message("{question}. {fix}", question=question, fix=fix), source, row)


def either(options: Iterable[str]) -> str:
    return reduce(lambda one, other: message("{one} or {other}", one=one, other=other), options)
