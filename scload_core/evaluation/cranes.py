"""When each crane lifts, given when its containers reach the quay."""

from collections import defaultdict
from typing import NamedTuple

from scload_core.model import Cell, Problem
from scload_core.rules.crane_lifts import Lift, after_breaks, crane_lifts
from scload_core.rules.memo import once_per_problem

_lifts = once_per_problem(crane_lifts)


class TimedLift(NamedTuple):
    """One cycle of a crane. `move` counts its loads from 1; a discharge has 0.

    Before it, the crane has travelled for `travel_s`, and other cranes are clear at `clear_s`.
    """

    cell: Cell | None
    move: int
    start_s: float
    end_s: float
    travel_s: float
    not_before_s: float
    clear_s: float


class Quayside:
    """The cranes' lifts, each timed as soon as all that it waits for is known.

    Cranes and their moves are indices from 0. `load_s` holds each crane's loads timed so far, and
    `idle_s` how long it had waited for each container. Discharges are not recorded as done, so
    they take no notice of the time now.
    """

    def __init__(self, problem: Problem) -> None:
        cranes, equipment = problem.schedule.cranes, problem.equipment
        self.lifts = _lifts(problem)
        self._direct, self._set_down_s = problem.fleet.is_direct, equipment.drop_s
        self._ahead = equipment.buffer if self._direct else equipment.trailers
        self._breaks = [crane.breaks for crane in cranes]
        self._own: list[list[int]] = [[] for _ in cranes]
        for index, lift in enumerate(self.lifts):
            self._own[lift.crane].append(index)
        self._at_quay_s: list[list[float | None]] = [[None] * len(c.orders) for c in cranes]
        self._start_s: dict[int, float] = {}
        self._waiting_for: dict[int, list[int]] = defaultdict(list)
        self._timed = [0] * len(cranes)
        self.free_s = [0.0] * len(cranes)
        self.load_s = [[move.lift_s for move in problem.done_by_crane[c.name]] for c in cranes]
        self.idle_s = [[0.0] * len(done) for done in self.load_s]
        self._settle_done_work()
        self._advance(*range(len(cranes)))

    def room_s(self, crane: int, move: int) -> float | None:
        """When a trailer, or a place under the crane, is free for a move; None if not yet known."""
        frees, load_s = move - self._ahead, self.load_s[crane]
        if frees < 0:
            return 0.0
        return load_s[frees] if frees < len(load_s) else None

    def deliver(self, crane: int, move: int, at_quay_s: float) -> None:
        """Note when the trailer, or the machine with the container, arrives at the crane."""
        self._at_quay_s[crane][move] = at_quay_s
        self._advance(crane)

    def drop_s(self, crane: int, move: int) -> float | None:
        """When the machine starts to set the container down; None if not yet known."""
        at_quay_s, room_s = self._at_quay_s[crane][move], self.room_s(crane, move)
        return None if at_quay_s is None or room_s is None else max(at_quay_s, room_s)

    def timed_lifts(self, crane: int) -> tuple[TimedLift, ...]:
        start_s, timed = self._start_s, []
        for index in self._own[crane]:
            _, move, cell, cycle_s, travel_s, not_before_s, waits = self.lifts[index]
            clear_s = max([start_s[other] + gap_s for other, gap_s in waits]) if waits else 0.0
            at_s = start_s[index]
            timed.append(
                TimedLift(cell, move, at_s, at_s + cycle_s, travel_s, not_before_s, clear_s)
            )
        return tuple(timed)

    def _settle_done_work(self) -> None:
        """Done loads keep their times, and the discharges before them come as early as they can."""
        if not any(self.load_s):
            return
        loaded = [0] * len(self.load_s)
        for index, lift in enumerate(self.lifts):
            done_s = self.load_s[lift.crane][loaded[lift.crane] : loaded[lift.crane] + 1]
            if not done_s:
                continue
            if lift.move:
                loaded[lift.crane] += 1
                self._record(index, lift, done_s[0])
            else:
                self._record(index, lift, min(self._earliest_s(lift), done_s[0] - lift.cycle_s))

    def _advance(self, *cranes: int) -> None:
        """Time these cranes' next lifts, and those of the cranes that wait for them."""
        pending, start_s = list(cranes), self._start_s
        while pending:
            crane = pending.pop()
            own = self._own[crane]
            while self._timed[crane] < len(own):
                index = own[self._timed[crane]]
                lift = self.lifts[index]
                ready_s = self._at_quay_s[crane][lift.move - 1] if lift.move else 0.0
                if ready_s is None:
                    break
                if lift.waits and (untimed := [i for i, _ in lift.waits if i not in start_s]):
                    self._waiting_for[untimed[0]].append(crane)
                    break
                self._lift(index, lift, ready_s)
                pending += self._waiting_for.pop(index, ())

    def _lift(self, index: int, lift: Lift, ready_s: float) -> None:
        crane, breaks = lift.crane, self._breaks[lift.crane]
        if self._direct and lift.move:
            ready_s = (self.drop_s(crane, lift.move - 1) or 0.0) + self._set_down_s
        start_s, idle_s = self._earliest_s(lift), 0.0
        if ready_s > start_s:
            # A crane's shift starts with its first lift.
            idle_s = ready_s - start_s if self._timed[crane] else 0.0
            for begin_s, end_s in breaks:
                idle_s = max(0.0, idle_s - max(0.0, min(end_s, ready_s) - max(begin_s, start_s)))
            start_s = after_breaks(breaks, ready_s, lift.cycle_s) if breaks else ready_s
        if lift.move:
            self.load_s[crane].append(start_s)
            self.idle_s[crane].append(idle_s)
        self._record(index, lift, start_s)

    def _earliest_s(self, lift: Lift) -> float:
        """When the lift can start, if its container is there."""
        start_s = max(self.free_s[lift.crane] + lift.travel_s, lift.not_before_s)
        for other, gap_s in lift.waits:
            if other in self._start_s:
                start_s = max(start_s, self._start_s[other] + gap_s)
        breaks = self._breaks[lift.crane]
        return after_breaks(breaks, start_s, lift.cycle_s) if breaks else start_s

    def _record(self, index: int, lift: Lift, start_s: float) -> None:
        self._start_s[index] = start_s
        self.free_s[lift.crane] = start_s + lift.cycle_s
        self._timed[lift.crane] += 1


def never_late(problem: Problem, first_s: float) -> Quayside:
    """The lifts if every open move's container were at the quay by `first_s`."""
    quayside = Quayside(problem)
    for index, crane in enumerate(problem.schedule.cranes):
        for move in range(len(problem.done_by_crane[crane.name]), len(crane.orders)):
            quayside.deliver(index, move, first_s)
    return quayside


def work_without_pause(problem: Problem) -> bool:
    """Whether the cranes only ever wait for the yard."""
    pauses = any(lift.waits or lift.not_before_s or not lift.move for lift in _lifts(problem))
    return not pauses and not any(crane.breaks for crane in problem.schedule.cranes)
