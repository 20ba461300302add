"""The speeds and times of carriers and cranes."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QComboBox, QFormLayout

from scload_core.model import HOUR_S, STRADDLE_CARRIER, TRANSFER_CRANE, Equipment
from scload_core.project import Project
from scload_gui.controls.number_field import NumberField
from scload_gui.planning.settings.page import SettingsPage

_PRESETS = (STRADDLE_CARRIER, TRANSFER_CRANE)


class EquipmentPage(SettingsPage):
    def __init__(self, project: Project) -> None:
        super().__init__()
        self.setWindowTitle(QCoreApplication.translate("SettingsDialog", "&Equipment"))
        self.preset = QComboBox(placeholderText=self.tr("Your own figures"))
        self.preset.addItems([self.tr("Straddle carrier"), self.tr("Transfer crane")])
        form = QFormLayout(self)
        form.addRow(self.tr("&Kind of carrier"), self.preset)
        s = self.tr("s")
        rows = (
            ("speed_m_s", self.tr("Travel &speed"), 0.01, 100, self.tr("m/s"), 2),
            ("setup_s", self.tr("Set-&up at each stop"), 0, HOUR_S, s, 0),
            ("handling_s", self.tr("&Picking one container"), 1, HOUR_S, s, 0),
            ("rehandle_s", self.tr("&Rehandling one container"), 0, HOUR_S, s, 0),
            ("trailer_s", self.tr("Trailer's &drive to the quay"), 0, HOUR_S, s, 0),
            ("trailers", self.tr("&Trailers for each crane"), 1, 99, "", 0),
            ("crane_moves_per_hour", self.tr("Crane &moves an hour"), 1, HOUR_S, "", 0),
        )
        self.fields: dict[str, NumberField] = {}
        for name, label, low, high, unit, decimals in rows:
            number = getattr(project.problem.equipment, name)
            self.fields[name] = NumberField(number, low, high, unit, decimals)
            self.fields[name].valueChanged.connect(self._name_preset)
            form.addRow(label, self.fields[name])
        self.preset.activated.connect(self._take_preset)
        self._name_preset()

    def applied_to(self, project: Project) -> Project:
        return replace(project, problem=replace(project.problem, equipment=self._equipment()))

    def _equipment(self) -> Equipment:
        numbers: dict[str, Any] = {name: field.number() for name, field in self.fields.items()}
        return Equipment(**numbers | {"trailers": round(numbers["trailers"])})

    def _take_preset(self, index: int) -> None:
        for name, field in self.fields.items():
            field.set_number(getattr(_PRESETS[index], name))
        self._name_preset()

    def _name_preset(self) -> None:
        equipment = self._equipment()
        self.preset.setCurrentIndex(_PRESETS.index(equipment) if equipment in _PRESETS else -1)
