"""A row's weight, and a cell's weight class."""

import re
from typing import Any

from scload_core.errors import InputError
from scload_core.formats.headings import weight_unit
from scload_core.formats.tables.cargo_values import flag
from scload_core.formats.tables.forms.columns import Columns
from scload_core.formats.tables.forms.rows import Fields, Rows
from scload_core.formats.tables.weights import guess_unit, kilograms
from scload_core.message import message

_MIN_KG = 500
_MAX_KG = 60_000
_MAX_DIFFERENCE_KG = 5000
_AMOUNT = r"[0-9][0-9.,]*"
_RANGE = re.compile(rf"({_AMOUNT}) ?[^\W\d]*? ?(?:-|–|~|to|\.\.) ?({_AMOUNT}) ?([^\W\d]*)")
_OPEN_RANGE = re.compile(rf"([<≤>≥]?)=? ?({_AMOUNT} ?[^\W\d]*) ?(\+?)")


class Weights:
    def __init__(self, rows: Rows) -> None:
        self._rows = rows
        self.units: dict[str, str] = {}
        """The unit of each column that holds weights."""
        for role in filter(rows.has, ("vgm", "weight")):
            heading, texts = rows.heading(role), rows.column(role)
            if any(texts) and all(flag(text) is not None for text in texts):
                rows.warn(message("Holds yes or no and not weights, so not used"), heading)
            else:
                unstated = (
                    [
                        text
                        for text, unit in zip(texts, rows.column("weight_unit"), strict=True)
                        if not unit
                    ]
                    if rows.has("weight_unit")
                    else texts
                )
                self.units[role] = rows.choices.weight_unit or guess_unit(heading, unstated)
        if len(units := set(self.units.values())) == 1:
            rows.record_guess(weight_unit=units.pop())

    def kilograms(self, fields: Fields) -> int | None:
        """The verified gross mass where the row has a likely one, or else its other weight."""
        rows, weights = self._rows, list[int]()
        for role, usual in self.units.items():
            unit = _own_unit(fields, role) or usual
            try:
                weights += [kilograms(fields[role], unit)] if fields[role] else []
            except InputError:
                if not any(weights):
                    raise
        likely = [weight for weight in weights if _MIN_KG <= weight <= _MAX_KG]
        if len(weights) > 1 and all(weights) and abs(weights[0] - weights[1]) > _MAX_DIFFERENCE_KG:
            warning = message("The VGM and the weight are far apart; the first shown is used")
            used = (likely or weights)[0]
            rows.warn_of_row(warning, f"{used} kg ≠ {sum(weights) - used} kg")
        if likely or not weights:
            return likely[0] if likely else None
        if not (weight := next(filter(None, weights), None)):
            rows.warn_of_row(message("A weight of 0, taken as not known"), "0")
        elif weight < _MIN_KG:
            rows.warn_of_row(message("Lighter than any empty container"), f"{weight} kg")
        else:
            rows.warn_of_row(message("Heavier than any usual container"), f"{weight} kg")
        return weight

    def column(self, columns: Columns) -> list[int | None]:
        """Every row's weight. Whole kilograms of a likely size need no further care."""
        texts = columns.texts((*self.units, "weight_unit"))
        if list(self.units.values()) != ["kg"] or "weight_unit" in texts:
            return columns.parse_distinct(self.kilograms, texts)
        (cells,) = texts.values()
        weights: list[Any] = [
            int(text) if text.isdecimal() and len(text) < 6 else 0 for text in cells
        ]
        for index, weight in enumerate(weights):
            if not _MIN_KG <= weight <= _MAX_KG:
                weights[index] = columns.parse_row(
                    index, self.kilograms, dict.fromkeys(texts, cells[index])
                )
        return weights


class WeightClasses:
    """A class is a least and a greatest weight, in two columns or as a range such as 10-15 t."""

    def __init__(self, rows: Rows) -> None:
        self._rows, self._units = rows, dict[str, str]()
        roles = list(filter(rows.has, ("weight_min", "weight_max", "weight_class")))
        limits = [text for role in roles if role != "weight_class" for text in rows.column(role)]
        limits += [end for text in set(rows.column("weight_class")) for end in _ends(text) or ()]
        for role in roles:
            heading = rows.heading(role)
            has_own_unit = weight_unit(heading) and role != "weight_class"
            try:
                self._units[role] = guess_unit(
                    heading, rows.column(role) if has_own_unit else limits
                )
            except InputError:
                if not rows.choices.weight_unit:
                    raise
                self._units[role] = rows.choices.weight_unit

    def limits(self, fields: Fields) -> tuple[int | None, int | None]:
        roles = "weight_min", "weight_max"
        texts = [fields.get(role, "") for role in roles]
        if not any(texts) and (text := fields.get("weight_class")):
            roles, texts = ("weight_class",) * 2, _ends(text) or ["", ""]
            if not any(texts):
                warning = message("A weight class that gives no weights, so not used")
                self._rows.warn_of_row(warning, text)
        low, high = (
            kilograms(text, self._units[role]) if text else None
            for role, text in zip(roles, texts, strict=True)
        )
        if high == 0 and not low:  # as some systems write a cell without a class
            return None, None
        if low is not None and high is not None and low > high:
            cause = message(
                "the least weight, {low:,} kg, is above the greatest, {high:,} kg",
                low=low,
                high=high,
            )
            raise InputError(cause)
        return low, high


def _own_unit(fields: Fields, role: str) -> str | None:
    """The unit that the row gives for this weight, in a column of its own."""
    if not (fields[role] and (text := fields.get("weight_unit"))):
        return None
    if unit := weight_unit(text):
        return unit
    raise InputError(message("'{text}' is not a unit of weight, such as kg, t or lb", text=text))


def _ends(text: str) -> list[str] | None:
    if match := _RANGE.fullmatch(text):
        return [match[1] + match[3], match[2] + match[3]]
    if (match := _OPEN_RANGE.fullmatch(text)) and (match[1] or match[3]):
        return ["", match[2].strip()] if match[1] in ("<", "≤") else [match[2].strip(), ""]
    return None
