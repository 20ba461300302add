"""A plan's figures: in all, by crane and by machine."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from scload_core.evaluation.activities import (
    Activity,
    Span,
    Timeline,
    crane_timeline,
    machine_timeline,
)
from scload_core.evaluation.cranes import TimedLift
from scload_core.model import Break, Cell, Equipment, Layout, Machine, Move, Point, YardBay
from scload_core.rules.findings import CargoFindings


@dataclass(frozen=True, kw_only=True)
class MachineFigures:
    """One machine's share of a plan, with its moves in working order.

    `bays` holds its start, the bay of each move and any final position, or nothing if it is idle.
    `travel_m` includes `return_m`, the way to the final position, which it reaches at `finish_s`.
    `set_up` tells for each move whether the machine has come from elsewhere to pick.
    """

    machine: Machine
    moves: tuple[Move, ...]
    bays: tuple[YardBay, ...]
    travel_m: float
    return_m: float
    set_up: tuple[bool, ...] = field(repr=False)
    rehandles: int
    finish_s: float
    equipment: Equipment = field(repr=False)

    @property
    def setups(self) -> int:
        return sum(self.set_up)

    @cached_property
    def timeline(self) -> Timeline:
        return machine_timeline(self.moves, self.set_up, self.finish_s, self.equipment)

    def way(self, layout: Layout, span: Span) -> tuple[Point, ...]:
        """The points of a drive. For any other span, the one point at which the machine stands."""
        bay = self.bays[span.move + 1]
        driving = span.activity is Activity.DRIVING
        # A drive starts where the move before has left the machine.
        index = span.move - driving
        move = self.moves[index] if index >= 0 else None
        if move and move.cell and move.drop_s is not None and layout.quay:
            path = layout.quay_path(bay, move.cell.bay)
            if driving:
                return path[::-1]
            if span.activity >= Activity.CARRYING:
                return path if span.activity is Activity.CARRYING else path[-1:]
        return layout.path(self.bays[span.move], bay) if driving else (layout.point(bay),)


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
    breaks: tuple[Break, ...] = field(repr=False)
    list_lifts: Callable[[], tuple[TimedLift, ...]] = field(repr=False, compare=False)

    @cached_property
    def lifts(self) -> tuple[TimedLift, ...]:
        """The crane's loads and discharges, in order."""
        return self.list_lifts()

    @cached_property
    def timeline(self) -> Timeline:
        return crane_timeline(self.lifts, self.breaks)


@dataclass(frozen=True, kw_only=True)
class Evaluation:
    """A valid plan's figures.

    `machine_s` is the time spent on driving, set-ups and rehandles. `cost_s` adds the penalties for
    inversions, and `objective_s`, which `balanced` minimises, the price of the finish time as well.
    """

    routes: tuple[RouteFigures, ...]
    machines: tuple[MachineFigures, ...]
    travel_m: float
    setups: int
    rehandles: int
    inverted_cells: frozenset[Cell]
    machine_s: float
    cost_s: float
    objective_s: float
    finish_s: float
    list_findings: Callable[[], CargoFindings] = field(repr=False, compare=False)

    @cached_property
    def findings(self) -> CargoFindings:
        """Exceptions to the weight rules, and cells that need the ship's approval."""
        return self.list_findings()

    @property
    def inversions(self) -> int:
        return len(self.inverted_cells)

    @cached_property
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
