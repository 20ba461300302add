"""Where in the yard a row stands: in separate columns, or in one text."""

from functools import cache

from scload_core.errors import InputError
from scload_core.formats.tables.forms.rows import Fields, Rows, SkipRow
from scload_core.formats.tables.left_out import Cause
from scload_core.formats.tables.positions import (
    GUESSED_PATTERNS,
    Position,
    compile_pattern,
    guess_pattern,
    other_pattern,
    parse_position,
    row_number,
)
from scload_core.model import SET_ASIDE, YardBay


class Places:
    def __init__(self, rows: Rows) -> None:
        self._rows = rows
        self._pattern = ""
        self._bay = cache(lambda block, bay: YardBay(rows.name(block, "the block"), bay))
        separate = rows.has("block", "bay") and any(rows.column("bay"))
        if rows.has("position") and not (separate and rows.has("row", "tier")):
            texts = rows.column("position")
            if any(texts) or not separate:
                self._pattern = rows.choices.position_pattern or guess_pattern(texts)
                compile_pattern(self._pattern)
                rows.record_guess(position_pattern=self._pattern)

    def slot(self, fields: Fields, subject: str) -> tuple[YardBay, int, int]:
        """Bay, row and tier. Without a row or a tier the stack is not known."""
        rows = self._rows
        if self._pattern:
            if not (text := fields["position"]):
                raise SkipRow(Cause.NO_POSITION, subject)
            position = parse_position(text, self._pattern) or self._in_other_pattern(text)
            if not position:
                raise SkipRow(Cause.NOT_A_SLOT, f"{subject} at {text}")
            block, bay, row, tier = position
            return self._bay(block, bay), row, tier
        if not (fields["block"] and fields["bay"]):
            raise SkipRow(Cause.NO_POSITION, subject)
        yard_bay = bay_of(rows, fields, "")
        row_text, tier_text = fields.get("row"), fields.get("tier")
        if not (row_text and tier_text):
            return yard_bay, 0, SET_ASIDE
        row = row_number(row_text) or rows.whole(row_text, "the row")
        return yard_bay, row, rows.whole(tier_text, "the tier")

    def _in_other_pattern(self, text: str) -> Position | None:
        """Some yards write the positions of each area in a way of its own."""
        pattern = other_pattern(text) if self._pattern in GUESSED_PATTERNS else None
        if pattern is None:
            return None
        warning = f"Positions that do not follow {self._pattern}, read as {pattern}"
        self._rows.warn(warning, f"{text} (row {self._rows.number})")
        return parse_position(text, pattern)


def bay_of(rows: Rows, fields: Fields, prefix: str) -> YardBay:
    """The bay in two columns, such as `start_block` and `start_bay` for the prefix "start_"."""
    what = "the " + prefix.replace("_", " ")
    block = rows.name(fields.get(prefix + "block", ""), what + "block")
    bay = rows.whole(fields.get(prefix + "bay", ""), what + "bay")
    if bay < 1:
        raise InputError(f"{what}bay must be 1 or more, not {bay}")
    return YardBay(block, bay)
