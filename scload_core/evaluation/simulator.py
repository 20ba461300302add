"""When each move happens.

A carrier keeps a bay from its set-up to its last pick there. Bays go first come, first served,
and a carrier holds none while it waits, so carriers never deadlock.
"""

import heapq
from collections.abc import Mapping, Sequence

from scload_core.evaluation.stacks import Stacks
from scload_core.model import Crane, Move, Problem, YardBay
from scload_core.model.plan import Pick


def time_moves(problem: Problem, picks: Mapping[str, Sequence[Pick]]) -> dict[str, list[Move]]:
    """Each crane's moves with their times. Done moves keep theirs."""
    stacks = Stacks(problem.yard.containers)
    free_s: dict[YardBay, float] = {}
    for move in problem.done:
        free_s[move.bay] = max(free_s.get(move.bay, 0.0), move.end_s)
    carriers = [_Carrier(problem, crane, picks[crane.name]) for crane in problem.schedule.cranes]
    # A carrier that is part of the way through a stop already has its bay, so it goes first.
    arrivals = [(not c.is_mid_stop, c.drive(), i) for i, c in enumerate(carriers) if c.has_work]
    heapq.heapify(arrivals)
    while arrivals:
        _, arrival_s, index = heapq.heappop(arrivals)
        carrier = carriers[index]
        bay = carrier.next_bay
        carrier.work_bay(arrival_s, max(0.0, free_s.get(bay, 0.0) - arrival_s), stacks)
        free_s[bay] = carrier.ready_s
        if carrier.has_work:
            heapq.heappush(arrivals, (True, carrier.drive(), index))
    return {carrier.crane.name: carrier.moves for carrier in carriers}


class _Carrier:
    """One carrier and its crane, part of the way through their picks."""

    def __init__(self, problem: Problem, crane: Crane, picks: Sequence[Pick]) -> None:
        self.problem, self.crane, self.picks = problem, crane, picks
        self.moves = list(problem.done_by_crane[crane.name])
        self.metres = self.setup_s = 0.0

    @property
    def has_work(self) -> bool:
        return len(self.moves) < len(self.picks)

    @property
    def next_bay(self) -> YardBay:
        return self.picks[len(self.moves)].bay

    @property
    def is_mid_stop(self) -> bool:
        return bool(self.moves) and self.moves[-1].bay == self.next_bay

    @property
    def ready_s(self) -> float:
        return self.moves[-1].end_s if self.moves else 0.0

    def drive(self) -> float:
        """Set off for the next bay; return the time of arrival."""
        here = self.moves[-1].bay if self.moves else self.crane.start or self.next_bay
        self.metres = self.problem.layout.distance(here, self.next_bay)
        self.setup_s = self.problem.equipment.setup_s if here != self.next_bay else 0.0
        return self.ready_s + self.metres / self.problem.equipment.speed_m_s

    def work_bay(self, arrival_s: float, wait_s: float, stacks: Stacks) -> None:
        """Make every pick in the bay at which the carrier has arrived."""
        equipment, moves, bay = self.problem.equipment, self.moves, self.next_bay
        by_number, cycle_s = self.problem.yard.by_number, equipment.crane_cycle_s
        leave_s, start_s, metres = self.ready_s, arrival_s + wait_s + self.setup_s, self.metres
        for index in range(len(moves), len(self.picks)):
            pick, order = self.picks[index], self.crane.orders[index]
            if pick.bay != bay:
                return
            container = by_number.get(pick.container)
            blockers = stacks.take(container) if container else ()
            if index >= equipment.trailers:
                start_s = max(start_s, moves[index - equipment.trailers].lift_s)
            end_s = start_s + equipment.handling_s + equipment.rehandle_s * len(blockers)
            at_quay_s = end_s + equipment.trailer_s
            crane_free_s = moves[-1].lift_s + cycle_s if index else at_quay_s
            lift_s = max(at_quay_s, crane_free_s)
            moves.append(
                Move(
                    crane=self.crane.name,
                    number=index + 1,
                    step=pick.step,
                    group=order.group,
                    bay=bay,
                    container=container,
                    cell=order.load.cell if order.load else None,
                    blockers=blockers,
                    metres=metres,
                    leave_s=leave_s,
                    bay_wait_s=wait_s,
                    start_s=start_s,
                    end_s=end_s,
                    lift_s=lift_s,
                    crane_wait_s=lift_s - crane_free_s,
                )
            )
            leave_s = start_s = end_s
            metres = wait_s = 0.0
