"""What weight order is worth, and how much a stack in the ship may weigh."""

from dataclasses import replace

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QFormLayout

from scload_core.model import HOUR_S
from scload_core.project import Project
from scload_gui.base import wording
from scload_gui.controls.labels import quiet_label
from scload_gui.controls.number_field import NumberField
from scload_gui.planning.settings.page import SettingsPage


class WeightsPage(SettingsPage):
    def __init__(self, project: Project) -> None:
        super().__init__()
        self.setWindowTitle(QCoreApplication.translate("SettingsDialog", "Costs and &weights"))
        self.inversion = NumberField(project.problem.inversion_s, 0, HOUR_S, self.tr("s"))
        self.stack_limit = NumberField(project.stack_limit_kg / 1000, 1, 1000, self.tr("t"), 1)
        self.stack_limit.setSingleStep(5)
        worth = self.tr(
            "The carrier time that you would spend to avoid one heavy container over a light one. "
            "Driving, a stop and a rehandle cost their times under Equipment. "
            "None of these counts if you minimise driving distance alone."
        )
        form = QFormLayout(self)
        form.addRow(self.tr("Cost of a weight &inversion"), self.inversion)
        form.addRow(quiet_label(worth))
        form.addRow(self.tr("&Flag stacks in the ship over"), self.stack_limit)
        form.addRow(quiet_label(wording.stability_disclaimer()))

    def applied_to(self, project: Project) -> Project:
        return replace(
            project,
            problem=replace(project.problem, inversion_s=self.inversion.number()),
            stack_limit_kg=round(self.stack_limit.number() * 1000),
        )
