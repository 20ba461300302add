"""Check a plan and measure it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from scload_core.evaluation.simulator import time_moves
from scload_core.model import Cell, Crane, Move, Plan, Problem
from scload_core.rules.verify import verify

WEIGHT_TOLERANCE_KG = 2000


@dataclass(frozen=True, kw_only=True)
class RouteFigures:
    """One crane's share of a plan.

    `travel_m` includes `return_m`, the way to the final position. `setups` counts the times that
    the carrier moves to another bay to pick. `finish_s` is when the crane's last lift ends.
    """

    crane: str
    moves: tuple[Move, ...]
    travel_m: float
    return_m: float
    setups: int
    rehandles: int
    finish_s: float


@dataclass(frozen=True, kw_only=True)
class Evaluation:
    """A valid plan's figures. `cost_s` is what the balanced objective minimises."""

    routes: tuple[RouteFigures, ...]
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

    def route(self, crane: str) -> RouteFigures:
        return {route.crane: route for route in self.routes}[crane]


def evaluate(problem: Problem, plan: Plan) -> Evaluation:
    """Measure the plan, or raise InvalidPlanError if it breaks a rule."""
    moves = time_moves(problem, verify(problem, plan))
    routes = tuple(_figures(problem, crane, moves[crane.name]) for crane in problem.schedule.cranes)
    travel_m = sum(route.travel_m for route in routes)
    setups = sum(route.setups for route in routes)
    rehandles = sum(route.rehandles for route in routes)
    inverted = _inverted_cells(move for route in routes for move in route.moves)
    equipment = problem.equipment
    return Evaluation(
        routes=routes,
        travel_m=travel_m,
        setups=setups,
        rehandles=rehandles,
        inverted_cells=inverted,
        cost_s=travel_m / equipment.speed_m_s
        + setups * equipment.setup_s
        + rehandles * equipment.rehandle_s
        + len(inverted) * problem.inversion_s,
        finish_s=max((route.finish_s for route in routes), default=0.0),
    )


def _figures(problem: Problem, crane: Crane, moves: Sequence[Move]) -> RouteFigures:
    bays = [bay for bay in (crane.start, *(move.bay for move in moves)) if bay]
    return_m = problem.layout.distance(bays[-1], crane.finish) if moves and crane.finish else 0.0
    return RouteFigures(
        crane=crane.name,
        moves=tuple(moves),
        travel_m=sum(move.metres for move in moves) + return_m,
        return_m=return_m,
        setups=sum(here != there for here, there in pairwise(bays)),
        rehandles=sum(len(move.blockers) for move in moves),
        finish_s=moves[-1].lift_s + problem.equipment.crane_cycle_s if moves else 0.0,
    )


def _inverted_cells(moves: Iterable[Move]) -> frozenset[Cell]:
    aboard = {
        move.cell: move.container.weight_kg
        for move in moves
        if move.cell and move.container and move.container.weight_kg is not None
    }
    return frozenset(
        cell
        for cell, kg in aboard.items()
        if kg > aboard.get(cell.beneath, kg) + WEIGHT_TOLERANCE_KG
    )
