"""What kind of container a row names: its port, size, type and group."""

import re
from dataclasses import replace
from typing import NamedTuple

from scload_core.errors import InputError
from scload_core.formats.size_types import SizeType, is_iso_or_trade, read_code, read_type
from scload_core.formats.tables.forms.rows import Fields, Rows
from scload_core.formats.tables.numbers import restore_code
from scload_core.message import message
from scload_core.model.cargo import NO_DETAILS, Cargo
from scload_core.model.yard import group_name

ROLES = ("group", "pod", "size", "type", "iso_code")

_FEET = re.compile(r"(10|20|30|40|45|48|53)(?:'|’|FT|FEET|FOOT|피트|尺|英尺)?")
_ISO_TYPE_GROUP = re.compile(r"[24]2[A-Z]{2}|L[25][A-Z]{2}")


class Kind(NamedTuple):
    """The group is empty if the row gives neither a group nor a port.

    `cargo` has what a code tells beyond the group's name.
    """

    group: str
    pod: str
    size: str
    type: str
    cargo: Cargo = NO_DETAILS


class Kinds:
    """Reads a row's port, size, type and group, in any form of table."""

    def __init__(self, rows: Rows) -> None:
        self._rows = rows
        texts = {text for role in ROLES[2:] if rows.has(role) for text in set(rows.column(role))}
        codes = {code for code in map(_as_code, texts) if not is_iso_or_trade(code)}
        # The other codes tell whether 45GP is ISO's high 40-foot container or a 45-foot one.
        is_iso = {bool(read.cargo.iso_code) for read in map(read_code, codes) if read.size}
        self._trade_first = is_iso == {False}
        self._is_certain = self._trade_first or any(map(_ISO_TYPE_GROUP.fullmatch, codes))

    def kind(self, fields: Fields, default_size: str = "") -> Kind:
        pod, size, type_, code = (_as_code(fields.get(role, "")) for role in ROLES[1:])
        if pod[:1].isdigit() and (read_code(pod).size or _FEET.fullmatch(pod)):
            self._rows.warn_of_row(message("A port that looks like a size or a type"), pod)
        size, type_, cargo = self._size_and_type(size or default_size, type_, code)
        if not fields.get("group"):
            return Kind(pod and group_name(pod, size, type_), pod, size, type_, cargo)
        if size and cargo == NO_DETAILS:  # a group of the planner's own may mix lengths
            cargo = read_type(int(size), type_).cargo
        return Kind(self._rows.name(fields["group"], message("the group")), pod, size, type_, cargo)

    def required_kind(self, fields: Fields) -> Kind:
        kind = self.kind(fields)
        if not kind.group:
            lacking = "group" if "group" in fields else "pod"
        elif not (lacking := self.missing_part(fields, kind)):
            return kind
        parts = {
            "group": message("the group"),
            "pod": message("the port"),
            "size": message("the size"),
            "type": message("the type"),
        }
        raise InputError(message("{what} is missing", what=parts[lacking]))

    @staticmethod
    def missing_part(fields: Fields, kind: Kind) -> str:
        """The part of the group's name that the table has a column for and this row has not."""
        if fields.get("group") or (kind.size and kind.type):
            return ""
        if not kind.size and ("size" in fields or "iso_code" in fields):
            return "size"
        return "type" if not kind.type and "type" in fields else ""

    def _size_and_type(self, size: str, type_: str, code: str) -> SizeType:
        """Any of the three columns may hold a code, which says more than a size and a type do."""
        rows = self._rows
        feet = match[1] if (match := _FEET.fullmatch(size)) else ""
        decoded = {text: self._decode(text, feet) for text in (code, size, type_)}
        if size and not feet and not decoded[size].size:
            cause = message("'{size}' is not a size in feet, nor an ISO 6346 code", size=size)
            raise InputError(cause)
        codes = [read for read in decoded.values() if read.size]
        if not codes:
            if code and not (feet and type_):
                rows.warn_of_row(message("Not an ISO 6346 code, so kept as the type"), code)
            return SizeType(feet, type_ or code)
        best = next((read for read in codes if read.cargo.iso_code), codes[0])
        word = "" if decoded[type_].size else type_
        given = read_type(int(feet or best.size), word)
        # A word that is not known, such as a terminal's own, cannot contradict the code.
        is_known = given.type in ("GP", "HC", "RF", "RH", "OT", "FR", "TK", "BU")
        stated = given.size, given.type if is_known else best.type
        if any(other != best[:2] for other in (stated, *(read[:2] for read in codes))):
            warning = message("Size, type and code disagree, so the code is used")
            cells = " ".join(filter(None, (size, type_, code)))
            rows.warn_of_row(warning, f"{cells} → {best.size}{best.type}")
            return best
        if word == "NOR":
            best = best._replace(cargo=replace(best.cargo, live_reefer=False))
        return best._replace(type=word) if feet and word else best

    def _decode(self, text: str, feet: str) -> SizeType:
        if not is_iso_or_trade(text):
            return read_code(text)
        read = read_code(text, trade_first=feet == text[:2] if feet else self._trade_first)
        if not (feet or self._is_certain):
            warning = message("Read as an ISO code, in which 45 is a 40-foot high cube")
            self._rows.warn_of_row(warning, text)
        return read


def _as_code(text: str) -> str:
    return restore_code("".join(text.upper().split()).rstrip("."))
