"""What the window remembers between starts."""

from PySide6.QtCore import QSettings

from scload_core import folders


def preferences() -> QSettings:
    """The user's preferences file. Keys are `topic/name`, such as `window/theme`."""
    return QSettings(str(folders.home() / "preferences.ini"), QSettings.Format.IniFormat)
