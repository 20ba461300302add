"""The projects and the folder that were used last."""

from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from scload_gui.base.preferences import preferences
from scload_gui.controls.labels import without_mnemonic

_RECENT, _FOLDER = "files/recent", "files/folder"
_MAX_RECENT = 9


def recent_projects() -> list[Path]:
    stored = preferences().value(_RECENT)
    # An ini file gives a list of one back as its only item.
    names = [stored] if isinstance(stored, str) else stored if isinstance(stored, list) else []
    return [Path(name) for name in names if name and isinstance(name, str)]


def remember_project(path: Path) -> None:
    _store([path, *(other for other in recent_projects() if other != path)])


def last_folder() -> Path:
    return Path(str(preferences().value(_FOLDER) or Path.home()))


def remember_folder(path: Path) -> None:
    preferences().setValue(_FOLDER, str(path.parent))


def _store(paths: list[Path]) -> None:
    preferences().setValue(_RECENT, [str(path) for path in paths[:_MAX_RECENT]])


class RecentMenu(QMenu):
    """Read afresh each time, since another window may have added to it."""

    chosen = Signal(list)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setTitle(self.tr("Open &Recent"))
        self.aboutToShow.connect(self._fill)
        self.triggered.connect(self._choose)

    def _fill(self) -> None:
        self.clear()
        paths = recent_projects()
        for number, path in enumerate(paths, start=1):
            text = without_mnemonic(f"{path.name}  ({path.parent})")
            self.addAction(f"&{number}  {text}").setData(str(path))
        self.addSeparator()
        self.addAction(self.tr("&Clear the List")).setEnabled(bool(paths))

    def _choose(self, action: QAction) -> None:
        if action.data():
            self.chosen.emit([Path(action.data())])
        else:
            _store([])
