"""Each machine's stops, and the drives between them in metres."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from scload_core.evaluation import MachineFigures
from scload_core.model import Move, YardBay
from scload_core.result import Result


class Drive(NamedTuple):
    """From a place to a place: a bay of the yard, or the number of one of the ship's."""

    origin: YardBay | int
    target: YardBay | int


class TourStop(NamedTuple):
    """The moves of one stop of the plan. In a pool, or with drives to the quay, a single move."""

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

    @property
    def machine(self) -> str:
        return self.figures.machine.name

    @property
    def pooled(self) -> bool:
        return self.figures.machine.crane is None

    @cached_property
    def bays(self) -> tuple[YardBay, ...]:
        """The start, the stops and any final position."""
        bays, moves = self.figures.bays, self.figures.moves
        return bays[0], *(stop.bay for stop in self.stops), *bays[len(moves) + 1 :]

    @cached_property
    def drives(self) -> list[Drive]:
        """Drive n leads to stop n. One drive more leads to the final position."""
        origins = [self.bays[0], *(drive.target for drive in self.deliveries)]
        return list(map(Drive, origins if self.to_quay else self.bays, self.bays[1:]))

    @cached_property
    def to_quay(self) -> bool:
        return any(move.drop_s is not None for move in self.figures.moves)

    @cached_property
    def deliveries(self) -> list[Drive]:
        """From each stop to the quay, or none. One that was handed to a trailer has no length."""
        moves = self.figures.moves if self.to_quay else ()
        return [
            Drive(m.bay, m.cell.bay if m.cell and m.drop_s is not None else m.bay) for m in moves
        ]

    @cached_property
    def drive_of_move(self) -> list[int]:
        """For each `move` of the machine's timeline, the drive that leads to its bay."""
        return [*(i for i, stop in enumerate(self.stops) for _ in stop.moves), len(self.stops)]

    def serves(self, crane: str | None) -> bool:
        return any(stop.crane == crane for stop in self.stops)


def tours_of(result: Result, done: Iterable[Move] = ()) -> list[Tour]:
    """A tour for each machine that has work. `done` adds to the done moves of the plan."""
    worked = {(move.crane, move.number) for move in (*result.problem.done, *done)}
    stop_of_move = {
        route.crane: [i for i, stop in enumerate(route.stops) for _ in range(stop.quantity)]
        for route in result.plan.routes
    }

    def place(move: Move) -> tuple[str, int, int, YardBay]:
        return move.crane, move.step, stop_of_move[move.crane][move.number - 1], move.bay

    tours = []
    for index, figures in enumerate(result.evaluation.machines):
        if result.problem.fleet.as_in_paper:
            stops = tuple(TourStop(*at, tuple(run)) for at, run in groupby(figures.moves, place))
        else:
            stops = tuple(TourStop(*place(move), (move,)) for move in figures.moves)
        if stops:
            left = (i for i, s in enumerate(stops) if (s.crane, s.moves[-1].number) not in worked)
            tours.append(Tour(figures, index, stops, next(left, len(stops))))
    return tours


def bays_on(tours: Iterable[Tour]) -> set[YardBay]:
    return {bay for tour in tours for bay in tour.bays}
