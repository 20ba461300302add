"""Segments whose values fit their fields and character set A."""

import re
import unicodedata
from collections.abc import Sequence

from scload_core.formats.edifact.syntax import segment_text

_NOT_LEVEL_A = re.compile(r"""[^A-Z0-9 .,\-()/='+:?!"%&*;<>]""")
_PLAIN_LETTERS = str.maketrans({"Æ": "AE", "Ø": "O", "Œ": "OE", "Ł": "L", "Đ": "D", "’": "'"})
_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
# The length of each component of each data element. A negative one counts digits.
_LENGTHS: dict[str, tuple[tuple[int, ...], ...]] = {
    "UNB": ((4, 1), (35,), (35,), (6, 4), (14,)),
    "TDT": ((3,), (17,), (), (), (17, 3, 3), (), (), (9, 3, 3, 35)),
    "DTM": ((3, 35, 3),),
    "LOC": ((3,), (25, 3, 3), (25, 3, 3)),
    "GID": ((), (-8, 17)),
    "GDS": ((3,),),
    "FTX": ((3,), (), (3,), (70, 70, 70, 70, 70)),
    "MEA": ((3,), (), (3, -18)),
    "DIM": ((3,), (3, -15, -15, -15)),
    "TMP": ((3,), (-3, 3)),
    "RNG": ((3,), (3, -18, -18)),
    "RFF": ((3, 35),),
    "EQD": ((3,), (17,), (4,), (), (3,), (3,)),
    "EQA": ((3,), (17,)),
    "NAD": ((3,), (35, 3, 3)),
    "DGS": ((3,), (7, 7), (-4,), (-3, 3), (3,), (6,), (4,), (), (4, 4), (4, 4, 4)),
}


def level_a(text: str) -> str:
    """The text in capitals without accents. A space stands for what the set lacks."""
    letters = unicodedata.normalize("NFKD", text.upper().translate(_PLAIN_LETTERS)).upper()
    if not letters.isascii():
        letters = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(_NOT_LEVEL_A.sub(" ", letters).split())


def segment(tag: str, *elements: str | Sequence[str]) -> str:
    """Text is cut to its field. A number that does not fit is left out, never cut."""
    fitted = (
        map(_fitted, [element] if isinstance(element, str) else element, lengths)
        for element, lengths in zip(elements, _LENGTHS[tag], strict=False)
    )
    return segment_text(tag, fitted)


def three_digits(degrees: float | None) -> str:
    """A temperature as the manual writes it: -18.0, 04.5, 120."""
    if degrees is None:
        return ""
    digits = f"{abs(degrees):04.1f}" if abs(degrees) < 99.95 else f"{abs(degrees):03.0f}"
    return ("-" if degrees < 0 else "") + digits


def _fitted(value: str, length: int) -> str:
    if length > 0 or not value:
        return level_a(value)[:length].strip()
    number = value.replace(",", ".").removeprefix("+")
    fits = _NUMBER.fullmatch(number) and sum(map(str.isdigit, number)) <= -length
    return number if fits else ""
