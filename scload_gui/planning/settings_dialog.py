"""The project's settings, on four pages."""

from PySide6.QtWidgets import QDialog, QTabWidget, QVBoxLayout, QWidget

from scload_gui.base.document import Document
from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.planning.advanced_page import AdvancedPage
from scload_gui.planning.equipment_page import EquipmentPage
from scload_gui.planning.goal_page import GoalPage
from scload_gui.planning.weights_page import WeightsPage


class SettingsDialog(QDialog):
    """OK makes one undo step of all the changes."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Settings"))
        self.setMinimumWidth(500)
        self._document = document
        self.goal = GoalPage(document.project)
        self.equipment = EquipmentPage(document.project)
        self.weights = WeightsPage(document.project)
        self.advanced = AdvancedPage(document.project)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.goal, self.tr("Ship and &goal"))
        self.tabs.addTab(self.equipment, self.tr("&Equipment"))
        self.tabs.addTab(self.weights, self.tr("Costs and &weights"))
        self.tabs.addTab(self.advanced, self.tr("&Advanced"))
        column = QVBoxLayout(self)
        column.addWidget(self.tabs)
        column.addWidget(ok_or_cancel(self))
        self.goal.vessel.setFocus()

    def accept(self) -> None:
        # A search may have ended while the dialog was open, so start from the project as it is now.
        project = self._document.project
        for page in (self.goal, self.equipment, self.weights, self.advanced):
            project = page.applied_to(project)
        self._document.edit(self.tr("Change settings"), project)
        super().accept()
