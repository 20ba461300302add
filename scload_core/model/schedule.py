"""What each quay crane loads, in order."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model.cargo import NO_DETAILS, Cargo
from scload_core.model.equipment import HOUR_S
from scload_core.model.layout import YardBay
from scload_core.model.ship import Cell
from scload_core.model.validation import (
    MAX_CONTAINERS,
    require_name,
    require_range,
    require_unique,
    require_whole,
)

MAX_TIME_S = 1000 * HOUR_S

# Worded once, because the checks that use them run for every container.
_EARLIEST = message("a cell's earliest time, in seconds")
_GROUP = message("a group")
_QUANTITY = message("the quantity")


@dataclass(frozen=True, slots=True)
class CellLoad:
    """A cell to fill, and the container that the stowage message names for it, if any.

    `cargo` and the weights are what the line planned for the cell. `turn` is the lift's place among
    those of all cranes, in a crane plan that scload made. `lowered_from` is the cell that the line
    planned, if the stack has been closed up over a move that was left out.
    """

    cell: Cell
    container: str = ""
    _: KW_ONLY
    cargo: Cargo = NO_DETAILS
    weight_kg: int | None = None
    weight_min_kg: int | None = None
    weight_max_kg: int | None = None
    not_before_s: float = 0.0
    turn: int | None = None
    lowered_from: Cell | None = None

    def __post_init__(self) -> None:
        require_range(_EARLIEST, self.not_before_s, 0, MAX_TIME_S)

    @property
    def planned_cell(self) -> Cell:
        return self.lowered_from or self.cell


@dataclass(frozen=True, slots=True)
class Discharge:
    """A container that a crane takes off the ship. `turn` is as in `CellLoad`."""

    cell: Cell
    container: str = ""
    turn: int | None = None


class Break(NamedTuple):
    """A time in which a crane does not work."""

    start_s: float
    end_s: float


@dataclass(frozen=True, slots=True)
class Step:
    """So many containers of one group, and their cells where a load list gives them."""

    group: str
    quantity: int
    loads: tuple[CellLoad, ...] = ()

    def __post_init__(self) -> None:
        require_name(_GROUP, self.group)
        require_whole(_QUANTITY, self.quantity, 1, MAX_CONTAINERS)
        if self.loads and len(self.loads) != self.quantity:
            raise InputError(
                message(
                    "a step of {count} containers has {cells} cells",
                    count=self.quantity,
                    cells=len(self.loads),
                )
            )


class Order(NamedTuple):
    """What one move must load. `step` is an index into the crane's steps."""

    step: int
    group: str
    load: CellLoad | None

    @property
    def cell(self) -> Cell | None:
        return self.load.cell if self.load else None


@dataclass(frozen=True)
class Crane:
    """A quay crane's work schedule, and where its carrier starts and must finish.

    Without a start the carrier begins at its first pick; without a finish it ends at its last.
    `sequences` keeps a file's own step numbers where they are not 1, 2, 3 and so on.
    `moves_per_hour` is the crane's own rate, if it differs from the equipment's. It is at the ship
    from `from_s`.
    """

    name: str
    steps: tuple[Step, ...] = ()
    start: YardBay | None = None
    finish: YardBay | None = None
    sequences: tuple[int, ...] = ()
    _: KW_ONLY
    moves_per_hour: float | None = None
    from_s: float = 0.0
    breaks: tuple[Break, ...] = ()
    discharges: tuple[Discharge, ...] = ()

    def __post_init__(self) -> None:
        require_name(message("a crane"), self.name)
        require_whole(
            message("the moves of {name}", name=self.name), self.quantity, 0, MAX_CONTAINERS
        )
        rising = all(before < after for before, after in pairwise(self.sequences))
        if self.sequences and not (rising and len(self.sequences) == len(self.steps)):
            raise InputError(
                message("{name} needs one rising sequence number for each step", name=self.name)
            )
        if self.moves_per_hour is not None:
            require_range(
                message("the moves an hour of {name}", name=self.name),
                self.moves_per_hour,
                1,
                HOUR_S,
            )
        require_range(
            message("the first second of {name}", name=self.name), self.from_s, 0, MAX_TIME_S
        )
        for start_s, end_s in self.breaks:
            if not 0 <= start_s < end_s <= MAX_TIME_S:
                raise InputError(
                    message("a break of {crane} must end after it begins", crane=self.name)
                )

    @cached_property
    def quantity(self) -> int:
        return sum(step.quantity for step in self.steps)

    @cached_property
    def orders(self) -> tuple[Order, ...]:
        """One order a move: move n is `orders[n - 1]`."""
        return tuple(
            Order(index, step.group, load)
            for index, step in enumerate(self.steps)
            for load in step.loads or (None,) * step.quantity
        )

    def sequence(self, step: int) -> int:
        """The number by which people know the step at this index."""
        return self.sequences[step] if self.sequences else step + 1

    def with_steps(self, steps: Iterable[Step]) -> "Crane":
        """The crane with other steps, renumbered from 1."""
        return replace(self, steps=tuple(steps), sequences=())


@dataclass(frozen=True)
class Schedule:
    """The work schedules of all cranes."""

    cranes: tuple[Crane, ...] = ()

    def __post_init__(self) -> None:
        require_unique(message("crane"), (crane.name for crane in self.cranes))
        halves = Counter(load.cell for load in self.loads if load.cargo.half_height)
        # Two half-height units fill one cell, and so count once.
        pairs = Counter({cell: 1 for cell, count in halves.items() if count == 2})
        require_unique(
            message("cell"), (Counter(load.cell for load in self.loads) - pairs).elements()
        )

    @cached_property
    def by_name(self) -> Mapping[str, Crane]:
        return {crane.name: crane for crane in self.cranes}

    @cached_property
    def loads(self) -> tuple[CellLoad, ...]:
        return tuple(load for crane in self.cranes for step in crane.steps for load in step.loads)

    @cached_property
    def discharges(self) -> tuple[Discharge, ...]:
        return tuple(discharge for crane in self.cranes for discharge in crane.discharges)

    @cached_property
    def is_crane_plan(self) -> bool:
        """Whether every lift has its turn. The cranes are then listed from the bow."""
        for crane in self.cranes:
            loads = (order.load.turn if order.load else None for order in crane.orders)
            for turns in (list(loads), [discharge.turn for discharge in crane.discharges]):
                if turns != sorted(turn for turn in turns if turn is not None):
                    return False
        return bool(self.loads or self.discharges)

    def totals(self) -> Counter[str]:
        totals: Counter[str] = Counter()
        for crane in self.cranes:
            for step in crane.steps:
                totals[step.group] += step.quantity
        return totals

    def with_crane(self, changed: Crane) -> "Schedule":
        """The schedule with the crane of this name replaced."""
        return Schedule(tuple(changed if c.name == changed.name else c for c in self.cranes))

    def regrouped(self, names: Mapping[str, str]) -> "Schedule":
        """The same schedule with groups renamed, for ports or types that have two spellings."""

        def regroup(crane: Crane) -> Crane:
            steps = (replace(step, group=names.get(step.group, step.group)) for step in crane.steps)
            return replace(crane, steps=tuple(steps))

        return Schedule(tuple(map(regroup, self.cranes)))
