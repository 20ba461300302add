"""The loads of one message, with each container and each cell once."""

from dataclasses import replace

from scload_core.errors import InputError
from scload_core.formats.edifact.details import Warn
from scload_core.formats.edifact.messages import Item
from scload_core.formats.edifact.units import name_of
from scload_core.formats.limits import MAX_ROWS, require_within
from scload_core.message import message
from scload_core.model import Cell
from scload_core.model.stowage import StowageEntry

_FLATS = ("FR", "PL", "PF")


class DistinctLoads:
    """A cell holds one container, two of half height, or a pile of flats."""

    def __init__(self, warn: Warn) -> None:
        self.entries: list[StowageEntry] = []
        self._warn = warn
        self._by_number: dict[str, Item] = {}
        self._by_cell: dict[Cell, list[tuple[int, Item]]] = {}

    def add(self, entry: StowageEntry, item: Item) -> None:
        """Raises InputError if the container or its cell is taken."""
        if twin := self._by_number.get(entry.container):
            raise _listed_twice(twin)
        there = self._by_cell.get(entry.cell, []) if entry.cell else []
        first = self.entries[there[0][0]] if there else None
        if not first or (len(there) == 1 and first.cargo.half_height and entry.cargo.half_height):
            if entry.cell:
                self._by_cell[entry.cell] = [*there, (len(self.entries), item)]
            self.entries.append(entry)
            if len(self.entries) > MAX_ROWS:
                require_within(len(self.entries), MAX_ROWS, message("containers"))
        elif entry.container and _is_flat(first) and _is_flat(entry):
            self.entries[there[0][0]] = _piled(first, entry)
            cause = message("flats that share a cell are loaded as one bundle")
            self._warn(message("{place}: {cause}", place=name_of(item), cause=cause))
        elif item.shares_cell:
            raise InputError(message("it shares cell {cell}", cell=item.cell))
        else:
            raise _listed_twice(there[0][1])
        if entry.container:
            self._by_number[entry.container] = item


def _listed_twice(other: Item) -> InputError:
    return InputError(message("it is listed twice (also at {place})", place=name_of(other)))


def _is_flat(entry: StowageEntry) -> bool:
    return entry.type in _FLATS and not (entry.cargo.oversize or entry.cargo.dangerous)


def _piled(lowest: StowageEntry, flat: StowageEntry) -> StowageEntry:
    bundled = (*lowest.cargo.bundled, flat.container, *flat.cargo.bundled)
    weight_kg = lowest.weight_kg and lowest.weight_kg + (flat.weight_kg or 0)
    return replace(lowest, weight_kg=weight_kg, cargo=replace(lowest.cargo, bundled=bundled))
