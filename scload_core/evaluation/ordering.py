"""In which order picks are timed, and by which machines: by a plan's dispatch, or without one."""

import heapq
from collections import defaultdict, deque
from collections.abc import Mapping, Sequence
from math import inf
from operator import attrgetter

from scload_core.errors import InvalidPlanError
from scload_core.evaluation.cranes import never_late, work_without_pause
from scload_core.evaluation.simulator import MachineState, Simulator
from scload_core.model import Assignment, Move, Pick, Problem
from scload_core.rules.fleet import fleet_faults, open_assignments

Picks = Mapping[str, Sequence[Pick]]

MAX_MACHINES_TRIED = 32
"""Of a larger pool only so many are tried for a move, those that are free first."""


def time_moves(problem: Problem, picks: Picks) -> dict[str, list[Move]]:
    """Each crane's moves with their times, for a plan with no dispatch. Done moves keep theirs."""
    return simulate(problem, picks).moves()


def simulate(problem: Problem, picks: Picks, dispatch: Sequence[Assignment] = ()) -> Simulator:
    """Make all open picks, or raise InvalidPlanError if the fleet cannot."""
    for fault in fleet_faults(problem):
        raise InvalidPlanError(fault.text)
    simulator, by_crane = Simulator(problem), [picks[c.name] for c in problem.schedule.cranes]
    if dispatch:
        _as_dispatched(simulator, by_crane, open_assignments(problem, dispatch))
    elif problem.fleet.pool:
        _by_soonest_machine(simulator, by_crane)
    else:
        _first_come(simulator, by_crane)
    return simulator


def serving_order(problem: Problem) -> list[tuple[int, int]]:
    """The open moves, as crane and move, in an order in which none waits for a later one.

    Next comes the crane that has done the smallest share of its open work. Where cranes pause, that
    would tie up machines for moves that are not due, so moves come by their earliest lift.
    """
    spans = [(len(problem.done_by_crane[c.name]), len(c.orders)) for c in problem.schedule.cranes]
    moves = [(crane, move) for crane, span in enumerate(spans) for move in range(*span)]
    if work_without_pause(problem):
        keys = [[(n - done) / (total - done or 1) for n in range(total)] for done, total in spans]
    else:
        keys = never_late(problem, problem.now_s).load_s
    return sorted(moves, key=lambda key: keys[key[0]][key[1]])


def _as_dispatched(
    simulator: Simulator, picks: Sequence[Sequence[Pick]], order: list[tuple[int, int, str]]
) -> None:
    """Each machine and each area takes its picks in order.

    A pick that depends on a later one joins a queue, which moves on whenever it can.
    """
    by_machine: dict[str, deque[tuple[int, int]]] = {}
    by_area: dict[object, deque[tuple[int, int]]] = defaultdict(deque)

    def attempt(name: str, crane: int, move: int) -> bool:
        state, trailer_s = simulator.machines[name], simulator.trailer_s(crane, move)
        if trailer_s is None or not simulator.is_free(state):
            return False
        simulator.pick(state, crane, move, picks[crane][move], trailer_s)
        return True

    def advance(name: str) -> bool:
        crane, move = by_machine[name][0]
        area = by_area[simulator.area(picks[crane][move].bay)]
        if area[0] != (crane, move) or not attempt(name, crane, move):
            return False
        area.popleft()
        by_machine[name].popleft()
        if not by_machine[name]:
            del by_machine[name]
        return True

    for crane, move, name in order:
        if by_machine or not attempt(name, crane, move):
            by_machine.setdefault(name, deque()).append((crane, move))
            by_area[simulator.area(picks[crane][move].bay)].append((crane, move))
            while sum(map(advance, list(by_machine))):
                pass
    for name, ((crane, move), *_) in by_machine.items():
        stuck = f"{simulator.problem.schedule.cranes[crane].name} move {move + 1}"
        raise InvalidPlanError(f"the dispatch deadlocks: {name} can never start {stuck}")


def _by_soonest_machine(simulator: Simulator, picks: Sequence[Sequence[Pick]]) -> None:
    out = simulator.problem.fleet.out
    working = [state for name, state in simulator.machines.items() if name not in out]
    for crane, move in serving_order(simulator.problem):
        pick, trailer_s = picks[crane][move], simulator.trailer_s(crane, move)
        assert trailer_s is not None
        tried = heapq.nsmallest(MAX_MACHINES_TRIED, working, key=attrgetter("free_s"))
        state = _soonest(simulator, tried, pick, trailer_s)
        simulator.pick(state, crane, move, pick, trailer_s)
        simulator.is_free(state)


def _soonest(
    simulator: Simulator, machines: list[MachineState], pick: Pick, trailer_s: float
) -> MachineState:
    """Of machines in order of being free: the one that can start first, and then the nearest."""
    clear_s = simulator.area_free_s.get(simulator.area(pick.bay), 0.0)

    best, chosen = (inf, inf), machines[0]
    for state in machines:
        if state.free_s > best[0]:
            break
        metres, arrival_s, setup_s = simulator.drive(state, pick.bay)
        if (offer := (max(max(arrival_s, clear_s) + setup_s, trailer_s), metres)) < best:
            best, chosen = offer, state
    return chosen


def _first_come(simulator: Simulator, picks: Sequence[Sequence[Pick]]) -> None:
    """Each crane has its own carrier, and bays go first come, first served.

    A carrier keeps a bay from its set-up to its last pick there. Where cranes pause, it could then
    shut out the carrier of the very crane that its own waits for, so it queues anew for each pick.
    """
    problem = simulator.problem
    cranes = problem.schedule.cranes
    keeps_bay = not simulator.direct and work_without_pause(problem)
    carriers = [simulator.machines[crane.name] for crane in cranes]
    made = [len(problem.done_by_crane[crane.name]) for crane in cranes]
    queue: list[tuple[bool, float, int]] = []

    def enqueue(crane: int) -> bool:
        """Return False if it is not yet known when the carrier can go on."""
        carrier, move = carriers[crane], made[crane]
        if move == len(picks[crane]):
            return True
        trailer_s, bay = simulator.trailer_s(crane, move), picks[crane][move].bay
        if trailer_s is None or not simulator.is_free(carrier):
            return False
        _, arrival_s, setup_s = simulator.drive(carrier, bay)
        # A carrier that is part of the way through a stop already has its bay: it goes first.
        has_bay = keeps_bay and move > 0 and carrier.bay == bay
        due_s = arrival_s if keeps_bay else max(arrival_s, trailer_s - setup_s)
        heapq.heappush(queue, (not has_bay, due_s, crane))
        return True

    stalled = [crane for crane in range(len(cranes)) if not enqueue(crane)]
    while queue:
        _, _, crane = heapq.heappop(queue)
        carrier, own = carriers[crane], picks[crane]
        for move in range(made[crane], len(own)):
            trailer_s = simulator.trailer_s(crane, move)
            assert trailer_s is not None
            simulator.pick(carrier, crane, move, own[move], trailer_s)
            made[crane] += 1
            if not (keeps_bay and move + 1 < len(own) and own[move + 1].bay == carrier.bay):
                break
        stalled = [waiting for waiting in (crane, *stalled) if not enqueue(waiting)]
