"""A container's weight and cargo details, from the segments of its group."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from scload_core.formats.edifact.syntax import Segment
from scload_core.message import message
from scload_core.model.cargo import Cargo, DangerousGoods, Oversize
from scload_core.model.validation import MAX_KG

Warn = Callable[[str], None]

# Verified gross mass first. Tare and net weights are not among them.
_WEIGHTS = ("VGM", "AET", "G", "WT", "EGW")
_KG = {"KGM": 1.0, "KG": 1.0, "": 1.0, "TNE": 1000.0, "LBR": 0.45359237, "LBS": 0.45359237}
_MIN_KG = 100
_CM = {"CMT": 1.0, "CM": 1.0, "": 1.0, "MMT": 0.1, "MTR": 100.0, "INH": 2.54, "FOT": 30.48}
_DECIMAL = re.compile(r"[+-]?([0-9]{1,18}([.,][0-9]*)?|[.,][0-9]+)")
_SIDES = {"5": 0, "6": 1, "8": 2, "7": 3, "9": 4, "13": 4}  # DIM's codes, as places in Oversize
_MIN_CELSIUS, _MAX_CELSIUS = -100, 300
_SHORT_CODE = re.compile(r"[A-Z][A-Z0-9]{1,2}")
_EMPTY = {"4": True, "5": False, "7": False, "8": False}


def weight_of(details: Iterable[Segment], warn: Warn) -> tuple[int | None, bool]:
    """The gross weight in kg, and whether it is a verified gross mass."""
    measures = [segment for segment in details if segment.tag == "MEA"]
    for wanted in _WEIGHTS:
        for segment in measures:
            # MEA+VGM++KGM:n up to BAPLIE 2.2, and MEA+AAE+VGM+KGM:n in 3.1 and COPRAR.
            if wanted not in segment.text or wanted != (segment.code(2) or segment.code(1)):
                continue
            unit, value = segment.code(3), segment.code(3, 2) or "0"
            amount = decimal(value)
            kg = round(amount * _KG[unit]) if unit in _KG and amount is not None else -1
            if _MIN_KG <= kg <= MAX_KG:
                return kg, wanted == "VGM"
            if kg:
                warn(
                    message(
                        "{value} {unit} cannot be a container's weight and was ignored",
                        value=value,
                        unit=unit,
                    )
                )
    return None, False


def cargo_of(
    of_code: Cargo, equipment: Segment, details: Sequence[Segment], live: bool | None, warn: Warn
) -> Cargo:
    """`of_code` with the segments' details. `live` holds where they set no temperature."""
    by_tag: dict[str, list[Segment]] = {}
    for segment in details:
        by_tag.setdefault(segment.tag, []).append(segment)
    settings = by_tag.get("TMP", ())
    return replace(
        of_code,
        empty=_EMPTY.get(equipment.code(6)),
        live_reefer=True if settings or "RNG" in by_tag else live,
        temperature_c=celsius(settings[0], warn) if settings else None,
        dangerous=tuple(map(dangerous_goods, by_tag.get("DGS", ()))),
        oversize=oversize(by_tag["DIM"], warn) if "DIM" in by_tag else None,
        bundled=tuple(unit.code(2) for unit in by_tag.get("EQA", ())),
        operator=_operator(by_tag.get("NAD", ())),
        stowage_codes=stowage_codes(details),
    )


def celsius(setting: Segment, warn: Warn) -> float | None:
    value, unit = setting.code(2), setting.code(2, 2)
    degrees = decimal(value)
    if degrees is not None and unit in ("CEL", "C", "", "FAH", "F"):
        degrees = (degrees - 32) / 1.8 if unit.startswith("F") else degrees
        if _MIN_CELSIUS <= degrees <= _MAX_CELSIUS:
            return round(degrees, 1) + 0.0  # never -0.0
    if value:
        warn(
            message(
                "{value} {unit} cannot be a temperature; it counts as a live reefer without one",
                value=value,
                unit=unit,
            )
        )
    return None


def dangerous_goods(segment: Segment) -> DangerousGoods:
    number = segment.code(3).removeprefix("UN")
    return DangerousGoods(segment.code(2), number.zfill(4) if number.isdigit() else number)


def stowage_codes(details: Iterable[Segment]) -> tuple[str, ...]:
    """Handling codes, such as UD for under deck. Some lines give them as general information."""
    codes = []
    for segment in details:
        if segment.tag == "HAN":
            codes.append(segment.code(1))
        elif segment.tag == "FTX" and (subject := segment.code(1)) in ("HAN", "AAI", "SIN"):
            text = (segment.value(3) or segment.value(4)).upper()
            if subject == "HAN" or _SHORT_CODE.fullmatch(text):
                codes.append(text)
    return tuple(dict.fromkeys(filter(None, codes)))


def oversize(dimensions: Iterable[Segment], warn: Warn) -> Oversize:
    """Any DIM marks the container as out of gauge, even if it gives no usable figure."""
    sides = [0] * len(Oversize._fields)
    for segment in dimensions:
        # The figure belongs in the place for length, width or height, but is found in any.
        values = [value for place in (2, 3, 4) if (value := segment.code(2, place))]
        if (side := _SIDES.get(segment.code(1))) is None or not values:
            continue
        unit, amounts = segment.code(2), [decimal(value) for value in values]
        if unit in _CM and None not in amounts:
            sides[side] = max(sides[side], *(round((a or 0) * _CM[unit]) for a in amounts))
        else:
            warn(message("the oversize in {text} cannot be read", text=segment.text[:40]))
    return Oversize(*sides)


def _operator(parties: Iterable[Segment]) -> str:
    """The container's operator if it is named, else the carrier."""
    codes = {party.code(1): party.code(2) for party in reversed(list(parties))}
    return codes.get("CF") or codes.get("CA", "")


def decimal(text: str) -> float | None:
    return float(text.replace(",", ".")) if _DECIMAL.fullmatch(text) else None
