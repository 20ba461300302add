"""The menus and the toolbar."""

from functools import partial

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QSizePolicy, QToolBar, QWidget

from scload_gui.base import theme
from scload_gui.base.document import Document
from scload_gui.base.language import LanguageMenu
from scload_gui.controls.actions import action
from scload_gui.controls.dialogs import accepted
from scload_gui.files import FileController
from scload_gui.planning.call_times import CallTimesDialog
from scload_gui.planning.plan_button import PlanButton
from scload_gui.planning.settings.dialog import SettingsDialog
from scload_gui.sheets import SheetController
from scload_gui.shell.about import show_about
from scload_gui.shell.manual import show_manual
from scload_gui.shell.workspace import Workspace
from scload_gui.views.fleet import ServiceDialog, SizeDialog


class Menus(QObject):
    def __init__(
        self,
        window: QMainWindow,
        document: Document,
        workspace: Workspace,
        files: FileController,
        sheets: SheetController,
        plan_button: PlanButton,
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._workspace = window, document, workspace
        self._files, self._sheets, self._plan_button = files, sheets, plan_button
        stack = document.undo_stack
        self.undo = stack.createUndoAction(window)
        self.undo.setShortcut(QKeySequence("Ctrl+Z"))
        self.undo.setIcon(theme.icon("undo"))
        self.undo.setIconText(self.tr("Undo"))
        self.redo = stack.createRedoAction(window)
        self.redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        self.redo.setIcon(theme.icon("redo"))
        self.redo.setIconText(self.tr("Redo"))
        self.settings = action(window, self.tr("Se&ttings…"), self._settings, "Ctrl+,", "settings")
        self.keep = action(
            window, self.tr("&Keep This Plan…"), workspace.compare.keep_plan, "Ctrl+K"
        )
        self.fleet_size = action(window, self.tr("How Many &Machines?…"), self._fleet_size)
        self.in_service = action(window, self.tr("Machines in Ser&vice…"), self._in_service)
        self.call_times = action(
            window, self.tr("Start and Time &Now…"), self._call_times, "Ctrl+T"
        )
        self._need_work: list[QAction] = [plan_button.plan_action, self.call_times]
        bar = window.menuBar()
        self._fill_file(bar.addMenu(self.tr("&File")))
        self._fill_edit(bar.addMenu(self.tr("&Edit")))
        self._fill_plan(bar.addMenu(self.tr("&Plan")))
        self._fill_view(bar.addMenu(self.tr("&View")))
        self._fill_help(bar.addMenu(self.tr("&Help")))
        window.addToolBar(self._toolbar())

    def enable(self, *, has_work: bool) -> None:
        project = self._document.project
        self.keep.setEnabled(project.result is not None and project.result not in project.kept)
        self.in_service.setEnabled(bool(project.problem.machines))
        self.fleet_size.setEnabled(bool(project.problem.schedule.cranes))
        for command in self._need_work:
            command.setEnabled(has_work)

    def _fill_file(self, menu: QMenu) -> None:
        window = self._window
        self._files.fill_menu(menu)
        menu.addActions(self._sheets.actions)
        menu.addAction(self._files.baplie.action)
        menu.addSeparator()
        menu.addAction(action(window, self.tr("&Quit"), window.close, "Ctrl+Q"))

    def _fill_edit(self, menu: QMenu) -> None:
        window = self._window
        menu.addActions([self.undo, self.redo])
        menu.addSeparator()
        menu.addAction(action(window, self.tr("&Paste"), self._files.paste, "Ctrl+V", "paste"))
        menu.addSeparator()
        self._need_work.append(menu.addMenu(self._workspace.schedule.cranes.menu))

    def _fill_plan(self, menu: QMenu) -> None:
        plan_button = self._plan_button
        menu.addActions([plan_button.plan_action, plan_button.stop_action, self.keep])
        menu.addSeparator()
        notices = self._workspace.notices
        menu.addActions([notices.repair, notices.full_replan, notices.changes.list_all])
        menu.addAction(self.call_times)
        menu.addSeparator()
        menu.addActions([self.fleet_size, self.in_service])
        menu.addAction(self.settings)

    def _fill_view(self, menu: QMenu) -> None:
        window, workspace = self._window, self._workspace
        places = [action(window, self.tr("&Work Schedule"), workspace.focus_schedule, "Ctrl+L")]
        for index in range(workspace.tabs.count()):
            go = partial(workspace.focus_tab, index)
            places.append(action(window, workspace.tabs.tabText(index), go, f"Ctrl+{index + 1}"))
        chart = action(window, self.tr("Fold or Unfold the &Chart"), workspace.convergence.toggle)
        chart.setShortcut(QKeySequence("F9"))
        self._need_work += [*places, chart]
        menu.addActions(places)
        menu.addSeparator()
        menu.addAction(chart)
        menu.addSeparator()
        self._fill_themes(menu.addMenu(self.tr("&Theme")))
        menu.addMenu(LanguageMenu(window))

    def _fill_themes(self, menu: QMenu) -> None:
        group = QActionGroup(menu)
        names = self.tr("As the &System"), self.tr("&Light"), self.tr("&Dark")
        for choice, name in zip(theme.THEMES, names, strict=True):
            entry = group.addAction(action(menu, name, partial(theme.choose_theme, choice)))
            entry.setCheckable(True)
            entry.setChecked(choice == theme.chosen_theme())
        menu.addActions(group.actions())

    def _fill_help(self, menu: QMenu) -> None:
        window = self._window
        menu.addAction(action(window, self.tr("&Manual"), partial(show_manual, window), "F1"))
        menu.addAction(action(window, self.tr("&About scload"), partial(show_about, window)))

    def _toolbar(self) -> QToolBar:
        files, sheets = self._files, self._sheets
        bar = QToolBar(self.tr("Toolbar"), movable=False, iconSize=QSize(20, 20))
        bar.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        bar.addActions([files.open_action, files.save_action])
        bar.addSeparator()
        bar.addActions([self.undo, self.redo])
        bar.addSeparator()
        bar.addAction(self.settings)
        bar.addWidget(self._plan_button)
        gap = QWidget()
        gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        bar.addWidget(gap)
        bar.addActions([sheets.pdf_action, sheets.print_action])
        return bar

    def _fleet_size(self) -> None:
        accepted(SizeDialog(self._document, self._window))

    def _in_service(self) -> None:
        accepted(ServiceDialog(self._document, self._window))

    def _call_times(self) -> None:
        accepted(CallTimesDialog(self._document, self._window))

    def _settings(self) -> None:
        accepted(SettingsDialog(self._document, self._window))
