"""What a message says about one container: its cell, number, kind, ports and weight."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from scload_core.errors import InputError
from scload_core.formats.edifact.messages import Item
from scload_core.formats.iso6346 import size_and_type
from scload_core.model import Cell
from scload_core.model.stowage import StowageEntry

# Version 1.5 has the second code of each pair.
_LOAD_PORTS, _DISCHARGE_PORTS = ("9", "6"), ("11", "12")
# Verified gross mass first. Tare and net weights are not among them.
_WEIGHTS = ("VGM", "AET", "G", "WT")
_KG = {"KGM": 1.0, "KG": 1.0, "": 1.0, "TNE": 1000.0, "LBR": 0.45359237}
_MIN_KG, _MAX_KG = 100, 200_000
_DECIMAL = re.compile(r"[0-9]{1,18}([.,][0-9]*)?")
_EMPTY = "4"


@dataclass(frozen=True, slots=True)
class Unit:
    """A container in a message. `name` tells a planner where in the file it is."""

    name: str
    entry: StowageEntry
    load_port: str
    empty: bool


def number_of(item: Item) -> str:
    """The container's number; empty for a placeholder, such as PROJECTED or TBN."""
    number = item.equipment[0].code(2) if item.equipment else ""
    return number if any(map(str.isdigit, number)) else ""


def name_of(item: Item) -> str:
    labels = (f"segment {item.first.number}", item.cell and f"cell {item.cell}", number_of(item))
    return ", ".join(filter(None, labels))


def load_port_of(item: Item) -> str:
    return _location(item, _LOAD_PORTS)


def read_unit(item: Item, warn: Callable[[str], None]) -> Unit:
    """The item's container, or InputError if it has none that can be loaded."""
    if not item.equipment:
        raise InputError("it has no container (no EQD segment)")
    equipment, name = item.equipment[0], name_of(item)
    if equipment.code(1) not in ("CN", ""):
        raise InputError(f"it is not a container (EQD+{equipment.code(1)})")
    cell = Cell.parse(item.cell) if item.first.tag == "LOC" else None
    number = number_of(item)
    if not (cell or number):
        raise InputError("it has no container number")
    size, kind = size_and_type(equipment.code(3))
    if kind and not size:
        warn(f"{name}: {kind} is no ISO size and type code, so the group carries it as written")
    entry = StowageEntry(
        cell=cell,
        container=number,
        pod=_location(item, _DISCHARGE_PORTS),
        size=size,
        type=kind,
        weight_kg=_weight_kg(item, name, warn),
    )
    if cell and not entry.group:
        raise InputError("it has neither a discharge port nor a size and type")
    return Unit(name, entry, load_port_of(item), equipment.code(6) == _EMPTY)


def _location(item: Item, qualifiers: tuple[str, ...]) -> str:
    for qualifier in qualifiers:
        for segment in item.details:
            if segment.tag == "LOC" and qualifier in segment.text and segment.code(1) == qualifier:
                return segment.code(2)
    return ""


def _weight_kg(item: Item, name: str, warn: Callable[[str], None]) -> int | None:
    measures = [segment for segment in item.details if segment.tag == "MEA"]
    for wanted in _WEIGHTS:
        for segment in measures:
            # MEA+VGM++KGM:n up to BAPLIE 2.2, and MEA+AAE+VGM+KGM:n in 3.1 and COPRAR.
            if wanted not in segment.text or wanted != (segment.code(2) or segment.code(1)):
                continue
            unit, value = segment.code(3), segment.code(3, 2) or "0"
            readable = unit in _KG and _DECIMAL.fullmatch(value)
            kg = round(float(value.replace(",", ".")) * _KG[unit]) if readable else -1
            if _MIN_KG <= kg <= _MAX_KG:
                return kg
            if kg:
                warn(f"{name}: {value} {unit} cannot be a container's weight and was ignored")
    return None
