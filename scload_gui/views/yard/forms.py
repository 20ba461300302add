"""The base of the editor's dialogs."""

from PySide6.QtWidgets import QDialog, QFormLayout, QVBoxLayout, QWidget

from scload_core.errors import InputError
from scload_core.model import Problem
from scload_gui.base import wording
from scload_gui.base.theme import Tone
from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.controls.labels import plain_label


class EditDialog(QDialog):
    """Stays open, and says why, for as long as its edit is refused."""

    def __init__(self, parent: QWidget, title: str, problem: Problem) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.problem = problem
        self.form = QFormLayout()
        self.fault = plain_label()
        self.fault.setStyleSheet(f"color: {Tone.FAULT.colour.name()}")
        self.fault.hide()
        self.buttons = ok_or_cancel(self)
        self.column = QVBoxLayout(self)
        self.column.addLayout(self.form, 1)
        self.column.addWidget(self.fault)
        self.column.addWidget(self.buttons)

    def edited(self) -> Problem:
        """The problem with the dialog's edit. Raises InputError."""
        raise NotImplementedError

    def accept(self) -> None:
        try:
            self.edited()
        except InputError as error:
            self.fault.setText(wording.refusal(error))
            self.fault.show()
        else:
            super().accept()
