"""What a planner can settle about a table."""

from collections.abc import Mapping
from dataclasses import dataclass

from scload_core.errors import InputError

ALL_VESSELS = "*"
WEIGHT_UNITS = ("kg", "t", "lb")
DECIMAL_MARKS = (".", ",")
NO_HEADER = 0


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
