"""The threads that compile and search, so that the window never waits for either."""

import os
import sys
import threading
from collections import deque
from typing import ClassVar

from PySide6.QtCore import QDeadlineTimer, QThread

from scload_core.model import Plan, Problem, Settings
from scload_core.result import Result
from scload_core.search.budget import Generation
from scload_core.solve import prepare, solve


class Worker(QThread):
    """Compiles what a problem needs. Read `error` once it has finished.

    Destroying a running QThread aborts the program, so a worker has no parent that could take it
    along. The class keeps it until it has finished, and its owner may simply forget it.
    """

    _started: ClassVar[list["Worker"]] = []

    def __init__(self, problem: Problem | None = None, settings: Settings | None = None) -> None:
        super().__init__()
        self.problem, self.settings = problem, settings
        self.error: Exception | None = None

    def launch(self) -> None:
        Worker._started = [worker for worker in Worker._started if not worker.isFinished()]
        Worker._started.append(self)
        self.start()

    @staticmethod
    def wait_for_all(milliseconds: int) -> bool:
        """Whether all workers have ended in time. Compiling cannot be interrupted."""
        deadline = QDeadlineTimer(milliseconds)
        return all(worker.wait(deadline) for worker in Worker._started)

    def run(self) -> None:
        if sys.platform == "linux":
            # This thread and its helpers fill every core, and must give way to the window's.
            os.nice(5)
        try:
            self.work()
        except Exception as error:
            self.error = error

    def work(self) -> None:
        prepare(self.problem, self.settings)


class SearchWorker(Worker):
    """Compiles and searches. Read `result` or `error` once it has finished.

    Generations queue up until they are taken: a signal for each would flood the window.
    """

    problem: Problem

    def __init__(self, problem: Problem, settings: Settings, warm_start: Plan | None) -> None:
        super().__init__(problem, settings)
        self.searching = False
        self.result: Result | None = None
        self._warm_start = warm_start
        self._stop = threading.Event()
        self._generations: deque[Generation] = deque()

    def stop(self) -> None:
        self._stop.set()

    def take_generations(self) -> list[Generation]:
        return [self._generations.popleft() for _ in range(len(self._generations))]

    def work(self) -> None:
        super().work()
        if self._stop.is_set():
            return
        self.searching = True
        self.result = solve(
            self.problem,
            self.settings,
            self._stop.is_set,
            self._generations.append,
            warm_start=self._warm_start,
        )
