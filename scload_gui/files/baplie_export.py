"""File > Export BAPLIE."""

import re
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from scload_core.errors import InputError
from scload_core.formats import baplie_warnings, write_atomically, write_baplie
from scload_core.language import translated
from scload_core.project import Project
from scload_gui.base.background import in_background
from scload_gui.base.document import Document
from scload_gui.controls.actions import action
from scload_gui.controls.dialogs import accepted, ask_where_to_save
from scload_gui.files.baplie_dialog import BaplieDialog
from scload_gui.files.messages import show_failure
from scload_gui.files.recent import last_folder, remember_folder


class BaplieExport(QObject):
    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self.action = action(window, self.tr("Export BAP&LIE…"), self.export)
        document.changed.connect(self._enable)
        self._enable()

    def export(self) -> None:
        try:
            self._export()
        except InputError as error:
            show_failure(self._window, self.tr("Not Exported"), translated(error))

    def _export(self) -> None:
        document, busy = self._document, self.tr("Making the BAPLIE…")
        shown = document.project
        warnings = in_background(self._window, busy, lambda: baplie_warnings(shown))
        dialog = BaplieDialog(self._window, shown, list(map(translated, warnings)))
        if not accepted(dialog):
            return
        # A search may have ended meanwhile. The plan that was warned of is the one written.
        project, current = dialog.filled(shown), dialog.filled(document.project)
        if current != document.project:
            document.edit(self.tr("BAPLIE header"), current)
        if path := self._ask_path(project):
            write_atomically(
                path, in_background(self._window, busy, lambda: write_baplie(project)).data
            )
            remember_folder(path)
            document.notice.emit(self.tr("Exported {file}").format(file=path))

    def _ask_path(self, project: Project) -> Path | None:
        words = re.findall(r"\w+", f"{project.vessel[:35]} {project.voyage[:17]} departure")
        proposed = last_folder() / f"{'-'.join(words)}.edi"
        return ask_where_to_save(self._window, self.tr("Export BAPLIE"), proposed, "BAPLIE")

    def _enable(self) -> None:
        self.action.setEnabled(self._document.result is not None)
