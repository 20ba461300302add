"""Pins of all kinds, resolved to the single moves that they bind."""

from collections.abc import Iterator
from typing import NamedTuple

from scload_core.message import message
from scload_core.model.layout import YardBay
from scload_core.model.problem import Problem
from scload_core.model.restrictions import PinnedContainer


class MovePin(NamedTuple):
    """One move's pin. `bay` is None if the container is not in the yard; `name` is for messages."""

    crane: str
    move: int
    bay: YardBay | None
    container: str
    name: str


def move_pins(problem: Problem) -> list[MovePin]:
    """The pins on moves not yet done, stops before containers. A move may have several."""
    return [
        pin
        for pin in _all_pins(problem)
        if pin.move > len(problem.done_by_crane.get(pin.crane, ()))
    ]


def _all_pins(problem: Problem) -> Iterator[MovePin]:
    def of_container(pin: PinnedContainer, name: str) -> MovePin:
        container = problem.yard.by_number.get(pin.container)
        bay = container.bay if container else None
        return MovePin(pin.crane, pin.move, bay, pin.container, name)

    for stop in problem.restrictions.pinned_stops:
        name = stop.name
        for move in stop.moves:
            yield MovePin(stop.crane, move, stop.bay, "", name)
    for pin in problem.restrictions.pinned_containers:
        yield of_container(pin, pin.name)
    if problem.restrictions.keep_named and problem.yard.containers:
        for crane in problem.schedule.cranes:
            for move, (_, _, load) in enumerate(crane.orders, start=1):
                if load and load.container:
                    name = message("the stowage of {load.container} in cell {load.cell}", load=load)
                    yield of_container(PinnedContainer(crane.name, move, load.container), name)
