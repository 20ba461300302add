"""Each machine's stops, and the drives between them in metres."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise
from typing import NamedTuple

from scload_core.evaluation import MachineFigures
from scload_core.model import Move, YardBay
from scload_core.result import Result
from scload_gui.drawing.crossings import Crossing, Crossings


class Drive(NamedTuple):
    """The way to a stop. It has no length where two stops in a row share a bay."""

    origin: YardBay
    target: YardBay
    crossing: Crossing | None


class TourStop(NamedTuple):
    """A machine's moves for one stop of the plan: in a pool, maybe only some of them."""

    crane: str
    step: int
    index_in_route: int
    bay: YardBay
    moves: tuple[Move, ...]


@dataclass(frozen=True)
class Tour:
    """One machine's route. `index` is its place in the fleet, which sets its colour and marker.

    The first `done` stops have been worked in full.
    """

    figures: MachineFigures
    index: int
    stops: tuple[TourStop, ...]
    done: int
    crossings: Crossings

    @property
    def machine(self) -> str:
        return self.figures.machine.name

    @cached_property
    def bays(self) -> tuple[YardBay, ...]:
        """The start, the stops and any final position."""
        bays, moves = self.figures.bays, self.figures.moves
        return bays[0], *(stop.bay for stop in self.stops), *bays[len(moves) + 1 :]

    @cached_property
    def drives(self) -> list[Drive]:
        """Drive n leads to stop n. One drive more leads to the final position."""
        return [Drive(a, b, self.crossings.between(a, b)) for a, b in pairwise(self.bays)]

    @cached_property
    def drive_of_move(self) -> list[int]:
        """For each `move` of the machine's timeline, the drive that leads to its bay."""
        return [*(i for i, stop in enumerate(self.stops) for _ in stop.moves), len(self.stops)]

    def serves(self, crane: str | None) -> bool:
        return any(stop.crane == crane for stop in self.stops)


def tours_of(result: Result, done: Iterable[Move] = ()) -> list[Tour]:
    """A tour for each machine that has work. `done` adds to the done moves of the plan."""
    crossings = Crossings(result.problem.layout)
    worked = {(move.crane, move.number) for move in (*result.problem.done, *done)}
    stop_of_move = {
        route.crane: [i for i, stop in enumerate(route.stops) for _ in range(stop.quantity)]
        for route in result.plan.routes
    }
    tours = []
    for index, figures in enumerate(result.evaluation.machines):
        runs = groupby(
            figures.moves, lambda m: (m.crane, m.step, stop_of_move[m.crane][m.number - 1], m.bay)
        )
        if stops := tuple(TourStop(*key, tuple(run)) for key, run in runs):
            left = (i for i, s in enumerate(stops) if (s.crane, s.moves[-1].number) not in worked)
            tours.append(Tour(figures, index, stops, next(left, len(stops)), crossings))
    return tours


def bays_on(tours: Iterable[Tour]) -> set[YardBay]:
    return {bay for tour in tours for bay in tour.bays}
