"""The settings that every planner needs: the ship, the goal and the time to search."""

from dataclasses import replace

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QVBoxLayout

from scload_core.project import Project
from scload_gui.controls.labels import quiet_label
from scload_gui.controls.number_field import NumberField
from scload_gui.planning.settings.page import SettingsPage


class GoalPage(SettingsPage):
    def __init__(self, project: Project) -> None:
        super().__init__()
        self.setWindowTitle(QCoreApplication.translate("SettingsDialog", "Ship and &goal"))
        self._project = project
        self.vessel = QLineEdit(project.vessel)
        self.voyage = QLineEdit(project.voyage)
        self.objective = QComboBox()
        self.objective.addItem(self.tr("Automatic"), None)
        self.objective.addItem(self.tr("Driving distance"), "travel")
        self.objective.addItem(
            self.tr("Finish time, driving, rehandles and weight order"), "balanced"
        )
        chosen = project.settings.objective
        self.objective.setCurrentIndex(self.objective.findData(chosen) if chosen else 0)
        self.objective.currentIndexChanged.connect(self._explain)
        self.explanation = quiet_label()
        self.finish_price = NumberField(project.problem.finish_price, 0, 1000, self.tr("min"), 1)
        self.finish_price.setSingleStep(1)
        self._price_note = quiet_label(
            self.tr(
                "The machine time that you would spend to have the ship loaded one minute sooner. "
                "Raise it when the berth is tight. At 0 the finish time does not count."
            )
        )
        self.seconds = NumberField(project.settings.seconds or 0, 0, 86_400, self.tr("s"))
        self.seconds.setSpecialValueText(self.tr("Automatic"))
        self.seconds.setSingleStep(5)

        self._form = form = QFormLayout()
        form.addRow(self.tr("&Vessel"), self.vessel)
        form.addRow(self.tr("V&oyage"), self.voyage)
        form.addRow(self.tr("&Minimise"), self.objective)
        form.addRow("", self.explanation)
        form.addRow(self.tr("A minute at &berth is worth"), self.finish_price)
        form.addRow("", self._price_note)
        form.addRow(self.tr("&Time to search"), self.seconds)
        form.addRow("", quiet_label(self.tr("You can stop sooner and keep the best plan so far.")))
        column = QVBoxLayout(self)
        column.addLayout(form)
        column.addStretch()
        self.setFocusProxy(self.vessel)
        self._explain()

    def applied_to(self, project: Project) -> Project:
        seconds = self.seconds.number() or None
        return replace(
            project,
            problem=replace(project.problem, finish_price=self.finish_price.number()),
            vessel=self.vessel.text().strip(),
            voyage=self.voyage.text().strip(),
            settings=replace(
                project.settings, objective=self.objective.currentData(), seconds=seconds
            ),
        )

    def _explain(self) -> None:
        settings = replace(self._project.settings, objective=self.objective.currentData())
        by_travel = settings.objective_for(self._project.problem) == "travel"
        for part in (self.finish_price, self._price_note):
            self._form.setRowVisible(part, not by_travel)
        if by_travel:
            text = self.tr(
                "This plan will drive the fewest metres. The finish time, rehandles and weight "
                "order do not count; choose the last goal in the list to count them."
            )
        else:
            text = self.tr(
                "This plan will weigh the ship's finish time against the machines' time for "
                "driving, set-up and rehandles, and against heavy containers over light ones."
            )
        self.explanation.setText(text)
