"""A bay's stock as a table: counts by group, or single containers."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialogButtonBox,
    QHeaderView,
    QSpinBox,
    QTableWidgetItem,
    QWidget,
)

from scload_core.editing import bay_size, set_containers, set_stock
from scload_core.errors import InputError
from scload_core.language import translated
from scload_core.model import MAX_CONTAINERS, Container, Problem, YardBay
from scload_gui.controls.labels import quiet_label
from scload_gui.controls.table import Table
from scload_gui.views.yard.forms import EditDialog


class _BayDialog(EditDialog):
    def __init__(self, parent: QWidget, problem: Problem, bay: YardBay) -> None:
        super().__init__(parent, "", problem)
        self.setWindowTitle(self.tr("Stock of bay {bay}").format(bay=bay))
        self.bay = bay
        self.table = Table()
        self.table.setAccessibleName(self.windowTitle())
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.form.addRow(self.table)
        role = QDialogButtonBox.ButtonRole.ResetRole
        self.add_button = self.buttons.addButton(self.tr("&Add"), role)
        self.add_button.clicked.connect(self.add_new)
        self.remove_button = self.buttons.addButton(self.tr("&Remove"), role)
        self.remove_button.clicked.connect(self._remove)

    def add_new(self) -> None:
        raise NotImplementedError

    def _remove(self) -> None:
        rows = {index.row() for index in self.table.selectedIndexes()} or {self.table.currentRow()}
        for row in sorted(rows, reverse=True):
            self.table.removeRow(row)


class StockDialog(_BayDialog):
    """For a yard by bay."""

    def __init__(self, parent: QWidget, problem: Problem, bay: YardBay) -> None:
        super().__init__(parent, problem, bay)
        self.table.set_headings([self.tr("Group"), self.tr("Quantity")])
        self.table.verticalHeader().setDefaultSectionSize(QComboBox().sizeHint().height())
        self._groups = sorted({*problem.yard.totals(), *problem.schedule.totals()})
        stock = sorted((g, n) for (at, g), n in problem.yard.stock.items() if at == bay)
        for group, quantity in stock or [("", 1)]:
            self._add(group, quantity)
        self.fields(0)[bool(stock)].setFocus()
        self.resize(400, 260)

    def fields(self, row: int) -> tuple[QComboBox, QSpinBox]:
        group, quantity = self.table.cellWidget(row, 0), self.table.cellWidget(row, 1)
        assert isinstance(group, QComboBox)
        assert isinstance(quantity, QSpinBox)
        return group, quantity

    def add_new(self) -> None:
        self._add("", 1)
        self.fields(self.table.rowCount() - 1)[0].setFocus()

    def edited(self) -> Problem:
        stock: Counter[str] = Counter()
        for group, quantity in map(self.fields, range(self.table.rowCount())):
            stock[group.currentText().strip()] += quantity.value()
        return set_stock(self.problem, self.bay, stock)

    def _add(self, group: str, quantity: int) -> None:
        groups = QComboBox(editable=True)
        groups.setAccessibleName(self.tr("Group"))
        groups.addItems(self._groups)
        groups.setCurrentText(group)
        number = QSpinBox(maximum=MAX_CONTAINERS)
        number.setAccessibleName(self.tr("Quantity"))
        number.setValue(quantity)
        row = self.table.rowCount()
        self.table.insertRow(row)
        self.table.setCellWidget(row, 0, groups)
        self.table.setCellWidget(row, 1, number)


class ContainersDialog(_BayDialog):
    """For a yard by container."""

    def __init__(self, parent: QWidget, problem: Problem, bay: YardBay, first: str = "") -> None:
        super().__init__(parent, problem, bay)
        self.table.set_headings(
            [
                self.tr("Container"),
                self.tr("Row"),
                self.tr("Tier"),
                self.tr("Port"),
                self.tr("Size"),
                self.tr("Type"),
                self.tr("kg"),
                self.tr("This ship"),
            ]
        )
        self.table.horizontalHeader().setSectionResizeMode(
            0, QHeaderView.ResizeMode.ResizeToContents
        )
        self.form.addRow(quiet_label(self.tr("Tier 1 is the ground; tier 0 is in no known stack.")))
        own = (box for box in problem.yard.containers if box.bay == bay)
        for box in sorted(own, key=lambda box: (box.row, -box.tier)):
            self._add(box)
            if box.number == first:
                self.table.setCurrentCell(self.table.rowCount() - 1, 0)
        self.resize(700, 380)

    def add_new(self) -> None:
        """Offer the top of the lowest stack."""
        tops = dict.fromkeys(bay_size(self.problem.yard.containers, self.bay.block)[0], 0)
        for line in range(self.table.rowCount()):
            row, tier = (self._item(line, column).text() for column in (1, 2))
            if row.isdecimal() and tier.isdecimal() and int(row) in tops:
                tops[int(row)] = max(tops[int(row)], int(tier))
        lowest = min(tops, key=tops.__getitem__)
        self._add_line(["", str(lowest), str(tops[lowest] + 1), "", "", "", ""], loaded=True)
        self.table.setCurrentCell(self.table.rowCount() - 1, 0)
        self.table.editItem(self.table.currentItem())

    def edited(self) -> Problem:
        self.table.setCurrentCell(-1, -1)  # takes in a cell that is still being typed
        return set_containers(self.problem, self.bay, list(self._containers()))

    def _containers(self) -> Iterator[Container]:
        for line in range(self.table.rowCount()):
            try:
                yield self._container(line)
            except InputError as error:
                text = self.tr("Line {line}: {cause}")
                raise InputError(text.format(line=line + 1, cause=translated(error))) from error

    def _container(self, line: int) -> Container:
        number, row, tier, pod, size, kind, kg = (
            self._item(line, c).text().strip() for c in range(7)
        )
        before = self.problem.yard.by_number.get(self._item(line, 0).data(Qt.ItemDataRole.UserRole))
        # What the table does not show, such as dangerous goods, must survive the edit.
        box = replace(
            before or Container(number, self.bay, 0, 0, ""),
            number=number,
            row=self._whole(row),
            tier=self._whole(tier),
            group="",
            pod=pod,
            size=size,
            type=kind,
            weight_kg=self._whole(kg) if kg else None,
        )
        if self._item(line, 7).checkState() != Qt.CheckState.Checked:
            return box
        # A group that was mapped to another spelling keeps it.
        same = before and (before.pod, before.size, before.type) == (pod, size, kind)
        group = (before.group if before and same else "") or (pod + size + kind).upper()
        if not group:
            raise InputError(self.tr("a container for this ship needs its port, size and type"))
        return replace(box, group=group)

    def _whole(self, text: str) -> int:
        if not text.isdecimal() or len(text) > 9:
            raise InputError(self.tr("'{text}' is not a whole number").format(text=text))
        return int(text)

    def _item(self, line: int, column: int) -> QTableWidgetItem:
        item = self.table.item(line, column)
        assert item is not None
        return item

    def _add(self, box: Container) -> None:
        weight = "" if box.weight_kg is None else str(box.weight_kg)
        texts = [box.number, str(box.row), str(box.tier), box.pod, box.size, box.type, weight]
        self._add_line(texts, loaded=bool(box.group))

    def _add_line(self, texts: Sequence[str], *, loaded: bool) -> None:
        cells = [QTableWidgetItem(text) for text in (*texts, "")]
        cells[0].setData(Qt.ItemDataRole.UserRole, texts[0])
        cells[-1].setFlags(cells[-1].flags() & ~Qt.ItemFlag.ItemIsEditable)
        cells[-1].setCheckState(Qt.CheckState.Checked if loaded else Qt.CheckState.Unchecked)
        self.table.insertRow(self.table.rowCount())
        self.table.set_row(self.table.rowCount() - 1, cells)
