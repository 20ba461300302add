"""Mapping the groups that match nothing."""

from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from scload_core.intake import Unmatched, unmatched_groups
from scload_core.model import Problem
from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.controls.labels import plain_label
from scload_gui.controls.table import Table, cell, number_cell

_CHOICE = 3


class GroupsDialog(QDialog):
    """A suggestion is never chosen unasked: a wrong one would send containers to another port."""

    def __init__(self, parent: QWidget, problem: Problem) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Map Groups"))
        self.resize(680, 340)
        found = unmatched_groups(problem)
        suggested = {item.suggestion for item in found}
        self._unmatched = [item for item in found if item.group not in suggested]
        self.choices: dict[str, QComboBox] = {}
        headings = self.tr("Group"), self.tr("Found only in"), self.tr("Containers")
        table = Table()
        table.setAccessibleName(self.tr("Groups that match nothing"))
        table.set_headings((*headings, self.tr("Is the same as")))
        table.setRowCount(len(self._unmatched))
        table.verticalHeader().hide()
        stock, demand = problem.yard.totals(), problem.schedule.totals()
        for row, item in enumerate(self._unmatched):
            side = self.tr("Work schedule") if item.in_schedule else self.tr("Yard")
            table.set_row(row, (cell(item.group), cell(side), number_cell(item.quantity)))
            choice = self.choices[item.group] = self._choice(
                item, sorted(stock if item.in_schedule else demand)
            )
            table.setCellWidget(row, _CHOICE, choice)
            table.setRowHeight(row, choice.sizeHint().height() + 2)
        for column in range(_CHOICE):
            table.setColumnWidth(column, max(table.sizeHintForColumn(column) + 24, 110))
        table.horizontalHeader().setStretchLastSection(True)
        buttons = ok_or_cancel(self)
        self.suggest = buttons.addButton(
            self.tr("Use the &Suggestions"), QDialogButtonBox.ButtonRole.ResetRole
        )
        self.suggest.setEnabled(any(item.suggestion for item in self._unmatched))
        self.suggest.clicked.connect(self._use_suggestions)
        explanation = self.tr(
            "A port can have two codes, and a type two spellings. Say which groups are the same; "
            "files imported later follow suit. A group that is only in the yard may simply stay "
            "behind."
        )
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(explanation))
        layout.addWidget(table)
        layout.addWidget(buttons)

    def names(self) -> dict[str, str]:
        chosen = {group: choice.currentData() for group, choice in self.choices.items()}
        return {group: other for group, other in chosen.items() if other}

    def _choice(self, item: Unmatched, others: list[str]) -> QComboBox:
        choice = QComboBox()
        choice.setAccessibleName(self.tr("{group} is the same as").format(group=item.group))
        if item.suggestion:
            choice.addItem(self.tr("No other (perhaps {group}?)").format(group=item.suggestion))
        else:
            choice.addItem(self.tr("No other"))
        for other in sorted(others, key=lambda group: group != item.suggestion):
            choice.addItem(other, other)
        return choice

    def _use_suggestions(self) -> None:
        for item in self._unmatched:
            if item.suggestion:
                choice = self.choices[item.group]
                choice.setCurrentIndex(choice.findData(item.suggestion))
