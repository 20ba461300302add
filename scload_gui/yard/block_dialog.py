"""A block's name, place and size."""

from PySide6.QtWidgets import QDoubleSpinBox, QLineEdit, QSpinBox, QWidget

from scload_core.editing.blocks import add_block, change_block
from scload_core.model import Block, Problem
from scload_core.model.validation import MOST_BAYS, MOST_METRES
from scload_gui.yard.forms import EditDialog


class _Metres(QDoubleSpinBox):
    """Gives back the exact value that it was given, unless that was changed."""

    def __init__(self, metres: float, low: float, high: float) -> None:
        super().__init__(decimals=3, minimum=low, maximum=high, suffix=" m")
        self.setValue(metres)
        self._given, self._shown = metres, self.value()

    @property
    def metres(self) -> float:
        return self._given if self.value() == self._shown else self.value()


class BlockDialog(EditDialog):
    """Changes the block if the layout has it, and else adds it."""

    def __init__(self, parent: QWidget, problem: Problem, block: Block) -> None:
        super().__init__(parent, "", problem)
        self._old = problem.layout.by_name.get(block.name)
        self.setWindowTitle(self.tr("Edit block") if self._old else self.tr("Add block"))
        self.name = QLineEdit(block.name)
        self.name.selectAll()
        self.bays = QSpinBox(minimum=1, maximum=MOST_BAYS)
        self.bays.setValue(block.bays)
        self.pitch = _Metres(block.bay_pitch, 0.01, 1000)
        self.along = _Metres(block.x, -MOST_METRES, MOST_METRES)
        self.across = _Metres(block.y, -MOST_METRES, MOST_METRES)
        self.form.addRow(self.tr("&Name"), self.name)
        self.form.addRow(self.tr("&Bays"), self.bays)
        self.form.addRow(self.tr("&From bay to bay"), self.pitch)
        self.form.addRow(self.tr("&x, along the aisles"), self.along)
        self.form.addRow(self.tr("&y, across the aisles"), self.across)

    def block(self) -> Block:
        place = self.along.metres, self.across.metres
        return Block(self.name.text().strip(), *place, self.bays.value(), self.pitch.metres)

    def edited(self) -> Problem:
        if self._old:
            return change_block(self.problem, self._old.name, self.block())
        return add_block(self.problem, self.block())
