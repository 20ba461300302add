"""Segments gathered into messages, each with its heading and its containers."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace

from scload_core.errors import InputError
from scload_core.formats.edifact.heading import Heading
from scload_core.formats.edifact.syntax import Segment
from scload_core.message import message

KINDS = ("BAPLIE", "MOVINS", "COPRAR")
_ENVELOPE = ("UNA", "UNB", "UNG", "UNE", "UNZ")
_CELL = "147"
_OF_OTHER_TRANSPORT = ("TDT", "LOC", "DTM", "RFF")


@dataclass(slots=True)
class Item:
    """The segments about one container: those from LOC+147 on, or in a COPRAR from EQD on.

    So it makes no difference whether the details precede EQD (BAPLIE 1.5 and 2, MOVINS) or follow
    it (BAPLIE 3.1). A second EQD in a cell makes a second item, which `shares_cell`.
    """

    first: Segment
    handling: str
    cell: str | None = None
    equipment: Segment | None = None
    details: list[Segment] = field(default_factory=list)
    shares_cell: "Item | None" = None
    _in_goods: bool = False
    _in_transport: bool = False

    def add(self, segment: Segment, kind: str) -> None:
        """Keep the segment, unless its group is about something other than the container."""
        tag = segment.tag
        self._in_transport |= tag == "TDT" and kind == "COPRAR"  # the feeder, train or truck
        self._in_goods |= tag == "DGS"
        if self._in_transport and tag in _OF_OTHER_TRANSPORT:
            return
        if not (self._in_goods and tag == "MEA" and segment.code(2)):  # a substance's own weight
            self.details.append(segment)


@dataclass
class Message:
    """One message. `kind` is empty until a message that has lost its header shows what it is."""

    kind: str
    heading: Heading = field(default_factory=Heading)
    handling: str = ""
    has_header: bool = True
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
        elif tag == "EQD":
            self._add_equipment(segment)
        elif is_cell and self.kind != "COPRAR":
            self.items.append(Item(segment, self.handling, segment.code(2)))
        elif not self.items:
            self.heading.add(segment)
        elif tag not in ("UNT", "CNT"):
            self.items[-1].add(segment, self.kind)

    def _add_equipment(self, segment: Segment) -> None:
        if self.kind == "COPRAR" or self.kind not in KINDS:
            self.items.append(Item(segment, self.handling, equipment=segment))
        elif not self.items:
            raise InputError(
                message(
                    "segment {number}: a container (EQD) comes before the first cell (LOC+147), "
                    "so containers and cells cannot be paired safely. Ask for it again",
                    number=segment.number,
                )
            )
        elif (last := self.items[-1]).equipment:
            first = last.shares_cell or last
            self.items.append(Item(segment, self.handling, last.cell, segment, shares_cell=first))
        else:
            last.equipment = segment


def messages(segments: Iterable[Segment], warn: Callable[[str], None]) -> Iterator[Message]:
    """The whole messages. One that may have lost containers raises InputError."""
    current: Message | None = None
    last, envelope = 0, Heading()
    for segment in segments:
        if current and segment.tag in ("UNH", "UNB", "UNZ"):
            if current.is_real and segment.tag != "UNZ":
                raise _truncated_error(current, last)
            if current.is_real:
                warn(
                    message(
                        "a message lacks its closing UNT segment, "
                        "so its length could not be checked"
                    )
                )
                yield _checked(current, warn)
            current = None
        if segment.tag == "UNB":
            envelope = Heading.of_interchange(segment)
        elif segment.tag not in _ENVELOPE:
            if segment.tag == "UNH":
                current = Message(segment.code(2) or "unnamed", replace(envelope))
            current = current or Message("", has_header=False)
            current.add(segment)
            if segment.tag == "UNT":
                _check_length(current, segment.code(1), warn)
                yield _checked(current, warn)
                current = None
        last = segment.number
    if current and current.is_real:
        raise _truncated_error(current, last)


def _truncated_error(cut: Message, last: int) -> InputError:
    return InputError(
        message(
            "the message is cut short: it breaks off after segment {last}, with "
            "{count} containers read and no closing UNT. Ask for it again",
            last=last,
            count=len(cut.items),
        )
    )


def _check_length(whole: Message, stated: str, warn: Callable[[str], None]) -> None:
    if whole.has_header and stated.lstrip("0") != str(whole.length):
        warn(
            message(
                "the segment count is wrong: UNT says {stated}, "
                "but the message has {count} segments",
                stated=stated.lstrip("0") or 0,
                count=whole.length,
            )
        )


def _checked(found: Message, warn: Callable[[str], None]) -> Message:
    if not found.has_header:
        cut = message("the message is cut short: its beginning, with the UNH header, is missing")
        if not (found.heading.has_transport and found.kind):
            raise InputError(message("{cut}, and containers may be too. Ask for it again", cut=cut))
        warn(
            message(
                "{cut}. The cut lies before the first container; it was read as a {kind}",
                cut=cut,
                kind=found.kind,
            )
        )
    return found
