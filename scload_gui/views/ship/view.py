"""The Ship tab."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, QSize, Qt, QTimer
from PySide6.QtWidgets import (
    QDoubleSpinBox,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QSplitter,
    QStackedLayout,
    QVBoxLayout,
    QWidget,
)

from scload_core.model import Cell
from scload_core.reports import ShipBay, ship_report
from scload_gui.base import wording
from scload_gui.base.document import Document
from scload_gui.base.document_view import DocumentView
from scload_gui.base.listing import Listing
from scload_gui.controls.labels import plain_label, quiet_label
from scload_gui.views.ship.bay_table import BayTable
from scload_gui.views.ship.findings import INVERTED, OVERWEIGHT, TOO_EARLY, Finding, findings
from scload_gui.views.ship.section import Section, rows_across


class ShipView(DocumentView):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self._report: tuple[ShipBay, ...] = ()
        self._bay: ShipBay | None = None
        self._findings: list[Finding] = []
        self.summary = plain_label()
        self.limit = QDoubleSpinBox(decimals=1, minimum=1, maximum=2000, singleStep=5, suffix=" t")
        self.limit.setKeyboardTracking(False)
        self.limit.setAccessibleName(self.tr("Stack limit"))
        self.limit.valueChanged.connect(self._set_limit)
        self.bays = BayTable()
        self.bays.currentCellChanged.connect(self._show_bay)
        self.section = Section()
        self.section.chosen.connect(self._select_cell)
        self.notes = QListWidget()
        self.notes.setAccessibleName(self.tr("Warnings for the ship bay"))
        self.notes.setMinimumHeight(self.fontMetrics().height() + 8)
        self.notes.setIconSize(QSize(16, 16))
        self.notes.setWordWrap(True)
        self.notes.currentRowChanged.connect(self._select_finding)
        self.hint = quiet_label()
        self.disclaimer = plain_label(wording.stability_disclaimer())
        self._arrange()

    def _arrange(self) -> None:
        caption = QLabel(self.tr("Stack &limit"))
        caption.setBuddy(self.limit)
        head = QHBoxLayout()
        head.addWidget(self.summary, 1)
        head.addWidget(caption)
        head.addWidget(self.limit)
        drawing = QWidget()
        column = QVBoxLayout(drawing)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addWidget(self.section, 1)
        column.addWidget(quiet_label(self.tr("Tonnes by row and tier, seen from astern")))
        lists = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        lists.addWidget(self.bays)
        lists.addWidget(self.notes)
        lists.setSizes([3000, 1000])
        self._body = QSplitter(childrenCollapsible=False)
        self._body.addWidget(lists)
        self._body.addWidget(drawing)
        self._body.setStretchFactor(1, 1)
        self._body.setSizes([self.fontMetrics().horizontalAdvance("0" * 36), 1])
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages = QStackedLayout()
        self._pages.addWidget(self.hint)
        self._pages.addWidget(self._body)
        outer = QVBoxLayout(self)
        outer.setContentsMargins(6, 4, 6, 2)
        outer.setSpacing(3)
        outer.addLayout(head)
        outer.addLayout(self._pages, 1)
        outer.addWidget(self.disclaimer)
        self.setFocusProxy(self.bays)

    def show_project(self) -> None:
        project, result = self.document.project, self.document.result
        self._report = ship_report(result.evaluation, project.stack_limit_kg) if result else ()
        numbers = [bay.bay for bay in self._report]
        row = numbers.index(self._bay.bay) if self._bay and self._bay.bay in numbers else 0
        with QSignalBlocker(self.limit), QSignalBlocker(self.bays):
            self.limit.setValue(project.stack_limit_kg / 1000)
            self.bays.show_bays(self._report)
            self.bays.setCurrentCell(row, 0)
        self._pages.setCurrentIndex(bool(self._report))
        no_cells = self.tr("The plan has no ship cells. Open a load list or a stowage message.")
        self.hint.setText(no_cells if result else self.tr("There is no plan yet. Press Plan."))
        self.summary.setText(self._summary() if self._report else "")
        self._show_bay(row)

    def show_selection(self) -> None:
        if (place := self._selected_cell()) and self._bay and place.bay != self._bay.bay:
            self.bays.setCurrentCell([bay.bay for bay in self._report].index(place.bay), 0)
        with QSignalBlocker(self.section):
            self.section.mark(place)
        # A view that has just been shown has yet to be laid out.
        QTimer.singleShot(0, self, self._reveal)

    def _reveal(self) -> None:
        for table in (self.bays, self.section):
            table.scrollTo(table.currentIndex())

    def _summary(self) -> str:
        bays = self._report
        weight = wording.tonnes(sum(bay.weight_kg for bay in bays))
        counts = (
            (INVERTED, self.tr("inversions: {count}"), sum(len(bay.inverted) for bay in bays)),
            (OVERWEIGHT, self.tr("over limit: {count}"), sum(len(bay.overweight) for bay in bays)),
            (TOO_EARLY, self.tr("too early: {count}"), sum(len(bay.too_early) for bay in bays)),
        )
        return "    ".join(
            [weight, *(f"{mark} {text.format(count=n)}" for mark, text, n in counts)]
        )

    def _selected_cell(self) -> Cell | None:
        selection, result = self.document.selection, self.document.result
        if not (result and selection.crane and selection.crane in result.problem.schedule.by_name):
            return None
        listing = Listing(result, selection.crane)
        rows = listing.rows_of(selection)
        return listing.moves[rows[0]].cell if rows else None

    def _show_bay(self, row: int) -> None:
        self._bay = self._report[row] if 0 <= row < len(self._report) else None
        if self._bay is None:
            return
        self._findings = list(findings(self._bay))
        with QSignalBlocker(self.section), QSignalBlocker(self.notes):
            self.section.show_bay(self._bay, rows_across(self._report))
            self.notes.clear()
            for finding in self._findings:
                self.notes.addItem(QListWidgetItem(finding.tone.icon, finding.text))
            if not self._findings:
                self.notes.addItem(self.tr("Nothing is amiss in this bay."))

    def _select_finding(self, row: int) -> None:
        if 0 <= row < len(self._findings):
            self._select_cell(self._findings[row].cell)

    def _select_cell(self, place: Cell) -> None:
        if self._bay and (result := self.document.result):
            move = self._bay.moves[place]
            self.document.select(Listing(result, move.crane).selection_at(move.number - 1))

    def _set_limit(self, tonnes: float) -> None:
        project = replace(self.document.project, stack_limit_kg=round(tonnes * 1000))
        self.document.edit(self.tr("Set stack limit"), project)
