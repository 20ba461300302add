"""What the shipping line says about the containers to load."""

from dataclasses import dataclass

from scload_core.model.cargo import NO_DETAILS, Cargo
from scload_core.model.ship import Cell
from scload_core.model.yard import group_name


@dataclass(frozen=True, slots=True, kw_only=True)
class StowageEntry:
    """One container to load. A COPRAR gives no cell, and a MOVINS often no number."""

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

    @property
    def group(self) -> str:
        return group_name(self.pod, self.size, self.type)


@dataclass(frozen=True, kw_only=True)
class StowageMessage:
    """The containers that a message names, kept without their cells for later yard lists.

    `selects` is true of a loading order: containers that no such order names stay behind.
    """

    source: str
    vessel: str = ""
    selects: bool = False
    entries: tuple[StowageEntry, ...] = ()
