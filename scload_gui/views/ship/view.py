"""The Ship tab."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QSizePolicy,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from scload_core.model import Cell
from scload_core.reports import BayPlan, Checks, ShipPlan, inversions_line, weights_line
from scload_gui.base import wording
from scload_gui.base.document import Document
from scload_gui.base.document_view import DocumentView
from scload_gui.base.listing import Listing
from scload_gui.base.wording import translated
from scload_gui.controls.labels import plain_label, quiet_label
from scload_gui.drawing.bay_plan_cells import CellPainter
from scload_gui.drawing.bay_plan_key import Key
from scload_gui.drawing.ink import Ink
from scload_gui.views.ship.bay_table import BayTable
from scload_gui.views.ship.canvas import BayCanvas
from scload_gui.views.ship.legend import Legend
from scload_gui.views.ship.notes import Notes


class ShipView(DocumentView):
    """`bay` is the one that is open, or None for the overview."""

    shows_yardstick = True

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self._ship: ShipPlan | None = None
        self._followed = document.selection
        self.bay: BayPlan | None = None
        self.bays = BayTable()
        self.bays.currentCellChanged.connect(self._show_row)
        self.notes = Notes()
        self.notes.cell_chosen.connect(self._choose)
        self.title, self.weights = plain_label(bold=True), plain_label()
        self.large = QCheckBox(self.tr("&Large cells"))
        self.large.setToolTip(self.tr("Show every letter and container number, and scroll"))
        self.large.toggled.connect(self._draw)
        self.canvas = BayCanvas()
        self.canvas.cell_chosen.connect(self._choose)
        self.canvas.bay_asked.connect(self._open)
        self.legend, self.detail, self.hint = Legend(), plain_label(), quiet_label()
        self.disclaimer = quiet_label(wording.stability_disclaimer())
        self._arrange()

    def _arrange(self) -> None:
        # These two change with every click, and must not make the drawing jump.
        for label in (self.title, self.detail):
            label.setWordWrap(False)
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        head = QHBoxLayout()
        head.addWidget(self.title, 1)
        head.addWidget(self.large)
        drawing = QWidget()
        column = QVBoxLayout(drawing)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addLayout(head)
        for widget in (self.weights, self.canvas, self.legend, self.detail, self.disclaimer):
            column.addWidget(widget, widget is self.canvas)
        lists = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        lists.addWidget(self.bays)
        lists.addWidget(self.notes)
        lists.setSizes([3000, 2400])
        self._body = QSplitter()
        self._body.addWidget(lists)
        self._body.addWidget(drawing)
        self._body.setCollapsible(1, False)
        self._body.setStretchFactor(1, 1)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.hint)
        self._pages.addWidget(self._body)
        outer = QVBoxLayout(self)
        outer.setContentsMargins(6, 4, 6, 2)
        outer.addWidget(self._pages)
        self.setFocusProxy(self.bays)

    def show_project(self) -> None:
        result, was_empty = self.document.result, self._ship is None
        ship = ShipPlan(Checks(result, self.document.clock)) if result else None
        self._ship = ship if ship and ship.bays else None
        self._pages.setCurrentIndex(self._ship is not None)
        no_cells = self.tr("The plan has no ship cells. Open a load list or a stowage message.")
        self.hint.setText(no_cells if result else self.tr("There is no plan yet. Press Plan."))
        if ship := self._ship:
            names = [bay.name for bay in ship.bays]
            row = names.index(self.bay.name) + 1 if self.bay and self.bay.name in names else 0
            self.canvas.marked = None
            with QSignalBlocker(self.bays):
                self.bays.show_bays(ship)
                self.bays.setCurrentCell(row, 0)
            if was_empty:
                self._body.setSizes([self.bays.wanted_width(), 1])
            self._show_row(row)

    def show_selection(self) -> None:
        """A move that is selected elsewhere opens its bay."""
        cell, selection = self._selected_cell(), self.document.selection
        if self._ship and cell and selection != self._followed:
            self._open(self._ship.bay_of(cell))
        self._followed = selection
        self._mark(cell)

    def _open(self, bay: BayPlan | None) -> None:
        if self._ship:
            self.bays.setCurrentCell(self._ship.bays.index(bay) + 1 if bay else 0, 0)

    def _show_row(self, row: int) -> None:
        if not (ship := self._ship):
            return
        bay = self.bay = ship.bays[row - 1] if row > 0 else None
        if bay:
            name = self.tr("Bay {name} from astern").format(name=bay.name)
            self.title.setText(" · ".join(filter(None, (name, translated(ship.crane_line(bay))))))
            self.notes.show_notes((), bay.findings, ship.checks.scope)
        else:
            self.title.setText(self.tr("All bays, from the bow"))
            result = ship.checks.result
            inversions = [inversions_line(result)] if result.evaluation.inversions else []
            self.notes.show_notes([*ship.checks.cautions, *inversions], (), ship.checks.scope)
        self.weights.setText(translated(weights_line((bay or ship).loads)))
        self._draw()

    def _draw(self) -> None:
        if ship := self._ship:
            cells = CellPainter(Ink.on_screen(self.palette(), self.font()), ship.ports)
            self.legend.show_key(Key([self.bay] if self.bay else ship.bays, cells, not self.bay))
            self.canvas.show_bays(ship, self.bay, cells, self.large.isChecked())
            self._mark(self.canvas.marked)

    def _mark(self, cell: Cell | None) -> None:
        self.canvas.mark(cell)
        if self._ship and cell and self.canvas.cell_rect(cell):
            text = " · ".join(map(translated, self._ship.describe(cell)))
        elif self.bay:
            text = self.tr(
                "Select a cell with a click or the arrow keys. Backspace shows all bays."
            )
        else:
            text = self.tr("Click a bay to open it.")
        self.detail.setText(text)
        self.canvas.setAccessibleDescription(text)

    def _choose(self, cell: Cell) -> None:
        if self._ship and (result := self.document.result):
            slot = self._ship.bay_of(cell).slots.get(cell)
            if slot and slot.move:
                self._followed = Listing(result, slot.move.crane).selection_at(slot.move.number - 1)
                self.document.select(self._followed)
            self._mark(cell)

    def _selected_cell(self) -> Cell | None:
        selection, result = self.document.selection, self.document.result
        if not (result and selection.crane and selection.crane in result.problem.schedule.by_name):
            return None
        listing = Listing(result, selection.crane)
        rows = listing.rows_of(selection)
        return listing.moves[rows[0]].cell if rows else None
