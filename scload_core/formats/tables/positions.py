"""Yard positions written as one text.

A pattern has B for the block, Y for the bay, R for the row and T for the tier. In BBYYRT each
letter is one character; in B-Y-R-T the parts have any length and stand apart.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache, lru_cache
from itertools import groupby, starmap
from typing import Any

from scload_core.errors import InputError
from scload_core.formats.tables.numbers import restore_code
from scload_core.message import message

GUESSED_PATTERNS = (
    "B-Y-R-T",
    "BBYYRT",
    "BBYYRTT",
    "BBYYRRT",
    "BBYYRRTT",
    "BBBYYRT",
    "BBBYYRTT",
    "BBBYYRRT",
    "BYYRT",
    "B-Y",
)
PATTERNS = (*GUESSED_PATTERNS, "BYYRRT", "BYYRRTT", "B-R-Y-T", "BBRYYT")

USUAL = GUESSED_PATTERNS[:3]
MAX_TIER = 12
_MAX_LENGTH = 60
_BATCH = 500
_SEPARATOR = r"[-./_:\s]+"
_PARTS = {"B": r".+?", "Y": r"[0-9]{1,4}", "R": r"[0-9]{1,3}|[A-Za-z]", "T": r"[0-9]{1,2}"}
_YARD_PREFIX = re.compile(r"Y-[A-Z][A-Z0-9]+-", re.IGNORECASE)
_TIER_DOT = re.compile(r"\.(?=[0-9]{1,2}$)")
_LETTERED_BAY = r"[A-Za-z][0-9]"
_SHIP_CELL = re.compile(r"[0-9]{1,3}[0-2][0-9](?:0[2468]|[127-9][02468])")
# It has a digit, and is not on a vessel, a truck or a train.
MAY_BE_A_SLOT = re.compile(r"(?![VTR]-[A-Z])\D*\d", re.IGNORECASE)


Position = tuple[str, int, int, int]
"""Block, bay, row and tier. The last two are 0 where the pattern has none."""


def row_number(text: str) -> int | None:
    """Rows count on in letters after 9: A is 10."""
    return int(text, 36) if len(text) == 1 and text.isascii() and text.isalpha() else None


def lettered_bay(text: str) -> int | None:
    """Two characters reach beyond bay 99 in the same way: A0 is 100."""
    return int(text[0], 36) * 10 + int(text[1]) if re.fullmatch(_LETTERED_BAY, text) else None


def may_be_ship_cells(texts: Iterable[str]) -> bool:
    """Whether all end in a ship's row and tier. In a yard, half of the tiers would be odd."""
    return any(texts) and all(map(_SHIP_CELL.fullmatch, filter(None, texts)))


def parse_column(
    texts: Sequence[str], pattern: str, bay_of: Callable[[str, int], object]
) -> tuple[list[Any], list[int], list[int]]:
    """Bays, rows and tiers. The bay is None where a text is left to `parse_position`."""
    if "T" not in pattern:
        return [None] * len(texts), [0] * len(texts), [0] * len(texts)
    plain = compile_pattern(pattern).pattern.replace(r"\s", " ")
    plain = plain.replace(f"<T>{_PARTS['T']}", "<T>1[0-2]|0?[1-9]").replace(
        "<T>[0-9]{1}", "<T>[1-9]"
    )
    plain = plain.replace("<T>[0-9]{2}", "<T>1[0-2]|0[1-9]").replace("<B>.+?", r"<B>[^\W_]++")
    lines = re.compile(rf"(?:{plain}|.*)\n")
    order = [lines.groupindex[letter] - 1 for letter in "BYRT"]
    bay = cache(lambda block, text: bay_of(block, int(text)) if text.strip("0") else None)
    number = cache(lambda text: _number(text or "0"))
    bays, rows, tiers = list[Any](), list[int](), list[int]()
    for start in range(0, len(texts), _BATCH):
        batch = texts[start : start + _BATCH]
        if max(map(len, batch)) > _MAX_LENGTH or "\n" in "".join(batch):
            batch = [""] * len(batch)
        parts = list(zip(*lines.findall("\n".join(batch) + "\n"), strict=True))
        blocks, bay_texts, row_texts, tier_texts = (parts[index] for index in order)
        bays += starmap(bay, zip(blocks, bay_texts, strict=True))
        rows += map(number, row_texts)
        tiers += map(number, tier_texts)
    return bays, rows, tiers


