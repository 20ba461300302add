"""Serve the crane that is furthest behind, with the machine and container that reach it soonest."""

from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Callable

import numpy as np

from scload_core.engines.dispatcher.holdings import Holdings
from scload_core.engines.dispatcher.supply import Ints, Supply
from scload_core.engines.dispatcher.ways import Ways
from scload_core.engines.yardstick import nearest_plan
from scload_core.evaluation.ordering import MAX_MACHINES_TRIED, serving_order
from scload_core.evaluation.simulator import Simulator
from scload_core.model import Assignment, Pick, Plan, Problem, Route

_TIE_BREAK = 1e-6
"""Of choices that are equally soon, the one with the least driving and rehandling wins."""


def dispatch(problem: Problem) -> Plan:
    """The dispatcher's plan for a problem that passes `check`. It keeps every rule."""
    dispatcher = Dispatcher(problem, Supply(problem))
    dispatcher.run()
    return dispatcher.plan()


def yardstick_plan(problem: Problem) -> Plan:
    """The plan against which savings are measured: nearest-bay for the paper's fleet."""
    return nearest_plan(problem) if problem.fleet.as_in_paper else dispatch(problem)


class Dispatcher:
    """One pass through the shift. `supply` may be that of the same call with another fleet."""

    def __init__(self, problem: Problem, supply: Supply) -> None:
        self.simulator, self._problem = Simulator(problem), problem
        self._supply, self._holdings, self._ways = (
            supply,
            Holdings(supply),
            Ways(problem, supply.bays),
        )
        machines = self.simulator.machines
        self._machines = [
            state for name, state in machines.items() if name not in problem.fleet.out
        ]
        self._own = {state.machine.crane: index for index, state in enumerate(self._machines)}
        self._free_s = np.array([state.free_s for state in self._machines])
        self._by_free_time = sorted((state.free_s, n) for n, state in enumerate(self._machines))
        self._drive_s = np.array([self._ways.from_machine(state) for state in self._machines])
        self._last_for: dict[int, int] = {}
        areas = [self.simulator.area(bay) for bay in supply.bays]
        area_index = {area: index for index, area in enumerate(dict.fromkeys(areas))}
        self._area_of = np.array([area_index[area] for area in areas], np.int64)
        self._clear_s = np.array([self.simulator.area_free_s.get(a, 0.0) for a in area_index])
        self._dig_s = np.where(supply.barred, np.inf, 0.0)
        self._in_stack: dict[object, list[int]] = defaultdict(list)
        for index, box in enumerate(problem.yard.containers):
            if box.group and not supply.barred[index]:
                self._in_stack[box.bay, box.row].append(index)
        for stack in self._in_stack.values():
            self._weigh(stack)
        self._picks = [[m.pick for m in done] for done in problem.done_by_crane.values()]
        self._dispatch: list[Assignment] = []

    def run(self, stop: Callable[[], bool] = lambda: False) -> bool:
        """Make every open move. Return False if stopped before the last."""
        for crane, move in serving_order(self._problem):
            if stop():
                return False
            trailer_s = self.simulator.trailer_s(crane, move)
            assert trailer_s is not None
            self._make(crane, move, *self._choose(crane, move, trailer_s), trailer_s)
        return True

    def plan(self) -> Plan:
        names = (crane.name for crane in self._problem.schedule.cranes)
        return Plan(
            tuple(map(Route.from_picks, names, self._picks)), dispatch=tuple(self._dispatch)
        )

    def _choose(self, crane: int, move: int, trailer_s: float) -> tuple[int, int]:
        """The machine and the container."""
        index = self._supply.first_move[crane] + move
        box = int(self._holdings.held[index])
        (boxes, bays, bay_of), machines = self._supply.batch_of[box], self._candidates(crane)
        drive_s = self._drive_s.take(machines[:, None] * self._drive_s.shape[1] + bays)
        start_s = drive_s + self._free_s.take(machines)[:, None]
        np.maximum(start_s, self._clear_s.take(self._area_of.take(bays)), out=start_s)
        start_s += (drive_s > 0) * self._problem.equipment.setup_s
        np.maximum(start_s, trailer_s, out=start_s)
        start_s += _TIE_BREAK * drive_s
        if not self._supply.fixed[index]:
            soonest_s = start_s.min(axis=0)
            cell = self._problem.schedule.cranes[crane].orders[move].cell
            if self.simulator.direct and cell:
                soonest_s += self._ways.from_quay(cell.bay).take(bays)
            ready_s = soonest_s.take(bay_of) + self._dig_s.take(boxes)
            box = self._holdings.take_best(index, boxes, ready_s)
        bay = bays.searchsorted(self._supply.bay_of[box])
        return int(machines[start_s[:, bay].argmin()]), box

    def _candidates(self, crane: int) -> Ints:
        own = self._own.get(self._problem.schedule.cranes[crane].name)
        if own is not None:
            return np.array([own])
        if len(self._machines) <= MAX_MACHINES_TRIED:
            return np.arange(len(self._machines))
        first_free = [machine for _, machine in self._by_free_time[:MAX_MACHINES_TRIED]]
        return np.array([*first_free, self._last_for.get(crane, first_free[0])])

    def _make(self, crane: int, move: int, machine: int, box: int, trailer_s: float) -> None:
        containers, state = self._problem.yard.containers, self._machines[machine]
        schedule, bay = self._problem.schedule.cranes[crane], self._supply.bay_of[box]
        number = containers[box].number if containers else ""
        pick = Pick(schedule.orders[move].step, self._supply.bays[bay], number)
        del self._by_free_time[bisect_left(self._by_free_time, (state.free_s, machine))]
        self.simulator.pick(state, crane, move, pick, trailer_s)
        self._clear_s[self._area_of[bay]] = state.free_s
        self.simulator.is_free(state)
        insort(self._by_free_time, (state.free_s, machine))
        self._free_s[machine], self._drive_s[machine] = state.free_s, self._ways.from_machine(state)
        self._dig_s[box], self._last_for[crane] = np.inf, machine
        if containers:
            stack = self._in_stack[pick.bay, containers[box].row]
            stack[:] = [other for other in stack if other != box]
            self._weigh(stack)
        self._picks[crane].append(pick)
        self._dispatch.append(Assignment(schedule.name, move + 1, state.machine.name))

    def _weigh(self, stack: list[int]) -> None:
        """Note how long it takes to dig each of these containers out."""
        containers, rehandle_s = self._problem.yard.containers, self._problem.equipment.rehandle_s
        for box in stack:
            blockers = self.simulator.stacks.above(containers[box])
            self._dig_s[box] = len(blockers) * (rehandle_s + _TIE_BREAK)
