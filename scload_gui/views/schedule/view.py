"""The work schedule's panel: cranes, steps, and stock against demand."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from scload_core.editing import planned_moves
from scload_core.model import Crane
from scload_core.rules import CraneWarning, crane_warnings
from scload_gui.base import wording
from scload_gui.base.background import Chore
from scload_gui.base.document import Document, Selection
from scload_gui.base.document_view import DocumentView
from scload_gui.base.theme import Tone
from scload_gui.controls.actions import button
from scload_gui.controls.banner import Banner
from scload_gui.controls.fold import ROOMY_PX
from scload_gui.controls.labels import plain_tip
from scload_gui.controls.table import Table
from scload_gui.views.schedule.crane_bar import CraneBar
from scload_gui.views.schedule.step_commands import StepCommands
from scload_gui.views.schedule.step_table import StepTable
from scload_gui.views.schedule.stock_panel import StockPanel

_MAX_FITTED_PX = 380
_CHECK_AFTER_MS = 250


class ScheduleView(DocumentView):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.cranes = CraneBar(document)
        self.table = StepTable()
        self.commands = StepCommands(document, self.cranes, self.table)
        self.stock = StockPanel()
        self.stock.set_unfolded(self.screen().availableSize().height() >= ROOMY_PX)
        self.warning = Banner(Tone.WARNING)
        self._checked: object = None
        self._check: Chore[list[CraneWarning]] | None = None
        self._check_later = QTimer(self, singleShot=True, interval=_CHECK_AFTER_MS)
        self._check_later.timeout.connect(self._check_cranes)
        self._listed: Crane | None = None
        self._syncing_selection = False
        self.table.itemSelectionChanged.connect(self._announce_selection)
        self.setFocusProxy(self.table)

        buttons = QHBoxLayout()
        buttons.setSpacing(0)
        buttons.addWidget(button(self.commands.add, with_text=True))
        buttons.addStretch()
        for name in ("paste", "up", "down", "delete"):
            buttons.addWidget(button(getattr(self.commands, name)))
        steps = QWidget()
        column = QVBoxLayout(steps)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.cranes)
        column.addWidget(self.warning)
        column.addWidget(self.table, 1)
        column.addLayout(buttons)
        column.addWidget(self.cranes.positions_button)
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(steps)
        splitter.addWidget(self.stock)
        splitter.setSizes([2000, 1000])
        outer = QVBoxLayout(self)
        outer.setContentsMargins(0, 0, 0, 0)
        outer.addWidget(splitter)

    def show_project(self) -> None:
        self.stock.show_problem(self.document.problem)
        self._listed = None
        self._check_later.start()

    def _check_cranes(self) -> None:
        """Slow for a large ship, so it follows a change, and only one that concerns the cranes."""
        problem, moves = self.document.problem, planned_moves(self.document.project)
        # The timetable cannot change the warnings of a crane plan, whose cranes wait in turn.
        moves = None if problem.schedule.is_crane_plan else moves
        clock = self.document.clock
        checked = problem.schedule, problem.equipment, len(problem.done), moves, clock
        if checked == self._checked:
            return
        self._checked = checked
        self._check = Chore(
            lambda: crane_warnings(problem, moves) if problem.schedule.loads else []
        )
        self._check.finished.connect(self._show_warnings)
        self._check.launch(after_painting=self.document.yardstick.pending)

    def _show_warnings(self) -> None:
        if self._check is None or self.sender() is not self._check:
            return
        found = self._check.result()
        self.warning.say(self.tr("Crane warnings: see the Cranes tab.") if found else "")
        texts = map(self.document.clock.warning, found)
        self.warning.setToolTip(plain_tip("\n".join(map(wording.translated, texts))))

    def show_selection(self) -> None:
        self._syncing_selection = True
        self.cranes.refresh()
        crane = self.cranes.crane
        if crane is None:
            self.table.show_nothing()
        elif crane is not self._listed:
            self.table.show_crane(self.document.problem, crane)
        self._listed = crane
        step = self._selected_step(crane) if crane else None
        if step is None:
            self.table.clearSelection()
        elif step not in self.table.selected_rows():
            self.table.select_rows(range(step, step + 1))
        self._syncing_selection = False
        self.commands.refresh()
        self.setMinimumWidth(min(_MAX_FITTED_PX, max(map(_fitted, (self.table, self.stock.table)))))

    def _selected_step(self, crane: Crane) -> int | None:
        """The selection's step, or else the step of its move or its stop."""
        selection, result = self.document.selection, self.document.result
        step = selection.step
        if selection.crane != crane.name:
            return None
        if step is None and selection.move and selection.move <= len(crane.orders):
            step = crane.orders[selection.move - 1].step
        if step is None and selection.stop is not None and result:
            stops = result.plan.route(crane.name).stops
            step = stops[selection.stop].step if selection.stop < len(stops) else None
        return step if step is not None and step < len(crane.steps) else None

    def _announce_selection(self) -> None:
        if not self._syncing_selection and (crane := self.cranes.crane):
            rows = self.table.selected_rows()
            self.document.select(Selection(crane.name, rows[0] if rows else None))
            self.commands.refresh()


def _fitted(table: Table) -> int:
    """The width at which the groups' names, in the first column, are whole."""
    others = sum(table.columnWidth(column) for column in range(1, table.columnCount()))
    numbers = 0 if table.verticalHeader().isHidden() else table.verticalHeader().sizeHint().width()
    edges = table.verticalScrollBar().sizeHint().width() + 2 * table.frameWidth()
    return table.sizeHintForColumn(0) + others + numbers + edges
