"""The header of a BAPLIE, and what the planner should know before it is written."""

import re
from dataclasses import asdict, replace

from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from scload_core.formats import header_lacks, is_time, known_header
from scload_core.project import Project
from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.controls.labels import plain_label, quiet_label


class BaplieDialog(QDialog):
    """Comes filled in with what the messages say. `warnings` are about the plan and its cargo."""

    def __init__(self, parent: QWidget, project: Project, warnings: list[str]) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Export BAPLIE"))
        self.setMinimumWidth(560)
        self._project = project
        self._known = {name: text.strip() for name, text in asdict(known_header(project)).items()}
        values = {**self._known, "vessel": project.vessel, "voyage": project.voyage}
        values["departure"] = _shown_time(values["departure"])
        needed, blank = self.tr("Must be given"), self.tr("May stay blank")
        self.fields: dict[str, QLineEdit] = {}
        form = QFormLayout()
        for name, label, length, hint in (
            ("vessel", self.tr("&Vessel:"), 35, needed),
            ("voyage", self.tr("Vo&yage:"), 17, needed),
            ("port", self.tr("Your &port:"), 25, self.tr("Needed, such as KRPUS")),
            ("next_port", self.tr("&Next port:"), 25, blank),
            ("departure", self.tr("&Departure:"), 16, self.tr("Such as 2026-03-01 18:30")),
            ("ship_id", self.tr("Call sign or &IMO number:"), 9, blank),
            ("carrier", self.tr("Ca&rrier's code:"), 17, blank),
            ("sender", self.tr("&Sender's code:"), 35, self.tr("If blank, your port")),
            ("recipient", self.tr("R&ecipient's code:"), 35, self.tr("If blank, the carrier")),
        ):
            field = self.fields[name] = QLineEdit(values[name], placeholderText=hint)
            field.setMaxLength(max(length, len(values[name])))
            field.textChanged.connect(self._check)
            form.addRow(label, field)
        self._fault, self._buttons = quiet_label(), ok_or_cancel(self)
        self._export = self._buttons.button(QDialogButtonBox.StandardButton.Ok)
        self._export.setText(self.tr("E&xport Anyway…") if warnings else self.tr("E&xport…"))
        self.warnings = plain_label("\n".join(f"• {line}" for line in warnings))
        column = QVBoxLayout(self)
        column.addWidget(
            plain_label(self.tr("The ship as she leaves, as a BAPLIE 2.2 for the shipping line."))
        )
        column.addLayout(form)
        column.addWidget(self._fault)
        if warnings:
            column.addWidget(plain_label(self.tr("Before you send it"), bold=True))
            column.addWidget(self.warnings)
        column.addWidget(self._buttons)
        self._check()
        self.fields[next(iter(header_lacks(project)), "vessel")].setFocus()

    def filled(self, project: Project) -> Project:
        """The project with what was typed. The rest goes on following the messages."""
        values = {name: field.text().strip() for name, field in self.fields.items()}
        values["departure"] = re.sub(r"[-:T ]", "", values["departure"])
        vessel, voyage = values.pop("vessel"), values.pop("voyage")
        # An empty field follows the messages, so one that the planner clears is kept as a space.
        typed = {
            name: text.upper() or " " for name, text in values.items() if text != self._known[name]
        }
        return replace(
            project, vessel=vessel, voyage=voyage, header=replace(project.header, **typed)
        )

    def _check(self) -> None:
        project, fault = self.filled(self._project), ""
        if header_lacks(project):
            fault = self.tr("Give the vessel, the voyage and your port, in Latin letters.")
        elif project.header.departure.strip() and not is_time(project.header.departure):
            fault = self.tr("Write the departure as year-month-day hour:minute, or leave it blank.")
        self._fault.setText(fault)
        self._export.setEnabled(not fault)


def _shown_time(digits: str) -> str:
    date = f"{digits[:4]}-{digits[4:6]}-{digits[6:8]}" if digits else ""
    return f"{date} {digits[8:10]}:{digits[10:]}" if digits[8:] else date
