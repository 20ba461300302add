"""A crane's own rate, the time from which it is there, and its breaks."""

import re
from collections.abc import Iterator
from math import inf

from PySide6.QtWidgets import QCheckBox, QDialog, QFormLayout, QLineEdit, QWidget

from scload_core.errors import InputError
from scload_core.model import HOUR_S, Break, Crane, Problem
from scload_core.reports import Clock
from scload_gui.base import wording
from scload_gui.base.theme import Tone
from scload_gui.controls.banner import Banner
from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.controls.labels import quiet_label
from scload_gui.controls.number_field import NumberField


class TimesDialog(QDialog):
    """Times that the planner does not touch keep their seconds."""

    def __init__(self, problem: Problem, crane: Crane, clock: Clock, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Rate and breaks of {crane}").format(crane=crane.name))
        self.setMinimumWidth(440)
        self.from_s, self.breaks = crane.from_s, crane.breaks
        self._clock = clock
        self._usual = problem.equipment.crane_moves_per_hour
        self.rate = NumberField(crane.moves_per_hour or self._usual, 1, HOUR_S, decimals=1)
        self.start = QLineEdit(clock.minute(crane.from_s))
        self.start.setFixedWidth(self.rate.width())
        spans = ("-".join(map(clock.minute, span)) for span in crane.breaks)
        self.pauses = QLineEdit(", ".join(spans), placeholderText=self.tr("None"))
        self._shown = self.start.text(), self.pauses.text()
        self.for_all = QCheckBox(self.tr("The same breaks for &all cranes"))
        self.fault = Banner(Tone.FAULT)
        hint = self.tr("Hours and minutes from the start of work, such as 4:00-4:30, 8:00-9:00.")
        if clock.start:
            hint = self.tr("Clock times, such as 12:00-12:30. Name a later day: {example}.")
            hint = hint.format(
                example=f"{clock.minute(24 * HOUR_S)}-{clock.minute(25 * HOUR_S)[-5:]}"
            )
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
                self.from_s = self._clock.seconds(self.start.text()) if self.start.text() else 0.0
            if self.pauses.text() != self._shown[1]:
                self.breaks = tuple(self._breaks(self.pauses.text()))
        except InputError as error:
            self.fault.say(wording.translated(error))
        else:
            super().accept()

    def _breaks(self, text: str) -> Iterator[Break]:
        """A time of day alone is the next such after the start of work, or of its break."""
        for span in filter(str.strip, re.split("[,;]", text)):
            times: list[float] = []
            for part in re.split(r"(?<=:\d\d)\s*[-–~]", span):
                times.append(self._clock.seconds(part, times[-1] if times else 0.0))
            # Read as running into the next day, a slip such as 4:30-4:00 would last 23 hours.
            if len(times) != 2 or not 0 < times[1] - times[0] <= self._longest_s(span):
                fault = self.tr(
                    "“{text}” is not a break. Give its start and a later end: 4:00-4:30."
                )
                raise InputError(fault.format(text=span.strip()))
            yield Break(*times)

    def _longest_s(self, span: str) -> float:
        names_no_day = self._clock.start and re.fullmatch(r"[\d:\s]+[-–~][\d:\s]+", span)
        return 12 * HOUR_S if names_no_day else inf
