"""Keeping the terminal's layout for other calls."""

from PySide6.QtWidgets import QMenu, QWidget

from scload_core.errors import InputError
from scload_core.formats import write_atomically
from scload_core.intake import forget_terminal, has_terminal, layout_csv, remember_terminal
from scload_core.language import translated
from scload_gui.base.document import Document
from scload_gui.controls.actions import action
from scload_gui.controls.dialogs import ask_where_to_save
from scload_gui.files.messages import show_failure
from scload_gui.files.recent import last_folder, remember_folder


class TerminalMenu(QMenu):
    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self.setTitle(self.tr("Terminal &Layout"))
        self.save = action(window, self.tr("&Save as a File…"), self._save)
        self.remember = action(window, self.tr("&Use for New Projects"), self._remember)
        self.forget = action(window, self.tr("Stop Using for &New Projects"), self._forget)
        self.addActions([self.save, self.remember, self.forget])
        self.aboutToShow.connect(self._enable)

    def _enable(self) -> None:
        for keeping in (self.save, self.remember):
            keeping.setEnabled(bool(self._document.problem.layout.blocks))
        self.forget.setEnabled(has_terminal())

    def _save(self) -> None:
        layout, title = self._document.problem.layout, self.tr("Save the Layout")
        path = ask_where_to_save(self._window, title, last_folder() / "layout.csv", "CSV")
        if path is None:
            return
        remember_folder(path)
        try:
            write_atomically(path, layout_csv(layout))
        except InputError as error:
            show_failure(self._window, self.tr("Not Saved"), translated(error))
            return
        text = self.tr("Saved {name}")
        if layout.distances:
            text = self.tr("Saved {name}. It has the blocks, but not the distance matrix.")
        elif layout.quay:
            text = self.tr("Saved {name}. It has the blocks, but not the quay.")
        self._document.notice.emit(text.format(name=path.name))

    def _remember(self) -> None:
        try:
            remember_terminal(self._document.problem)
        except InputError as error:
            show_failure(self._window, self.tr("Not Saved"), translated(error))
        else:
            text = self.tr("New projects will start with this layout and these machines.")
            self._document.notice.emit(text)

    def _forget(self) -> None:
        forget_terminal()
        self._document.notice.emit(self.tr("New projects will start without a layout."))
