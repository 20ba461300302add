"""Tells which pattern a column of yard positions follows."""

from collections.abc import Collection, Iterable, Sequence

from scload_core.formats.tables.choices import AmbiguousError, either
from scload_core.formats.tables.positions import (
    GUESSED_PATTERNS,
    MAY_BE_A_SLOT,
    USUAL,
    Position,
    other_pattern,
    parse_position,
)
from scload_core.formats.tables.table import sample_of
from scload_core.message import message

_MAX_LIKELY_ROW = 20
_SAMPLE = 500


def guess_pattern(texts: Sequence[str], blocks: Collection[str] = ()) -> str:
    """The pattern that most of the positions follow. Known `blocks` settle a tie."""
    sample = list(filter(MAY_BE_A_SLOT.match, sample_of(texts, _SAMPLE)))
    if not sample:
        return GUESSED_PATTERNS[0]
    fits = {GUESSED_PATTERNS[0]: _fits(sample, GUESSED_PATTERNS[0])}
    if len(fits[GUESSED_PATTERNS[0]]) == len(sample):
        return GUESSED_PATTERNS[0]
    fits |= {pattern: _fits(sample, pattern) for pattern in GUESSED_PATTERNS[1:]}
    # A03051 is block A0 and bay 30, or block A and bay 3 if that gives likely rows.
    for pattern in ("BYYRRT", "BYYRRTT"):
        found = _fits(sample, pattern)
        if all(block.isalpha() and row <= _MAX_LIKELY_ROW for block, _, row, _ in found):
            fits[pattern] = found
    most = max(map(len, fits.values()))
    best = (
        [pattern for pattern, found in fits.items() if len(found) == most] if most else ["BBYYRT"]
    )
    unmatched = [
        text
        for text in sample
        if not (parse_position(text, best[0]) or other_pattern(text))
        and not parse_position(text, best[0], lettered=True)
    ]
    if len(unmatched) * 2 > len(sample):
        question = message("positions such as '{text}' fit no known pattern", text=unmatched[0])
        raise AmbiguousError(question, "position_pattern")
    names = set(map(str.upper, blocks))
    best = [p for p in best if all(found[0].upper() in names for found in fits[p])] or best
    if len(best) > 1 and (best[0] not in USUAL[:2] or "BYYRRT" in best):
        question = message(
            "positions such as '{text}' may follow {patterns} (B block, Y bay, R row, T tier)",
            text=sample[0],
            patterns=either(best),
        )
        raise AmbiguousError(question, "position_pattern")
    return best[0]


def _fits(texts: Iterable[str], pattern: str) -> list[Position]:
    return list(filter(None, (parse_position(text, pattern) for text in texts)))
