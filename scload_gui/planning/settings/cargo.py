"""Which container may fill which cell."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QFormLayout, QGridLayout, QVBoxLayout, QWidget

from scload_core.editing import enforce_cargo_rules
from scload_core.model import CargoRules
from scload_core.project import Project
from scload_gui.controls.labels import plain_label, quiet_label
from scload_gui.controls.number_field import NumberField
from scload_gui.planning.settings.page import SettingsPage


class CargoPage(SettingsPage):
    def __init__(self, project: Project) -> None:
        super().__init__()
        self.setWindowTitle(self.tr("Ca&rgo"))
        rules = project.problem.cargo_rules
        self.enforced = QCheckBox(self.tr("&Use the cargo rules in this older project"))
        self.enforced.setChecked(rules.enforced)
        self.by_weight = QCheckBox(self.tr("Keep to each cell's &planned weight, within"))
        self.by_weight.setChecked(rules.weight_tolerance_kg is not None)
        kg = rules.weight_tolerance_kg
        kg = (CargoRules().weight_tolerance_kg or 0) if kg is None else kg
        self.tolerance = NumberField(kg / 1000, 0, 50, self.tr("t"), 1)
        self.tolerance.setAccessibleName(self.tr("Weight tolerance"))
        self.tolerance.setEnabled(self.by_weight.isChecked())
        self.by_weight.toggled.connect(self.tolerance.setEnabled)
        names = {
            "height": self.tr("&Height"),
            "temperature": self.tr("Reefer &temperature"),
            "operator": self.tr("&Operator"),
            "stowage_code": self.tr("&Stowage code"),
            "platform": self.tr("Plat&form or not"),
            "pallet_wide": self.tr("Pa&llet-wide or not"),
        }
        self.matches = {name: QCheckBox(text) for name, text in names.items()}
        for name, box in self.matches.items():
            box.setChecked(name in rules.must_match)
        self.place_special = QCheckBox(
            self.tr("Let scload place special cargo that the load list does &not mention")
        )
        self.place_special.setChecked(rules.place_special)
        body = self._body()
        body.setEnabled(rules.enforced)
        self.enforced.toggled.connect(body.setEnabled)
        column = QVBoxLayout(self)
        column.addWidget(self.enforced)
        column.addWidget(body)
        column.addStretch()
        self.enforced.setHidden(rules.enforced)

    def _body(self) -> QWidget:
        always = self.tr(
            "Dangerous, oversize and bundled cargo keeps the cell that names it. Length, full or "
            "empty, and live reefer or not are always as the cell asks."
        )
        weights = self.tr(
            "A cell's weight class, if any, is used instead. The deck may be 2% heavier than "
            "planned. What the yard cannot meet is listed as an exception."
        )
        approval = self.tr(
            "Each such cell is listed for the ship's approval. scload does not check IMDG "
            "segregation."
        )
        grid = QGridLayout()
        for index, box in enumerate(self.matches.values()):
            grid.addWidget(box, *divmod(index, 3))
        body = QWidget()
        form = QFormLayout(body)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(plain_label(self.tr("A container must also match its cell in:")))
        form.addRow(grid)
        form.addRow(quiet_label(always))
        form.addRow(self.by_weight, self.tolerance)
        form.addRow(quiet_label(weights))
        form.addRow(self.place_special)
        form.addRow(quiet_label(approval))
        return body

    def applied_to(self, project: Project) -> Project:
        if not self.enforced.isChecked():
            return project
        project = enforce_cargo_rules(project)
        tolerance_kg = round(self.tolerance.number() * 1000)
        rules = replace(
            project.problem.cargo_rules,
            weight_tolerance_kg=tolerance_kg if self.by_weight.isChecked() else None,
            must_match=frozenset(name for name, box in self.matches.items() if box.isChecked()),
            place_special=self.place_special.isChecked(),
        )
        return replace(project, problem=replace(project.problem, cargo_rules=rules))
