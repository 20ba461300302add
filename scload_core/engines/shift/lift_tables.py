"""The cranes' lifts as arrays."""

from collections.abc import Sequence
from itertools import accumulate

import numpy as np

from scload_core.engines.shift.arrays import EDGE, LIFT, NEVER, NONE, Records
from scload_core.evaluation import Evaluation
from scload_core.model import Problem
from scload_core.rules.crane_lifts import Lift


class LiftTables:
    """`lifts` start at the times of `figures`; `open` lists those that are not done.

    One more row, which holds nothing up, is the gate of each crane's first moves. Each open move's
    lift and gate are written into `moves`.
    """

    def __init__(
        self, problem: Problem, lifts: Sequence[Lift], figures: Evaluation, moves: Records
    ) -> None:
        cranes, equipment = problem.schedule.cranes, problem.equipment
        self.lifts = table = np.zeros(len(lifts) + 1, LIFT)
        table["pick"] = NONE
        table["key"] = table["start_s"] = table["last_s"] = NEVER
        table["cycle_s"][:-1] = [lift.cycle_s for lift in lifts]
        table["not_before_s"][:-1] = [max(lift.not_before_s, lift.travel_s) for lift in lifts]
        self.edges = _edges(lifts, table)
        self.breaks = np.array([b for c in cranes for b in sorted(c.breaks)], float).reshape(-1, 2)
        self.done_finish_s = 0.0
        crane_of = np.array([lift.crane for lift in lifts])
        is_load = np.array([lift.move > 0 for lift in lifts])
        is_open = np.ones(len(lifts), np.bool_)
        ahead = equipment.buffer if problem.fleet.is_direct else equipment.trailers
        first_move = first_break = 0
        for index, (crane, route) in enumerate(zip(cranes, figures.routes, strict=True)):
            own, done = np.flatnonzero(crane_of == index), len(problem.done_by_crane[crane.name])
            table["start_s"][own] = [lift.start_s for lift in route.lifts]
            table["first_break"][own] = first_break
            table["end_break"][own] = first_break = first_break + len(crane.breaks)
            table["last_s"][own[-1:]] = table["cycle_s"][own[-1:]]
            loads = own[is_load[own]]
            if done:
                is_open[own[own <= loads[done - 1]]] = False
            if not is_open[own].any():
                self.done_finish_s = max(self.done_finish_s, route.finish_s)
            rows = np.arange(first_move, first_move := first_move + len(loads) - done)
            table["pick"][loads[done:]], moves["lift"][rows] = rows, loads[done:]
            moves["gate"][rows] = np.append(np.full(ahead, len(lifts)), loads)[done : len(loads)]
        self.open = np.flatnonzero(is_open)


def _edges(lifts: Sequence[Lift], table: Records) -> Records:
    """What each lift waits for: its crane's previous lift, and those of other cranes."""
    last: dict[int, int] = {}
    waits = []
    for index, lift in enumerate(lifts):
        before = last.get(lift.crane)
        own = () if before is None else ((before, lifts[before].cycle_s + lift.travel_s),)
        waits.append(own + lift.waits)
        last[lift.crane] = index
    ends = list(accumulate(map(len, waits), initial=0))
    table["first_edge"][:-1], table["end_edge"][:-1] = ends[:-1], ends[1:]
    return np.array([(gap_s, other) for own in waits for other, gap_s in own], EDGE)
