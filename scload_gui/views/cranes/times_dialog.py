"""A crane's own rate, the time from which it is there, and its breaks."""

import re

from PySide6.QtWidgets import QCheckBox, QDialog, QFormLayout, QLineEdit, QWidget

from scload_core.model import HOUR_S, Break, Crane, Problem
from scload_gui.base.theme import Tone
from scload_gui.controls.banner import Banner
from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.controls.labels import quiet_label
from scload_gui.controls.number_field import NumberField
from scload_gui.drawing.crane_plan import hours_minutes

_TIME = re.compile(r"\s*(\d{1,3}):([0-5]\d)\s*")


class TimesDialog(QDialog):
    """Times that the planner does not touch keep their seconds."""

    def __init__(self, problem: Problem, crane: Crane, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Rate and breaks of {crane}").format(crane=crane.name))
        self.setMinimumWidth(440)
        self.from_s, self.breaks = crane.from_s, crane.breaks
        self._usual = problem.equipment.crane_moves_per_hour
        self.rate = NumberField(crane.moves_per_hour or self._usual, 1, HOUR_S, decimals=1)
        self.start = QLineEdit(hours_minutes(crane.from_s))
        self.start.setFixedWidth(self.rate.width())
        spans = ("-".join(map(hours_minutes, span)) for span in crane.breaks)
        self.pauses = QLineEdit(", ".join(spans), placeholderText=self.tr("None"))
        self._shown = self.start.text(), self.pauses.text()
        self.for_all = QCheckBox(self.tr("The same breaks for &all cranes"))
        self.fault = Banner(Tone.FAULT)
        hint = self.tr("Hours and minutes from the start of work, such as 4:00-4:30, 8:00-9:00.")
        form = QFormLayout(self)
        form.addRow(self.tr("&Moves an hour:"), self.rate)
        form.addRow(self.tr("At the ship &from:"), self.start)
        form.addRow(self.tr("&Breaks:"), self.pauses)
        form.addRow("", self.for_all)
        form.addRow(quiet_label(hint))
        form.addRow(self.fault)
        form.addRow(ok_or_cancel(self))

    @property
    def moves_per_hour(self) -> float | None:
        return None if self.rate.number() == self._usual else self.rate.number()

    def accept(self) -> None:
        try:
            if self.start.text() != self._shown[0]:
                self.from_s = self._seconds(self.start.text() or "0:00")
            if self.pauses.text() != self._shown[1]:
                spans = filter(str.strip, re.split("[,;]", self.pauses.text()))
                self.breaks = tuple(map(self._break, spans))
        except ValueError as error:
            self.fault.say(str(error))
        else:
            super().accept()

    def _break(self, text: str) -> Break:
        times = [self._seconds(part) for part in re.split("[-–~]", text)]
        if len(times) != 2 or times[0] >= times[1]:
            fault = self.tr("“{text}” is not a break. Give its start and a later end: 4:00-4:30.")
            raise ValueError(fault.format(text=text.strip()))
        return Break(*times)

    def _seconds(self, text: str) -> float:
        if not (time := _TIME.fullmatch(text)):
            fault = self.tr("“{text}” is not a time in hours and minutes, such as 4:30.")
            raise ValueError(fault.format(text=text.strip()))
        return float(HOUR_S * int(time[1]) + 60 * int(time[2]))
