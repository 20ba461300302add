"""The ship's place at the quay, in numbers."""

import math

from PySide6.QtWidgets import QComboBox, QWidget

from scload_core.editing import set_quay
from scload_core.model import MAX_METRES, Problem, Quay
from scload_gui.controls.labels import quiet_label
from scload_gui.controls.number_field import NumberField
from scload_gui.views.yard.forms import EditDialog

_BAYS_PER_HATCH = 4


class QuayDialog(EditDialog):
    def __init__(self, parent: QWidget, problem: Problem, quay: Quay) -> None:
        super().__init__(parent, "", problem)
        self.setWindowTitle(self.tr("The ship at the quay"))
        self._quay, self._step_m = quay, math.hypot(quay.dx, quay.dy)
        self.along = NumberField(quay.x, -MAX_METRES, MAX_METRES, "m", decimals=2)
        self.across = NumberField(quay.y, -MAX_METRES, MAX_METRES, "m", decimals=2)
        self.hatch = NumberField(self._step_m * _BAYS_PER_HATCH, 1, 100, "m", decimals=2)
        self._aft = [(1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (0.0, -1.0)]
        self.heading = QComboBox()
        self.heading.addItems([self.tr("Left"), self.tr("Right"), self.tr("Up"), self.tr("Down")])
        aft = (quay.dx / self._step_m, quay.dy / self._step_m) if self._step_m else self._aft[0]
        if aft not in self._aft:
            self._aft.append(aft)
            self.heading.addItem(self.tr("At an angle, as now"))
        self._given = self._aft.index(aft)
        self.heading.setCurrentIndex(self._given)
        self.form.addRow(self.tr("&x, along the aisles"), self.along)
        self.form.addRow(self.tr("&y, across the aisles"), self.across)
        self.form.addRow(quiet_label(self.tr("The point of the quay just ahead of bay 01.")))
        self.form.addRow(self.tr("The &bow points"), self.heading)
        self.form.addRow(self.tr("From &hatch to hatch"), self.hatch)

    def edited(self) -> Problem:
        step_m, heading = self.hatch.number() / _BAYS_PER_HATCH, self.heading.currentIndex()
        dx, dy = (step_m * share for share in self._aft[heading])
        if (step_m, heading) == (self._step_m, self._given):  # or rounding would change it
            dx, dy = self._quay.dx, self._quay.dy
        return set_quay(self.problem, Quay(self.along.number(), self.across.number(), dx, dy))
