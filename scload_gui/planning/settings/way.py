"""The choice between the three ways of working, and the size of a pool."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QButtonGroup, QFormLayout, QRadioButton, QSpinBox, QWidget

from scload_core.editing import in_service, use_own_carriers, use_pool
from scload_core.errors import InputError
from scload_core.model import MAX_MACHINES, Problem
from scload_gui.base import wording
from scload_gui.controls.labels import quiet_label


class WayOfWorking(QWidget):
    """`way` is "own" for one carrier per crane, or else a pool's operation."""

    changed = Signal()

    def __init__(self, problem: Problem) -> None:
        super().__init__()
        self.choices = {
            "own": QRadioButton(self.tr("&One carrier per crane, handing to trailers")),
            "relay": QRadioButton(self.tr("A poo&l for all cranes, handing to trailers")),
            "direct": QRadioButton(self.tr("Straddle carriers that drive to the &quay")),
        }
        serving = len(in_service(problem))
        self.machines = QSpinBox(minimum=1, maximum=MAX_MACHINES)
        self.machines.setValue(serving)
        self.note = quiet_label()
        self._form = form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.FieldsStayAtSizeHint)
        group = QButtonGroup(self)
        for choice in self.choices.values():
            group.addButton(choice)
            form.addRow(choice)
        form.addRow(self.tr("Machi&nes in service"), self.machines)
        form.addRow(self.note)
        self.choices["own" if problem.fleet.as_in_paper else problem.fleet.operation].click()
        self._given = self.way, self.machines.value()
        if problem.schedule.totals() and not problem.schedule.loads:
            self.choices["direct"].setEnabled(False)
            self.choices["direct"].setToolTip(
                self.tr("This needs the ship's cells, from a load list or a stowage message.")
            )
        try:
            use_own_carriers(problem)
        except InputError as error:
            self.choices["own"].setEnabled(False)
            self.choices["own"].setToolTip(wording.refusal(error))
        group.buttonToggled.connect(self._follow_choice)
        self._follow_choice()

    @property
    def way(self) -> str:
        return next(way for way, choice in self.choices.items() if choice.isChecked())

    def applied_to(self, problem: Problem) -> Problem:
        if (self.way, self.machines.value()) == self._given:
            return problem
        if self.way == "own":
            return use_own_carriers(problem)
        return use_pool(problem, self.machines.value(), self.way)

    def _follow_choice(self) -> None:
        notes = {
            "own": self.tr("Each carrier stays in the yard and picks for its own crane alone."),
            "relay": self.tr("The machines stay in the yard, and any of them picks for any crane."),
            "direct": self.tr(
                "Any carrier serves any crane, and sets the container down under it. "
                "The drives depend on where the ship lies: drag her to her berth under Yard."
            ),
        }
        self.note.setText(notes[self.way])
        self._form.setRowVisible(self.machines, self.way != "own")
        self.changed.emit()
