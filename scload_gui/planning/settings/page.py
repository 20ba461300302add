"""What every page of the settings dialog has."""

from PySide6.QtWidgets import QWidget

from scload_core.project import Project


class SettingsPage(QWidget):
    """Made from the project. Its window title is the text of its tab."""

    def applied_to(self, project: Project) -> Project:
        """The project with this page's settings."""
        raise NotImplementedError
