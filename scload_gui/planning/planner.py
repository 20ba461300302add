"""Starts and stops searches, and puts their plans into the document."""

from collections.abc import Callable
from dataclasses import replace
from enum import Enum, auto

from PySide6.QtCore import QObject, QTimer, Signal

from scload_core.editing import adopt_result, is_under_way, restore_left_out
from scload_core.errors import InputError
from scload_core.language import translated
from scload_core.result import Result
from scload_gui.base.background import Task
from scload_gui.base.document import Document
from scload_gui.planning.full_replan import FullReplan
from scload_gui.planning.worker import RepairWorker, SearchWorker, compile_kernels

_REPORT_MS = 150
# A search begins in plain Python, which would slow the views as they make room for the chart.
_LAUNCH_MS = 120


class Phase(Enum):
    IDLE = auto()
    WARMING_UP = auto()
    """Compiling ahead of time, while nobody waits for a plan."""
    PREPARING = auto()
    SEARCHING = auto()
    STOPPING = auto()
    REPAIRING = auto()


class Planner(QObject):
    """Runs one search at a time. `progressed` brings every generation, in batches.

    Each of `questions` is called when Plan is pressed. It may ask the user and edit the document,
    and returns whether to go on.
    """

    phase_changed = Signal()
    started = Signal()
    progressed = Signal(list)
    planned = Signal()
    refused = Signal(object)  # a list, which Qt would copy into plain strings

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.phase = Phase.IDLE
        self.questions: list[Callable[[], bool]] = []
        self._document = document
        self._warm_up: Task[None] | None = None
        self._search: SearchWorker | None = None
        self.full_replan = FullReplan(document, self)
        self._timer = QTimer(self, interval=_REPORT_MS)
        self._timer.timeout.connect(self._report)
        self._launch_timer = QTimer(self, interval=_LAUNCH_MS, singleShot=True)
        self._launch_timer.timeout.connect(self._launch)
        document.plan_requested.connect(self.plan)
        document.opened.connect(self.cancel)

    @property
    def running(self) -> bool:
        return self._search is not None

    @property
    def is_searching(self) -> bool:
        """Whether a search for the project as it stands is under way."""
        project, search = self._document.project, self._search
        wanted = project.problem, project.settings
        return search is not None and (search.problem, search.settings) == wanted

    def warm_up(self) -> None:
        """Compile in the background, so that the first plan need not wait for it."""
        self._warm_up = Task(compile_kernels)
        self._warm_up.finished.connect(self._warmed_up)
        self._warm_up.launch()
        if not self.running:
            self._enter_idle()

    def plan(self) -> None:
        """Plan afresh. If people work from the plan, repair it instead and only offer a search."""
        project = self._document.project
        if not is_under_way(project):
            self.replan()
        elif project.out_of_date:
            self.repair()
        elif not self.running:
            self.full_replan.start()

    def replan(self) -> None:
        """Search from the current plan. A search of the same problem that is under way goes on."""
        if self._get_ready():
            project = self._document.project
            self._begin(SearchWorker(project.problem, project.settings, project.result))
            self.started.emit()
            self._enter(Phase.PREPARING)

    def repair(self) -> None:
        if self._document.result and self._get_ready():
            self._begin(RepairWorker(self._document.project))
            self._enter(Phase.REPAIRING)

    def _get_ready(self) -> bool:
        if self.is_searching or not all(ask() for ask in self.questions):
            return False
        document = self._document
        if faults := [fault.explanation for fault in document.faults]:
            self.refused.emit(faults)
            return False
        problem, restored = restore_left_out(document.problem)
        if restored:
            label = self.tr("Restore left-out moves")
            document.edit(label, replace(document.project, problem=problem))
            text = self.tr("Left-out moves that can be met again, and are restored: {count}")
            document.notice.emit(text.format(count=len(restored)))
        self.cancel()
        return True

    def _begin(self, worker: SearchWorker) -> None:
        self._search = worker
        worker.finished.connect(self._finish)
        self._launch_timer.start()
        self._timer.start()

    def stop(self) -> None:
        """End the search and keep its best plan."""
        if self._search is None:
            return
        self._search.stop()
        if self._search.searching:
            self._timer.stop()  # drawing the chart would hold up the plan
            self._enter(Phase.STOPPING)
        else:
            self.cancel()
            self._document.notice.emit(self.tr("Stopped before the search began."))

    def cancel(self) -> None:
        """End the search and take nothing from it."""
        self.full_replan.cancel()
        if self._search:
            self._search.stop()
            self._search = None
            self._timer.stop()
            self._enter_idle()

    def _launch(self) -> None:
        if self._search:
            self._search.launch()

    def _report(self) -> None:
        if self._search is None:
            return
        if self.phase is Phase.PREPARING and self._search.searching:
            self._enter(Phase.SEARCHING)
        if generations := self._search.take_generations():
            self.progressed.emit(generations)

    def _finish(self) -> None:
        search = self._search
        if search is None or self.sender() is not search:
            return
        self._report()
        self.cancel()
        try:
            result = search.result()
        except InputError as error:
            self.refused.emit(translated(error).splitlines())
            return
        if result:
            self._adopt(result)
            self.planned.emit()
            if result.repaired and not self._document.project.out_of_date:
                self.full_replan.start()

    def _adopt(self, result: Result) -> None:
        project = adopt_result(self._document.project, result)
        if project is None:
            self._document.notice.emit(self.tr("No better plan was found."))
            return
        self._document.edit(self.tr("Plan"), project)
        if result.notes and not result.repaired:
            self._document.notice.emit(" ".join(map(translated, result.notes)))
        self._document.set_playhead(None)  # or the new routes would arrive dimmed

    def _warmed_up(self) -> None:
        # An error here comes again, and is shown, when a plan needs what failed.
        self._warm_up = None
        if not self.running:
            self._enter_idle()

    def _enter_idle(self) -> None:
        self._enter(Phase.WARMING_UP if self._warm_up else Phase.IDLE)

    def _enter(self, phase: Phase) -> None:
        if phase is not self.phase:
            self.phase = phase
            self.phase_changed.emit()
