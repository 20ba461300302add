"""One message as it bears on one port: what is loaded, what is discharged, and what stays."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from scload_core.errors import InputError
from scload_core.formats.edifact.distinct import DistinctLoads
from scload_core.formats.edifact.messages import Item, Message
from scload_core.formats.edifact.units import UnitReader, load_place_of, name_of, quantity_of
from scload_core.message import message
from scload_core.model import Cell, stowage
from scload_core.model.stowage import StowageEntry, StowageMessage

_HEADING_ONLY = "33"
_COPIES = ("7", "31", "35")  # duplicate, copy, retransmission
_FUNCTIONS = {
    "1": stowage.CANCEL,
    "2": stowage.ADD,
    "3": stowage.DELETE,
    "4": stowage.CHANGE,
    "5": stowage.REPLACE,
    _HEADING_ONLY: stowage.CHANGE,
    "36": stowage.CHANGE,
    **dict.fromkeys(("", "9", "22", *_COPIES), stowage.ORIGINAL),  # 22 is the final one
}
_MAX_QUANTITY = 999


def loaded_items(whole: Message) -> Iterator[tuple[str, Item]]:
    """The items that some port loads, each with that port. Only a BAPLIE has several ports."""
    ports = [load_place_of(item)[0] for item in whole.items]
    by_item = whole.kind == "BAPLIE" and any(ports)
    for port, item in zip(ports, whole.items, strict=True):
        if whole.kind != "MOVINS" or item.handling == "LOA":
            yield port if by_item else whole.heading.port or port, item


@dataclass
class PortReader:
    """Reads messages for one port, and for one terminal there unless that is empty."""

    source: str
    port: str
    terminal: str
    warnings: list[str]
    left_out: list[str] = field(default_factory=list)

    def read(self, whole: Message) -> StowageMessage:
        heading = whole.heading
        if heading.function not in _FUNCTIONS:
            self.warnings.append(
                message(
                    "the message's function {code} is not known; it was read as an original",
                    code=heading.function,
                )
            )
        parts = _Parts(self, whole)
        if heading.function != _HEADING_ONLY:
            parts.read()
        loads = tuple(parts.loads.entries)
        calls_here = bool(parts.discharges) or self.port == heading.next_port
        return StowageMessage(
            source=self.source,
            vessel=heading.vessel,
            voyage=heading.voyage,
            kind=whole.kind,
            selects=whole.kind == "COPRAR",
            arrival=whole.kind == "BAPLIE" and parts.from_elsewhere and calls_here and not loads,
            function=_FUNCTIONS.get(heading.function, stowage.ORIGINAL),
            reference=heading.reference,
            refers_to=heading.reference if heading.function in _COPIES else heading.refers_to,
            line=heading.line or heading.sender,
            date=heading.time,
            header=heading.header_at(self.port),
            entries=loads,
            withdrawn=tuple(parts.withdrawn),
            aboard=tuple(parts.aboard),
            discharges=tuple(parts.discharges),
        )


class _Parts:
    """A message's items, sorted by what becomes of them."""

    def __init__(self, reader: PortReader, whole: Message) -> None:
        self._reader, self._whole = reader, whole
        self._units = UnitReader(whole, reader.warnings.append)
        self._noted: Counter[str] = Counter()
        self.from_elsewhere = whole.heading.port != reader.port
        self.loads = DistinctLoads(reader.warnings.append)
        self.withdrawn: list[StowageEntry] = []
        self.aboard: list[StowageEntry] = []
        self.discharges: list[StowageEntry] = []

    def read(self) -> None:
        ports = {id(item): port for port, item in loaded_items(self._whole)}
        for item in self._whole.items:
            self._units.check_number(item)
            try:
                if id(item) in ports:
                    self._add_loaded(item, ports[id(item)])
                elif self._whole.heading.port in ("", self._reader.port):
                    self._add_instruction(item)
            except InputError as error:
                row = message("{place}: {cause}", place=name_of(item), cause=error.cause)
                self._reader.left_out.append(row)
        if count := self._noted["terminal"]:
            self._reader.warnings.append(
                message(
                    "{count} containers are loaded at another terminal; they count as aboard",
                    count=count,
                )
            )

    def _add_loaded(self, item: Item, port: str) -> None:
        is_baplie, wanted = self._whole.kind == "BAPLIE", self._reader.terminal
        is_removal = self._whole.heading.function in ("1", "3")
        if port == self._reader.port or not (port or (is_baplie and not is_removal)):
            if wanted and load_place_of(item)[1] not in ("", wanted):
                self._noted["terminal"] += 1
                self._add_through(item)
            elif is_removal:  # a number or a cell is enough to take one back
                self.loads.entries += [self._units.entry(item, quiet=True)] * _quantity(item)
            else:
                self._add_load(item)
        elif is_baplie:
            self._add_through(item)
            if not port:
                raise InputError(message("it has no load port"))

    def _add_through(self, item: Item) -> None:
        if item.cell is not None:
            entry = self._units.entry(item, quiet=True)
            leaves = self.from_elsewhere and entry.pod == self._reader.port
            (self.discharges if leaves else self.aboard).append(entry)

    def _add_load(self, item: Item) -> None:
        if not item.equipment:
            raise InputError(message("it has no container (no EQD segment)"))
        if (kind := item.equipment.code(1)) not in ("CN", ""):
            self._add_through(item)  # break bulk does not come from the stacks, but fills its cell
            raise InputError(message("it is not a container (EQD+{code})", code=kind))
        entry = self._units.entry(item)
        if not (entry.cell or entry.container or (quantity_of(item) and entry.group)):
            raise InputError(message("it has no container number"))
        if entry.cell and not entry.group:
            raise InputError(message("it has neither a discharge port nor a size and type"))
        if not entry.container:
            entry = replace(entry, segments="")  # they describe no real container
        for _ in range(1 if entry.container or entry.cell else _quantity(item)):
            self.loads.add(entry, item)

    def _add_instruction(self, item: Item) -> None:
        """An item in a section of a MOVINS other than the loads."""
        section = item.handling
        if section in ("DIS", "EXC", "COD"):
            parts = {"DIS": self.discharges, "EXC": self.withdrawn, "COD": self.aboard}
            parts[section].append(self._units.entry(item, quiet=True))
        elif section in ("RES", "SHI"):
            entry = self._units.entry(item, quiet=True)
            for segment in item.details:
                if segment.tag == "RFF" and segment.code(1) == "DSI" and entry.container:
                    self.aboard.append(replace(entry, cell=Cell.parse(segment.code(1, 2))))
            raise InputError(message("it is a restow, not a load from the yard"))
        elif section == "BAL":
            raise InputError(message("it is a spare cell (HAN+BAL), for extra cargo only"))
        elif not section:
            raise InputError(message("it stands in no HAN section"))
        elif section != "VOI":
            raise InputError(message("its section HAN+{code} is not known", code=section))


def _quantity(item: Item) -> int:
    text = quantity_of(item) or "1"
    if not (text.isascii() and text.isdigit() and len(text) < 9 and 0 < int(text) <= _MAX_QUANTITY):
        raise InputError(message("{text} cannot be a number of containers (EQN)", text=text))
    return int(text)
