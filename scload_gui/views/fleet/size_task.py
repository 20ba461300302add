"""The task that works the call with pools of many sizes."""

import threading
from collections import deque
from typing import NamedTuple

from scload_core.editing import use_pool
from scload_core.engines import FleetSize, fleet_sizes
from scload_core.evaluation import finish_bound_s
from scload_core.model import Problem
from scload_gui.base.background import Task


class Trial(NamedTuple):
    """No plan with a pool of this size finishes before `bound_s`."""

    size: FleetSize
    bound_s: float


class SizeTask(Task[None]):
    """Trials queue up until they are taken."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(self._try_sizes)
        self._problem = problem
        self.stopped = threading.Event()
        self._trials: deque[Trial] = deque()

    def take_trials(self) -> list[Trial]:
        return [self._trials.popleft() for _ in range(len(self._trials))]

    def _try_sizes(self) -> None:
        problem = self._problem
        for size in fleet_sizes(problem, self.stopped.is_set):
            pooled = use_pool(problem, size.machines, problem.fleet.operation)
            self._trials.append(Trial(size, finish_bound_s(pooled)))
