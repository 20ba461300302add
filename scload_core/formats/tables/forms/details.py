"""A row's cargo details. What cannot be read in a safety column counts as yes, with a warning."""

import re
from dataclasses import replace
from typing import Any

from scload_core.formats import iso6346
from scload_core.formats.headings import CARGO_ROLES
from scload_core.formats.tables import cargo_values as values
from scload_core.formats.tables.forms.kinds import Kind
from scload_core.formats.tables.forms.rows import Fields, Rows
from scload_core.message import message
from scload_core.model.cargo import Cargo, DangerousGoods, Oversize

_NEVER_COOLED = ("GP", "HC", "DV", "DC", "HQ", "OT", "FR")
_CROSSES = ("X", "x", "×")
_HANGUL = re.compile("[가-힣]")
_NUMBER = re.compile(r"[A-Z]{4} ?[0-9]{6} ?-?[0-9]")


class Details:
    """A column that is empty throughout says nothing; in any other, an empty cell says no."""

    def __init__(self, rows: Rows) -> None:
        self._rows = rows
        self.keys = [
            key for role in CARGO_ROLES for key in rows.keys(role) if any(rows.column(key))
        ]
        self._crossed = list(filter(self._is_cross_no, self.keys))

    def _is_cross_no(self, key: str) -> bool:
        """An X ticks a box, but Korean lists write O for yes and X for no."""
        rows = self._rows
        is_korean = _HANGUL.search(rows.heading(key)) is not None
        has_circles = rows.holds(key, "O") or rows.holds(key, "○")
        is_flag = key.partition("#")[0] not in ("operator", "stowage_code")
        return is_flag and (has_circles or (is_korean and not rows.holds(key, "")))

    def cargo(self, fields: Fields, kind: Kind) -> Cargo:
        if not self.keys:
            return kind.cargo
        fields = {**fields, **{key: "N" for key in self._crossed if fields[key] in _CROSSES}}
        found: dict[str, Any] = {
            "empty": self._is_empty(fields),
            "dangerous": self._dangerous(fields),
            "oversize": self._oversize(fields),
            "bundled": self._bundled(fields.get("bundle", "")),
            "operator": fields.get("operator", "").upper(),
            "stowage_codes": tuple(
                code
                for _, text in self._cells(fields, "stowage_code")
                for code in values.codes(text)
            ),
        }
        found |= self._height(fields.get("height", ""), kind) | self._cooling(fields, kind)
        return replace(kind.cargo, **found)

    def _cells(self, fields: Fields, *roles: str) -> list[tuple[str, str]]:
        """The key and the text of each filled cell in columns of these roles."""
        keys = (key for role in roles for key in self._rows.keys(role))
        return [(key, fields[key]) for key in keys if fields.get(key)]

    def _is_empty(self, fields: Fields) -> bool | None:
        if not (text := fields.get("empty")):
            return None
        heading = self._rows.heading("empty")
        if text.upper() == "F" and self._rows.holds("empty", "T"):
            text = "false"
        if (empty := values.is_empty(text, heading)) is None:
            warning = message("Neither full nor empty under '{heading}'", heading=heading)
            self._rows.warn_of_row(warning, text)
        return empty

    def _height(self, text: str, kind: Kind) -> dict[str, Any]:
        if not text:
            return {}
        rows, cargo = self._rows, kind.cargo
        if (read := values.height(text, rows.heading("height"))) is None:
            rows.warn_of_row(message("Not a container's height, so not used"), text)
            return {}
        high, half = read
        known = cargo.high_cube if cargo.iso_code else kind.type in ("HC", "HQ", "RH") or None
        if known is not None and known != high:
            warning = message("The height disagrees with the type, which is used")
            rows.warn_of_row(warning, f"{text} ≠ {cargo.iso_code or kind.type}")
            return {"high_cube": known}
        return {"high_cube": high, "half_height": half or cargo.half_height}

    def _cooling(self, fields: Fields, kind: Kind) -> dict[str, Any]:
        rows = self._rows
        if not any(key.partition("#")[0] in ("reefer", "temperature") for key in self.keys):
            return {}
        answers, degrees = set[bool](), None
        for key, text in self._cells(fields, "temperature", "reefer"):
            unit = fields.get("temperature_unit") or rows.heading(key)
            live, read = values.is_live(text), values.temperature_c(text, unit)
            if live is not None and key.startswith("reefer"):
                read = None
            if read is not None:
                degrees = read if degrees is None else degrees
                continue
            if live is None:
                warning = message(
                    "Cannot be read under '{heading}', so taken as a live reefer",
                    heading=rows.heading(key),
                )
                rows.warn_of_row(warning, text)
            answers.add(live is not False)
        # Some systems write 0 for every container that has no temperature.
        if degrees == 0 and True not in answers and (answers or kind.type in _NEVER_COOLED):
            degrees = None
        if degrees is not None and answers == {False}:
            warning = message("Has a temperature but is not marked as a reefer, so taken as live")
            rows.warn_of_row(warning, f"{degrees:g} °C")
        return {"live_reefer": degrees is not None or True in answers, "temperature_c": degrees}

    def _dangerous(self, fields: Fields) -> tuple[DangerousGoods, ...]:
        rows, goods = self._rows, list[DangerousGoods]()
        for key, text in self._cells(fields, "imdg_class", "un_number", "dangerous"):
            if (read := values.dangerous_goods(text, key.partition("#")[0])) is None:
                warning = message(
                    "Cannot be read under '{heading}', so taken as dangerous goods",
                    heading=rows.heading(key),
                )
                rows.warn_of_row(warning, text)
            goods += [DangerousGoods()] if read is None else read
        if goods and (text := fields.get("dangerous", "")) and values.flag(text) is False:
            warning = message(
                "Marked as not dangerous, but another column says so; taken as dangerous"
            )
            rows.warn_of_row(warning, " ".join(goods[0]).strip() or text)
        return tuple(values.paired(goods))

    def _oversize(self, fields: Fields) -> Oversize | None:
        found = []
        for key, text in self._cells(fields, "oversize"):
            heading = self._rows.heading(key)
            if (read := values.oversize(text, heading)) is None:
                warning = message(
                    "Cannot be read under '{heading}', so taken as oversize", heading=heading
                )
                self._rows.warn_of_row(warning, text)
            elif read is True and text[0].isdigit() and values.flag(text) is None:
                warning = message(
                    "'{heading}' names no side, so its figure only marks the cargo as oversize",
                    heading=heading,
                )
                self._rows.warn_of_row(warning, text)
            if read is not False:
                found.append(read if isinstance(read, Oversize) else Oversize())
        return Oversize(*map(max, zip(*found, strict=True))) if found else None

    def _bundled(self, text: str) -> tuple[str, ...]:
        """The attached units. One empty number stands for units that the list does not name."""
        if (answer := values.flag(text)) is False:
            return ()
        if numbers := tuple(map(iso6346.compact, _NUMBER.findall(text.upper()))):
            return numbers
        if answer is None:
            self._rows.warn_of_row(message("Taken as a bundle, whose units are not named"), text)
        return ("",)
