"""The field in which a yard bay is chosen."""

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QSpinBox, QWidget

from scload_core.model import MAX_BAYS, Layout, YardBay


class BayField(QWidget):
    """A block and a bay. With a text for `nowhere`, no bay is a choice too."""

    def __init__(self, name: str, layout: Layout, bay: YardBay | None, nowhere: str = "") -> None:
        super().__init__()
        self._layout = layout
        self.block = QComboBox()
        self.block.setAccessibleName(self.tr("{field}: block").format(field=name))
        self.number = QSpinBox(prefix=self.tr("Bay") + " ", minimum=1)
        self.number.setAccessibleName(self.tr("{field}: bay").format(field=name))
        if nowhere:
            self.block.addItem(nowhere)
        for block in dict.fromkeys([*layout.by_name, *([bay.block] if bay else [])]):
            self.block.addItem(block, block)
        if bay:
            self.block.setCurrentIndex(self.block.findData(bay.block))
        self._block_chosen()
        if bay:
            # A bay that lies off the layout is shown as it is, not moved unasked.
            self.number.setMaximum(max(bay.bay, self.number.maximum()))
            self.number.setValue(bay.bay)
        self.block.currentIndexChanged.connect(self._block_chosen)
        self.setFocusProxy(self.block)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.block, 1)
        row.addWidget(self.number)

    @property
    def bay(self) -> YardBay | None:
        block = self.block.currentData()
        return None if block is None else YardBay(block, self.number.value())

    def _block_chosen(self) -> None:
        block = self._layout.by_name.get(self.block.currentData())
        self.number.setEnabled(self.block.currentData() is not None)
        self.number.setMaximum(block.bays if block else MAX_BAYS)
