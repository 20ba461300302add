"""The base of views, which do no work while they are hidden."""

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from scload_gui.base.document import Document


class DocumentView(QWidget):
    """Calls the three `show_` methods as the document changes, or later, once it is shown.

    `show_project` is always followed by the other two, and also runs when the theme changes.
    A view that `shows_yardstick` is greyed out after an edit until the yardstick is made again.
    """

    shows_yardstick = False

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self._project_is_stale = True
        document.changed.connect(self._project_changed)
        document.yardstick.ready.connect(self._yardstick_ready)
        document.selection_changed.connect(self._selection_changed)
        document.playhead_changed.connect(self._playhead_changed)

    def show_project(self) -> None:
        """Bring the view up to date with `document.project`."""

    def show_selection(self) -> None:
        """Mark `document.selection`, which may point at something that is no longer there."""

    def show_playhead(self) -> None:
        """Show the plan as it stands at `document.playhead_s`."""

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._catch_up()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and not self._project_is_stale:
            # Wait until the view's children have the new palette too.
            QTimer.singleShot(0, self, self._project_changed)

    def _catch_up(self) -> None:
        if self.shows_yardstick:
            waiting = self.document.yardstick.pending
            self.setEnabled(not waiting)
            if waiting:
                return
        if self._project_is_stale:
            self._project_is_stale = False
            self.show_project()
        self.show_selection()
        self.show_playhead()

    def _project_changed(self) -> None:
        self._project_is_stale = True
        if self.isVisible():
            self._catch_up()

    def _yardstick_ready(self) -> None:
        if self._project_is_stale and self.isVisible():
            self._catch_up()

    def _selection_changed(self) -> None:
        if self.isVisible():
            self.show_selection()

    def _playhead_changed(self) -> None:
        if self.isVisible():
            self.show_playhead()
