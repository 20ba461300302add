"""What a row says of its containers: number, port, size, type and weight."""

import re
from functools import cache
from typing import NamedTuple

from scload_core.errors import InputError
from scload_core.formats import iso6346
from scload_core.formats.size_types import read_code
from scload_core.formats.tables.forms.rows import Fields, Rows
from scload_core.formats.tables.numbers import restore_code
from scload_core.formats.tables.weights import guess_unit, kilograms
from scload_core.model.yard import group_name

_FEET = re.compile(r"(10|20|30|40|45|48|53)(?:'|’|FT|FEET|FOOT|피트)?")
_ISO_TYPE_GROUP = re.compile(r"[24]2[A-Z]{2}")
_MIN_KG = 500


class Kind(NamedTuple):
    """The group is empty if the row gives neither a group nor a port."""

    group: str
    pod: str
    size: str
    type: str


class Cargo:
    """Reads these fields for any form. A table has few kinds, so each is worked out once."""

    def __init__(self, rows: Rows) -> None:
        self._rows = rows
        self._kind = cache(self._parse_kind)
        codes = {
            code.upper() for role in ("iso_code", "size", "type") for code in set(rows.column(role))
        }
        # Beside 22GP or 42GP, 45GP is ISO's high 40-foot container and not the trade's 45-foot one.
        self._iso_groups = any(map(_ISO_TYPE_GROUP.fullmatch, codes))
        self._units = {
            role: rows.choices.weight_unit or guess_unit(heading, rows.column(role))
            for role in ("vgm", "weight")
            if (heading := (rows.choices.columns or {}).get(role))
        }
        if len(units := set(self._units.values())) == 1:
            rows.record_guess(weight_unit=units.pop())

    def kind(self, fields: Fields, default_size: str = "") -> Kind:
        get = fields.get
        size = get("size", default_size)
        return self._kind(
            get("group", ""), get("pod", ""), size, get("type", ""), get("iso_code", "")
        )

    def required_kind(self, fields: Fields) -> Kind:
        kind = self.kind(fields)
        if not kind.group:
            raise InputError(f"the {'group' if 'group' in fields else 'port'} is missing")
        if lacking := self.missing_part(fields, kind):
            raise InputError(f"the {lacking} is missing")
        return kind

    @staticmethod
    def missing_part(fields: Fields, kind: Kind) -> str:
        """The part of the group's name that the table has a column for and this row has not."""
        if fields.get("group") or (kind.size and kind.type):
            return ""
        if not kind.size and ("size" in fields or "iso_code" in fields):
            return "size"
        return "type" if not kind.type and "type" in fields else ""

    def weight_kg(self, fields: Fields) -> int | None:
        """The verified gross mass where the row has one, or else its other weight."""
        weight = None
        for role, unit in self._units.items():
            if fields[role] and not weight:
                weight = kilograms(fields[role], unit)
        if weight and weight < _MIN_KG:
            example = f"{weight} kg (row {self._rows.number})"
            self._rows.warn("Lighter than any empty container", example)
        return weight

    def number(self, text: str) -> str:
        if iso6346.has_valid_check_digit(text):
            return text
        number = " ".join(text.upper().split())
        compact = re.sub(r"[\s-]", "", number)
        if not iso6346.is_container_number(compact):
            self._rows.warn(
                "Not a standard container number", f"{number} (row {self._rows.number})"
            )
            return number
        if not iso6346.has_valid_check_digit(compact):
            self._rows.warn("Wrong check digit", f"{compact} (row {self._rows.number})")
        return compact

    def _parse_kind(self, group: str, pod: str, size: str, type_: str, code: str) -> Kind:
        pod, size, type_, code = map(_as_code, (pod, size, type_, code))
        size, type_ = self._size_and_type(size, type_, code)
        if group:
            return Kind(self._rows.name(group, "the group"), pod, size, type_)
        return Kind(pod and group_name(pod, size, type_), pod, size, type_)

    def _size_and_type(self, size: str, type_: str, code: str) -> tuple[str, str]:
        """A size with a type is taken as it stands. Any of the three columns may hold a code."""
        feet = match[1] if (match := _FEET.fullmatch(size)) else ""
        if feet and type_ and not self._decode(type_)[0]:
            return feet, type_
        if size and not feet and not self._decode(size)[0]:
            raise InputError(f"'{size}' is not a size in feet, nor an ISO 6346 code")
        for text in (code, size, type_):
            if (decoded := self._decode(text))[0]:
                return decoded
        if code:
            self._rows.warn("Not an ISO 6346 code, so kept as the type", code)
        return feet, type_ or code

    def _decode(self, text: str) -> tuple[str, str]:
        return read_code(text, trade_first=not self._iso_groups)[:2]


def _as_code(text: str) -> str:
    return restore_code("".join(text.upper().split()).rstrip("."))
