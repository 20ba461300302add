"""What a stowage message or a table of cells leaves the planner to choose."""

from collections import Counter
from collections.abc import Callable, Mapping
from typing import NamedTuple

from scload_core.formats import Imported, Stowage


class Choice(NamedTuple):
    """The arguments of `Stowage.loads`."""

    port: str | None = None
    vessel: str | None = None
    voyage: str | None = None
    terminal: str | None = None


class CallOptions(NamedTuple):
    """The loads of each port and of its terminals. A port with none is one of arrival."""

    ports: Counter[str]
    terminals: Mapping[str, Counter[str]]
    usual_port: str


class LoadOptions(NamedTuple):
    """`calls` go by vessel and voyage. `read` is slow for a large message."""

    source: str
    about: str
    calls: Mapping[tuple[str, str], CallOptions]
    names_containers: bool
    read: Callable[[Choice], Imported]

    @classmethod
    def of_message(cls, stowage: Stowage, our_port: str = "") -> "LoadOptions":
        """`our_port` is offered first, where other files have shown which it is."""
        calls = {call: _call_options(stowage.of_call(*call), our_port) for call in stowage.calls}
        about = (stowage.kind, *(stowage.calls[0] if len(calls) == 1 else ()))
        return cls(
            stowage.source,
            " · ".join(filter(None, about)),
            calls,
            stowage.names_containers,
            lambda choice: stowage.loads(*choice),
        )

    @classmethod
    def of_table(cls, table: Imported) -> "LoadOptions":
        calls = {("", ""): CallOptions(Counter({"": len(table.stowage)}), {"": Counter()}, "")}
        named = any(entry.container for entry in table.stowage)
        return cls(table.source, table.vessel, calls, named, lambda _: table)

    @property
    def ways(self) -> int:
        """In how many ways it can be read."""
        places = (own for call in self.calls.values() for own in call.terminals.values())
        ways = sum(len(terminals) or 1 for terminals in places)
        return max(ways, 2) if len(self.calls) != 1 else ways


def _call_options(call: Stowage, our_port: str) -> CallOptions:
    ports = call.ports()
    if call.kind == "BAPLIE":
        ports.update(dict.fromkeys(filter(None, (call.next_port, our_port)), 0))
    usual = our_port if our_port and our_port in ports else call.departure_port
    return CallOptions(ports, {port: call.terminals(port) for port in ports}, usual)
