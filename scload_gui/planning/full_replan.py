"""A search in the background, whose plan is offered and not put in use."""

from contextlib import suppress

from PySide6.QtCore import QObject, Signal

from scload_core.editing import with_plan
from scload_core.errors import InputError
from scload_core.reports import is_better, replan_gain
from scload_core.result import Result
from scload_gui.base import wording
from scload_gui.base.document import Document
from scload_gui.planning.worker import SearchWorker


class _Trial(SearchWorker):
    """A search that also words its gain, which takes long for a large ship."""

    def __init__(self, document: Document, current: Result) -> None:
        super().__init__(document.problem, document.project.settings, current)
        self.current, self.gain = current, ""

    def _search(self) -> Result | None:
        if found := super()._search():
            self.gain = replan_gain(found, self.current)
        return found if found and is_better(found, self.current) else None


class FullReplan(QObject):
    """`better` is the plan on offer and `text` its gain. Any change to the plan withdraws both."""

    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._trial: _Trial | None = None
        self.better: Result | None = None
        self.text = ""
        document.changed.connect(self._withdraw_if_stale)

    def start(self) -> None:
        if self._trial or not (current := self._document.result):
            return
        self._trial = _Trial(self._document, current)
        self._trial.finished.connect(self._finish)
        self._trial.launch()
        self._offer(None, self.tr("Working out what a full replan would gain…"))

    def cancel(self) -> None:
        if self._trial:
            self._trial.stop()
            self._trial = None
            self._offer(None, "")

    def adopt(self) -> None:
        if self.better:
            self._document.edit(
                self.tr("Full replan"), with_plan(self._document.project, self.better)
            )

    def _finish(self) -> None:
        if (trial := self._trial) and self.sender() is trial:
            self._offer(None, "")
            with suppress(InputError):
                self._offer(trial.result(), wording.translated(trial.gain))

    def _withdraw_if_stale(self) -> None:
        trial, project = self._trial, self._document.project
        if trial and (
            project.result is not trial.current
            or (project.problem, project.settings) != (trial.problem, trial.settings)
        ):
            self.cancel()

    def _offer(self, better: Result | None, text: str) -> None:
        self.better, self.text = better, text
        self.changed.emit()
