"""The Compare tab."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from scload_core import editing
from scload_core.reports import minimises_travel
from scload_core.result import Result
from scload_gui.base.document import Document
from scload_gui.base.document_view import DocumentView
from scload_gui.base.wording import plan_name
from scload_gui.controls.actions import action, button, confine
from scload_gui.controls.dialogs import ask_name
from scload_gui.controls.labels import quiet_label
from scload_gui.views.compare.figures import FigureTable


class CompareView(DocumentView):
    shows_yardstick = True

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self._plans: list[Result] = []
        self.table = FigureTable()
        self.keep = action(self, self.tr("Keep This Plan…"), self.keep_plan, icon="add")
        self.restore = action(self, self.tr("Restore"), self._restore)
        self.restore.setToolTip(self.tr("Use the selected plan in place of the present one"))
        self.restore_data = action(self, self.tr("Restore with Its Data"), self._restore_data)
        self.restore_data.setToolTip(
            self.tr("Also go back to the yard, work schedule and equipment that it was made from")
        )
        self.rename = action(self, self.tr("Rename…"), self._rename, "F2")
        self.delete = action(self, self.tr("Delete"), self._delete, "Del")
        on_selected = [self.restore, self.restore_data, self.rename, self.delete]
        confine(on_selected, self.table)
        self.table.itemSelectionChanged.connect(self._enable)
        self.table.horizontalHeader().sectionDoubleClicked.connect(self._rename)
        self.hint = quiet_label()
        self.setFocusProxy(self.table)

        buttons = QHBoxLayout()
        buttons.addWidget(button(self.keep, with_text=True))
        buttons.addStretch()
        for shown in on_selected:
            buttons.addWidget(button(shown))
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 4, 6, 4)
        column.addLayout(buttons)
        column.addWidget(self.table, 100)
        column.addWidget(self.hint, 1)

    def show_project(self) -> None:
        project = self.document.project
        before, self._plans = self._plans, editing.listed_plans(project)
        self.table.setVisible(bool(self._plans))
        if self._plans:
            self.table.show_plans(self._plans, project.result, project.problem)
        if [plan.plan for plan in before] != [plan.plan for plan in self._plans]:
            self.table.clearSelection()
        alignments = Qt.AlignmentFlag
        self.hint.setAlignment(alignments.AlignLeft if self._plans else alignments.AlignCenter)
        self.hint.setText(" ".join(filter(None, (self._hint(), self._cost_note()))))
        self._enable()

    def keep_plan(self) -> None:
        """Ask for a name, and keep the plan in use under it."""
        plan = self.document.result
        if plan is None or plan in self.document.project.kept:
            return
        label = self.tr("Keep plan")
        if name := ask_name(self, label, self.tr("Name of the plan"), plan_name(plan)):
            self.document.edit(label, editing.keep_plan(self.document.project, plan, name))

    def _hint(self) -> str:
        if not self._plans:
            return self.tr("There is no plan to compare yet. Press Plan.")
        if any(plan.problem != self._plans[0].problem for plan in self._plans):
            return self.tr(
                "These plans were made from different data, so their figures do not compare "
                "directly. Each percentage is against nearest-bay, or for a pool the dispatcher, "
                "on that plan's own data."
            )
        if len(self._plans) == 1:
            return self.tr("Keep this plan, change something and plan again to compare the two.")
        return self.tr(
            "Percentages are against the first column, and the best figure of a row is bold. "
            "Select a column to restore, rename or delete its plan."
        )

    def _cost_note(self) -> str:
        if all(map(minimises_travel, self._plans)):
            return ""
        return self.tr(
            "Total cost is not a time: it adds the prices of inversions and of the finish time to "
            "the seconds of driving, set-ups and rehandles."
        )

    def _selected(self) -> Result | None:
        columns = [index.column() for index in self.table.selectedIndexes()]
        return (
            self._plans[columns[0] - 1] if columns and 0 < columns[0] <= len(self._plans) else None
        )

    def _enable(self) -> None:
        project, plan = self.document.project, self._selected()
        self.keep.setEnabled(project.result is not None and project.result not in project.kept)
        self.rename.setEnabled(plan is not None)
        self.delete.setEnabled(plan in project.kept)
        self.restore.setEnabled(plan is not None and editing.can_restore(project, plan))
        self.restore_data.setEnabled(plan is not None and editing.can_restore_data(project, plan))

    def _restore(self) -> None:
        if plan := self._selected():
            self.document.edit(
                self.tr("Restore plan"), editing.use_plan(self.document.project, plan)
            )

    def _restore_data(self) -> None:
        if plan := self._selected():
            project = replace(editing.use_plan(self.document.project, plan), problem=plan.problem)
            self.document.edit(self.tr("Restore plan and data"), project)

    def _rename(self) -> None:
        plan, label = self._selected(), self.tr("Rename plan")
        if plan and (name := ask_name(self, label, self.tr("Name of the plan"), plan_name(plan))):
            self.document.edit(label, editing.rename_plan(self.document.project, plan, name))

    def _delete(self) -> None:
        if plan := self._selected():
            self.document.edit(
                self.tr("Delete plan"), editing.delete_plan(self.document.project, plan)
            )
