"""Numbers as people and spreadsheets write them, with either decimal mark."""

import re
from collections.abc import Iterable

from scload_core.errors import InputError
from scload_core.formats.tables.choices import AmbiguousError
from scload_core.message import message

_PLAIN = re.compile(r"[+-]?[0-9]+")
_EXPORTED = re.compile(r"[1-9][0-9]{0,11}[.,]00?|[1-9](?:[.,][0-9]+)?[eE]\+0[0-2]")
_SPACED = re.compile(r"(?<=[0-9])[ '’](?=[0-9]{3}(?![0-9]))")
AMBIGUOUS_NUMBER = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
"""Such as 1,234: thousands to one reader and decimals to another."""

_NUMBER_BY_MARK = {
    mark: re.compile(
        rf"[+-]?(?:[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+(?:[{mark}][0-9]*)?"
        rf"|(?:[0-9]+(?:[{mark}][0-9]*)?|[{mark}][0-9]+)(?:[eE][+-]?[0-9]{{1,2}})?)"
    )
    for mark, group in (".,", ",.")
}
_MAX_LENGTH = 40


def normalise(text: str) -> str:
    """Without a typographic minus or spaces between thousands."""
    return _SPACED.sub("", text.replace("−", "-"))


def restore_code(text: str) -> str:
    """A name or a code that an export took for a number, as 31.0 or 3.1E+01, back as 31."""
    if _EXPORTED.fullmatch(text) and (value := float(text.replace(",", "."))).is_integer():
        return str(int(value))
    return text


def decimal_mark(texts: Iterable[str]) -> str | None:
    """The mark that these numbers prove, if they prove one and agree."""
    marks: set[str] = set()
    for text in texts:
        if not text.isdigit() and len(readings := _values_by_mark(normalise(text))) == 1:
            marks.update(readings)
    return marks.pop() if len(marks) == 1 else None


def number(text: str, what: str, mark: str | None) -> float:
    if len(text) < _MAX_LENGTH and _PLAIN.fullmatch(text):
        return float(text)
    readings = _values_by_mark(normalise(text))
    if not readings:
        if not text:
            raise InputError(message("{what} is missing", what=what))
        raise InputError(message("{what} must be a number, not '{text}'", what=what, text=text))
    if len(set(readings.values())) == 1:
        return next(iter(readings.values()))
    if mark is None:
        low, high = sorted(readings.values())
        raise AmbiguousError(
            message(
                "{what} '{text}' may be {low:g} or {high:g}",
                what=what,
                text=text,
                low=low,
                high=high,
            ),
            "decimal_mark",
        )
    return readings[mark]


def whole_number(text: str, what: str, mark: str | None) -> int:
    if len(text) < _MAX_LENGTH and _PLAIN.fullmatch(text):
        return int(text)
    if mark is None and AMBIGUOUS_NUMBER.fullmatch(text) and not text.endswith("000"):
        return int(text[:-4] + text[-3:])
    value = number(text, what, mark)
    if not value.is_integer():
        raise InputError(
            message("{what} must be a whole number, not '{text}'", what=what, text=text)
        )
    return int(value)


def _values_by_mark(text: str) -> dict[str, float]:
    """The value under each decimal mark with which the text is a number."""
    return {
        mark: float(text.replace("," if mark == "." else ".", "").replace(",", "."))
        for mark, pattern in _NUMBER_BY_MARK.items()
        if len(text) < _MAX_LENGTH and pattern.fullmatch(text)
    }
