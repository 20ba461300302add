"""Pins of all kinds, resolved to the single moves that they bind."""

from collections.abc import Iterator
from typing import NamedTuple

from scload_core.message import Message, message
from scload_core.model import PinnedContainer, PinnedStop, Problem, YardBay
from scload_core.rules.manifest import manifest


class MovePin(NamedTuple):
    """One move's pin. `bay` is None if the container is not in the yard.

    `source` is the planner's pin that it comes from, or None if the cell names the container:
    special cargo keeps its cell, and with `keep_named` every container does.
    """

    crane: str
    move: int
    bay: YardBay | None
    container: str
    name: Message
    source: PinnedStop | PinnedContainer | None


def move_pins(problem: Problem) -> list[MovePin]:
    """The pins on moves not yet done, stops before containers. A move may have several."""
    return [
        pin
        for pin in _all_pins(problem)
        if pin.move > len(problem.done_by_crane.get(pin.crane, ()))
    ]


def _all_pins(problem: Problem) -> Iterator[MovePin]:
    def bay_of(number: str) -> YardBay | None:
        container = problem.yard.by_number.get(number)
        return container.bay if container else None

    for stop in problem.restrictions.pinned_stops:
        name = stop.name
        for move in stop.moves:
            yield MovePin(stop.crane, move, stop.bay, "", name, stop)
    for pin in problem.restrictions.pinned_containers:
        yield MovePin(pin.crane, pin.move, bay_of(pin.container), pin.container, pin.name, pin)
    keep_named, reserved = problem.restrictions.keep_named, manifest(problem).reserved
    if (keep_named or reserved) and problem.yard.containers:
        for crane in problem.schedule.cranes:
            for move, order in enumerate(crane.orders, start=1):
                load = order.load
                if load and (number := load.container) and (keep_named or number in reserved):
                    name = message("the stowage of {load.container} in cell {load.cell}", load=load)
                    yield MovePin(crane.name, move, bay_of(number), number, name, None)
