"""What a message says before its first container: its function, the ship and the ports."""

from dataclasses import dataclass
from datetime import datetime

from scload_core.formats.edifact.syntax import Segment
from scload_core.model.stowage import CallHeader

_DEPARTURE_PORTS, _NEXT_PORT = ("5", "9"), "61"
_MAIN_CARRIAGE = "20"
_CENTURY_GIVEN = ("102", "203", "204", "303", "304")


@dataclass
class Heading:
    """The heading's values as written. Times are YYYYMMDDHHMM; `sent` is the envelope's."""

    sender: str = ""
    recipient: str = ""
    sent: str = ""
    document: str = ""
    reference: str = ""
    function: str = ""
    refers_to: str = ""
    date: str = ""
    line: str = ""
    vessel: str = ""
    voyage: str = ""
    carrier: str = ""
    ship_id: str = ""
    port: str = ""
    next_port: str = ""
    departure: str = ""
    has_transport: bool = False
    _in_other_transport: bool = False

    @classmethod
    def of_interchange(cls, unb: Segment) -> "Heading":
        """What the envelope says of every message in it."""
        day = unb.code(4)
        sent = ("20" if len(day) == 6 else "") + day + unb.code(4, 2)
        return cls(unb.value(2), unb.value(3), sent if is_time(sent) else "")

    @property
    def time(self) -> str:
        """When it was made. Many COPRARs have no date of their own, or no time of day."""
        return self.sent if self.sent.startswith(self.date) else self.date

    def add(self, segment: Segment) -> None:
        tag, qualifier = segment.tag, segment.code(1)
        if tag == "BGM":
            self.document, self.reference = qualifier, segment.code(2)
            self.function = segment.code(3)
        elif tag == "TDT":
            self._add_transport(segment)
        elif tag == "NAD" and qualifier in ("CA", "CF"):
            self.line = segment.code(2) if qualifier == "CF" else self.line or segment.code(2)
        elif tag == "RFF" and qualifier == "ACW":
            self.refers_to = segment.code(1, 2)
        elif tag == "DTM" and qualifier == "137":
            self.date = self.date or _time(segment)
        elif self._in_other_transport:
            return
        elif tag == "LOC" and qualifier in _DEPARTURE_PORTS:
            self.port = self.port or segment.code(2)
        elif tag == "LOC" and qualifier == _NEXT_PORT:
            self.next_port = self.next_port or segment.code(2)
        elif tag == "DTM" and qualifier in ("133", "136"):
            self.departure = _time(segment) or self.departure

    def header_at(self, port: str) -> CallHeader:
        """The header of a reply from this port. Another port's time and next port do not hold."""
        here = port == self.port
        return CallHeader(
            port=port,
            next_port=self.next_port if here else "",
            carrier=self.carrier,
            ship_id=self.ship_id,
            departure=self.departure if here else "",
            sender=self.recipient if here else "",
            recipient=self.sender if here else "",
        )

    def _add_transport(self, segment: Segment) -> None:
        is_main = segment.code(1) in (_MAIN_CARRIAGE, "")
        self._in_other_transport = self.has_transport or not is_main
        if self._in_other_transport:
            return
        self.has_transport, self.voyage = True, segment.value(2)
        # Version 1.5 has the ship in the fourth element and the carrier in the sixth.
        ship, carrier = (4, 6) if segment.value(4, 4) and not segment.value(8) else (8, 5)
        self.ship_id, self.carrier = segment.code(ship), segment.code(carrier)
        self.vessel = segment.value(ship, 4) or segment.value(ship)


def is_time(text: str) -> bool:
    """Whether it is a real YYYYMMDD or YYYYMMDDHHMM. Files often hold noughts instead."""
    if not (len(text) in (8, 12) and text.isascii() and text.isdigit()):
        return False
    try:
        datetime.fromisoformat(f"{text[:8]}T{text[8:] or '0000'}")
    except ValueError:
        return False
    return text[8:10] < "24"


def _time(segment: Segment) -> str:
    century = "" if segment.code(1, 3) in _CENTURY_GIVEN else "20"
    text = (century + segment.code(1, 2))[:12]
    return text if is_time(text) else ""
