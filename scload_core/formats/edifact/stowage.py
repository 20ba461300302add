"""A file of stowage messages, and the loads that it orders for one vessel at one port."""

from collections import Counter
from dataclasses import dataclass

from scload_core.errors import InputError
from scload_core.formats.edifact.loads import Loads, loaded_items
from scload_core.formats.edifact.messages import KINDS, Message, messages
from scload_core.formats.edifact.syntax import segments
from scload_core.formats.edifact.units import number_of
from scload_core.formats.imported import Imported
from scload_core.formats.limits import MAX_ROWS, require_within
from scload_core.formats.text import decode

_DISCHARGE_ORDERS = ("43", "118")
_AMENDMENTS = ("2", "4")


@dataclass(frozen=True)
class Stowage:
    """The messages of one file. Later ones amend earlier ones."""

    source: str
    messages: tuple[Message, ...]
    warnings: tuple[str, ...]

    @property
    def vessels(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(message.vessel for message in self.messages if message.vessel))

    @property
    def has_cells(self) -> bool:
        return any(message.kind != "COPRAR" for message in self.messages)

    @property
    def names_containers(self) -> bool:
        items = (item for message in self.messages for item in message.items)
        return any(number_of(item) for item in items)

    def departure_port(self, vessel: str | None = None) -> str:
        return next((m.port for m in reversed(self._for_vessel(vessel)) if m.port), "")

    def ports(self, vessel: str | None = None) -> Counter[str]:
        """How many containers each port loads."""
        return Counter(
            port for message in self._for_vessel(vessel) for port, _ in loaded_items(message)
        )

    def loads(self, port: str | None = None, vessel: str | None = None) -> Imported:
        """What is loaded at the port, by default the message's port of departure."""
        relevant, ports = self._for_vessel(vessel), self.ports(vessel)
        chosen = port.strip().upper() if port else self._default_port(vessel, ports)
        found = Loads(list(self.warnings))
        for message in relevant:
            found.add(message, chosen)
        units = found.finish()
        others = ", ".join(f"{n} at {name}" for name, n in ports.most_common() if name != chosen)
        if not ports[chosen] or (not port and ports[chosen] < max(ports.values())):
            here = f"{ports[chosen] or 'no'} containers are loaded at {chosen or 'this port'}"
            found.warnings.append(f"{here}; the message has {others or 'none at any other'}")
        return Imported(
            source=self.source,
            kind="load_list",
            stowage=tuple(unit.entry for unit in units),
            vessel=relevant[-1].vessel,
            voyage=relevant[-1].voyage,
            warnings=tuple(dict.fromkeys(found.warnings)),
            left_out=tuple(found.left_out),
        )

    def _for_vessel(self, vessel: str | None) -> list[Message]:
        if len(self.vessels) < 2:
            return list(self.messages)
        wanted = (vessel or "").strip().casefold()
        if wanted not in map(str.casefold, self.vessels):
            names = ", ".join(self.vessels)
            raise InputError(
                f"it has messages for several vessels; choose one with --vessel: {names}",
                self.source,
            )
        return [message for message in self.messages if message.vessel.casefold() == wanted]

    def _default_port(self, vessel: str | None, ports: Counter[str]) -> str:
        port = self.departure_port(vessel)
        if not port and len(ports) > 1:
            names = ", ".join(filter(None, ports))
            raise InputError(
                f"it names no port of departure; choose one with --port: {names}", self.source
            )
        return port or next(iter(ports), "")


def read_stowage(data: bytes, source: str, encoding: str | None = None) -> Stowage:
    warnings: list[str] = []
    text = _text(data, source, encoding)
    require_within(max(text.count("EQD"), text.count("LOC+147")), MAX_ROWS, "containers", source)
    try:
        found = list(messages(segments(text, warnings.append), warnings.append))
    except InputError as error:
        raise InputError(error.cause, source) from error
    usable = tuple(message for message in found if not _why_unusable(message))
    causes = list(dict.fromkeys(filter(None, map(_why_unusable, found))))
    if not usable:
        raise InputError("; ".join(causes) or "it is cut short before its first message", source)
    warnings += [f"a message was skipped: {cause}" for cause in causes]
    if len(usable) > 1:
        warnings.append(f"{len(usable)} messages are joined; where they differ, the later counts")
    elif usable[0].function in _AMENDMENTS:
        warnings.append("the message only amends an earlier one, so it may not list every load")
    return Stowage(source, usable, tuple(warnings))


def _text(data: bytes, source: str, encoding: str | None) -> str:
    try:
        return decode(data, source, encoding)
    except InputError:
        if encoding:
            raise
        # All that matters in a message is ASCII; unreadable free text need not stop it.
        return data.decode("latin-1")


def _why_unusable(message: Message) -> str:
    if message.kind not in KINDS:
        return f"it is an EDIFACT {message.kind} message, not a BAPLIE, MOVINS or COPRAR"
    if message.kind == "COPRAR" and message.document in _DISCHARGE_ORDERS:
        return "it is a COPRAR discharge order, not a loading order"
    return ""
