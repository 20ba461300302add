"""What calamine does not tell of a sheet: errors, formulas without a value and hidden rows."""

import re
from dataclasses import dataclass, field

from scload_core.errors import InputError
from scload_core.formats.limits import MAX_CELLS, require_size, require_within
from scload_core.message import message

HAS_PASSWORD = message("the workbook has a password; save a copy without one")
NO_VALUE = "#FORMULA?"
"""Stands for a formula that was saved without its value."""
GIVEN_TWICE = "#TWICE?"
"""Stands for a JSON field that one record gives twice, with different values."""
ERROR_CODES = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
"""As the binary workbooks store them. Any other code counts as #N/A."""

# Spreadsheets translate their errors: #WERT!, #NV, #N/D.
_ERROR = re.compile(
    r"#[^\s\d#]\S{1,18}[!?]|#(\w[/.]\w|NV|NA|GETTING_DATA|PUUTTUU|YOK|HIÁNYZIK|NENÍ\w+)"
    r"|#{3,}|Err:[0-9]{3}",
    re.I,
)


def is_error(text: str) -> bool:
    return _ERROR.fullmatch(text) is not None


def cell_error(text: str, heading: str) -> InputError:
    """What to tell the planner of a cell for which `is_error` holds."""
    if text == NO_VALUE:
        cause = message(
            "'{heading}' is a formula without a value. Open the file in a spreadsheet and save it",
            heading=heading,
        )
    elif text == GIVEN_TWICE:
        cause = message(
            "the record gives '{heading}' twice, with different values", heading=heading
        )
    else:
        cause = message("'{heading}' is the spreadsheet's error {text}", heading=heading, text=text)
    return InputError(cause)


def damaged() -> InputError:
    return InputError(message("the workbook is damaged or cut short"))


@dataclass
class Marks:
    """One sheet, as measured before it is read. Rows and columns count from 1.

    `rows` and `columns` bound the cells with a value, and `text` is the length of the texts that
    calamine would copy. `merged` gives the last row of the merged cell that starts at each place.
    """

    rows: int = 0
    columns: int = 0
    text: int = 0
    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    merged: dict[tuple[int, int], int] = field(default_factory=dict)
    hidden: list[range] = field(default_factory=list)

    def reach(self, row: int, column: int) -> None:
        if row <= self.rows and column <= self.columns:
            return
        self.rows, self.columns = max(self.rows, row), max(self.columns, column)
        if self.rows * self.columns > MAX_CELLS:
            raise InputError(
                message(
                    "too large: a sheet reaches row {rows:,} and column {columns:,}, and scload "
                    "reads at most {limit:,} cells. Delete stray cells far from the table",
                    rows=self.rows,
                    columns=self.columns,
                    limit=MAX_CELLS,
                )
            )

    def add_error(self, row: int, column: int, text: str) -> None:
        self.reach(row, column)
        self.errors[row, column] = text if is_error(text) else "#VALUE!"

    def hide(self, row: int, count: int = 1) -> None:
        self.hidden.append(range(row, row + count))


def require_small(sheets: list[Marks]) -> None:
    require_within(sum(sheet.rows * sheet.columns for sheet in sheets), MAX_CELLS, "cells")
    require_size(sum(sheet.text for sheet in sheets))
