"""The window: it holds the parts together and leaves the work to them."""

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QToolButton

from scload_core.editing import quay_is_guessed
from scload_gui.base.background import Task
from scload_gui.base.document import Document
from scload_gui.base.preferences import preferences
from scload_gui.controls.actions import action, button
from scload_gui.controls.dialogs import show_faults
from scload_gui.files import FileController
from scload_gui.planning.plan_button import PlanButton
from scload_gui.planning.planner import Planner
from scload_gui.planning.progress import Progress
from scload_gui.sheets import SheetController
from scload_gui.shell.drops import DropZone
from scload_gui.shell.menus import Menus
from scload_gui.shell.notices import Notices
from scload_gui.shell.welcome import Welcome
from scload_gui.shell.workspace import Workspace

_GEOMETRY_KEY = "window/geometry"
_SPLIT_KEY = "window/split"
_MESSAGE_MS = 10_000
_STOP_MS = 1000


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.document = document = Document(self)
        self.planner = Planner(document, self)
        self.files = files = FileController(document, self)
        self.sheets = SheetController(document, self)
        self.plan_button = PlanButton(self.planner)
        self.welcome = Welcome(document, files.open_action, files.example_action)
        notices = Notices(document, self.planner, files.open_action, files.map_groups_action)
        self.workspace = Workspace(document, self.planner, notices)
        self.menus = Menus(self, document, self.workspace, files, self.sheets, self.plan_button)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.welcome)
        self._pages.addWidget(self.workspace)
        self.setCentralWidget(self._pages)
        self.progress = Progress(self.planner)
        self.statusBar().addPermanentWidget(self.progress)
        self.guessed = self._guessed_layout_button()
        self.statusBar().addPermanentWidget(self.guessed)
        self.drop_zone = DropZone(self)

        # Queued, so that the program the files came from does not wait for our dialogs.
        self.drop_zone.dropped.connect(files.open_paths, Qt.ConnectionType.QueuedConnection)
        self.planner.refused.connect(self._show_faults)
        document.opened.connect(self.statusBar().clearMessage)
        document.notice.connect(self._show_notice)
        document.changed.connect(self._show_project)
        document.undo_stack.cleanChanged.connect(self._show_title)
        document.path_changed.connect(self._show_title)
        self._restore_geometry()
        self._show_project()
        self.welcome.setFocus()

    def warm_up(self) -> None:
        """Load the chart and compile the search, ahead of the first plan."""
        self.workspace.convergence.chart.draw([])
        self.planner.warm_up()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.confirm_close():
            event.ignore()
            return
        self.planner.cancel()
        self.files.shutdown()
        stored = preferences()
        stored.setValue(_GEOMETRY_KEY, self.saveGeometry())
        stored.setValue(_SPLIT_KEY, self.workspace.splitter.saveState())
        self.hide()
        Task.wait_for_all(_STOP_MS)
        event.accept()

    def _guessed_layout_button(self) -> QToolButton:
        text = self.tr("Layout guessed: distances are rough")
        arrange = action(self, text, self.workspace.focus_yard, icon="warning")
        arrange.setToolTip(
            self.tr("Drop a layout file, or arrange the blocks and the ship under Yard")
        )
        return button(arrange, with_text=True)

    def _restore_geometry(self) -> None:
        geometry, split = map(preferences().value, (_GEOMETRY_KEY, _SPLIT_KEY))
        if isinstance(split, QByteArray):
            self.workspace.splitter.restoreState(split)
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            screen = self.screen().availableSize()
            self.resize(screen * 0.85)
            if screen.height() < 900:
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def _show_project(self) -> None:
        project, problem = self.document.project, self.document.problem
        has_work = any(
            (problem.layout.blocks, problem.yard.bays, problem.schedule.cranes, project.result)
        )
        self.menus.enable(has_work=has_work)
        self.guessed.defaultAction().setText(
            self.tr("Layout guessed: distances are rough")
            if problem.layout.guessed
            else self.tr("Ship's place guessed: distances are rough")
        )
        self.guessed.setVisible(problem.layout.guessed or quay_is_guessed(problem))
        page = self.workspace if has_work else self.welcome
        if page is not self._pages.currentWidget():
            self._pages.setCurrentWidget(page)
            (self.plan_button if has_work else self.welcome).setFocus()
        self._show_title()

    def _show_title(self) -> None:
        project, path = self.document.project, self.document.path
        file = path.name if path else self.tr("Untitled")
        call = f"{project.vessel} {project.voyage}".strip()
        # Qt puts the modified mark at [*], and shows a doubled one as it is.
        file, call = (text.replace("[*]", "[*][*]") for text in (file, call))
        self.setWindowTitle(" – ".join(filter(None, (f"{file}[*]", call, "scload"))))
        self.setWindowModified(self.document.modified)

    def _show_notice(self, text: str) -> None:
        self.statusBar().showMessage(text, _MESSAGE_MS)

    def _show_faults(self, faults: list[str]) -> None:
        show_faults(self, self.tr("Cannot plan yet"), faults)
