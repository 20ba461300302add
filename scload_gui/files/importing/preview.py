"""The table's first rows, each column with its role and each row with its outcome."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QTableWidgetItem, QWidget

from scload_core.formats.tables import Reading, Row
from scload_gui.base.theme import Tone
from scload_gui.base.wording import translated
from scload_gui.controls.table import Table, cell
from scload_gui.files.importing import words

_MAX_ROWS = 60
_MAX_COLUMNS = 150
_MAX_TEXT_LENGTH = 80
_MAX_COLUMN_WIDTH = 380


class Chooser(QComboBox):
    """A drop-down list that leaves the wheel to whatever scrolls around it."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMaxVisibleItems(24)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class Preview(Table):
    """The first row holds the role choosers, and the first column the outcomes."""

    role_chosen = Signal(str, str)
    """The column's heading and its new role, which is empty for none."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Preview of the rows"))
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setMaximumSectionSize(_MAX_COLUMN_WIDTH)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.choosers: dict[str, Chooser] = {}
        self._built_for: tuple[object, ...] = ()

    def show_reading(self, reading: Reading) -> None:
        if reading.table is None:
            self._build({}, ())
            self.setRowCount(0)
            return
        roles = {
            reading.table.index_of(heading): key.partition("#")[0]
            for key, heading in {**(reading.choices.columns or {}), **reading.further}.items()
        }
        shown = {
            index: heading
            for index, heading in enumerate(reading.table.headings)
            if index < _MAX_COLUMNS or index in roles
        }
        self._build(shown, reading.roles)
        for index, heading in shown.items():
            if chooser := self.choosers.get(heading):
                chooser.setCurrentIndex(max(chooser.findData(roles.get(index, "")), 0))
        self._fill(reading, _rows_to_show(reading), list(shown), set(roles))

    def _build(self, shown: dict[int, str], roles: tuple[str, ...]) -> None:
        """Keeps the choosers if the columns are the same, so that the focus is not lost."""
        if self._built_for == (shown, roles):
            return
        self._built_for, self.choosers = (shown, roles), {}
        self.setRowCount(0)
        self.setRowCount(1)
        self.set_headings([self.tr("Read as"), *(h[:_MAX_TEXT_LENGTH] for h in shown.values())])
        self.setRowHidden(0, not roles)
        titles = words.role_titles()
        previous: QWidget = self
        for column, heading in enumerate(shown.values() if roles else (), start=1):
            chooser = self.choosers[heading] = Chooser()
            chooser.setAccessibleName(self.tr("Meaning of column {name}").format(name=heading))
            chooser.addItem(self.tr("(not used)"), "")
            for role in roles:
                chooser.addItem(titles[role], role)
            chooser.activated.connect(self._choose)
            self.setCellWidget(0, column, chooser)
            self.setRowHeight(0, chooser.sizeHint().height())
            QWidget.setTabOrder(previous, chooser)
            previous = chooser

    def _choose(self) -> None:
        for heading, chooser in self.choosers.items():
            if chooser is self.sender():
                self.role_chosen.emit(heading, chooser.currentData())

    def _fill(
        self, reading: Reading, rows: list[Row], indices: list[int], used: set[int | None]
    ) -> None:
        self.setRowCount(len(rows) + 1)
        self.setVerticalHeaderLabels(["", *(str(row.number) for row in rows)])
        last = rows[-1].number if rows else 0
        titles = words.cause_titles()
        causes = {out.row: titles[out.cause] for out in reading.left_out if out.row <= last}
        faded = self.palette().placeholderText()
        for line, (number, cells) in enumerate(rows, start=1):
            items = [self._outcome(reading, number, causes.get(number))]
            for index in indices:
                items.append(cell(cells[index][:_MAX_TEXT_LENGTH] if index < len(cells) else ""))
                if number in causes or (used and index not in used):
                    items[-1].setForeground(faded)
            self.set_row(line, items)
            if reading.error and reading.error.row == number:
                self.scrollToItem(items[0])
        self.resizeColumnsToContents()

    def _outcome(self, reading: Reading, number: int, cause: str | None) -> QTableWidgetItem:
        if reading.error and reading.error.row == number:
            return cell(
                self.tr("Cannot be read"), tone=Tone.FAULT, tip=translated(reading.error.cause)
            )
        if cause:
            return cell(cause, tone=Tone.WARNING)
        text = words.describe(reading.made[number]) if number in reading.made else ""
        item = cell(text, tip=text)
        item.setBackground(Tone.NOTE.wash)
        return item


def _rows_to_show(reading: Reading) -> list[Row]:
    """The first rows; and from further down the faulty one, and a few of each outcome."""
    examples: dict[object, list[int]] = {
        "": [n for n, _ in zip(reading.made, range(5), strict=False)]
    }
    for out in reading.left_out:
        examples.setdefault(out.cause, []).append(out.row)
    wanted = {number for numbers in examples.values() for number in numbers[:5]}
    wanted.add((reading.error and reading.error.row) or 0)
    rows = reading.table.rows if reading.table else ()
    return [*rows[:_MAX_ROWS], *(row for row in rows[_MAX_ROWS:] if row.number in wanted)]
