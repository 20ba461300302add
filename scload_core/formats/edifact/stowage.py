"""A file of stowage messages, and what it orders for one call at one port."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from scload_core.errors import InputError
from scload_core.formats.edifact.charsets import message_text
from scload_core.formats.edifact.loads import PortReader, loaded_items
from scload_core.formats.edifact.messages import KINDS, Message, messages
from scload_core.formats.edifact.outcome import as_imported
from scload_core.formats.edifact.syntax import segments
from scload_core.formats.edifact.units import load_place_of, number_of
from scload_core.formats.imported import Imported
from scload_core.formats.limits import MAX_ROWS, require_within
from scload_core.message import message

ALL_TERMINALS = "ALL"
_DISCHARGE_ORDERS = ("43", "118")


@dataclass(frozen=True)
class Stowage:
    """The messages of one file. Later ones amend earlier ones."""

    source: str
    messages: tuple[Message, ...]
    warnings: tuple[str, ...]

    @property
    def calls(self) -> tuple[tuple[str, str], ...]:
        """Each vessel and voyage that it has messages for."""
        return tuple(
            (vessel, voyage)
            for vessel in _distinct(m.heading.vessel for m in self.messages) or ("",)
            for voyage in _distinct(m.heading.voyage for m in self._of_vessel(vessel)) or ("",)
        )

    @property
    def kind(self) -> str:
        """BAPLIE, MOVINS or COPRAR. Of several, the last that has cells."""
        kinds = [whole.kind for whole in reversed(self.messages)]
        return next((kind for kind in kinds if kind != "COPRAR"), kinds[0])

    @property
    def names_containers(self) -> bool:
        return any(number_of(item) for whole in self.messages for item in whole.items)

    def of_call(self, vessel: str | None = None, voyage: str | None = None) -> "Stowage":
        """The messages of one call. Raises InputError if there are several and none is chosen."""
        found = self._of_vessel(vessel)
        if len(voyages := _distinct(whole.heading.voyage for whole in found)) > 1:
            found = _chosen(found, voyage, lambda whole: whole.heading.voyage)
            if not found:
                cause = message(
                    "it has messages for several voyages; choose one with --voyage: {names}",
                    names=voyages,
                )
                raise InputError(cause, self.source)
        return replace(self, messages=tuple(found))

    @property
    def departure_port(self) -> str:
        return next((m.heading.port for m in reversed(self.messages) if m.heading.port), "")

    @property
    def next_port(self) -> str:
        """The port at which a BAPLIE is the arrival plan."""
        return self.messages[-1].heading.next_port if self.kind == "BAPLIE" else ""

    def ports(self) -> Counter[str]:
        """How many containers each port loads."""
        return Counter(port for whole in self.messages for port, _ in loaded_items(whole))

    def port_loading(self, numbers: Collection[str]) -> str:
        """The port that loads most of these containers, if any does."""
        items = (pair for whole in self.messages for pair in loaded_items(whole))
        ports = Counter(port for port, item in items if number_of(item) in numbers)
        return max(ports, key=ports.__getitem__, default="")

    def terminals(self, port: str) -> Counter[str]:
        """How many containers each terminal of the port loads, where the messages name any."""
        items = (item for m in self.messages for own, item in loaded_items(m) if own == port)
        return Counter(filter(None, (load_place_of(item)[1] for item in items)))

    def loads(
        self,
        port: str | None = None,
        vessel: str | None = None,
        voyage: str | None = None,
        terminal: str | None = None,
    ) -> Imported:
        """What is loaded at the port, by default the message's port of departure."""
        call = self.of_call(vessel, voyage)
        ports = call.ports()
        chosen = port.strip().upper() if port else call._default_port(ports)
        reader = PortReader(self.source, chosen, call._terminal(chosen, terminal), [*self.warnings])
        if len(call.messages) > 1:
            reader.warnings.append(
                message(
                    "{count} messages are joined; where they differ, the later counts",
                    count=len(call.messages),
                )
            )
        read = [reader.read(whole) for whole in call.messages]
        own = "" if read[-1].arrival else read[-1].voyage
        if voyage and own.casefold() not in ("", voyage.strip().casefold()):
            cause = message("it is for voyage {own}, not {asked}", own=own, asked=voyage)
            reader.warnings.append(cause)
        return as_imported(read, reader, ports, is_default_port=not port)

    def _of_vessel(self, vessel: str | None) -> list[Message]:
        if len(vessels := _distinct(whole.heading.vessel for whole in self.messages)) < 2:
            return list(self.messages)
        if found := _chosen(self.messages, vessel, lambda whole: whole.heading.vessel):
            return found
        cause = message(
            "it has messages for several vessels; choose one with --vessel: {names}", names=vessels
        )
        raise InputError(cause, self.source)

    def _default_port(self, ports: Counter[str]) -> str:
        if not self.departure_port and len(ports) > 1:
            cause = message(
                "it names no port of departure; choose one with --port: {names}",
                names=list(filter(None, ports)),
            )
            raise InputError(cause, self.source)
        return self.departure_port or next(iter(ports), "")

    def _terminal(self, port: str, asked: str | None) -> str:
        terminals, wanted = self.terminals(port), (asked or "").strip().upper()
        if wanted in terminals:
            return wanted
        if wanted == ALL_TERMINALS or len(terminals) < (1 if wanted else 2):
            return ""
        cause = message(
            "its containers are loaded at these terminals of {port}; "
            "choose one with --terminal, or all: {names}",
            port=port,
            names=list(terminals),
        )
        raise InputError(cause, self.source)


def read_stowage(data: bytes, source: str, encoding: str | None = None) -> Stowage:
    warnings: list[str] = []
    text = message_text(data, source, encoding)
    require_within(
        max(text.count("EQD"), text.count("LOC+147")), MAX_ROWS, message("containers"), source
    )
    try:
        found = list(messages(segments(text, warnings.append), warnings.append))
    except InputError as error:
        raise InputError(error.cause, source) from error
    usable = tuple(whole for whole in found if not _why_unusable(whole))
    causes = list(dict.fromkeys(filter(None, map(_why_unusable, found))))
    if not usable:
        cut = message("it is cut short before its first message")
        raise InputError(message("{causes}", causes=causes) if causes else cut, source)
    warnings += [message("a message was skipped: {cause}", cause=cause) for cause in causes]
    return Stowage(source, usable, tuple(warnings))


def _distinct(names: Iterable[str]) -> list[str]:
    return list({name.casefold(): name for name in names if name}.values())


def _chosen(
    found: Sequence[Message], wanted: str | None, name: Callable[[Message], str]
) -> list[Message]:
    key = (wanted or "").strip().casefold()
    return [whole for whole in found if key and name(whole).casefold() == key]


def _why_unusable(whole: Message) -> str:
    if whole.kind not in KINDS:
        return message(
            "it is an EDIFACT {kind} message, not a BAPLIE, MOVINS or COPRAR", kind=whole.kind
        )
    if whole.kind == "COPRAR" and whole.heading.document in _DISCHARGE_ORDERS:
        return message("it is a COPRAR discharge order, not a loading order")
    return ""
