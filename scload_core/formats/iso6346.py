"""Container numbers, after ISO 6346."""

import re
from collections.abc import Sequence
from itertools import compress, count
from operator import mul
from string import ascii_uppercase, digits

_NUMBER = re.compile(r"[A-Z]{4}[0-9]{7}")
# Letters count on from 10 and skip the multiples of 11.
_VALUES = bytes.maketrans(
    (digits + ascii_uppercase).encode(), bytes(n for n in range(39) if n % 11 or not n)
)
_WEIGHTS = tuple(2**place for place in range(10))
_PLACES = [
    (
        bytes(value * weight % 11 for value in _VALUES),
        bytes(chr(byte) not in allowed for byte in range(256)),
    )
    for weight, allowed in zip(_WEIGHTS, [ascii_uppercase] * 4 + [digits] * 6, strict=True)
]
_CHECK_DIGITS = bytes(ord("0") + total % 11 % 10 for total in range(256))


def is_container_number(text: str) -> bool:
    """Whether the text has the shape of a number: four letters and seven digits."""
    return _NUMBER.fullmatch(text) is not None


def has_valid_check_digit(number: str) -> bool:
    """Not python-stdnum's check, which would take a third of a large import's time."""
    if not _NUMBER.fullmatch(number):
        return False
    values = number.encode().translate(_VALUES)
    return bool(sum(map(mul, values, _WEIGHTS)) % 11 % 10 == values[10])


def compact(text: str) -> str:
    """In capitals, without the spaces and dashes that people put into a number."""
    return "".join(text.upper().replace("-", " ").split())


def doubtful_numbers(texts: Sequence[str]) -> list[int]:
    """The indices of the texts that are not valid numbers, found a place at a time for speed."""
    if set(map(len, texts)) != {11}:
        texts = [text if len(text) == 11 else "?" * 11 for text in texts]
    data = "".join(texts).encode("ascii", "replace")
    # Each text has one byte of these long integers. Ten remainders cannot overflow it.
    sums = faults = 0
    for place, (shares, is_foreign) in enumerate(_PLACES):
        sums += int.from_bytes(data[place::11].translate(shares))
        faults |= int.from_bytes(data[place::11].translate(is_foreign))
    expected = sums.to_bytes(len(texts)).translate(_CHECK_DIGITS)
    faults |= int.from_bytes(expected) ^ int.from_bytes(data[10::11])
    return list(compress(count(), faults.to_bytes(len(texts))))
