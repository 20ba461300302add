"""Container numbers and size-type codes, after ISO 6346."""

import re
from operator import mul
from string import ascii_uppercase, digits

_NUMBER = re.compile(r"[A-Z]{4}[0-9]{7}")
_CODE = re.compile(r"[1-49LM][0-9C-FL-P][0-9A-Z][0-9A-Z]")
_TRADE_NAME = re.compile(r"(10|20|30|40|45|48|53)([A-Z]{2})")
_FEET = {"1": "10", "2": "20", "3": "30", "4": "40", "9": "45", "L": "45", "M": "48"}
_HIGH = "456DEFMNP"
# The third character: a letter since 1995, a digit before.
_TYPES = {
    mark: name
    for name, marks in {
        "GP": "GV01",
        "RF": "RH234",
        "OT": "U5",
        "FR": "P6",
        "TK": "TK7",
        "BU": "BN8",
    }.items()
    for mark in marks
}
# Letters count on from 10 and skip the multiples of 11.
_VALUES = bytes.maketrans(
    (digits + ascii_uppercase).encode(), bytes(n for n in range(39) if n % 11 or not n)
)
_WEIGHTS = tuple(2**place for place in range(10))
_HIGH_TYPES = {"GP": "HC", "RF": "RH"}


def size_and_type(code: str) -> tuple[str, str]:
    """Feet and type of an old or new code (4532, 45R1), or of a trade name (40HC).

    A code that is not known comes back whole as the type, so that it joins no other group.
    """
    code = code.strip().upper()
    if trade := _TRADE_NAME.fullmatch(code):
        return trade[1], trade[2]
    if not _CODE.fullmatch(code):
        return "", code
    size, kind = _FEET[code[0]], _TYPES.get(code[2], code[2:])
    # Every container over 40 feet is high, so terminals do not mark it.
    if code[1] in _HIGH and int(size) <= 40:
        kind = _HIGH_TYPES.get(kind, kind)
    return size, kind


def is_container_number(text: str) -> bool:
    """Whether the text has the shape of a number: four letters and seven digits."""
    return _NUMBER.fullmatch(text) is not None


def has_valid_check_digit(number: str) -> bool:
    """Not python-stdnum's check, which would take a third of a large import's time."""
    if not _NUMBER.fullmatch(number):
        return False
    values = number.encode().translate(_VALUES)
    return bool(sum(map(mul, values, _WEIGHTS)) % 11 % 10 == values[10])
