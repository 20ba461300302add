"""What weight order is worth, and how much a stack in the ship may weigh."""

from dataclasses import asdict, replace

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QFormLayout, QGridLayout, QLabel

from scload_core.editing import set_stack_limits
from scload_core.model import HOUR_S, StackLimits
from scload_core.project import Project
from scload_gui.base import wording
from scload_gui.controls.labels import quiet_label
from scload_gui.controls.number_field import NumberField
from scload_gui.planning.settings.page import SettingsPage


class WeightsPage(SettingsPage):
    def __init__(self, project: Project) -> None:
        super().__init__()
        self.setWindowTitle(QCoreApplication.translate("SettingsDialog", "Costs and &weights"))
        rules, t = project.problem.cargo_rules, self.tr("t")
        self.inversion = NumberField(project.problem.inversion_s, 0, HOUR_S, self.tr("s"))
        self.deck_tolerance = NumberField(rules.deck_tolerance_kg / 1000, 0, 50, t, 1)
        self.hold_tolerance = NumberField(rules.hold_tolerance_kg / 1000, 0, 50, t, 1)
        self.limits = {
            name: NumberField((kg or 0) / 1000, 0, 2000, t, 1)
            for name, kg in asdict(project.problem.vessel.stack_limits).items()
        }
        worth = self.tr(
            "The machine time that you would spend to avoid one heavy container over a light one. "
            "Driving, a stop and a rehandle cost their times under Equipment. "
            "None of these counts if you minimise driving distance alone."
        )
        counted = self.tr(
            "Limits count the cargo already aboard. A stack that the line planned above its limit "
            "may stay at that weight."
        )
        form = QFormLayout(self)
        form.addRow(self.tr("Heavy over light allowed on &deck"), self.deck_tolerance)
        form.addRow(self.tr("Heavy over light allowed in the &hold"), self.hold_tolerance)
        form.addRow(self.tr("Cost of a weight &inversion"), self.inversion)
        form.addRow(quiet_label(worth))
        form.addRow(self._limits_grid())
        form.addRow(quiet_label(f"{counted} {wording.stability_disclaimer()}"))

    def _limits_grid(self) -> QGridLayout:
        grid = QGridLayout()
        grid.setContentsMargins(0, 12, 0, 0)
        grid.addWidget(QLabel(self.tr("The ship's stack limits")), 0, 0)
        places = {"deck": self.tr("On deck"), "hold": self.tr("In the hold")}
        lengths = {20: self.tr("20 feet"), 40: self.tr("40 feet")}
        for column, length in enumerate(lengths.values(), 1):
            grid.addWidget(QLabel(length), 0, column)
        for row, (place, where) in enumerate(places.items(), 1):
            grid.addWidget(QLabel(where), row, 0)
            for column, (feet, length) in enumerate(lengths.items(), 1):
                field = self.limits[f"{place}_{feet}_kg"]
                field.setSpecialValueText(self.tr("No limit"))
                field.setSingleStep(5)
                field.setAccessibleName(f"{where}, {length}")
                grid.addWidget(field, row, column)
        return grid

    def applied_to(self, project: Project) -> Project:
        limits = StackLimits(**{name: _kg(field) or None for name, field in self.limits.items()})
        rules = replace(
            project.problem.cargo_rules,
            deck_tolerance_kg=_kg(self.deck_tolerance),
            hold_tolerance_kg=_kg(self.hold_tolerance),
        )
        problem = replace(project.problem, inversion_s=self.inversion.number(), cargo_rules=rules)
        return replace(project, problem=set_stack_limits(problem, limits))


def _kg(tonnes: NumberField) -> int:
    return round(tonnes.number() * 1000)
