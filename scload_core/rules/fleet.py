"""What the fleet must be like to work a call, and what a plan's dispatch must say."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from scload_core.errors import InvalidPlanError
from scload_core.message import Message, message
from scload_core.model import Assignment, Problem
from scload_core.rules.faults import Fault, OffLayout


@dataclass(frozen=True)
class FleetFault(Fault):
    cause: Message

    @property
    def text(self) -> Message:
        return self.cause


def fleet_faults(problem: Problem) -> Iterator[Fault]:
    """Every reason that the machines cannot work the call."""
    for machine in problem.fleet.pool:
        for bay in filter(None, (machine.start, machine.finish)):
            if not problem.layout.has(bay):
                block = problem.layout.by_name.get(bay.block)
                use = message("machine {machine} starts or finishes", machine=machine.name)
                yield OffLayout(use, bay, block.bays if block else None)
    yield from map(FleetFault, _lack_of_machines(problem))
    if problem.fleet.is_direct:
        yield from map(FleetFault, _bars_to_the_quay(problem))


def open_assignments(
    problem: Problem, dispatch: Iterable[Assignment]
) -> list[tuple[int, int, str]]:
    """Crane, move (indices from 0) and machine of each open move, in the order of the picks."""
    cranes, out = problem.schedule.cranes, problem.fleet.out
    place = {crane.name: index for index, crane in enumerate(cranes)}
    done = {name: len(moves) for name, moves in problem.done_by_crane.items()}
    left = {c.name: set(range(done[c.name] + 1, len(c.orders) + 1)) for c in cranes}
    tied_to = {machine.name: machine.crane for machine in problem.machines}
    order = []
    for crane, move, machine in dispatch:
        if 0 < move <= done.get(crane, 0):
            continue
        fault = ""
        if move not in left.get(crane, ()):
            fault = "is dispatched twice, or is not in the work schedule"
        elif machine not in tied_to:
            fault = f"goes to {machine}, which is not in the fleet"
        elif machine in out:
            fault = f"goes to {machine}, which is out"
        elif tied_to[machine] not in (None, crane):
            fault = f"goes to the carrier of {tied_to[machine]}"
        if fault:
            raise InvalidPlanError(f"{crane} move {move} {fault}")
        left[crane].remove(move)
        order.append((place[crane], move - 1, machine))
    for crane, moves in left.items():
        if moves:
            raise InvalidPlanError(f"{crane} move {min(moves)} has no machine")
    return order


def _lack_of_machines(problem: Problem) -> Iterator[Message]:
    fleet, done = problem.fleet, problem.done_by_crane
    busy = [c.name for c in problem.schedule.cranes if len(done[c.name]) < len(c.orders)]
    if not fleet.pool:
        for crane in filter(fleet.out.__contains__, busy):
            yield message(
                "The carrier of {crane} is out. Put it back, or pool the others", crane=crane
            )
    elif busy and all(machine.name in fleet.out for machine in fleet.pool):
        yield message("Every machine of the pool is out")


def _bars_to_the_quay(problem: Problem) -> Iterator[Message]:
    if problem.equipment.holds_block:
        yield message("Yard cranes cannot drive to the quay; they hand to trailers")
    if problem.layout.quay is None:
        yield message("Machines drive to the quay, but the layout does not say where the quay is")
    if not all(step.loads for crane in problem.schedule.cranes for step in crane.steps):
        yield message(
            "Machines that drive to the quay need the ship bay of every move: "
            "give a load list or a stowage message, not a work schedule"
        )
