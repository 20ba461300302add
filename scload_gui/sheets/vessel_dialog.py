"""The question for the vessel's name, before sheets go out without one."""

from PySide6.QtWidgets import QDialog, QFormLayout, QLineEdit, QWidget

from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.controls.labels import plain_label


class VesselDialog(QDialog):
    def __init__(self, parent: QWidget, voyage: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Which Ship Are the Sheets For?"))
        self.vessel, self.voyage = QLineEdit(), QLineEdit(voyage)
        why = self.tr("The name stands on every page, so that no driver works from another ship's.")
        form = QFormLayout(self)
        form.addRow(plain_label(why))
        form.addRow(self.tr("&Vessel"), self.vessel)
        form.addRow(self.tr("V&oyage"), self.voyage)
        form.addRow(ok_or_cancel(self))

    @property
    def vessel_name(self) -> str:
        return self.vessel.text().strip()

    @property
    def voyage_name(self) -> str:
        return self.voyage.text().strip()
