"""What the shipping line says about the containers of a call."""

from dataclasses import dataclass, field

from scload_core.model.cargo import NO_DETAILS, Cargo
from scload_core.model.schedule import Discharge
from scload_core.model.ship import Cell
from scload_core.model.vessel import Aboard
from scload_core.model.yard import group_name

ORIGINAL, ADD, CHANGE, DELETE, REPLACE, CANCEL = (
    "original",
    "add",
    "change",
    "delete",
    "replace",
    "cancel",
)
"""What a message does to those before it."""


@dataclass(frozen=True, slots=True, kw_only=True)
class StowageEntry:
    """One container in a message. A COPRAR gives no cell, and a MOVINS often no number.

    `segments` is the message's own text about it, kept for the BAPLIE that goes back.
    """

    cell: Cell | None = None
    container: str = ""
    pod: str = ""
    size: str = ""
    type: str = ""
    weight_kg: int | None = None
    weight_min_kg: int | None = None
    weight_max_kg: int | None = None
    not_before_s: float = 0.0
    cargo: Cargo = NO_DETAILS
    segments: str = field(default="", compare=False)

    @property
    def group(self) -> str:
        return group_name(self.pod, self.size, self.type)

    @classmethod
    def of_aboard(cls, unit: Aboard) -> "StowageEntry":
        return cls(
            cell=unit.cell,
            container=unit.container,
            pod=unit.pod,
            weight_kg=unit.weight_kg,
            cargo=unit.cargo,
        )

    def as_aboard(self) -> Aboard | None:
        return self.cell and Aboard(
            cell=self.cell,
            container=self.container,
            pod=self.pod,
            weight_kg=self.weight_kg,
            cargo=self.cargo,
        )

    def as_discharge(self) -> Discharge | None:
        return self.cell and Discharge(self.cell, self.container)


@dataclass(frozen=True, kw_only=True)
class CallHeader:
    """What the header of a BAPLIE says of a call, beside the vessel's name and the voyage.

    `ship_id` is a call sign or an IMO number, and `departure` a local time, YYYYMMDDHHMM. `sender`
    and `recipient` are those of the BAPLIE that the terminal sends. A single space is a value that
    the planner has cleared, so that the messages' own is not used.
    """

    port: str = ""
    next_port: str = ""
    carrier: str = ""
    ship_id: str = ""
    departure: str = ""
    sender: str = ""
    recipient: str = ""


@dataclass(frozen=True, kw_only=True)
class StowageMessage:
    """One message, or one table of cells or numbers, as it bears on this port.

    `selects` is true of a loading order: containers that no such order names stay behind. An
    `arrival` plan loads nothing. `entries` are the loads, and `withdrawn` those that it takes back.
    `kind` is BAPLIE, MOVINS or COPRAR, and empty for a table. `refers_to` is the `reference` of the
    message that it amends, `line` who sent it, and `date` when: YYYYMMDDHHMM.
    """

    source: str
    vessel: str = ""
    selects: bool = False
    entries: tuple[StowageEntry, ...] = ()
    voyage: str = ""
    kind: str = ""
    arrival: bool = False
    function: str = ORIGINAL
    reference: str = ""
    refers_to: str = ""
    line: str = ""
    date: str = ""
    header: CallHeader = field(default_factory=CallHeader)
    withdrawn: tuple[StowageEntry, ...] = ()
    aboard: tuple[StowageEntry, ...] = ()
    discharges: tuple[StowageEntry, ...] = ()

    @property
    def is_plan(self) -> bool:
        """Whether it gives the cells to load."""
        return not (self.selects or self.arrival)

    @property
    def is_whole(self) -> bool:
        """Whether it stands by itself, unlike a message that only amends another."""
        return self.function in (ORIGINAL, REPLACE)
