"""What the planner can do with the crane plan."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMenu

from scload_core.editing import give_hatch, plan_cranes, set_crane_times
from scload_core.errors import InputError
from scload_core.model import Problem
from scload_core.rules import Bar, crane_chart
from scload_gui.base import wording
from scload_gui.base.attempt import attempt
from scload_gui.base.background import Task, in_background
from scload_gui.base.document import Document
from scload_gui.controls.actions import action, confine
from scload_gui.controls.dialogs import accepted
from scload_gui.controls.labels import without_mnemonic
from scload_gui.views.cranes.canvas import CraneCanvas
from scload_gui.views.cranes.plan_dialog import PlanCranesDialog
from scload_gui.views.cranes.times_dialog import TimesDialog


class CraneCommands(QObject):
    """`said` tells what a change has done to the finish, or what the one being dragged would do."""

    said = Signal(str)

    def __init__(self, document: Document, canvas: CraneCanvas) -> None:
        super().__init__(canvas)
        self._document, self._canvas = document, canvas
        self._preview: Task[tuple[float, float]] | None = None
        self.plan = action(canvas, self.tr("&Plan the Cranes Again…"), self._plan)
        self.fore = action(canvas, self.tr("The Crane Before"), lambda: self._pass(-1), "Ctrl+Left")
        self.aft = action(canvas, self.tr("The Next Crane"), lambda: self._pass(1), "Ctrl+Right")
        self.give = QMenu(self.tr("&Give to Crane"), canvas)
        self.times = QMenu(self.tr("&Rate and Breaks"), canvas)
        confine([self.give.menuAction(), self.times.menuAction(), self.plan], canvas)
        self._names: tuple[str, ...] = ()
        canvas.aimed.connect(self._aim)
        canvas.dropped.connect(self._drop)
        canvas.crane_opened.connect(self._edit_times)

    def refresh(self) -> None:
        names, bar = self._canvas.chart.cranes, self._canvas.current
        if names != self._names:
            self._names = names
            for menu, slot in ((self.give, self._give), (self.times, self._edit_times)):
                menu.clear()
                for index, name in enumerate(names):
                    menu.addAction(without_mnemonic(name), partial(slot, index))
            self.give.addSeparator()
            self.give.addActions([self.fore, self.aft])
        for index, entry in enumerate(self.give.actions()[: len(names)]):
            entry.setEnabled(bar is not None and index != bar.crane)
        self.fore.setEnabled(bar is not None and bar.crane > 0)
        self.aft.setEnabled(bar is not None and bar.crane + 1 < len(names))
        self.give.setEnabled(bar is not None and len(names) > 1)
        self.times.setEnabled(bool(names))
        self.plan.setEnabled(bool(self._canvas.chart.bars))

    def _change(self, label: str, change: Callable[[Problem], Problem]) -> bool:
        finishes: list[float] = []

        def work(problem: Problem) -> Problem:
            changed = change(problem)
            finishes.extend(_finishes(problem, changed))
            return changed

        busy = self.tr("Planning the cranes…")
        if attempt(
            self._document, label, lambda p: in_background(self._canvas, busy, lambda: work(p))
        ):
            self._compare(self.tr("The cranes now need {after}; before, {before}."), *finishes)
        return bool(finishes)

    def _compare(self, text: str, before_s: float, after_s: float) -> None:
        before, after = wording.duration(before_s), wording.duration(after_s)
        self.said.emit(text.format(before=before, after=after))

    def _plan(self) -> None:
        dialog = PlanCranesDialog(self._document.problem, self._canvas)
        if accepted(dialog):
            cranes, keep = dialog.cranes.value(), dialog.keep_times.isChecked()
            label = self.tr("Plan the cranes again")
            self._change(label, lambda problem: plan_cranes(problem, cranes, keep_times=keep))

    def _edit_times(self, index: int) -> None:
        crane = self._document.problem.schedule.cranes[index]
        dialog = TimesDialog(self._document.problem, crane, self._document.clock, self._canvas)
        if not accepted(dialog):
            return
        rate, from_s, breaks = dialog.moves_per_hour, dialog.from_s, dialog.breaks
        others = self._document.problem.schedule.cranes if dialog.for_all.isChecked() else ()

        def change(problem: Problem) -> Problem:
            for one in others:
                problem = set_crane_times(problem, one.name, one.moves_per_hour, one.from_s, breaks)
            return set_crane_times(problem, crane.name, rate, from_s, breaks)

        self._change(self.tr("Set a crane's rate and breaks"), change)

    def _giving(self, bar: Bar, taker: int) -> Callable[[Problem], Problem]:
        giver, name = self._names[bar.crane], self._names[taker]
        return lambda problem: give_hatch(problem, giver, bar.hatch, name)

    def _pass(self, step: int) -> None:
        if bar := self._canvas.current:
            self._give(bar.crane + step)

    def _drop(self, taker: int) -> None:
        if taker >= 0:
            self._give(taker)
        else:
            self.said.emit(self.tr("Drop the work on another crane's bar, or on its name."))

    def _give(self, taker: int) -> None:
        bar, label = self._canvas.current, self.tr("Give a hatch to another crane")
        if bar and bar.done:
            self._document.notice.emit(self.tr("That work is done, and cannot change."))
        elif bar and self._change(label, self._giving(bar, taker)):
            self._canvas.mark(self._canvas.bar_of(taker, bar.hatch))
            self.refresh()

    def _aim(self, taker: int) -> None:
        bar, problem, self._preview = self._canvas.current, self._document.problem, None
        self.said.emit("")
        if bar and taker >= 0 and not bar.done:
            change = self._giving(bar, taker)
            self._preview = Task(lambda: _finishes(problem, change(problem)))
            self._preview.finished.connect(self._show_preview)
            self._preview.launch()

    def _show_preview(self) -> None:
        if self._preview and self._preview.done:
            text = self.tr("The cranes would need {after}; now, {before}.")
            try:
                self._compare(text, *self._preview.result())
            except InputError as error:
                self.said.emit(wording.refusal(error))


def _finishes(before: Problem, after: Problem) -> tuple[float, float]:
    """Both with a yard that is never late, since the change has no plan yet."""
    return crane_chart(before).finish_s, crane_chart(after).finish_s
