"""Where in the yard a row stands: in separate columns, or in one text."""

from contextlib import suppress
from functools import cache
from itertools import compress, count
from operator import not_

from scload_core.errors import InputError
from scload_core.formats.tables import positions
from scload_core.formats.tables.forms.columns import Columns
from scload_core.formats.tables.forms.rows import Fields, Rows, SkipRow
from scload_core.formats.tables.left_out import Cause
from scload_core.formats.tables.position_guess import guess_pattern
from scload_core.formats.tables.positions import Position, parse_position
from scload_core.message import message
from scload_core.model import SET_ASIDE, YardBay
from scload_core.model.validation import MAX_BAYS

_BLOCK, _ROW, _TIER = message("the block"), message("the row"), message("the tier")
_PARTS = {
    "": (_BLOCK, message("the bay")),
    "start_": (message("the start block"), message("the start bay")),
    "finish_": (message("the finish block"), message("the finish bay")),
    "from_": (message("the from block"), message("the from bay")),
    "to_": (message("the to block"), message("the to bay")),
}
_LETTERED = message("Bays with a letter count on after 99, so that A0 is bay 100")


class Places:
    def __init__(self, rows: Rows) -> None:
        self._rows = rows
        self._pattern = ""
        self._bay = cache(lambda block, bay: YardBay(rows.name(block, _BLOCK), bay))
        separate = rows.has("block", "bay") and any(rows.column("bay"))
        if rows.has("position") and not (separate and rows.has("row", "tier")):
            texts = rows.column("position")
            if any(texts) or not separate:
                blocks = {*rows.choices.blocks, *filter(None, rows.column("block"))}
                chosen = rows.choices.position_pattern
                self._pattern = chosen or guess_pattern(texts, blocks)
                positions.compile_pattern(self._pattern)
                rows.record_guess(position_pattern=self._pattern)

    def slot(self, fields: Fields, subject: str) -> tuple[YardBay, int, int]:
        """Bay, row and tier. Without a row or a tier the stack is not known."""
        if self._pattern:
            return self._from_text(fields["position"], subject)
        if not (fields["block"] and fields["bay"]):
            raise SkipRow(Cause.NO_POSITION, subject)
        return bay_of(self._rows, fields, ""), *self._row_and_tier(fields)

    def slots(self, columns: Columns) -> tuple[list[YardBay], list[int], list[int]]:
        """The bay, the row and the tier of every container."""
        rows = self._rows
        subjects = rows.column("container")
        if not self._pattern:
            return self._from_columns(columns, subjects)
        texts = rows.column("position")
        bays, yard_rows, tiers = positions.parse_column(texts, self._pattern, self._bay)
        for index in compress(count(), map(not_, bays)):
            slot = columns.parse_row(index, self._from_text, texts[index], subjects[index])
            bays[index], yard_rows[index], tiers[index] = slot or (None, 0, 0)
        if positions.may_be_ship_cells(texts):
            rows.warn(message("The positions may be ship cells and not yard slots"), texts[0])
        return bays, yard_rows, tiers

    def _from_columns(
        self, columns: Columns, subjects: list[str]
    ) -> tuple[list[YardBay], list[int], list[int]]:
        rows = self._rows
        for role in ("block", "bay"):
            for index in compress(count(), map(not_, rows.column(role))):
                columns.faults.setdefault(index, SkipRow(Cause.NO_POSITION, subjects[index]))
        bays = columns.parse_distinct(
            lambda fields: bay_of(rows, fields, ""), columns.texts(("block", "bay"))
        )
        stacked = columns.parse_distinct(self._row_and_tier, columns.texts(("row", "tier")))
        yard_rows, tiers = ([slot[part] if slot else 0 for slot in stacked] for part in (0, 1))
        if rows.has("position"):
            with suppress(InputError):  # positions in an unknown pattern contradict nothing
                self._compare(columns, list(zip(bays, yard_rows, tiers, strict=True)))
        return bays, yard_rows, tiers

    def _compare(self, columns: Columns, slots: list[tuple[YardBay, int, int]]) -> None:
        texts = self._rows.column("position")
        pattern = guess_pattern(texts, set(self._rows.column("block")))
        warning = message("The position disagrees with block, bay, row and tier, which are used")
        written = positions.parse_column(texts, pattern, self._bay)
        for index, (slot, bay, row, tier) in enumerate(zip(slots, *written, strict=True)):
            if bay and slot[0] and tier and (bay.bay, row, tier) != (slot[0].bay, *slot[1:]):
                columns.parse_row(index, self._rows.warn_of_row, warning, texts[index])

    def _row_and_tier(self, fields: Fields) -> tuple[int, int]:
        rows, row_text, tier_text = self._rows, fields.get("row"), fields.get("tier")
        if not (row_text and tier_text):
            return 0, SET_ASIDE
        row = _within(_ROW, positions.row_number(row_text) or rows.whole(row_text, _ROW), 0, 999)
        tier = _within(_TIER, rows.whole(tier_text, _TIER), SET_ASIDE, 99)
        if tier > positions.MAX_TIER:
            rows.warn_of_row(message("A tier higher than any yard stacks"), tier_text)
        return row, tier

    def _from_text(self, text: str, subject: str) -> tuple[YardBay, int, int]:
        if not text:
            raise SkipRow(Cause.NO_POSITION, subject)
        position = parse_position(text, self._pattern) or self._in_other_pattern(text)
        if not position and (position := parse_position(text, self._pattern, lettered=True)):
            self._rows.warn_of_row(_LETTERED, text)
        if not position:
            raise SkipRow(
                Cause.NOT_A_SLOT, message("{subject} at {text}", subject=subject, text=text)
            )
        block, bay, row, tier = position
        return (
            self._bay(block, _within(_PARTS[""][1], bay, 1, MAX_BAYS)),
            _within(_ROW, row, 0, 999),
            tier,
        )

    def _in_other_pattern(self, text: str) -> Position | None:
        """Some yards write the positions of each area in a way of its own."""
        is_guessed = self._pattern in positions.GUESSED_PATTERNS
        if not (is_guessed and (other := positions.other_pattern(text))):
            return None
        warning = message(
            "Positions that do not follow {pattern}, read as {other}",
            pattern=self._pattern,
            other=other,
        )
        self._rows.warn_of_row(warning, text)
        return parse_position(text, other)


def bay_of(rows: Rows, fields: Fields, prefix: str) -> YardBay:
    """The bay in two columns, such as `start_block` and `start_bay` for the prefix "start_"."""
    the_block, the_bay = _PARTS[prefix]
    block = rows.name(fields.get(prefix + "block", ""), the_block)
    text = fields.get(prefix + "bay", "")
    if bay := positions.lettered_bay(text):
        rows.warn_of_row(_LETTERED, text)
    elif (bay := rows.whole(text, the_bay)) < 1:
        raise InputError(message("{what} must be 1 or more, not {bay}", what=the_bay, bay=bay))
    return YardBay(block, _within(the_bay, bay, 1, MAX_BAYS))


def _within(what: str, value: int, low: int, high: int) -> int:
    if not low <= value <= high:
        raise InputError(
            message(
                "{what} must be from {low:,} to {high:,}, not {value}",
                what=what,
                low=low,
                high=high,
                value=value,
            )
        )
    return value
