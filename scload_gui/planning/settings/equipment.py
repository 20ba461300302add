"""How the yard works, and the speeds and times that matter for that."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QGroupBox,
    QHBoxLayout,
    QVBoxLayout,
)

from scload_core.model import HOUR_S, STRADDLE_CARRIER, TRANSFER_CRANE, Equipment
from scload_core.project import Project
from scload_gui.controls.number_field import NumberField
from scload_gui.planning.settings.page import SettingsPage
from scload_gui.planning.settings.way import WayOfWorking

_PRESETS = (STRADDLE_CARRIER, TRANSFER_CRANE)
_OF_A_PRESET = ("speed_m_s", "setup_s", "handling_s", "rehandle_s")
_RELAY_ONLY, _DIRECT_ONLY = ("trailer_s", "trailers"), ("drop_s", "buffer")


class EquipmentPage(SettingsPage):
    def __init__(self, project: Project) -> None:
        super().__init__()
        self.setWindowTitle(QCoreApplication.translate("SettingsDialog", "&Equipment"))
        self._given = equipment = project.problem.equipment
        self.way = WayOfWorking(project.problem)
        self.preset = QComboBox(placeholderText=self.tr("Your own figures"))
        self.preset.addItems([self.tr("Straddle carrier"), self.tr("Yard crane (RTG, RMG)")])
        self.holds_block = QCheckBox(self.tr("Only one at a time works in a &block"))
        self.holds_block.setChecked(equipment.holds_block)
        self._yard, self._quay = yard, quay = QFormLayout(), QFormLayout()
        yard.addRow(self.tr("&Kind"), self.preset)
        s = self.tr("s")
        rows = (
            (yard, "speed_m_s", self.tr("Travel &speed"), 0.01, 100, self.tr("m/s"), 2),
            (yard, "setup_s", self.tr("Set-&up at each stop"), 0, HOUR_S, s, 0),
            (yard, "handling_s", self.tr("&Picking one container"), 1, HOUR_S, s, 0),
            (yard, "rehandle_s", self.tr("&Rehandling one container"), 0, HOUR_S, s, 0),
            (quay, "crane_moves_per_hour", self.tr("Crane &moves an hour"), 1, HOUR_S, "", 0),
            (quay, "gantry_s", self.tr("Gantry to the next &hatch"), 0, HOUR_S, s, 0),
            (quay, "trailer_s", self.tr("Trailer's &drive to the quay"), 0, HOUR_S, s, 0),
            (quay, "trailers", self.tr("&Trailers for each crane"), 1, 99, "", 0),
            (quay, "drop_s", self.tr("Setting a container &down"), 0, HOUR_S, s, 0),
            (quay, "buffer", self.tr("Places under each &crane"), 1, 99, "", 0),
        )
        self.fields: dict[str, NumberField] = {}
        for form, name, label, low, high, unit, decimals in rows:
            field = NumberField(getattr(equipment, name), low, high, unit, decimals)
            field.setFixedWidth(field.width() * 2 // 3)
            field.valueChanged.connect(self._name_preset)
            form.addRow(label, field)
            self.fields[name] = field
        yard.addRow(self.holds_block)
        quay.setRowVisible(self.fields["gantry_s"], bool(project.problem.schedule.loads))
        self._arrange()
        self.preset.activated.connect(self._take_preset)
        self.holds_block.toggled.connect(self._name_preset)
        self.way.changed.connect(self._way_chosen)
        self._name_preset()
        self._show_what_matters()

    def applied_to(self, project: Project) -> Project:
        problem = replace(self.way.applied_to(project.problem), equipment=self._equipment())
        return replace(project, problem=problem)

    def _arrange(self) -> None:
        boxes = QHBoxLayout()
        for title, form in (
            (self.tr("In the yard"), self._yard),
            (self.tr("At the quay"), self._quay),
        ):
            box = QGroupBox(title)
            box.setLayout(form)
            boxes.addWidget(box, 1)
        column = QVBoxLayout(self)
        column.addWidget(self.way)
        column.addLayout(boxes)
        column.addStretch()

    def _equipment(self) -> Equipment:
        numbers: dict[str, Any] = {name: field.number() for name, field in self.fields.items()}
        whole = {name: round(numbers[name]) for name in ("trailers", "buffer")}
        return replace(self._given, **numbers | whole, holds_block=self.holds_block.isChecked())

    def _way_chosen(self) -> None:
        if self.way.way == "direct" and self.holds_block.isChecked():
            self._take_preset(0)  # a yard crane cannot drive to the quay
        self._show_what_matters()

    def _show_what_matters(self) -> None:
        direct = self.way.way == "direct"
        for name in (*_RELAY_ONLY, *_DIRECT_ONLY):
            self._quay.setRowVisible(self.fields[name], direct == (name in _DIRECT_ONLY))
        self._yard.setRowVisible(self.preset, not direct)
        self._yard.setRowVisible(self.holds_block, not direct or self.holds_block.isChecked())

    def _take_preset(self, index: int) -> None:
        for name in _OF_A_PRESET:
            self.fields[name].set_number(getattr(_PRESETS[index], name))
        self.holds_block.setChecked(_PRESETS[index].holds_block)
        self._name_preset()

    def _name_preset(self) -> None:
        def figures(equipment: Equipment) -> list[object]:
            return [getattr(equipment, name) for name in (*_OF_A_PRESET, "holds_block")]

        own, presets = figures(self._equipment()), list(map(figures, _PRESETS))
        self.preset.setCurrentIndex(presets.index(own) if own in presets else -1)
