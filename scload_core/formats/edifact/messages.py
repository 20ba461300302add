"""Segments gathered into messages, each with its heading and its containers."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from scload_core.errors import InputError
from scload_core.formats.edifact.syntax import Segment

KINDS = ("BAPLIE", "MOVINS", "COPRAR")
_ENVELOPE = ("UNA", "UNB", "UNG", "UNE", "UNZ")
_CELL = "147"
_DEPARTURE_PORTS = ("5", "9")
_MAX_DETAILS = 24


@dataclass
class Item:
    """The segments about one cell, or in a COPRAR about one container.

    A cell's group opens with LOC+147 in every version, so it makes no difference whether the
    details precede EQD (BAPLIE 1.5 and 2, MOVINS) or follow it (BAPLIE 3.1).
    """

    first: Segment
    handling: str
    equipment: list[Segment] = field(default_factory=list)
    details: list[Segment] = field(default_factory=list)

    @property
    def cell(self) -> str:
        return self.first.code(2) if self.first.tag == "LOC" else ""


@dataclass
class Message:
    """One message. `kind` is empty until a message that has lost its header shows what it is."""

    kind: str
    document: str = ""
    function: str = ""
    vessel: str = ""
    voyage: str = ""
    port: str = ""
    handling: str = ""
    has_header: bool = True
    has_transport: bool = False
    length: int = 0
    items: list[Item] = field(default_factory=list)

    @property
    def is_real(self) -> bool:
        """False of stray text that happens to look like a segment."""
        return self.has_header or bool(self.items)

    def add(self, segment: Segment) -> None:
        self.length += 1
        tag = segment.tag
        is_cell = tag == "LOC" and _CELL in segment.text and segment.code(1) == _CELL
        if not self.kind and (is_cell or tag in ("HAN", "EQD")):
            self.kind = {"LOC": "BAPLIE", "HAN": "MOVINS", "EQD": "COPRAR"}[tag]
        if tag == "HAN" and self.kind == "MOVINS":
            self.handling = segment.code(1)
        elif tag == "EQD" if self.kind == "COPRAR" else is_cell:
            self.items.append(Item(segment, self.handling, [] if is_cell else [segment]))
        elif not self.items:
            self._add_to_heading(segment)
        elif tag == "EQD":
            self.items[-1].equipment.append(segment)
        elif tag in ("LOC", "MEA"):
            item = self.items[-1]
            # What follows a second EQD is about the second unit of a bundle.
            if len(item.equipment) < 2 and len(item.details) < _MAX_DETAILS:
                item.details.append(segment)

    def _add_to_heading(self, segment: Segment) -> None:
        if segment.tag == "BGM":
            self.document, self.function = segment.code(1), segment.code(3)
        elif segment.tag == "TDT" and not self.has_transport:
            self.has_transport = True
            self.voyage = segment.value(2)
            # Version 1.5 has the vessel in the fourth element. A call sign stands in for a name.
            self.vessel = segment.value(8, 4) or segment.value(4, 4) or segment.value(8)
        elif segment.tag == "LOC" and segment.code(1) in _DEPARTURE_PORTS:
            self.port = self.port or segment.code(2)


def messages(segments: Iterable[Segment], warn: Callable[[str], None]) -> Iterator[Message]:
    """The whole messages. One that may have lost containers raises InputError."""
    message: Message | None = None
    last = 0
    for segment in segments:
        if message and segment.tag in ("UNH", "UNB", "UNZ"):
            if message.is_real and segment.tag != "UNZ":
                raise _truncated_error(message, last)
            if message.is_real:
                warn("a message lacks its closing UNT segment, so its length could not be checked")
                yield _checked(message, warn)
            message = None
        if segment.tag not in _ENVELOPE:
            if segment.tag == "UNH":
                message = Message(segment.code(2) or "unnamed")
            message = message or Message("", has_header=False)
            message.add(segment)
            if segment.tag == "UNT":
                _check_length(message, segment.code(1), warn)
                yield _checked(message, warn)
                message = None
        last = segment.number
    if message and message.is_real:
        raise _truncated_error(message, last)


def _truncated_error(message: Message, last: int) -> InputError:
    return InputError(
        f"the message is cut short: it breaks off after segment {last}, with "
        f"{len(message.items)} containers read and no closing UNT. Ask for it again"
    )


def _check_length(message: Message, stated: str, warn: Callable[[str], None]) -> None:
    if message.has_header and stated.lstrip("0") != str(message.length):
        warn(
            f"the segment count is wrong: UNT says {stated.lstrip('0') or 0}, "
            f"but the message has {message.length} segments"
        )


def _checked(message: Message, warn: Callable[[str], None]) -> Message:
    if not message.has_header:
        cut = "the message is cut short: its beginning, with the UNH header, is missing"
        if not (message.has_transport and message.kind):
            raise InputError(f"{cut}, and containers may be too. Ask for it again")
        warn(f"{cut}. The cut lies before the first container; it was read as a {message.kind}")
    return message
