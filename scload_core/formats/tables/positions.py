"""Yard positions written as one text.

A pattern has B for the block, Y for the bay, R for the row and T for the tier. In BBYYRT each
letter is one character; in B-Y-R-T the parts have any length and stand apart.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby

from scload_core.errors import InputError
from scload_core.formats.tables.choices import AmbiguousError
from scload_core.formats.tables.numbers import restore_code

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
PATTERNS = (*GUESSED_PATTERNS, "B-R-Y-T", "BBRYYT")

_USUAL = GUESSED_PATTERNS[:3]
_MAX_TIER = 12
_MAX_LENGTH = 60
_SAMPLE = 500
_SEPARATOR = r"[-./_:\s]+"
_PARTS = {"B": r".+?", "Y": r"[0-9]{1,4}", "R": r"[0-9]{1,3}|[A-Za-z]", "T": r"[0-9]{1,2}"}
_YARD_PREFIX = re.compile(r"Y-[A-Z][A-Z0-9]+-", re.IGNORECASE)
_TIER_DOT = re.compile(r"\.(?=[0-9]{1,2}$)")
# It has a digit, and is not on a vessel, a truck or a train.
_MAY_BE_A_SLOT = re.compile(r"(?![VTR]-[A-Z])\D*\d", re.IGNORECASE)


Position = tuple[str, int, int, int]
"""Block, bay, row and tier. The last two are 0 where the pattern has none."""


def row_number(text: str) -> int | None:
    """Rows count on in letters after 9: A is 10."""
    return int(text, 36) if len(text) == 1 and text.isascii() and text.isalpha() else None


def parse_position(text: str, pattern: str) -> Position | None:
    """The position, or None if the text does not follow the pattern."""
    if len(text) > _MAX_LENGTH:
        return None
    if text[1:2] == "-" and (prefix := _YARD_PREFIX.match(text)):
        slot = text[prefix.end() :]  # in which a dot may set the tier apart: 1A10A.1
        found = _parse(slot, pattern) or _parse(_TIER_DOT.sub("", slot), pattern)
        return found or _parse(text, pattern)
    return _parse(text, pattern)


def other_pattern(text: str) -> str | None:
    """The pattern of a position that is written in a usual way, whatever the others follow."""
    if _MAY_BE_A_SLOT.match(text):
        for pattern in _USUAL if _YARD_PREFIX.match(text) else _USUAL[:2]:
            if parse_position(text, pattern):
                return pattern
    return None


def guess_pattern(texts: Iterable[str]) -> str:
    """The pattern that most of the positions follow."""
    distinct = list(filter(_MAY_BE_A_SLOT.match, dict.fromkeys(texts)))
    sample = distinct[:: len(distinct) // _SAMPLE + 1]
    if not sample:
        return GUESSED_PATTERNS[0]
    fits = {
        pattern: sum(parse_position(text, pattern) is not None for text in sample)
        for pattern in GUESSED_PATTERNS
    }
    best = [pattern for pattern, count in fits.items() if count == max(fits.values())]
    unmatched = [t for t in sample if not (parse_position(t, best[0]) or other_pattern(t))]
    if len(unmatched) * 2 > len(sample):
        raise AmbiguousError(
            f"positions such as '{unmatched[0]}' fit no known pattern", "position_pattern"
        )
    if len(best) > 1 and best[0] not in _USUAL[:2]:
        raise AmbiguousError(
            f"positions such as '{sample[0]}' may follow {' or '.join(best)} "
            "(B block, Y bay, R row, T tier)",
            "position_pattern",
        )
    return best[0]


def example_of(pattern: str) -> str:
    """Block A2, bay 22, row 5, tier 1, as the pattern writes it."""
    parts = {"B": "A2", "Y": "22", "R": "5", "T": "1"}
    if "-" in pattern:
        return "-".join(parts[letter] for letter in pattern.split("-"))
    widths = ((letter, len(list(run))) for letter, run in groupby(pattern))
    return "".join(parts[letter].rjust(width, "0")[:width] for letter, width in widths)


def _parse(text: str, pattern: str) -> Position | None:
    if "-" not in pattern and (text := restore_code(text)).isdigit():
        text = text.zfill(len(pattern))  # spreadsheets strip leading zeros
    if not (match := compile_pattern(pattern).fullmatch(text)):
        return None
    if not (bay := _number(match["Y"])):
        return None
    if "T" not in pattern:
        return match["B"], bay, 0, 0
    if not 1 <= (tier := _number(match["T"])) <= _MAX_TIER:
        return None
    return match["B"], bay, _number(match["R"]), tier


@lru_cache(maxsize=1024)
def _number(text: str) -> int:
    return int(text, 10 if text.isdigit() else 36)


@lru_cache(maxsize=64)
def compile_pattern(pattern: str) -> re.Pattern[str]:
    runs = [(letter, len(list(run))) for letter, run in groupby(pattern) if letter != "-"]
    if sorted(letter for letter, _ in runs) not in (list("BY"), list("BRTY")):
        raise InputError(
            f"'{pattern}' is not a position pattern: write B, Y, R and T for block, bay, row and "
            "tier, as in BBYYRT or B-Y-R-T"
        )
    if "-" in pattern:
        parts = _PARTS if len(runs) == 4 else {**_PARTS, "B": r"[^\W_]+"}
        text = _SEPARATOR.join(f"(?P<{letter}>{parts[letter]})" for letter, _ in runs)
    else:
        text = "".join(f"(?P<{letter}>{_packed(letter, width)})" for letter, width in runs)
    return re.compile(text)


def _packed(letter: str, width: int) -> str:
    lettered = letter == "B" or (letter == "R" and width == 1)
    return f"[0-9{'A-Za-z' if lettered else ''}]{{{width}}}"
