"""The Moves tab."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from scload_core.editing import restrict, restrictions_in_force
from scload_core.model import Container, Move
from scload_gui.base import wording
from scload_gui.base.document import Document, Selection
from scload_gui.base.document_view import DocumentView
from scload_gui.base.listing import Listing
from scload_gui.base.theme import Tone
from scload_gui.controls.actions import action, button, confine, menu_button
from scload_gui.controls.dialogs import accepted
from scload_gui.controls.labels import plain_label, quiet_label
from scload_gui.views.moves.commands import MoveCommands
from scload_gui.views.moves.finder import Finder
from scload_gui.views.moves.restrictions_dialog import RestrictionsDialog
from scload_gui.views.moves.table import MovesTable


class MovesView(DocumentView):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self._syncing_selection = False
        self.table = MovesTable()
        self.table.selectionModel().selectionChanged.connect(self._announce_selection)
        self.commands = MoveCommands(document, self.table)
        self.commands.reported.connect(self._show_status)
        self.commands.refused.connect(self._show_refusal)
        confine(self.commands.all, self.table)
        self.cranes = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.cranes.setAccessibleName(self.tr("Crane"))
        self.cranes.textActivated.connect(self._choose_crane)
        self.query = Finder(document)
        self.query.found.connect(self._show_match)
        self.query.missed.connect(self._show_miss)
        self.query.settled.connect(self.table.setFocus)
        self.addAction(action(self, self.tr("Find container"), self.query.begin, "Ctrl+F"))
        self.keep_named = QCheckBox(self.tr("Keep named containers"))
        self.keep_named.setToolTip(
            self.tr("Load the container that the stowage message names, not any of its group")
        )
        self.keep_named.clicked.connect(self._keep_named)
        self.list_limits = action(self, self.tr("Pins and holds…"), self._list_limits)
        self.list_limits.setToolTip(self.tr("List all pins, holds and closures, to release them"))
        self.replan = action(self, self.tr("Replan"), self._replan)
        self.replan.setToolTip(
            self.tr("Plan the open moves again, around pins, holds and closures")
        )
        self.status = plain_label()
        self._arrange()

    def _arrange(self) -> None:
        commands = self.commands
        self._tools = QWidget()
        tools = QHBoxLayout(self._tools)
        tools.setContentsMargins(0, 0, 0, 0)
        tools.setSpacing(2)
        tools.addWidget(self.cranes)
        tools.addWidget(self.query, 2)
        tools.addStretch(1)
        tools.addWidget(menu_button(self.tr("Pin"), commands.pins))
        tools.addWidget(button(commands.hold))
        tools.addWidget(button(commands.release))
        tools.addWidget(menu_button(self.tr("Mark done"), commands.progress.all))
        tools.addWidget(button(commands.earlier))
        tools.addWidget(button(commands.later))
        hint = quiet_label(self.tr("There are no moves yet. Press Plan."))
        hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages = QStackedWidget()
        self._pages.addWidget(hint)
        self._pages.addWidget(self.table)
        foot = QHBoxLayout()
        foot.addWidget(self.status, 1)
        foot.addWidget(self.keep_named)
        foot.addWidget(button(self.list_limits))
        replan = button(self.replan)
        replan.setAutoRaise(False)
        foot.addWidget(replan)
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 4, 6, 2)
        column.setSpacing(3)
        column.addWidget(self._tools)
        column.addWidget(self._pages, 1)
        column.addLayout(foot)
        self.setFocusProxy(self.table)

    def show_project(self) -> None:
        problem, result, shown = self.document.problem, self.document.result, self._crane()
        names = list(result.problem.schedule.by_name) if result else []
        self._tools.setVisible(bool(names))
        self._pages.setCurrentIndex(bool(names))
        named = any(load.container for load in problem.schedule.loads)
        self.keep_named.setVisible(named and bool(problem.yard.containers))
        self.keep_named.setChecked(problem.restrictions.keep_named)
        count = len(restrictions_in_force(problem))
        self.list_limits.setIconText(self.tr("Pins and holds ({count})…").format(count=count))
        self.replan.setEnabled(bool(names))
        self.query.setEnabled(bool(result and any(m.container for m in result.evaluation.moves)))
        self.table.moves.clock = self.document.clock
        self.cranes.clear()
        self.cranes.addItems(names)
        self._show_crane(shown if shown in names else self.cranes.currentText())

    def show_selection(self) -> None:
        selection, spare = self.document.selection, self.commands.spare
        crane = selection.crane or self._crane()
        if crane != self._crane() and self.cranes.findText(crane) >= 0:
            self._show_crane(crane)
        if spare and selection != Selection(bay=spare.bay):
            self.commands.spare = spare = None
        if (listing := self.table.moves.listing) and selection != self._selection(listing):
            self._syncing_selection = True
            self.table.select_rows([] if spare else listing.rows_of(selection))
            self._syncing_selection = False
        self.commands.refresh()

    def _crane(self) -> str:
        listing = self.table.moves.listing
        return listing.crane.name if listing else ""

    def _show_crane(self, name: str) -> None:
        result = self.document.result
        self.cranes.setCurrentText(name)
        self._syncing_selection = True
        listing = Listing(result, name) if result and name else None
        self.table.show_moves(listing, self.document.problem)
        self._syncing_selection = False
        self._show_status("")

    def _selection(self, listing: Listing) -> Selection:
        rows = self.table.selected_rows()
        return listing.selection_at(rows[0]) if rows else Selection(listing.crane.name)

    def _announce_selection(self) -> None:
        if not self._syncing_selection and (listing := self.table.moves.listing):
            self.commands.spare = None
            self.document.select(self._selection(listing))
            self.commands.refresh()
            self._show_status("")

    def _choose_crane(self, name: str) -> None:
        self.document.select(Selection(name))

    def _show_status(self, text: str) -> None:
        """Show the text under the table; if it is empty, sum up the crane's route."""
        self.status.setPalette(QPalette())
        self.status.setText(text or self._summary())

    def _show_refusal(self, text: str) -> None:
        palette = QPalette()
        palette.setColor(QPalette.ColorRole.WindowText, Tone.FAULT.colour)
        self.status.setPalette(palette)
        self.status.setText(text)

    def _summary(self) -> str:
        if not (listing := self.table.moves.listing):
            return ""
        route = listing.result.evaluation.route(listing.crane.name)
        return self.tr("{done} of {moves} done, {travel}, finish {time}").format(
            done=f"{listing.done:,}",
            moves=f"{len(route.moves):,}",
            travel=wording.metres(route.travel_m),
            time=self.document.clock.time(route.finish_s),
        )

    def _show_match(self, found: Move | Container, match: int, count: int) -> None:
        if isinstance(found, Container):
            self.commands.spare, selection = found, Selection(bay=found.bay)
            where = self.tr("{container} stays in the yard, in {slot}")
            where = where.format(container=found.number, slot=found.slot)
        else:
            assert self.document.result
            selection = Listing(self.document.result, found.crane).selection_at(found.number - 1)
            where = self.tr("{crane} move {move}").format(crane=found.crane, move=found.number)
        self.document.select(selection)
        self.show_selection()
        text = self.tr("Match {match} of {count}: {where}")
        self._show_status(text.format(match=match, count=count, where=where))

    def _show_miss(self, text: str) -> None:
        self.document.select(Selection(self._crane()))
        if text:
            self._show_refusal(self.tr("No container has {text} in its number").format(text=text))
        else:
            self._show_status("")

    def _keep_named(self, keep: bool) -> None:
        label = self.tr("Keep named containers") if keep else self.tr("Allow any of the group")
        restrictions = replace(self.document.problem.restrictions, keep_named=keep)
        self.document.edit(label, restrict(self.document.project, restrictions))

    def _list_limits(self) -> None:
        accepted(RestrictionsDialog(self.document, self))

    def _replan(self) -> None:
        self.document.plan_requested.emit()
