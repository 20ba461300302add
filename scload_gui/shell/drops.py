"""Files dropped anywhere on the window."""

from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QDropEvent, QPalette
from PySide6.QtWidgets import QMainWindow, QVBoxLayout

from scload_gui.controls.labels import plain_label
from scload_gui.shell.dashed_frame import DashedFrame


class DropZone(DashedFrame):
    """Covers the window while files hover over it. Other drags go on to the views."""

    dropped = Signal(list)

    def __init__(self, window: QMainWindow) -> None:
        super().__init__(QPalette.ColorRole.Link, window)
        self._window = window
        self._paths: list[Path] = []
        label = plain_label(self.tr("Drop the files to open them"), scale=1.7, bold=True)
        label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        label.setForegroundRole(QPalette.ColorRole.Link)
        QVBoxLayout(self).addWidget(label)
        self.hide()
        window.setAcceptDrops(True)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show and watched is self._window:
            # The native window sees a drag before any view that would keep it for itself.
            self._window.windowHandle().installEventFilter(self)
        elif event.type() == QEvent.Type.DragLeave:
            self._hover([])
        elif isinstance(event, QDropEvent):
            return self._follow(event)
        return False

    def _follow(self, event: QDropEvent) -> bool:
        """Whether the drag is of files. Their paths are read once, as the drag enters."""
        if event.type() == QEvent.Type.DragEnter:
            self._hover(_files(event))
        paths = self._paths
        if paths:
            # Accepting a proposed move would make the file manager delete the files.
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
            if event.type() == QEvent.Type.Drop:
                self._hover([])
                self.dropped.emit(paths)
        return bool(paths)

    def _hover(self, paths: list[Path]) -> None:
        self._paths = paths
        self.setGeometry(self._window.centralWidget().geometry())
        self.setVisible(bool(paths))
        self.raise_()


def _files(event: QDropEvent) -> list[Path]:
    return [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
