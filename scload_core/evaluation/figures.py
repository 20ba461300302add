"""A plan's figures: in all, by crane and by machine."""

from dataclasses import dataclass, field
from functools import cached_property

from scload_core.evaluation.activities import Timeline, crane_timeline, machine_timeline
from scload_core.model import Cell, Equipment, Machine, Move, YardBay


@dataclass(frozen=True, kw_only=True)
class MachineFigures:
    """One machine's share of a plan, with its moves in working order.

    `bays` holds its start, the bay of each move and any final position, or nothing if it is idle.
    `travel_m` includes `return_m`, the way to the final position, which it reaches at `finish_s`.
    `setups` counts the times that it moves to another bay to pick.
    """

    machine: Machine
    moves: tuple[Move, ...]
    bays: tuple[YardBay, ...]
    travel_m: float
    return_m: float
    setups: int
    rehandles: int
    finish_s: float
    equipment: Equipment = field(repr=False)

    @cached_property
    def timeline(self) -> Timeline:
        return machine_timeline(self.moves, self.bays, self.finish_s, self.equipment)


@dataclass(frozen=True, kw_only=True)
class RouteFigures:
    """One crane's moves in loading order, and the machines' work for them.

    `travel_m` includes `return_m`, its own carrier's way to the final position.
    `finish_s` is when the crane's last lift ends.
    """

    crane: str
    moves: tuple[Move, ...]
    travel_m: float
    return_m: float
    setups: int
    rehandles: int
    finish_s: float
    equipment: Equipment = field(repr=False)

    @cached_property
    def timeline(self) -> Timeline:
        return crane_timeline(self.moves, self.equipment)


@dataclass(frozen=True, kw_only=True)
class Evaluation:
    """A valid plan's figures. `cost_s` is what the balanced objective minimises."""

    routes: tuple[RouteFigures, ...]
    machines: tuple[MachineFigures, ...]
    travel_m: float
    setups: int
    rehandles: int
    inverted_cells: frozenset[Cell]
    cost_s: float
    finish_s: float

    @property
    def inversions(self) -> int:
        return len(self.inverted_cells)

    @property
    def moves(self) -> tuple[Move, ...]:
        """All moves, crane by crane."""
        return tuple(move for route in self.routes for move in route.moves)

    @property
    def end_s(self) -> float:
        """When the ship is loaded and every machine has reached its final position."""
        return max([self.finish_s, *(figures.finish_s for figures in self.machines)])

    def route(self, crane: str) -> RouteFigures:
        return {route.crane: route for route in self.routes}[crane]

    def machine(self, name: str) -> MachineFigures:
        return {figures.machine.name: figures for figures in self.machines}[name]
