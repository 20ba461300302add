"""A block's name, place and size."""

from PySide6.QtWidgets import QLineEdit, QSpinBox, QWidget

from scload_core.editing import add_block, change_block
from scload_core.model import MAX_BAYS, MAX_METRES, Block, Problem
from scload_gui.controls.number_field import NumberField
from scload_gui.views.yard.forms import EditDialog


class BlockDialog(EditDialog):
    """Changes the block if the layout has it, and else adds it."""

    def __init__(self, parent: QWidget, problem: Problem, block: Block) -> None:
        super().__init__(parent, "", problem)
        self._old = problem.layout.by_name.get(block.name)
        self.setWindowTitle(self.tr("Edit block") if self._old else self.tr("Add block"))
        self.name = QLineEdit(block.name)
        self.name.selectAll()
        self.bays = QSpinBox(minimum=1, maximum=MAX_BAYS)
        self.bays.setValue(block.bays)
        self.pitch = NumberField(block.bay_pitch, 0.01, 1000, "m", decimals=2)
        self.along = NumberField(block.x, -MAX_METRES, MAX_METRES, "m", decimals=2)
        self.across = NumberField(block.y, -MAX_METRES, MAX_METRES, "m", decimals=2)
        self.form.addRow(self.tr("&Name"), self.name)
        self.form.addRow(self.tr("&Bays"), self.bays)
        self.form.addRow(self.tr("&From bay to bay"), self.pitch)
        self.form.addRow(self.tr("&x, along the aisles"), self.along)
        self.form.addRow(self.tr("&y, across the aisles"), self.across)

    def block(self) -> Block:
        place = self.along.number(), self.across.number()
        return Block(self.name.text().strip(), *place, self.bays.value(), self.pitch.number())

    def edited(self) -> Problem:
        if self._old:
            return change_block(self.problem, self._old.name, self.block())
        return add_block(self.problem, self.block())
