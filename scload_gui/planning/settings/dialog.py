"""The project's settings, a page for each subject."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog, QTabWidget, QVBoxLayout, QWidget

from scload_core.project import Project
from scload_gui.base.document import Document
from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.planning.settings.advanced import AdvancedPage
from scload_gui.planning.settings.cargo import CargoPage
from scload_gui.planning.settings.equipment import EquipmentPage
from scload_gui.planning.settings.goal import GoalPage
from scload_gui.planning.settings.page import SettingsPage
from scload_gui.planning.settings.weights import WeightsPage

PAGES: dict[str, Callable[[Project], SettingsPage]] = {
    "goal": GoalPage,
    "equipment": EquipmentPage,
    "cargo": CargoPage,
    "weights": WeightsPage,
    "advanced": AdvancedPage,
}


class SettingsDialog(QDialog):
    """OK makes one undo step of all the changes."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Settings"))
        self.setMinimumWidth(500)
        self._document = document
        self.pages = {name: make(document.project) for name, make in PAGES.items()}
        self.tabs = QTabWidget()
        for page in self.pages.values():
            self.tabs.addTab(page, page.windowTitle())
        column = QVBoxLayout(self)
        column.addWidget(self.tabs)
        column.addWidget(ok_or_cancel(self))
        self.pages["goal"].setFocus()

    def accept(self) -> None:
        # A search may have ended while the dialog was open, so start from the project as it is now.
        project = self._document.project
        had_quay = project.problem.layout.quay is not None
        for page in self.pages.values():
            project = page.applied_to(project)
        self._document.edit(self.tr("Change settings"), project)
        if project.problem.layout.quay and not had_quay:
            text = self.tr("The ship's place is a guess. Drag her to her berth under Yard.")
            self._document.notice.emit(text)
        super().accept()
