"""The choices beside the preview. Each shows what was guessed until the planner changes it."""

from collections import Counter
from collections.abc import Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QListWidget,
    QListWidgetItem,
    QSpinBox,
    QWidget,
)

from scload_core.formats.tables import (
    ALL_PORTS,
    ALL_VESSELS,
    ENCODINGS,
    PATTERNS,
    AmbiguousError,
    Reading,
    RowFilter,
    example_of,
)
from scload_gui.files.importing import words
from scload_gui.files.importing.preview import Chooser

_MAX_VALUES = 200
_VALUE = Qt.ItemDataRole.UserRole


class Options(QWidget):
    chosen = Signal(str, object)
    """A field of Choices, and its new value."""

    def __init__(self) -> None:
        super().__init__()
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 6, 0)
        self.choosers: dict[str, Chooser] = {}
        self.header_row = QSpinBox(minimum=0, maximum=9999)
        self.filter_values = QListWidget()
        self.skip_faulty = QCheckBox(self.tr("&Leave out rows that cannot be read"))
        self._reading: Reading | None = None

        self._add("form", self.tr("&Content"))
        self._add("sheet", self.tr("&Sheet"))
        self._add("vessel", self.tr("&Vessel"))
        self._add("port", self.tr("Load po&rt"))
        self._add("position_pattern", self.tr("P&ositions"))
        self._add("weight_unit", self.tr("&Weights in"))
        self._add("row_filter", self.tr("&Keep rows by"))
        self._form.addRow("", self.filter_values)
        self._form.addRow(self.tr("&Headings in row"), self.header_row)
        self._add("encoding", self.tr("&Encoding"))
        self._add("decimal_mark", self.tr("&Decimal mark"))
        self._form.addRow(self.skip_faulty)

        patterns = self.choosers["position_pattern"]
        patterns.setEditable(True)
        patterns.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        patterns.setCompleter(None)  # type: ignore[arg-type]
        patterns.setToolTip(self.tr("B is the block, Y the bay, R the row and T the tier."))
        if typed := patterns.lineEdit():
            typed.textEdited.connect(self._type_pattern)
        self.header_row.setKeyboardTracking(False)
        self.header_row.setSpecialValueText(self.tr("none"))
        self.header_row.valueChanged.connect(lambda row: self.chosen.emit("header_row", row))
        self.filter_values.setAccessibleName(self.tr("Values of the rows to keep"))
        self.filter_values.setFixedHeight(self.fontMetrics().height() * 4)
        self.filter_values.setSizePolicy(patterns.sizePolicy())
        self.filter_values.setMinimumWidth(patterns.minimumSizeHint().width())
        self.filter_values.itemChanged.connect(self._filter_changed)
        self.skip_faulty.clicked.connect(lambda on: self.chosen.emit("skip_faulty_rows", on))

    def _add(self, choice: str, label: str) -> None:
        chooser = self.choosers[choice] = Chooser()
        chooser.setObjectName(choice)
        chooser.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        chooser.setMinimumContentsLength(16)
        chooser.activated.connect(self._pick)
        self._form.addRow(label, chooser)

    def show_reading(self, reading: Reading) -> None:
        self._reading = reading
        choices, columns = reading.choices, reading.choices.columns or {}
        self.blockSignals(True)
        self._fill_chooser("form", words.form_titles(), choices.form)
        sheets = {name: name for name in reading.sheets}
        self._fill_chooser("sheet", sheets, choices.sheet, shown=len(sheets) > 1)
        vessels = {**{name: name for name in reading.vessels}, ALL_VESSELS: self.tr("All vessels")}
        self._fill_chooser("vessel", vessels, choices.vessel, shown=bool(reading.vessels))
        ports = {**{name: name for name in reading.ports}, ALL_PORTS: self.tr("All ports")}
        self._fill_chooser("port", ports, choices.port, shown=len(reading.ports) > 1)
        patterns = {pattern: f"{pattern}  ({example_of(pattern)})" for pattern in PATTERNS}
        self._fill_chooser(
            "position_pattern", patterns, choices.position_pattern, shown="position" in columns
        )
        units = {"kg": self.tr("kilograms"), "t": self.tr("tonnes"), "lb": self.tr("pounds")}
        weighed = bool(columns.keys() & {"weight", "vgm"})
        self._fill_chooser("weight_unit", units, choices.weight_unit, shown=weighed)
        self._fill_chooser(
            "encoding", self._encodings(), choices.encoding, shown=bool(choices.encoding)
        )
        marks = {".": self.tr("Point: 1,234.5"), ",": self.tr("Comma: 1.234,5")}
        self._fill_chooser(
            "decimal_mark", marks, choices.decimal_mark, shown=bool(choices.decimal_mark)
        )
        self._show_filter(reading)
        self.header_row.setValue(choices.header_row or 0)
        self.skip_faulty.setChecked(choices.skip_faulty_rows)
        self.blockSignals(False)

    def _encodings(self) -> dict[str, str]:
        scripts = {
            "cp949": self.tr("Korean (CP949)"),
            "gb18030": self.tr("Chinese (GB18030)"),
            "cp1252": self.tr("Western (CP1252)"),
            "cp1250": self.tr("Central European (CP1250)"),
            "cp1251": self.tr("Cyrillic (CP1251)"),
            "cp932": self.tr("Japanese (CP932)"),
        }
        return {name: name.upper() for name in ENCODINGS} | scripts

    def _fill_chooser(
        self, choice: str, titles: Mapping[str, str], value: str | None, *, shown: bool = True
    ) -> None:
        """A choice that the file leaves open is shown empty, so that it has to be made."""
        error = self._reading and self._reading.error
        is_open = isinstance(error, AmbiguousError) and error.choice == choice
        chooser = self.choosers[choice]
        self._form.setRowVisible(chooser, shown or is_open)
        if chooser.isEditable() and chooser.count() and chooser.currentText().upper() == value:
            return  # the planner is typing it
        chooser.clear()
        chooser.setPlaceholderText(self.tr("Choose…") if is_open else "")
        if value and value not in titles:
            chooser.addItem(value, value)
        for key, title in titles.items():
            chooser.addItem(title, key)
        chooser.setCurrentIndex(-1 if is_open or value is None else chooser.findData(value))

    def _show_filter(self, reading: Reading) -> None:
        kept, table = reading.choices.row_filter or RowFilter(), reading.table
        index = table.index_of(kept.heading) if table and kept.heading else None
        headings = {"": self.tr("(keep all)"), **{h: h for h in (table.headings if table else ())}}
        self._fill_chooser("row_filter", headings, kept.heading)
        self._form.setRowVisible(self.filter_values, index is not None)
        current = self.filter_values.currentRow()
        self.filter_values.clear()
        ticked = {value.casefold() for value in kept.values}
        for value, count in self._values(kept.heading).most_common(_MAX_VALUES):
            label = value or self.tr("(empty)")
            item = QListWidgetItem(f"{label}  ({count:,})")
            item.setData(_VALUE, value)
            on = value.casefold() in ticked
            item.setCheckState(Qt.CheckState.Checked if on else Qt.CheckState.Unchecked)
            self.filter_values.addItem(item)
        self.filter_values.setCurrentRow(current)

    def _values(self, heading: str) -> Counter[str]:
        table = self._reading.table if self._reading else None
        return table.value_counts(heading) if table else Counter()

    def _pick(self) -> None:
        chooser = self.choosers[choice := self.sender().objectName()]
        value = chooser.currentData()
        if choice == "row_filter":
            common = self._values(value).most_common(_MAX_VALUES)
            value = RowFilter(value, tuple(text for text, _ in common))
        self.chosen.emit(choice, value)

    def _type_pattern(self, text: str) -> None:
        if text.strip():
            self.chosen.emit("position_pattern", text.split()[0].upper())

    def _filter_changed(self) -> None:
        items = map(self.filter_values.item, range(self.filter_values.count()))
        values = (it.data(_VALUE) for it in items if it.checkState() == Qt.CheckState.Checked)
        heading = self.choosers["row_filter"].currentData()
        self.chosen.emit("row_filter", RowFilter(heading, tuple(values)))