def parse_position(text: str, pattern: str, *, lettered: bool = False) -> Position | None:
    """The position, or None if the text does not follow the pattern."""
    if len(text) > _MAX_LENGTH:
        return None
    if text[1:2] == "-" and (prefix := _YARD_PREFIX.match(text)):
        slot = text[prefix.end() :]  # in which a dot may set the tier apart: 1A10A.1
        found = _parse(slot, pattern, lettered) or _parse(
            _TIER_DOT.sub("", slot), pattern, lettered
        )
        return found or _parse(text, pattern, lettered)
    return _parse(text, pattern, lettered)


def other_pattern(text: str) -> str | None:
    """The pattern of a position that is written in a usual way, whatever the others follow."""
    if MAY_BE_A_SLOT.match(text):
        for pattern in USUAL if _YARD_PREFIX.match(text) else USUAL[:2]:
            if parse_position(text, pattern):
                return pattern
    return None


def example_of(pattern: str) -> str:
    """Block A2, bay 22, row 5, tier 1, as the pattern writes it."""
    parts = {"B": "A2", "Y": "22", "R": "5", "T": "1"}
    if "-" in pattern:
        return "-".join(parts[letter] for letter in pattern.split("-"))
    widths = ((letter, len(list(run))) for letter, run in groupby(pattern))
    return "".join(parts[letter].rjust(width, "0")[:width] for letter, width in widths)


def _parse(text: str, pattern: str, lettered: bool) -> Position | None:
    if "-" not in pattern and (text := restore_code(text)).isdigit():
        text = text.zfill(len(pattern))  # spreadsheets strip leading zeros
    if not (match := compile_pattern(pattern, lettered).fullmatch(text)):
        return None
    if lettered and "-" not in pattern and match["B"].isalpha():  # a word, such as CFS012
        return None
    if not (bay := lettered_bay(match["Y"]) if lettered else _number(match["Y"])):
        return None
    if "T" not in pattern:
        return match["B"], bay, 0, 0
    if not 1 <= (tier := _number(match["T"])) <= MAX_TIER:
        return None
    return match["B"], bay, _number(match["R"]), tier


@lru_cache(maxsize=1024)
def _number(text: str) -> int:
    return int(text, 10 if text.isdigit() else 36)


@lru_cache(maxsize=64)
def compile_pattern(pattern: str, lettered: bool = False) -> re.Pattern[str]:
    runs = [(letter, len(list(run))) for letter, run in groupby(pattern) if letter != "-"]
    if sorted(letter for letter, _ in runs) not in (list("BY"), list("BRTY")):
        raise InputError(
            message(
                "'{pattern}' is not a position pattern: write B, Y, R and T for block, bay, "
                "row and tier, as in BBYYRT or B-Y-R-T",
                pattern=pattern,
            )
        )
    if "-" in pattern:
        parts = _PARTS if len(runs) == 4 else {**_PARTS, "B": r"[^\W_]+"}
        text = _SEPARATOR.join(f"(?P<{letter}>{parts[letter]})" for letter, _ in runs)
    else:
        text = "".join(f"(?P<{letter}>{_packed(letter, width)})" for letter, width in runs)
    if lettered:
        text = re.sub(r"<Y>[^)]*", f"<Y>{_LETTERED_BAY}", text)
    return re.compile(text)


def _packed(letter: str, width: int) -> str:
    has_letters = letter == "B" or (letter == "R" and width == 1)
    return f"[0-9{'A-Za-z' if has_letters else ''}]{{{width}}}"
