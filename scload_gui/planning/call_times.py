"""When work starts, and the time from which the open moves run on."""

from dataclasses import replace
from datetime import datetime

from PySide6.QtCore import QDateTime
from PySide6.QtWidgets import QCheckBox, QDateTimeEdit, QDialog, QFormLayout, QLineEdit, QWidget

from scload_core.editing import set_now, set_start
from scload_core.errors import InputError
from scload_core.reports import Clock
from scload_gui.base import wording
from scload_gui.base.document import Document
from scload_gui.base.theme import Tone
from scload_gui.controls.banner import Banner
from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.controls.labels import quiet_label


class CallTimesDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, clock, now_s = document, document.clock, document.problem.now_s
        self.setWindowTitle(self.tr("Start and Time Now"))
        self.setMinimumWidth(460)
        self.has_start = QCheckBox(self.tr("Work &starts at:"))
        self.start = QDateTimeEdit(calendarPopup=True)
        self.start.setDisplayFormat("yyyy-MM-dd HH:mm")
        self.start.setAccessibleName(self.tr("Start of work"))
        shown = clock.start or datetime.now().replace(minute=0)
        self.start.setDateTime(
            QDateTime(shown.year, shown.month, shown.day, shown.hour, shown.minute, 0)
        )
        self.has_start.setChecked(clock.start is not None)
        self.start.setEnabled(clock.start is not None)
        self.has_start.toggled.connect(self.start.setEnabled)
        self._shown = clock.minute(now_s) if now_s else ""
        self.now = QLineEdit(self._shown, placeholderText=self.tr("As planned"))
        self.fault = Banner(Tone.FAULT)
        hint = self.tr(
            "Mid-shift, mark the work that is done and give the time now, such as 14:30. "
            "The open moves run on from then. Without a start, times count from 0:00."
        )
        form = QFormLayout(self)
        form.addRow(self.has_start, self.start)
        form.addRow(self.tr("Time &now:"), self.now)
        form.addRow(quiet_label(hint))
        form.addRow(self.fault)
        form.addRow(ok_or_cancel(self))

    def accept(self) -> None:
        start = datetime.fromisoformat(self.start.dateTime().toString("yyyy-MM-ddTHH:mm"))
        try:
            project = set_start(
                self._document.project, start if self.has_start.isChecked() else None
            )
            if (text := self.now.text().strip()) != self._shown:
                now_s = Clock.of(project).now_s(text, project.problem) if text else 0.0
                project = replace(project, problem=set_now(project.problem, now_s))
        except InputError as error:
            self.fault.say(wording.refusal(error))
            return
        self._document.edit(self.tr("Set the times"), project)
        super().accept()
