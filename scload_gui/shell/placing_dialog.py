"""Give special containers their cells, one after the other."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QDialog,
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QWidget,
)

from scload_core.editing import Place, places_for
from scload_core.model import Container, Problem
from scload_core.reports import cargo_marks, cargo_words
from scload_core.rules import undecided_containers
from scload_gui.base import wording
from scload_gui.base.theme import Tone
from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.controls.labels import plain_label, quiet_label
from scload_gui.controls.table import Table, cell


class PlacingDialog(QDialog):
    """`places` holds the decisions so far: a place for each container, or None to hold it."""

    def __init__(self, problem: Problem, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Place Special Cargo"))
        self.places: dict[str, Place | None] = {}
        self._problem = problem
        self._boxes = sorted(undecided_containers(problem), key=lambda b: (b.group, b.number))
        self._offered: list[Place] = []
        weight = self.tr("Weight")
        self.containers = _table(
            self.tr("Container"), self.tr("Cargo"), self.tr("Group"), weight, self.tr("Ship cell")
        )
        self.containers.setAccessibleName(self.tr("Special containers"))
        self.cells = _table(
            self.tr("Ship cell"),
            self.tr("Where"),
            self.tr("Planned weight"),
            self.tr("Weight rule"),
        )
        self.cells.setAccessibleName(self.tr("Free cells"))
        self.query = QLineEdit(placeholderText=self.tr("Type a cell, or its bay"))
        self.query.setAccessibleName(self.query.placeholderText())
        self.heading, self.progress = plain_label(), plain_label()
        self.place = QPushButton(self.tr("&Place Here"))
        self.hold = QPushButton(self.tr("&Hold"))
        self.clear = QPushButton(self.tr("&Decide Later"))
        self._arrange()
        self.containers.setRowCount(len(self._boxes))
        for row, box in enumerate(self._boxes):
            self._show_container(row, box)
        for column in range(self.containers.columnCount() - 1):
            self.containers.resizeColumnToContents(column)
        self.containers.itemSelectionChanged.connect(self._show_next)
        self.query.textChanged.connect(self._show_cells)
        self.cells.doubleClicked.connect(self._place)
        self.place.clicked.connect(self._place)
        self.hold.clicked.connect(lambda: self._decide(None))
        self.clear.clicked.connect(self._clear)
        self.containers.selectRow(0)
        self.query.setFocus()

    def _arrange(self) -> None:
        note = self.tr(
            "scload does not check IMDG segregation. Each cell that you choose is listed as "
            "needing the ship's approval."
        )
        tools = QHBoxLayout()
        tools.addWidget(self.query, 1)
        for button in (self.place, self.hold, self.clear):
            tools.addWidget(button)
        grid = QGridLayout(self)
        grid.addWidget(plain_label(self.tr("Special containers")), 0, 0)
        grid.addWidget(self.heading, 0, 1)
        grid.addWidget(self.containers, 1, 0)
        grid.addWidget(self.cells, 1, 1)
        grid.addWidget(self.progress, 2, 0)
        grid.addLayout(tools, 2, 1)
        grid.addWidget(quiet_label(note), 3, 0, 1, 2)
        grid.addWidget(ok_or_cancel(self), 4, 0, 1, 2)
        grid.setColumnStretch(0, 11)
        grid.setColumnStretch(1, 10)
        self.resize(1040, 560)

    def showEvent(self, event: QShowEvent) -> None:
        """Enter places the container, so that a list of cells can be typed in."""
        super().showEvent(event)
        self.place.setDefault(True)

    @property
    def _box(self) -> Container:
        return self._boxes[self.containers.currentRow()]

    def _show_container(self, row: int, box: Container) -> None:
        decision = cell("")
        if box.number in self.places:
            place = self.places[box.number]
            decision = cell(str(place.load.cell) if place else self.tr("On hold"), tone=Tone.GOOD)
        words = "\n".join(map(wording.translated, cargo_words(box.cargo)))
        marks = cell(" ".join(cargo_marks(box.cargo)), tip=words)
        weight = cell("" if box.weight_kg is None else wording.tonnes(box.weight_kg))
        self.containers.set_row(row, [cell(box.number), marks, cell(box.group), weight, decision])
        text = self.tr("{done} of {count} decided")
        self.progress.setText(text.format(done=len(self.places), count=len(self._boxes)))

    def _show_next(self) -> None:
        self.query.clear()
        self._show_cells()

    def _show_cells(self) -> None:
        box, typed = self._box, self.query.text().strip()
        taken = {(p.crane, p.move) for n, p in self.places.items() if p and n != box.number}
        self._offered = [
            place
            for place in places_for(self._problem, box)
            if (place.crane, place.move) not in taken and _starts_with(str(place.load.cell), typed)
        ]
        text = self.tr("Free cells for {container}: {count}")
        self.heading.setText(text.format(container=box.number, count=len(self._offered)))
        self.cells.setRowCount(0)
        self.cells.setRowCount(len(self._offered))
        for row, (_, _, load, off_kg) in enumerate(self._offered):
            where = self.tr("On deck") if load.cell.on_deck else self.tr("In the hold")
            planned = wording.tonnes(load.weight_kg) if load.weight_kg else ""
            rule = cell("")
            if off_kg:
                text = self.tr("{kg} kg outside")
                rule = cell(text.format(kg=f"{off_kg:,}"), tone=Tone.WARNING)
            self.cells.set_row(row, [cell(str(load.cell)), cell(where), cell(planned), rule])
        for column in range(self.cells.columnCount() - 1):
            self.cells.resizeColumnToContents(column)
        # Nothing is chosen for the planner: a cell is selected only if typing leaves no other.
        if typed and len(self._offered) == 1:
            self.cells.selectRow(0)

    def _place(self) -> None:
        if self.cells.selectedItems():
            self._decide(self._offered[self.cells.currentRow()])

    def _decide(self, place: Place | None) -> None:
        row = self.containers.currentRow()
        self.places[self._box.number] = place
        self._show_container(row, self._box)
        rows = [*range(row, len(self._boxes)), *range(row)]
        self.containers.selectRow(
            next((r for r in rows if self._boxes[r].number not in self.places), row)
        )

    def _clear(self) -> None:
        self.places.pop(self._box.number, None)
        self._show_container(self.containers.currentRow(), self._box)


def _starts_with(code: str, typed: str) -> bool:
    """Planners write bay 014 as 14, too."""
    return code.startswith(typed) or code.removeprefix("0").startswith(typed)


def _table(*headings: str) -> Table:
    table = Table()
    table.set_headings(headings)
    table.setSelectionBehavior(Table.SelectionBehavior.SelectRows)
    table.setSelectionMode(Table.SelectionMode.SingleSelection)
    table.verticalHeader().hide()
    table.horizontalHeader().setStretchLastSection(True)
    table.horizontalHeader().setMinimumSectionSize(table.fontMetrics().horizontalAdvance("0") * 10)
    return table
