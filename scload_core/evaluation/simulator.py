"""When each move happens.

`Simulator` times the three parts of a move: the drive, the pick and the lift. Its caller chooses
their order, as `time_moves` does for one carrier per crane.
"""

import heapq
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from scload_core.evaluation.stacks import Stacks
from scload_core.model import Container, Crane, Machine, Move, Pick, Problem, YardBay


@dataclass(slots=True)
class MachineState:
    """Where a machine is, when its last pick ended, and the drive that it has made since."""

    machine: Machine
    bay: YardBay | None
    free_s: float = 0.0
    arrival_s: float = 0.0
    metres: float = 0.0
    setup_s: float = 0.0


@dataclass(slots=True)
class Picked:
    """The yard's part of a move. The fields mean what they do in `Move`."""

    machine: Machine
    bay: YardBay
    container: Container | None
    blockers: tuple[str, ...]
    metres: float
    leave_s: float
    bay_wait_s: float
    start_s: float
    end_s: float


class Simulator:
    """The machines, bays, stacks and cranes, from the end of the work that is done."""

    def __init__(self, problem: Problem) -> None:
        self._problem, self._equipment = problem, problem.equipment
        self._cycle_s = problem.equipment.crane_cycle_s
        self._stacks = Stacks(problem.yard.containers)
        self._bay_free_s: dict[YardBay, float] = {}
        self.machines = {m.name: MachineState(m, m.start) for m in problem.machines}
        self.moves = {crane: list(done) for crane, done in problem.done_by_crane.items()}
        for move in problem.done:
            self._bay_free_s[move.bay] = max(self._bay_free_s.get(move.bay, 0.0), move.end_s)
        for name, done in problem.by_machine(self.moves).items():
            if done:
                state = self.machines[name]
                state.bay = done[-1].bay
                state.free_s = state.arrival_s = done[-1].end_s

    def drive(self, state: MachineState, bay: YardBay) -> float:
        """Send the machine to the bay of its next pick, and return when it arrives."""
        if state.bay and state.bay != bay:
            state.metres = self._problem.layout.distance(state.bay, bay)
            state.arrival_s = state.free_s + state.metres / self._equipment.speed_m_s
            state.setup_s = self._equipment.setup_s
        state.bay = bay
        return state.arrival_s

    def pick(self, state: MachineState, pick: Pick, crane: Crane, index: int) -> Picked:
        """Pick for the crane's move at this index, once the bay and a trailer are free.

        The move that frees the trailer, `trailers` places earlier, must have been lifted.
        """
        equipment, bay, leave_s, metres = self._equipment, pick.bay, state.free_s, state.metres
        wait_s = max(0.0, self._bay_free_s.get(bay, 0.0) - state.arrival_s)
        start_s = state.arrival_s + wait_s + state.setup_s
        if index >= equipment.trailers:
            start_s = max(start_s, self.moves[crane.name][index - equipment.trailers].lift_s)
        container = self._problem.yard.by_number.get(pick.container)
        blockers = self._stacks.take(container) if container else ()
        end_s = start_s + equipment.handling_s + equipment.rehandle_s * len(blockers)
        self._bay_free_s[bay] = state.free_s = state.arrival_s = end_s
        state.metres = state.setup_s = 0.0
        return Picked(
            state.machine, bay, container, blockers, metres, leave_s, wait_s, start_s, end_s
        )

    def lift(self, crane: Crane, picked: Picked) -> None:
        """Load the crane's next move, once the container is at the quay and the crane is free."""
        moves = self.moves[crane.name]
        step, group, load = crane.orders[len(moves)]
        at_quay_s = picked.end_s + self._equipment.trailer_s
        crane_free_s = moves[-1].lift_s + self._cycle_s if moves else at_quay_s
        lift_s = max(at_quay_s, crane_free_s)
        moves.append(
            Move(
                crane=crane.name,
                number=len(moves) + 1,
                step=step,
                group=group,
                bay=picked.bay,
                container=picked.container,
                cell=load.cell if load else None,
                blockers=picked.blockers,
                metres=picked.metres,
                leave_s=picked.leave_s,
                bay_wait_s=picked.bay_wait_s,
                start_s=picked.start_s,
                end_s=picked.end_s,
                lift_s=lift_s,
                crane_wait_s=lift_s - crane_free_s,
                pooled_machine="" if picked.machine.crane else picked.machine.name,
            )
        )


def time_moves(problem: Problem, picks: Mapping[str, Sequence[Pick]]) -> dict[str, list[Move]]:
    """Each crane's moves with their times, for one carrier per crane. Done moves keep theirs.

    A carrier keeps a bay from its set-up to its last pick there. Bays go first come, first served,
    and a carrier holds none while it waits, so carriers never deadlock.
    """
    simulator, cranes = Simulator(problem), problem.schedule.cranes
    arrivals = []
    for place, crane in enumerate(cranes):
        own, done = picks[crane.name], simulator.moves[crane.name]
        if len(done) < len(own):
            bay = own[len(done)].bay
            # A carrier that is part of the way through a stop already has its bay: it goes first.
            queues = not done or done[-1].bay != bay
            arrivals.append((queues, simulator.drive(simulator.machines[crane.name], bay), place))
    heapq.heapify(arrivals)
    while arrivals:
        _, _, place = heapq.heappop(arrivals)
        crane = cranes[place]
        carrier, own = simulator.machines[crane.name], picks[crane.name]
        for index in range(len(simulator.moves[crane.name]), len(own)):
            if own[index].bay != carrier.bay:
                heapq.heappush(arrivals, (True, simulator.drive(carrier, own[index].bay), place))
                break
            simulator.lift(crane, simulator.pick(carrier, own[index], crane, index))
    return simulator.moves
