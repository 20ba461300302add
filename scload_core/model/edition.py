"""What one revision of the plan told the drivers, kept to compare later ones with."""

from dataclasses import dataclass

from scload_core.model.ship import Cell


@dataclass(frozen=True, slots=True)
class Instruction:
    """One move as it stands on a sheet. `planned_cell` is the line's, before any closing up."""

    crane: str
    number: int
    group: str
    machine: str
    container: str
    slot: str
    start_s: float
    cell: Cell | None = None
    planned_cell: Cell | None = None
    blockers: tuple[str, ...] = ()


@dataclass(frozen=True)
class Edition:
    """`label` is the revision with its fingerprint. `moves` come crane by crane."""

    label: str
    moves: tuple[Instruction, ...]
    handed_out: bool = False
