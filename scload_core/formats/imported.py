"""What any reader makes of one file."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from scload_core.model import Aboard, Discharge, Layout, Schedule, Yard, YardBay
from scload_core.model.stowage import StowageEntry, StowageMessage
from scload_core.project import Project


@dataclass(frozen=True, kw_only=True)
class Imported:
    """One file's content. `kind` is yard, schedule, load_list, layout or project.

    A load list fills `schedule` if it gives cranes, and `stowage` if it does not. A distance
    matrix is a layout that fills `distances` alone. `left_out` names each row that was not used,
    with the cause. `discharges` are those that the file gives no crane, and `aboard` is the cargo
    that stays in the ship. `port` is the load port, where known. `messages` are those of an EDIFACT
    file one by one, since they may amend those of another file.
    """

    source: str
    kind: str
    layout: Layout | None = None
    distances: Mapping[tuple[YardBay, YardBay], float] = field(default_factory=dict)
    yard: Yard | None = None
    schedule: Schedule | None = None
    stowage: tuple[StowageEntry, ...] = ()
    discharges: tuple[Discharge, ...] = ()
    aboard: tuple[Aboard, ...] = ()
    project: Project | None = None
    vessel: str = ""
    voyage: str = ""
    port: str = ""
    messages: tuple[StowageMessage, ...] = field(default=(), compare=False)
    warnings: tuple[str, ...] = ()
    left_out: tuple[str, ...] = ()
