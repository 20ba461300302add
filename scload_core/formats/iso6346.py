"""Container numbers, after ISO 6346."""

import re
from operator import mul
from string import ascii_uppercase, digits

from scload_core.formats.size_types import read_code

_NUMBER = re.compile(r"[A-Z]{4}[0-9]{7}")
# Letters count on from 10 and skip the multiples of 11.
_VALUES = bytes.maketrans(
    (digits + ascii_uppercase).encode(), bytes(n for n in range(39) if n % 11 or not n)
)
_WEIGHTS = tuple(2**place for place in range(10))


def size_and_type(code: str) -> tuple[str, str]:
    return read_code(code)[:2]


def is_container_number(text: str) -> bool:
    """Whether the text has the shape of a number: four letters and seven digits."""
    return _NUMBER.fullmatch(text) is not None


def has_valid_check_digit(number: str) -> bool:
    """Not python-stdnum's check, which would take a third of a large import's time."""
    if not _NUMBER.fullmatch(number):
        return False
    values = number.encode().translate(_VALUES)
    return bool(sum(map(mul, values, _WEIGHTS)) % 11 % 10 == values[10])
