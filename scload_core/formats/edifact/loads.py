"""The containers that one port loads, gathered from one or several messages."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from scload_core.errors import InputError
from scload_core.formats.edifact.messages import Item, Message
from scload_core.formats.edifact.units import Unit, load_port_of, name_of, number_of, read_unit
from scload_core.formats.iso6346 import has_valid_check_digit, is_container_number
from scload_core.model import Cell

_LOAD = "LOA"
_RESTOWS = ("RES", "SHI")
_WITHDRAWALS = ("1", "3")


def loaded_items(message: Message) -> Iterator[tuple[str, Item]]:
    """The items that some port loads, each with that port. Only a BAPLIE has several ports."""
    ports = [load_port_of(item) for item in message.items]
    by_item = message.kind == "BAPLIE" and any(ports)
    for port, item in zip(ports, message.items, strict=True):
        if message.kind != "MOVINS" or item.handling == _LOAD:
            yield port if by_item else message.port or port, item


@dataclass
class Loads:
    """One port's loads, gathered message by message."""

    warnings: list[str]
    left_out: list[str] = field(default_factory=list)
    _units: dict[Cell | str, Unit] = field(default_factory=dict)  # by cell, and by number

    def add(self, message: Message, port: str) -> None:
        self._note_warnings(message)
        units = self._distinct(self._read(message, port))
        withdrawn = message.function in _WITHDRAWALS
        if withdrawn:
            self.warnings.append(f"a message withdraws {len(units)} containers")
        for unit in units:
            older = {self._units[key] for key in _keys(unit) if key in self._units}
            if not (withdrawn or unit.entry.cell) and any(old.entry.cell for old in older):
                continue  # keep the stowage plan's entry, which has the cell
            for key in (key for old in older for key in _keys(old)):
                del self._units[key]
            if not withdrawn:
                self._units.update(dict.fromkeys(_keys(unit), unit))

    def finish(self) -> list[Unit]:
        units = [unit for key, unit in self._units.items() if key == _keys(unit)[0]]
        if any(unit.entry.cell for unit in units):
            self.left_out += [
                f"{unit.name}: it has no cell" for unit in units if not unit.entry.cell
            ]
            units = [unit for unit in units if unit.entry.cell]
        for what, lacking in (
            ("discharge port", [unit for unit in units if not unit.entry.pod]),
            ("size and type", [unit for unit in units if not unit.entry.type]),
        ):
            if lacking:
                first = lacking[0].name
                self.warnings.append(f"{len(lacking)} containers have no {what}, first at {first}")
        empty = {unit.entry.group for unit in units if unit.empty}
        if mixed := sorted(empty & {unit.entry.group for unit in units if not unit.empty}):
            self.warnings.append(
                f"full and empty containers share a group ({', '.join(mixed)}); "
                "keep the named containers, or one may take the other's cell"
            )
        return units

    def _note_warnings(self, message: Message) -> None:
        for item in message.items:
            number = number_of(item)
            if is_container_number(number) and not has_valid_check_digit(number):
                self.warnings.append(f"{name_of(item)}: the check digit is wrong")
            if message.kind == "MOVINS" and item.handling in _RESTOWS:
                self.left_out.append(f"{name_of(item)}: it is a restow, not a load from the yard")
            elif message.kind == "MOVINS" and not item.handling:
                self.left_out.append(f"{name_of(item)}: it stands in no HAN section")

    def _read(self, message: Message, port: str) -> Iterator[Unit]:
        for load_port, item in loaded_items(message):
            if load_port == port or not (load_port or message.kind == "BAPLIE"):
                try:
                    yield read_unit(item, self.warnings.append)
                except InputError as error:
                    self.left_out.append(f"{name_of(item)}: {error}")
                self.left_out += [
                    f"segment {extra.number}, {extra.code(2)}: it shares cell {item.cell}"
                    for extra in item.equipment[1:]
                ]
            elif not load_port:
                self.left_out.append(f"{name_of(item)}: it has no load port")

    def _distinct(self, units: Iterable[Unit]) -> list[Unit]:
        seen: dict[Cell | str, Unit] = {}
        distinct = []
        for unit in units:
            if duplicate := next((seen[key] for key in _keys(unit) if key in seen), None):
                self.left_out.append(f"{unit.name}: it is listed twice (also at {duplicate.name})")
            else:
                seen.update(dict.fromkeys(_keys(unit), unit))
                distinct.append(unit)
        return distinct


def _keys(unit: Unit) -> list[Cell | str]:
    return [key for key in (unit.entry.cell, unit.entry.container) if key]
