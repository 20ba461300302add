"""Files dropped anywhere on the window."""

from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QLabel, QMainWindow

_LOOK = """
background: palette(base); color: palette(link); font-size: 15pt;
border: 3px dashed palette(link); border-radius: 10px; margin: 8px
"""


class DropZone(QLabel):
    """Covers the window while files hover over it. Other drags go on to the views."""

    dropped = Signal(list)

    def __init__(self, window: QMainWindow) -> None:
        super().__init__(window)
        self._window = window
        self.setText(self.tr("Drop the files to open them"))
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setStyleSheet(_LOOK)
        self.hide()
        window.setAcceptDrops(True)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show and watched is self._window:
            # The native window sees a drag before any view that would keep it for itself.
            self._window.windowHandle().installEventFilter(self)
        elif event.type() == QEvent.Type.DragLeave:
            self.hide()
        elif isinstance(event, QDropEvent) and (paths := _files(event)):
            # Accepting a proposed move would make the file manager delete the files.
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
            if event.type() == QEvent.Type.Drop:
                self.hide()
                self.dropped.emit(paths)
            elif self.isHidden():
                self.setGeometry(self._window.centralWidget().geometry())
                self.show()
                self.raise_()
            return True
        return False


def _files(event: QDropEvent) -> list[Path]:
    return [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
