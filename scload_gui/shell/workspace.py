"""Where the views stand once a project has something in it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QTabWidget, QVBoxLayout, QWidget

from scload_gui.base.document import Document
from scload_gui.planning.planner import Planner
from scload_gui.shell.deferred import Deferred
from scload_gui.shell.notices import Notices
from scload_gui.views.compare import CompareView
from scload_gui.views.convergence import ConvergencePanel
from scload_gui.views.cranes import CranesView
from scload_gui.views.moves import MovesView
from scload_gui.views.routes import RouteView
from scload_gui.views.schedule import ScheduleView
from scload_gui.views.ship import ShipView
from scload_gui.views.yard import YardEditor


class Workspace(QWidget):
    """The result or a notice on top; the work schedule beside the tabs and the chart."""

    def __init__(self, document: Document, planner: Planner, notices: Notices) -> None:
        super().__init__()
        self._document = document
        self.notices = notices
        self.schedule = ScheduleView(document)
        self.yard = YardEditor(document)
        self.routes = RouteView(document)
        self.moves = MovesView(document)
        self.compare = CompareView(document)
        self.convergence = ConvergencePanel(document, planner)
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(self.tr("Views"))
        self.tabs.addTab(self.yard, self.tr("Yard"))
        self.tabs.addTab(self.routes, self.tr("Routes"))
        self.tabs.addTab(self.moves, self.tr("Moves"))
        self.tabs.addTab(ShipView(document), self.tr("Ship"))
        self.tabs.addTab(Deferred(self._timeline), self.tr("Timeline"))
        self.tabs.addTab(CranesView(document), self.tr("Cranes"))
        self.tabs.addTab(self.compare, self.tr("Compare"))

        views = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        views.addWidget(self.tabs)
        views.addWidget(self.convergence)
        views.setStretchFactor(0, 1)
        self.splitter = QSplitter(handleWidth=6)
        self.splitter.addWidget(self.schedule)
        self.splitter.addWidget(views)
        self.splitter.setCollapsible(1, False)
        self.splitter.setStretchFactor(1, 1)
        self.splitter.setSizes([290, 1])
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 2, 6, 0)
        column.setSpacing(3)
        column.addWidget(notices)
        column.addWidget(self.splitter, 1)

        planner.planned.connect(self._show_plan)
        document.opened.connect(self._show_first_tab)

    def focus_schedule(self) -> None:
        if not self.splitter.sizes()[0]:
            self.splitter.setSizes([290, self.width() - 290])
        self.schedule.setFocus()

    def focus_tab(self, index: int) -> None:
        self.tabs.setCurrentIndex(index)
        view = self.tabs.widget(index)
        (view if view.focusProxy() else self.tabs).setFocus()

    def _timeline(self) -> QWidget:
        from scload_gui.views.timeline import TimelineView  # imports pyqtgraph

        return TimelineView(self._document)

    def focus_yard(self) -> None:
        self.focus_tab(self.tabs.indexOf(self.yard))

    def _show_plan(self) -> None:
        """Leave the yard for the routes, unless the planner has gone on editing."""
        if self.tabs.currentWidget() is self.yard and not self._document.project.out_of_date:
            self.tabs.setCurrentWidget(self.routes)

    def _show_first_tab(self) -> None:
        self.tabs.setCurrentWidget(self.routes if self._document.result else self.yard)
