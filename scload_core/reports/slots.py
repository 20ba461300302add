"""What stands in each cell of the ship when she leaves."""

import re
from dataclasses import replace
from typing import NamedTuple

from scload_core.model import NO_DETAILS, Cargo, Cell, CellLoad, Move, Problem
from scload_core.result import Result
from scload_core.rules.manifest import manifest

HIGH_TYPES = ("HC", "HQ", "RH")


class Slot(NamedTuple):
    """A filled cell. Cargo that is already aboard has no `move`, and weighs what was planned."""

    cell: Cell
    container: str
    port: str
    weight_kg: int | None
    planned_kg: int | None
    cargo: Cargo
    move: Move | None = None


def ship_slots(result: Result) -> list[Slot]:
    """The cargo aboard, then the plan's loads."""
    problem = result.problem
    slots = [
        Slot(box.cell, box.container, box.pod, box.weight_kg, box.weight_kg, box.cargo)
        for box in problem.vessel.aboard
    ]
    for move in result.evaluation.moves:
        if load := load_of(problem, move):
            box = move.container
            number, kg = (box.number, box.weight_kg) if box else ("", None)
            cargo = cargo_of(problem, move)
            if cargo.high_cube is None and move.group.endswith(HIGH_TYPES):
                cargo = replace(cargo, high_cube=True)
            slots.append(Slot(load.cell, number, port_of(move), kg, load.weight_kg, cargo, move))
    return slots


def load_of(problem: Problem, move: Move) -> CellLoad | None:
    """What the line planned for the move's cell."""
    return problem.schedule.by_name[move.crane].orders[move.number - 1].load


def cargo_of(problem: Problem, move: Move) -> Cargo:
    """What the move carries. Where the yard has counts only, it is what the cell asks for."""
    if move.container:
        return manifest(problem).carried(move.container)
    load = load_of(problem, move)
    return load.cargo if load else NO_DETAILS


def port_of(move: Move) -> str:
    """The port of discharge; failing that, the group's name without its size and type."""
    if move.container and move.container.pod:
        return move.container.pod
    return re.sub(r"(?<=.)[24]\d[A-Z0-9]{0,2}$", "", move.group)
