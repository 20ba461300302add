"""The File menu's commands."""

from collections.abc import Callable, Iterable
from pathlib import Path

from PySide6.QtCore import QObject, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QFileDialog, QMenu, QWidget

from scload_core.errors import InputError
from scload_core.formats import read_file
from scload_core.intake import apply, remembered_terminal, with_terminal_fleet
from scload_core.language import translated
from scload_core.model import Layout, Problem
from scload_core.project import Project
from scload_gui.base.document import Document
from scload_gui.base.resources import RESOURCES
from scload_gui.controls.actions import action
from scload_gui.files.baplie_export import BaplieExport
from scload_gui.files.batch import Batch
from scload_gui.files.importer import Importer
from scload_gui.files.messages import show_failure
from scload_gui.files.recent import RecentMenu, last_folder, remember_folder, remember_project
from scload_gui.files.saving import ProjectSaver
from scload_gui.files.terminal_menu import TerminalMenu

_EXAMPLE = RESOURCES / "examples" / "pusan"
_PATTERNS = (
    "*.scload *.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.xlsb *.ods *.json "
    "*.edi *.edifact *.bpl *.baplie"
)


class FileController(QObject):
    """Opens, imports and saves for one document. `fill_menu` lays out its actions."""

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self.window = document, window
        self.saver, self._importer = ProjectSaver(document, window), Importer(document, window)
        self._busy = False
        self._just_recovered: Path | None = None
        self._waiting: list[Callable[[], None]] = []
        saver, importer = self.saver, self._importer
        self.new_action = action(window, self.tr("&New"), self.new, "Ctrl+N")
        self.open_action = action(window, self.tr("&Open…"), self._open, "Ctrl+O", "open")
        self.import_action = action(
            window, self.tr("&Import with Options…"), self._import, "Ctrl+I"
        )
        self.paste_action = action(
            window, self.tr("Import from the Clip&board"), self.paste, "Ctrl+Shift+V", "paste"
        )
        self.example_action = action(window, self.tr("Open the Pusan &Example"), self.open_example)
        self.save_action = action(window, self.tr("&Save"), saver.save, "Ctrl+S", "save")
        self.save_as_action = action(window, self.tr("Save &As…"), saver.save_as, "Ctrl+Shift+S")
        self.map_groups_action = action(window, self.tr("Map &Groups…"), importer.map_groups)
        self.report_action = action(window, self.tr("Import Repor&t"), importer.show_report)
        self.recover_action = action(window, self.tr("Recover &Unsaved Work…"), self._recover)
        self.baplie = BaplieExport(document, window)
        self.recent_menu, self.terminal_menu = RecentMenu(window), TerminalMenu(document, window)
        self.recent_menu.chosen.connect(self.open_paths)
        self.report_action.setEnabled(False)
        importer.report_changed.connect(self.report_action.setEnabled)

    def fill_menu(self, menu: QMenu) -> None:
        sections: tuple[tuple[QAction, ...], ...] = (
            (self.new_action, self.open_action, self.recent_menu.menuAction(), self.example_action),
            (self.import_action, self.paste_action, self.map_groups_action, self.report_action),
            (
                self.save_action,
                self.save_as_action,
                self.terminal_menu.menuAction(),
                self.recover_action,
            ),
        )
        for section in sections:
            menu.addActions(section)
            menu.addSeparator()

    def new(self) -> None:
        if self.saver.may_drop_work():
            try:
                problem = with_terminal_fleet(Problem(remembered_terminal() or Layout()))
            except InputError as error:
                problem = Problem()
                show_failure(self.window, self.tr("Not Opened"), translated(error))
            self._document.open(Project(problem=problem))

    def open_paths(self, paths: Iterable[str | Path], *, ask: bool = False) -> None:
        """Open a project, and take all other files into the document as one undo step."""
        files = [Path(path) for path in paths if Path(path).absolute() != self._just_recovered]
        self._enqueue(lambda: self._open_files(files, ask))

    def paste(self) -> None:
        """Take in what the clipboard holds: a table, a stowage message, or copied files."""
        data = QApplication.clipboard().mimeData()
        if files := [url.toLocalFile() for url in data.urls() if url.isLocalFile()] if data else []:
            self.open_paths(files)
        elif (text := QApplication.clipboard().text()).strip():
            self._enqueue(lambda: self._take_text(text))
        else:
            self._document.notice.emit(self.tr("The clipboard holds no table or message."))

    def open_example(self) -> None:
        if self.saver.may_drop_work():
            imports = map(read_file, sorted(_EXAMPLE.glob("*.csv")))
            self._document.open(apply(Project(), imports).project)

    def confirm_close(self) -> bool:
        """Whether the window may close: nothing is being read, and no work is lost unasked."""
        return not self._busy and self.saver.may_drop_work()

    def offer_recovery(self) -> None:
        """Offer the work that a crash has left. A start-up's `open_paths` will not replace it."""
        before = self._document.project
        self.saver.offer_recovery()
        if self._document.project is not before:
            self._just_recovered = self._document.path
            QTimer.singleShot(0, self, self._forget_recovery)

    def shutdown(self) -> None:
        """Unsaved work that the planner has not given up is offered back at the next start."""
        self.saver.shutdown()

    def _forget_recovery(self) -> None:
        self._just_recovered = None

    def _recover(self) -> None:
        if not self.saver.offer_recovery():
            self._document.notice.emit(self.tr("There is no unsaved work to recover."))

    def _open(self) -> None:
        self.open_paths(self._ask_for_files(self.tr("Open")))

    def _import(self) -> None:
        self.open_paths(self._ask_for_files(self.tr("Import with Options")), ask=True)

    def _ask_for_files(self, title: str) -> list[str]:
        known, anything = self.tr("Projects, tables and messages"), self.tr("All files")
        filters = f"{known} ({_PATTERNS} {_PATTERNS.upper()});;{anything} (*)"
        return QFileDialog.getOpenFileNames(self.window, title, str(last_folder()), filters)[0]

    def _enqueue(self, job: Callable[[], None]) -> None:
        """A drop can arrive while another is still being read."""
        self._waiting.append(job)
        if not self._busy:
            self._busy = True
            try:
                while self._waiting:
                    self._waiting.pop(0)()
            finally:
                self._busy = False
                self._waiting.clear()

    def _open_files(self, paths: list[Path], ask: bool) -> None:
        if not paths:
            return
        remember_folder(paths[0].absolute())
        batch = Batch(self.window, self._document.problem.layout, ask=ask)
        batch.read_files(paths)
        for path, project in batch.projects:
            was_modified = self._document.modified
            if not self.saver.may_drop_work():
                return
            if was_modified and not self._document.modified and path == self._document.path:
                continue  # just saved to this very file, so what was read from it is older
            self._document.open(project, path)
            remember_project(path)
        self._importer.take(batch)

    def _take_text(self, text: str) -> None:
        batch = Batch(self.window, self._document.problem.layout)
        batch.read_pasted(text)
        self._importer.take(batch)
