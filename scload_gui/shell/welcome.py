"""The empty window."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QPalette
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QVBoxLayout

from scload_core.errors import InputError
from scload_core.intake import remembered_terminal, with_terminal_fleet
from scload_core.model import Block, Crane, Layout, Schedule
from scload_gui.base import theme
from scload_gui.base.document import Document
from scload_gui.controls.labels import plain_label, quiet_label
from scload_gui.shell.dashed_frame import DashedFrame


class Welcome(DashedFrame):
    def __init__(self, document: Document, open_files: QAction, example: QAction) -> None:
        super().__init__(QPalette.ColorRole.Mid)
        self._document = document
        logo = QLabel()
        logo.setPixmap(theme.icon("scload").pixmap(56))
        title = plain_label(self.tr("Drop a yard and a work schedule here"), scale=1.7, bold=True)
        texts = (
            self.tr("Yard: the terminal system's list of containers, counts by bay, or a map."),
            self.tr("Work schedule: a table of steps, a load list, or a BAPLIE or MOVINS message."),
            self.tr("Add your terminal's layout if you have one, then press Plan."),
        )
        kinds = quiet_label(self.tr("Excel, CSV, JSON, EDIFACT and scload project files"))
        self.open_button = _button(self.tr("&Open Files…"), open_files.trigger)
        self.example_button = _button(self.tr("&Try the Pusan Example"), example.trigger)
        self.empty_button = _button(self.tr("&Start from an Empty Yard"), self._start_empty)
        self.setFocusProxy(self.open_button)
        buttons = QHBoxLayout()
        buttons.addStretch()
        for button in (self.open_button, self.example_button, self.empty_button):
            buttons.addWidget(button)
        buttons.addStretch()

        column = QVBoxLayout(self)
        column.setContentsMargins(32, 24, 32, 12)
        column.addStretch()
        for group in ([logo], [title], map(plain_label, texts), [kinds]):
            for label in group:
                label.setAlignment(Qt.AlignmentFlag.AlignCenter)
                column.addWidget(label)
            column.addSpacing(12)
        column.addLayout(buttons)
        column.addStretch()

    def _start_empty(self) -> None:
        """One crane, and the planner's own terminal or else one block to begin with."""
        project = self._document.project
        problem = replace(
            project.problem,
            layout=Layout((Block("A", x=0, y=0, bays=20, bay_pitch=6.5),)),
            schedule=Schedule((Crane("QC1"),)),
        )
        with suppress(InputError):
            if layout := remembered_terminal():
                problem = with_terminal_fleet(replace(problem, layout=layout))
        self._document.edit(self.tr("Start from an empty yard"), replace(project, problem=problem))


def _button(text: str, slot: Callable[[], None]) -> QPushButton:
    button = QPushButton(text, autoDefault=True)
    button.setMinimumSize(button.sizeHint().width() + 24, button.sizeHint().height() + 8)
    button.clicked.connect(slot)
    return button
