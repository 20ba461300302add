"""A plan's routes as the drives that there are to draw, in metres."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from scload_core.model import Move, Stop, YardBay
from scload_core.result import Result
from scload_gui.drawing.crossings import Crossing, Crossings


class Drive(NamedTuple):
    """The way to a stop. It has no length where two stops in a row share a bay."""

    origin: YardBay
    target: YardBay
    crossing: Crossing | None


@dataclass(frozen=True)
class Tour:
    """One crane's route. `bays` holds its start, its stops and any final position.

    `index` is the crane's place in the schedule, and `stop_of_move[n - 1]` the stop of move n.
    The first `done` stops have been worked in full.
    """

    crane: str
    index: int
    stops: tuple[Stop, ...]
    bays: tuple[YardBay, ...]
    moves: tuple[Move, ...]
    stop_of_move: tuple[int, ...]
    done: int
    crossings: Crossings

    @cached_property
    def drives(self) -> list[Drive]:
        """Drive n leads to stop n. One drive more leads to the final position."""
        return [Drive(a, b, self.crossings.between(a, b)) for a, b in pairwise(self.bays)]


def tours_of(result: Result, done: Iterable[Move] = ()) -> list[Tour]:
    """A tour for each crane that has work. `done` adds to the work that the plan knows is done."""
    crossings = Crossings(result.problem.layout)
    worked: dict[str, int] = {}
    for move in (*result.problem.done, *done):
        worked[move.crane] = max(move.number, worked.get(move.crane, 0))
    tours = []
    for index, crane in enumerate(result.problem.schedule.cranes):
        stops = result.plan.route(crane.name).stops
        if not stops:
            continue
        bays = [crane.start or stops[0].bay, *(stop.bay for stop in stops)]
        if crane.finish:
            bays.append(crane.finish)
        stop_of_move = tuple(i for i, stop in enumerate(stops) for _ in range(stop.quantity))
        first_open = stop_of_move[worked.get(crane.name, 0) :]
        tours.append(
            Tour(
                crane=crane.name,
                index=index,
                stops=stops,
                bays=tuple(bays),
                moves=result.evaluation.route(crane.name).moves,
                stop_of_move=stop_of_move,
                done=first_open[0] if first_open else len(stops),
                crossings=crossings,
            )
        )
    return tours


def bays_on(tours: Iterable[Tour]) -> set[YardBay]:
    return {bay for tour in tours for bay in tour.bays}
