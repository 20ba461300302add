"""How many machines does the ship need?"""

from dataclasses import replace

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from scload_core.editing import in_service, use_pool
from scload_core.engines import FleetSize, fleet_sizes_method, smallest_fleet
from scload_core.errors import InputError
from scload_core.model import MAX_MACHINES, Problem
from scload_gui.base import wording
from scload_gui.base.document import Document
from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.controls.labels import plain_label, quiet_label
from scload_gui.views.fleet.size_task import SizeTask, Trial

_REPORT_MS = 150


class SizeDialog(QDialog):
    """Tries pools of many sizes in the background. Accepting takes the number that is chosen."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        from scload_gui.views.fleet.size_chart import SizeChart  # imports pyqtgraph

        super().__init__(parent)
        self.setWindowTitle(self.tr("How Many Machines Do I Need?"))
        self._document, problem = document, document.problem
        self.trials: list[Trial] = []
        self.answer = plain_label(self.tr("Working it out…"), scale=1.12, bold=True)
        self.stop_button = QPushButton(self.tr("&Stop"), autoDefault=False)
        self.chart = SizeChart()
        self.machines = QSpinBox(minimum=1, maximum=MAX_MACHINES)
        self.figures = plain_label()
        self.buttons = ok_or_cancel(self)
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setText(self.tr("&Use This Pool"))
        self._arrange(problem)
        self.machines.setValue(len(in_service(problem)))
        self._suggested = self.machines.value()
        self.machines.valueChanged.connect(self._show_choice)
        self.chart.chosen.connect(self.machines.setValue)
        self._show_choice()

        self._task = SizeTask(problem)
        self._task.finished.connect(self._finish)
        self.stop_button.clicked.connect(self._stop)
        self.finished.connect(self._stop)
        self._timer = QTimer(self, interval=_REPORT_MS)
        self._timer.timeout.connect(self._take_trials)
        self._timer.start()
        self._task.launch()

    @property
    def running(self) -> bool:
        return self._timer.isActive()

    def accept(self) -> None:
        project = self._document.project
        problem = use_pool(project.problem, self.machines.value(), project.problem.fleet.operation)
        label = self.tr("Change the number of machines")
        self._document.edit(label, replace(project, problem=problem))
        super().accept()

    def _arrange(self, problem: Problem) -> None:
        way = self.tr("For a pool that serves all cranes and hands to trailers.")
        if problem.fleet.is_direct:
            way = self.tr("For a pool of straddle carriers that drive to the quay.")
        top, choice, label = QHBoxLayout(), QHBoxLayout(), QLabel(self.tr("&Machines"))
        label.setBuddy(self.machines)
        top.addWidget(self.answer, 1)
        top.addWidget(self.stop_button)
        choice.addWidget(label)
        choice.addWidget(self.machines)
        choice.addWidget(self.figures, 1)
        column = QVBoxLayout(self)
        column.addLayout(top)
        column.addWidget(self.chart, 1)
        column.addWidget(quiet_label(f"{way} {wording.translated(fleet_sizes_method())}."))
        column.addLayout(choice)
        column.addWidget(self.buttons)
        self.machines.setFocus()
        self.resize(720, 500)

    def _stop(self) -> None:
        self._task.stopped.set()

    def _fed(self) -> FleetSize | None:
        return smallest_fleet(trial.size for trial in self.trials)

    def _take_trials(self) -> None:
        if trials := self._task.take_trials():
            self.trials = sorted([*self.trials, *trials])
            self.chart.draw(self.trials, None)
            self._show_choice()

    def _finish(self) -> None:
        self._timer.stop()
        self._take_trials()
        self.stop_button.hide()
        try:
            self._task.result()
        except InputError as error:
            text = self.tr("Cannot plan yet. {first}.")
            self.answer.setText(text.format(first=wording.translated(error).splitlines()[0]))
            return
        fed, stopped = self._fed(), self._task.stopped.is_set()
        self.answer.setText(self._answer(fed, stopped=stopped))
        if fed and not stopped:
            self.chart.draw(self.trials, fed)
            if self.machines.value() == self._suggested:
                self.machines.setValue(fed.machines)
                self.machines.selectAll()

    def _answer(self, fed: FleetSize | None, *, stopped: bool) -> str:
        if stopped and fed:
            text = self.tr(
                "Stopped. A pool of {count} keeps the cranes fed; a smaller one may too."
            )
            return text.format(count=fed.machines)
        if stopped or not self.trials:
            return self.tr("Stopped before a pool was found that keeps the cranes fed.")
        size = fed or min((trial.size for trial in self.trials), key=lambda size: size.finish_s)
        text = self.tr("A pool of {count} keeps the cranes fed: loaded in {time}.")
        if not fed:
            text = self.tr(
                "No pool keeps the cranes fed: they wait however many machines there are. "
                "A pool of {count} loads soonest, in {time}."
            )
        return text.format(count=size.machines, time=wording.duration(size.finish_s))

    def _show_choice(self) -> None:
        machines = self.machines.value()
        self.chart.cursor_line.setValue(machines)
        trial = next((trial for trial in self.trials if trial.size.machines == machines), None)
        if trial is None:
            self.figures.setText(self.tr("This number has not been tried."))
            return
        text = self.tr("Loaded in {time}, with {metres} driven. No plan takes less than {bound}.")
        self.figures.setText(
            text.format(
                time=wording.duration(trial.size.finish_s),
                metres=wording.metres(trial.size.travel_m),
                bound=wording.duration(trial.bound_s // 60 * 60),
            )
        )
