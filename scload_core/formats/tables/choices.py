"""What a planner can settle about a table."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from scload_core.errors import InputError
from scload_core.formats.headings import heading_key

ALL_VESSELS = "*"
WEIGHT_UNITS = ("kg", "t", "lb")
DECIMAL_MARKS = (".", ",")
NO_HEADER = 0

# A new value for the key gives a different table, so these choices must be guessed again.
_DEPENDENT = {
    "encoding": ("columns", "row_filter", "vessel"),
    "sheet": ("header_row", "form", "columns", "row_filter", "vessel"),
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

    `columns` maps a role, such as "pod", to the heading of its column.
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
        return replace(self, form=shown.form, header_row=shown.header_row, columns=columns)


class AmbiguousError(InputError):
    """The table can be read in several ways. `choice` is the field of Choices that settles it."""

    def __init__(
        self, question: str, choice: str, source: str | None = None, row: int | None = None
    ) -> None:
        self.question, self.choice = question, choice
        fix = (
            f"Choose with --{choice}"
            if choice in ("encoding", "sheet", "vessel")
            else "Open the file in the window, settle it there and save a profile for --profile"
        )
        super().__init__(f"{question}. {fix}", source, row)
