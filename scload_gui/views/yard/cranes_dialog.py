"""Where every crane's carrier starts and finishes."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QScrollArea, QWidget

from scload_core.editing import set_positions
from scload_core.model import Problem
from scload_gui.controls.bay_field import BayField
from scload_gui.views.yard.forms import EditDialog


class CranesDialog(EditDialog):
    def __init__(self, parent: QWidget, problem: Problem) -> None:
        super().__init__(parent, "", problem)
        self.setWindowTitle(self.tr("Start and final positions"))
        sheet = QWidget()
        grid = QGridLayout(sheet)
        grid.addWidget(QLabel(self.tr("Start")), 0, 1)
        grid.addWidget(QLabel(self.tr("Final position")), 0, 2)
        self.fields: dict[str, tuple[BayField, BayField]] = {}
        for row, crane in enumerate(problem.schedule.cranes, start=1):
            name = self.tr("Start of {crane}").format(crane=crane.name)
            start = BayField(name, problem.layout, crane.start, self.tr("First pick"))
            start.setEnabled(not problem.done_by_crane[crane.name])
            name = self.tr("Final position of {crane}").format(crane=crane.name)
            finish = BayField(name, problem.layout, crane.finish, self.tr("Last pick"))
            self.fields[crane.name] = start, finish
            label = QLabel(crane.name, textFormat=Qt.TextFormat.PlainText)
            for column, part in enumerate((label, start, finish)):
                grid.addWidget(part, row, column)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QScrollArea.Shape.NoFrame)
        scroll.setWidget(sheet)
        scroll.setMinimumWidth(sheet.sizeHint().width() + 20)
        self.form.addRow(scroll)

    def edited(self) -> Problem:
        problem = self.problem
        for crane, (start, finish) in self.fields.items():
            problem = set_positions(problem, crane, start.bay, finish.bay)
        return problem
