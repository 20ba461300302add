"""Weights in kilograms, tonnes or pounds."""

import re
from collections.abc import Sequence

from scload_core.errors import InputError
from scload_core.formats.headings import weight_unit
from scload_core.formats.tables.choices import AmbiguousError
from scload_core.formats.tables.numbers import AMBIGUOUS_NUMBER, normalise, number
from scload_core.formats.tables.table import sample_of
from scload_core.message import message

_KILOGRAMS = {"kg": 1.0, "t": 1000.0, "lb": 0.45359237}
_WEIGHT = message("the weight")
_SAMPLE = 500
_MAX_TONNES = 200
_AMOUNT_AND_UNIT = re.compile(r"(.*[0-9]) ?([^\W\d]+)")


def kilograms(text: str, unit: str) -> int:
    if unit == "kg" and len(text) < 6 and text.isdecimal():
        return int(text)
    amount, own_unit = _split(text)
    unit = own_unit or unit
    # No container weighs 24.300 kg or 24,300 t, so the unit settles what the mark means.
    if AMBIGUOUS_NUMBER.fullmatch(amount):
        digits = int(amount[:-4] + amount[-3:])
        weight = digits if unit == "t" else round(digits * _KILOGRAMS[unit])
    else:
        weight = round(number(amount, _WEIGHT, None) * _KILOGRAMS[unit])
    if not 0 <= weight <= _MAX_TONNES * 1000:
        raise InputError(message("no container weighs {amount} {unit}", amount=amount, unit=unit))
    return weight


def guess_unit(heading: str, texts: Sequence[str]) -> str:
    """The unit in the heading, else the one that the weights suggest. Asks if they disagree."""
    light, heavy = list[str](), list[str]()
    for text in sample_of(texts, _SAMPLE):
        amount, own_unit = _split(text)
        if own_unit or AMBIGUOUS_NUMBER.fullmatch(amount):
            continue
        try:
            value = number(amount, _WEIGHT, None)
        except InputError:
            continue  # its row reports it
        if value > 0:
            (heavy if value > _MAX_TONNES else light).append(text)
    stated = weight_unit(heading)
    if stated in ("kg", "lb") and len(light) > len(heavy):
        question = message(
            "'{heading}' has weights such as {text}, which look like tonnes",
            heading=heading,
            text=light[0],
        )
    elif stated == "t" and len(heavy) > len(light):
        question = message(
            "'{heading}' has weights such as {text}, which look like kilograms",
            heading=heading,
            text=heavy[0],
        )
    elif not stated and min(len(light), len(heavy)) * 10 > max(len(light), len(heavy)):
        question = message(
            "'{heading}' has both {light} and {heavy}: tonnes or kilograms",
            heading=heading,
            light=light[0],
            heavy=heavy[0],
        )
    else:
        return stated or ("t" if len(light) > len(heavy) else "kg")
    raise AmbiguousError(question, "weight_unit")


def _split(text: str) -> tuple[str, str | None]:
    if text.isdigit() or len(text) > 40:
        return text, None
    text = normalise(text)
    match = _AMOUNT_AND_UNIT.fullmatch(text)
    return (match[1], unit) if match and (unit := weight_unit(match[2])) else (text, None)
