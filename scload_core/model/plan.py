"""Routes, and the timed moves that result from them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model.layout import YardBay
from scload_core.model.ship import Cell
from scload_core.model.validation import MAX_CONTAINERS, require_unique, require_whole
from scload_core.model.yard import Container

# Worded once, because the checks that use them run for every container.
_QUANTITY = message("a stop's quantity")


class Pick(NamedTuple):
    """The pick of one container. `container` is empty if the yard has counts only."""

    step: int
    bay: YardBay
    container: str


@dataclass(frozen=True, slots=True)
class Stop:
    """So many picks in one bay, for the step at index `step` of the crane's schedule."""

    step: int
    bay: YardBay
    quantity: int
    containers: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        require_whole(_QUANTITY, self.quantity, 1, MAX_CONTAINERS)
        if self.containers and len(self.containers) != self.quantity:
            raise InputError(
                message(
                    "a stop of {count} names {named} containers",
                    count=self.quantity,
                    named=len(self.containers),
                )
            )


@dataclass(frozen=True)
class Route:
    """The stops of one crane's carrier, in driving order."""

    crane: str
    stops: tuple[Stop, ...]

    @classmethod
    def from_picks(cls, crane: str, picks: Iterable[Pick]) -> "Route":
        stops = []
        runs = groupby(picks, key=lambda pick: (pick.step, pick.bay, bool(pick.container)))
        for (step, bay, named), run in runs:
            containers = tuple(pick.container for pick in run)
            stops.append(Stop(step, bay, len(containers), containers if named else ()))
        return cls(crane, tuple(stops))

    def picks(self) -> Iterator[Pick]:
        for stop in self.stops:
            if stop.containers:
                yield from [Pick(stop.step, stop.bay, number) for number in stop.containers]
            else:
                yield from [Pick(stop.step, stop.bay, "")] * stop.quantity


class Assignment(NamedTuple):
    """The machine that fetches a crane's move. Moves count from 1."""

    crane: str
    move: int
    machine: str


@dataclass(frozen=True)
class Plan:
    """A route for every crane, from its first move, work already done included.

    `dispatch` gives every move its machine, in the order of the picks. Without it, each crane's own
    carrier picks in the crane's order, and bays go first come, first served; of a pool, the machine
    that can start soonest makes each move.
    """

    routes: tuple[Route, ...]
    dispatch: tuple[Assignment, ...] = field(default=(), kw_only=True)

    def __post_init__(self) -> None:
        require_unique(message("the route of"), (route.crane for route in self.routes))

    def route(self, crane: str) -> Route:
        return next((route for route in self.routes if route.crane == crane), Route(crane, ()))


@dataclass(frozen=True, slots=True, kw_only=True)
class Move:
    """One container's way from stack to ship. Times are seconds from the start of loading.

    The machine leaves its last bay at `leave_s`, drives `metres`, waits `bay_wait_s` for another
    machine to clear the bay, and works from `start_s` to `end_s`, lifting `blockers` off first.
    The crane takes the container at `lift_s`, having stood idle for `crane_wait_s`.
    `pooled_machine` is empty if the crane's own carrier makes the move. A machine that drives to
    the quay carries the container for `laden_m` of its `metres`, and sets it down from `drop_s`.
    """

    crane: str
    number: int
    step: int
    group: str
    bay: YardBay
    container: Container | None
    cell: Cell | None
    blockers: tuple[str, ...]
    metres: float
    leave_s: float
    bay_wait_s: float
    start_s: float
    end_s: float
    lift_s: float
    crane_wait_s: float
    pooled_machine: str = ""
    laden_m: float = 0.0
    drop_s: float | None = None

    @property
    def machine(self) -> str:
        """The name of the machine that makes the move."""
        return self.pooled_machine or self.crane

    @property
    def pick(self) -> Pick:
        return Pick(self.step, self.bay, self.container.number if self.container else "")
