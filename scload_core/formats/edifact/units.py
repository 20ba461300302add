"""What a message says about one container: its cell, number, kind, ports and cargo."""

import re
from collections import Counter
from collections.abc import Iterable

from scload_core.errors import InputError
from scload_core.formats.edifact.details import Warn, cargo_of, weight_of
from scload_core.formats.edifact.messages import Item, Message
from scload_core.formats.edifact.syntax import Segment
from scload_core.formats.iso6346 import has_valid_check_digit, is_container_number
from scload_core.formats.size_types import read_code
from scload_core.message import message
from scload_core.model import Cell
from scload_core.model.stowage import StowageEntry

# Version 1.5 has the second code of each pair.
LOAD_PORTS, DISCHARGE_PORTS = ("9", "6"), ("11", "12")
_COUNTRY = "162"
_DUMMY = re.compile(r"\D*|(XXX|TBN|TBA|DUMM|PROJ).*|0+")
_ONE_DIGIT = re.compile(r"[A-Z]*(\d)\1{5,}")
# A number in two cells is reported as a mistake. In three or more it is a placeholder.
_DUMMY_REPEATS = 3
_REEFERS = ("RF", "RH")


def number_of(item: Item) -> str:
    """The container's number; empty for a placeholder, such as TBN or XXXU0000000."""
    number = item.equipment.code(2) if item.equipment else ""
    is_dummy = _DUMMY.fullmatch(number) or _ONE_DIGIT.fullmatch(number)
    # A COPRAR numbers its lines of empties 1, 2, 3.
    is_line = item.cell is None and number.isdigit() and quantity_of(item) is not None
    is_real = has_valid_check_digit(number) and not number.startswith("XXX")
    return "" if (is_dummy and not is_real) or is_line else number


def quantity_of(item: Item) -> str | None:
    """How many containers a line of a COPRAR stands for, as written."""
    return next((segment.code(1) for segment in item.details if segment.tag == "EQN"), None)


def name_of(item: Item) -> str:
    """Where in the file a planner finds it."""
    place = message("segment {number}", number=item.first.number)
    cell = item.cell and message("cell {cell}", cell=item.cell)
    return message("{labels}", labels=[label for label in (place, cell, number_of(item)) if label])


def load_place_of(item: Item) -> tuple[str, str]:
    """The load port, and the terminal there."""
    place = _location(item, LOAD_PORTS)
    if place is None:
        return "", ""
    return place.code(2), "" if place.code(3, 2) == _COUNTRY else place.code(3)


class UnitReader:
    """Reads one message's containers. Placeholders and reefers are judged by the whole message."""

    def __init__(self, whole: Message, warn: Warn) -> None:
        self._warn = warn
        # A BAPLIE must give every running reefer's temperature. Other messages may give none.
        self._tells_reefers = whole.kind == "BAPLIE" or any(
            segment.tag == "TMP" for item in whole.items for segment in item.details
        )
        cells = {(number_of(item), item.cell) for item in whole.items if item.cell}
        repeats = Counter(number for number, _ in cells if number)
        self._dummies = {number for number, n in repeats.items() if n >= _DUMMY_REPEATS}
        for number in sorted(self._dummies):
            warn(
                message(
                    "{number} stands in {count} cells, so it is taken for a placeholder",
                    number=number,
                    count=repeats[number],
                )
            )

    def number(self, item: Item) -> str:
        number = number_of(item)
        return "" if number in self._dummies else number

    def entry(self, item: Item, *, quiet: bool = False) -> StowageEntry:
        """The item as it stands, or InputError if it has no proper cell."""

        def warn(cause: str) -> None:
            if not quiet:
                self._warn(message("{place}: {cause}", place=name_of(item), cause=cause))

        equipment, number = item.equipment or item.first, self.number(item)
        code = (equipment.code(3) or equipment.code(3, 4)) if item.equipment else ""
        size, kind, of_code = read_code(code)
        if kind and not size:
            warn(
                message(
                    "{code} is no ISO size and type code, so the group carries it as written",
                    code=kind,
                )
            )
        may_run = kind in _REEFERS and equipment.code(6) != "4" and not self._tells_reefers
        discharge = _location(item, DISCHARGE_PORTS)
        return StowageEntry(
            cell=None if item.cell is None else _cell(item.cell),
            container=number,
            pod=discharge.code(2) if discharge else "",
            size=size,
            type=kind,
            weight_kg=weight_of(item.details, warn)[0],
            cargo=cargo_of(of_code, equipment, item.details, None if may_run else False, warn),
            segments="".join(segment.standard_text for segment in _own_segments(item)),
        )

    def check_number(self, item: Item) -> None:
        number = self.number(item)
        if is_container_number(number) and not has_valid_check_digit(number):
            cause = message("the check digit is wrong")
            self._warn(message("{place}: {cause}", place=name_of(item), cause=cause))


def _cell(text: str) -> Cell:
    try:
        return Cell.parse(text)
    except InputError:
        cause = message("'{text}' is not a ship cell (BBBRRTT: bay, row, tier)", text=text)
        raise InputError(cause) from None


def _own_segments(item: Item) -> Iterable[Segment]:
    if item.equipment:
        yield item.equipment
    yield from item.details
    if item.shares_cell and not any(segment.tag == "LOC" for segment in item.details):
        yield from (segment for segment in item.shares_cell.details if segment.tag == "LOC")


def _location(item: Item, qualifiers: tuple[str, ...]) -> Segment | None:
    """A second unit in a cell has the first one's ports, unless it gives its own."""
    for qualifier in qualifiers:
        for segment in item.details:
            if segment.tag == "LOC" and qualifier in segment.text and segment.code(1) == qualifier:
                return segment
    return _location(item.shares_cell, qualifiers) if item.shares_cell else None
