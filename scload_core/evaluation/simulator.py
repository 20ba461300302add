"""When each pick happens. The caller chooses their order and machines, as `time_moves` does."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from operator import attrgetter

from scload_core.evaluation.cranes import Quayside
from scload_core.evaluation.stacks import Stacks
from scload_core.model import Container, Machine, Move, Pick, Problem, YardBay


@dataclass(slots=True)
class MachineState:
    """Where a machine is and when it is free. At the quay, it stands at `ship_bay`.

    `laden` is the crane and the move whose container it has yet to set down.
    """

    machine: Machine
    bay: YardBay | None
    free_s: float
    ship_bay: int | None = None
    laden: tuple[int, int] | None = None


_Picked = tuple[
    Machine, YardBay, Container | None, tuple[str, ...], float, float, float, float, float, float
]


class Simulator:
    """The machines, bays, stacks and cranes, from the end of the work that is done.

    Cranes and their moves are indices from 0.
    """

    def __init__(self, problem: Problem) -> None:
        self.problem, self._equipment = problem, problem.equipment
        self.quayside, self.stacks = Quayside(problem), Stacks(problem.yard.containers)
        self.direct = problem.fleet.is_direct
        self._distance = cache(problem.layout.distance)
        self._quay_distance = cache(problem.layout.quay_distance)
        self._picked: list[dict[int, _Picked]] = [{} for _ in problem.schedule.cranes]
        self.area_free_s: dict[YardBay | str, float] = {}
        self.machines = {m.name: MachineState(m, m.start, problem.now_s) for m in problem.machines}
        for move in sorted(problem.done, key=attrgetter("start_s")):
            area = self.area(move.bay)
            self.area_free_s[area] = max(self.area_free_s.get(area, 0.0), move.end_s)
        for name, done in by_machine(problem, problem.done_by_crane).items():
            if done and (state := self.machines.get(name)):
                state.bay, state.free_s = done[-1].bay, released_s(problem, done[-1])
                state.free_s = max(state.free_s, problem.now_s)
                state.ship_bay = ship_bay_after(problem, done[-1])

    def area(self, bay: YardBay) -> YardBay | str:
        """What a working machine keeps others out of: the bay, or its block."""
        return bay.block if self._equipment.holds_block else bay

    def is_free(self, state: MachineState) -> bool:
        """Whether it is known when the machine is rid of its last container."""
        if state.laden:
            drop_s = self.quayside.drop_s(*state.laden)
            if drop_s is None:
                return False
            state.free_s, state.laden = drop_s + self._equipment.drop_s, None
        return True

    def trailer_s(self, crane: int, move: int) -> float | None:
        """When a trailer lets the move's pick start; None if that is not yet known."""
        return 0.0 if self.direct else self.quayside.room_s(crane, move)

    def drive(self, state: MachineState, bay: YardBay) -> tuple[float, float, float]:
        """The metres to the bay, when the machine would arrive, and its set-up time there."""
        if state.ship_bay is not None:
            metres = self._quay_distance(bay, state.ship_bay)
        elif state.bay and state.bay != bay:
            metres = self._distance(state.bay, bay)
        else:
            return 0.0, state.free_s, 0.0
        return metres, state.free_s + metres / self._equipment.speed_m_s, self._equipment.setup_s

    def pick(
        self, state: MachineState, crane: int, move: int, pick: Pick, trailer_s: float
    ) -> None:
        """Make the move with a machine that `is_free`, after all earlier picks in its area."""
        equipment, bay, leave_s = self._equipment, pick.bay, state.free_s
        metres, arrival_s, setup_s = self.drive(state, bay)
        area = self.area(bay)
        wait_s = max(0.0, self.area_free_s.get(area, 0.0) - arrival_s)
        start_s = max(arrival_s + wait_s + setup_s, trailer_s)
        container = self.problem.yard.by_number.get(pick.container)
        blockers = self.stacks.take(container) if container else ()
        end_s = start_s + equipment.handling_s + equipment.rehandle_s * len(blockers)
        self.area_free_s[area] = state.free_s = end_s
        state.bay, state.ship_bay = bay, None
        laden_m, to_quay_s = 0.0, equipment.trailer_s
        if self.direct:
            cell = self.problem.schedule.cranes[crane].orders[move].cell
            assert cell
            state.ship_bay, state.laden = cell.bay, (crane, move)
            laden_m = self._quay_distance(bay, cell.bay)
            to_quay_s = laden_m / equipment.speed_m_s
        times = leave_s, wait_s, start_s, end_s
        self._picked[crane][move] = state.machine, bay, container, blockers, metres, laden_m, *times
        self.quayside.deliver(crane, move, end_s + to_quay_s)

    def moves(self) -> dict[str, list[Move]]:
        """Each crane's moves, done ones included, once all have been picked."""
        cranes = enumerate(self.problem.schedule.cranes)
        return {crane.name: self._moves_of(index) for index, crane in cranes}

    def _moves_of(self, index: int) -> list[Move]:
        crane, quayside = self.problem.schedule.cranes[index], self.quayside
        moves = list(self.problem.done_by_crane[crane.name])
        picked, lift_s, idle_s = self._picked[index], quayside.load_s[index], quayside.idle_s[index]
        for move, (step, group, load) in enumerate(crane.orders[len(moves) :], len(moves)):
            machine, bay, container, blockers, empty_m, laden_m, *times = picked[move]
            moves.append(
                Move(
                    crane=crane.name,
                    number=move + 1,
                    step=step,
                    group=group,
                    bay=bay,
                    container=container,
                    cell=load.cell if load else None,
                    blockers=blockers,
                    metres=empty_m + laden_m,
                    leave_s=times[0],
                    bay_wait_s=times[1],
                    start_s=times[2],
                    end_s=times[3],
                    lift_s=lift_s[move],
                    crane_wait_s=idle_s[move],
                    pooled_machine="" if machine.crane else machine.name,
                    laden_m=laden_m,
                    drop_s=quayside.drop_s(index, move) if self.direct else None,
                )
            )
        return moves


def by_machine(problem: Problem, by_crane: Mapping[str, Sequence[Move]]) -> dict[str, list[Move]]:
    """Each machine's moves in working order. Done work may add machines no longer there."""
    moves: dict[str, list[Move]] = {machine.name: [] for machine in problem.machines}
    for own in by_crane.values():
        for move in own:
            moves.setdefault(move.machine, []).append(move)
    done = {crane: len(own) for crane, own in problem.done_by_crane.items()}
    for name in moves.keys() - {machine.name for machine in problem.machines if machine.crane}:
        moves[name].sort(key=lambda move: (move.number > done[move.crane], move.start_s))
    return moves


def released_s(problem: Problem, move: Move) -> float:
    """When the machine is rid of the move's container."""
    return move.end_s if move.drop_s is None else move.drop_s + problem.equipment.drop_s


def ship_bay_after(problem: Problem, move: Move) -> int | None:
    """The ship bay at which the move leaves its machine, or None if that stays in the yard."""
    at_quay = move.drop_s is not None and problem.layout.quay
    return move.cell.bay if at_quay and move.cell else None
