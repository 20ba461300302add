"""What the plan changes against the drivers' sheets: a row above the views, and the list."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from scload_core.project import Project
from scload_core.reports import Amendment, Clock, Kind, amendment, can_amend, changes_table
from scload_gui.base import wording
from scload_gui.base.background import Chore, in_background
from scload_gui.base.document import Document
from scload_gui.base.theme import Tone
from scload_gui.controls.actions import action
from scload_gui.controls.banner import Banner
from scload_gui.controls.dialogs import accepted
from scload_gui.controls.labels import plain_label
from scload_gui.planning.planner import Planner


class ChangesNotice(QWidget):
    """Shown while the drivers' sheets need amending, or a full replan is on offer."""

    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__()
        self._document, self._offer = document, planner.full_replan
        self._task: Chore[Amendment | None] | None = None
        self._compared: tuple[object, object] = None, None
        self._summary = ""
        self.list_all = action(self, self.tr("Show Changes…"), self._list)
        self.amend = action(self, self.tr("Print Amendment…"), document.amendment_requested.emit)
        self.adopt = action(self, self.tr("Use Full Replan"), self._offer.adopt)
        self.banner = Banner(Tone.NOTE, [self.list_all, self.amend, self.adopt], max_letters=400)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.banner)
        self._offer.changed.connect(self._show)
        document.changed.connect(self._compare)
        document.handed_out.connect(self._compare)
        self._compare()

    def _compare(self) -> None:
        project = self._document.project
        old, result = project.baseline, project.result
        if self._compared[0] is not old or self._compared[1] is not result:
            self._compared, self._task = (old, result), None
            due = old and result and old.label != result.label
            if due and old and (old.handed_out or project.problem.done):
                self._task = Chore(lambda: amendment(project))
                self._task.finished.connect(self._take)
                self._task.launch(after_painting=self._document.yardstick.pending)
            else:
                self._summary = ""
        self._show()

    def _take(self) -> None:
        if self._task and self.sender() is self._task:
            found = self._task.result()
            self._summary = wording.translated(found.summary) if found else ""
            self._show()

    def _show(self) -> None:
        project = self._document.project
        self.list_all.setEnabled(can_amend(project))
        self.amend.setEnabled(can_amend(project))
        self.adopt.setEnabled(self._offer.better is not None)
        lines = () if project.out_of_date else (self._summary, self._offer.text)
        self.banner.say("\n".join(filter(None, lines)))
        self.setVisible(any(lines))

    def _list(self) -> None:
        project, window = self._document.project, self.window()
        if found := in_background(window, self.tr("Comparing…"), lambda: amendment(project)):
            accepted(ChangesDialog(project, found, self.amend, window))


class ChangesDialog(QDialog):
    def __init__(self, project: Project, found: Amendment, amend: QAction, parent: QWidget) -> None:
        super().__init__(parent)
        assert project.result
        self.setWindowTitle(self.tr("Changes"))
        table = changes_table(project.result, found.changes).without_empty_columns().translated()
        self.table = QTableWidget(len(table.rows), len(table.columns))
        self.table.setAccessibleName(self.windowTitle())
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setHorizontalHeaderLabels([column.heading for column in table.columns])
        self.table.verticalHeader().hide()
        self.table.horizontalHeader().setStretchLastSection(True)
        clock = Clock.of(project)
        for row, values in enumerate(table.rows):
            for place, value in enumerate(values):
                if table.columns[place].kind is Kind.CLOCK and isinstance(value, float):
                    value = clock.time(value)
                self.table.setItem(row, place, QTableWidgetItem(str(value or "")))
        self.table.resizeColumnsToContents()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.addButton(amend.text(), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.rejected.connect(self.reject)
        buttons.accepted.connect(self.accept)
        self.accepted.connect(amend.trigger)
        summary = plain_label()
        summary.setText(wording.translated(found.summary))
        column = QVBoxLayout(self)
        for part in (summary, self.table, buttons):
            column.addWidget(part)
        self.resize(1000, 480)
