"""The tasks that compile and search."""

import os
import sys
import threading
from collections import deque

from scload_core.editing import repair_project
from scload_core.model import Problem, Settings
from scload_core.project import Project
from scload_core.result import Result
from scload_core.search import Generation
from scload_core.solve import prepare, solve
from scload_gui.base.background import Task


def compile_kernels(problem: Problem | None = None, settings: Settings | None = None) -> None:
    """Compile what the problem needs, at a lower priority. This cannot be interrupted."""
    if sys.platform == "linux":
        # This thread and those that it starts fill every core, and must give way to the window's.
        os.nice(5)
    prepare(problem, settings)


class SearchWorker(Task[Result | None]):
    """Compiles and searches. Its result is None if it is stopped before the search begins.

    Generations queue up until they are taken: a signal for each would flood the window.
    """

    def __init__(self, problem: Problem, settings: Settings, previous: Result | None) -> None:
        super().__init__(self._search)
        self.problem, self.settings, self._previous = problem, settings, previous
        self.searching = False
        self._stop = threading.Event()
        self._generations: deque[Generation] = deque()

    def stop(self) -> None:
        self._stop.set()

    def take_generations(self) -> list[Generation]:
        return [self._generations.popleft() for _ in range(len(self._generations))]

    def _search(self) -> Result | None:
        compile_kernels(self.problem, self.settings)
        if self._stop.is_set():
            return None
        if self._previous:
            _ = self._previous.instructions  # now, or they would hold up the new plan after Stop
        self.searching = True
        found = solve(
            self.problem,
            self.settings,
            self._stop.is_set,
            self._generations.append,
            warm_start=self._previous.plan if self._previous else None,
        )
        found.work_out_figures()
        return found


class RepairWorker(SearchWorker):
    """Mends the project's plan. It has no generations, and Stop abandons it."""

    def __init__(self, project: Project) -> None:
        super().__init__(project.problem, project.settings, None)
        self._project = project

    def _search(self) -> Result | None:
        repaired = repair_project(self._project)
        repaired.work_out_figures()
        return repaired
