"""The planner's decisions about special cargo of which the cells say nothing."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from scload_core.editing.plan import hold
from scload_core.message import Message, message
from scload_core.model import CellLoad, Container, PinnedContainer, Problem
from scload_core.rules.eligibility import why_ineligible
from scload_core.rules.manifest import undecided_containers
from scload_core.rules.matching.graph import cargo_graph
from scload_core.rules.weights import weight_window
from scload_core.rules.wording import some_of


class Place(NamedTuple):
    """A move that could load a container, which misses the cell's weights by `off_kg`."""

    crane: str
    move: int
    load: CellLoad
    off_kg: int


def let_scload_place(problem: Problem) -> Problem:
    return replace(problem, cargo_rules=replace(problem.cargo_rules, place_special=True))


def place_undecided(problem: Problem) -> tuple[Problem, list[Message]]:
    """Decide where there is no planner to ask: scload places the cargo, with a warning."""
    if not (undecided := undecided_containers(problem)):
        return problem, []
    warning = message(
        "The cells say nothing of {count} containers of dangerous, oversize or bundled cargo "
        "({containers}). scload places them, and does not check IMDG segregation: each of their "
        "cells needs the ship's approval",
        count=len(undecided),
        containers=some_of([box.number for box in undecided], 2),
    )
    return let_scload_place(problem), [warning]


def hold_undecided(problem: Problem) -> Problem:
    numbers = [box.number for box in undecided_containers(problem)]
    return replace(problem, restrictions=hold(problem.restrictions, numbers))


def places_for(problem: Problem, container: Container) -> list[Place]:
    """The open cells that may take the container, those that suit its weight first."""
    graph, kg = cargo_graph(problem).groups.get(container.group), container.weight_kg
    places = []
    for (crane, index), order, bay in graph.moves if graph else ():
        allowed = bay in (None, container.bay) and not why_ineligible(problem, order, container)
        if order.load and allowed:
            off_kg = 0 if kg is None else weight_window(problem.cargo_rules, order.load).off_kg(kg)
            places.append(Place(crane, index + 1, order.load, off_kg))
    return sorted(places, key=lambda place: (place.off_kg, place.load.cell))


def place_by_hand(problem: Problem, places: Mapping[str, Place | None]) -> Problem:
    """Pin each container to its place, and hold those that have None."""
    pins = (PinnedContainer(p.crane, p.move, number) for number, p in places.items() if p)
    restrictions = hold(problem.restrictions, (n for n, place in places.items() if place is None))
    pinned = (*restrictions.pinned_containers, *pins)
    return replace(problem, restrictions=replace(restrictions, pinned_containers=pinned))
