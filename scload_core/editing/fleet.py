"""Choose how the yard works, size the pool, and take machines out of service."""

from collections.abc import Collection
from dataclasses import replace

from scload_core.editing.quay import first_quay, set_quay
from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model import Fleet, Machine, Problem


def in_service(problem: Problem) -> list[Machine]:
    return [machine for machine in problem.machines if machine.name not in problem.fleet.out]


def use_own_carriers(problem: Problem) -> Problem:
    """One carrier per crane, as in the paper."""
    if any(move.machine != move.crane for move in problem.done):
        raise InputError(message("The pool has done work already, so it must finish this ship"))
    return replace(problem, fleet=Fleet())


def use_pool(problem: Problem, size: int, operation: str) -> Problem:
    """A pool with `size` machines in service. Direct driving gets a quay if there is none.

    A machine that has done work stays in the pool, if need be out of service.
    """
    if size < 1:
        raise InputError(message("At least one machine must stay in service"))
    worked, out = {move.machine for move in problem.done}, problem.fleet.out
    pool = problem.fleet.pool or tuple(m for m in _untied(problem) if m.name in worked)
    serving = [machine.name for machine in pool if machine.name not in out]
    surplus = set(sorted(serving, key=lambda name: name not in worked)[size:])
    kept = tuple(machine for machine in pool if machine.name not in surplus - worked)
    fleet = Fleet(pool=kept, operation=operation, out=out | (surplus & worked))
    fleet = fleet.resized(len(kept) + max(0, size - len(serving)))
    if operation == "direct" and problem.layout.quay is None:
        problem = set_quay(problem, first_quay(problem))
    return replace(problem, fleet=fleet)


def set_out_of_service(problem: Problem, names: Collection[str]) -> Problem:
    """These machines take no more moves, and all others do.

    If a crane loses its own carrier, the carriers become a pool, each starting where it is.
    """
    if not (names or problem.fleet.pool):
        return problem
    pool = _untied(problem)
    if all(machine.name in names for machine in pool):
        raise InputError(message("At least one machine must stay in service"))
    out = frozenset(machine.name for machine in pool if machine.name in names)
    return replace(problem, fleet=replace(problem.fleet, pool=pool, out=out))


def _untied(problem: Problem) -> tuple[Machine, ...]:
    return tuple(replace(machine, crane=None) for machine in problem.machines)
