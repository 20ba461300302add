"""Moves some of a bay's stock, or one container, to another bay."""

from PySide6.QtWidgets import QComboBox, QSpinBox, QWidget

from scload_core.editing import move_containers, move_stock
from scload_core.model import Container, Problem, YardBay
from scload_gui.controls.bay_field import BayField
from scload_gui.views.yard.forms import EditDialog


class MoveDialog(EditDialog):
    """`first` is the group, or the container's number, that is offered first."""

    def __init__(
        self, parent: QWidget, problem: Problem, origin: YardBay, target: YardBay, first: str
    ) -> None:
        super().__init__(parent, "", problem)
        self.setWindowTitle(self.tr("Move stock from {bay}").format(bay=origin))
        self._origin = origin
        stock = problem.yard.stock
        groups = sorted(group for bay, group in stock if bay == origin)
        boxes = sorted(
            (b for b in problem.yard.containers if b.bay == origin), key=lambda b: b.slot
        )
        self._choices: list[str | Container] = [*groups, *boxes]
        self.what, self.quantity = QComboBox(), QSpinBox(minimum=1)
        for group in groups:
            self.what.addItem(f"{group} × {stock[origin, group]}", group)
        for box in boxes:
            self.what.addItem(f"{box.number}, {box.slot} {box.group}", box.number)
        self.what.setCurrentIndex(max(0, self.what.findData(first)))
        self.what.currentIndexChanged.connect(self._offer_all)
        self._offer_all()
        self.target = BayField(self.tr("To bay"), problem.layout, target)
        self.form.addRow(self.tr("&What"), self.what)
        self.form.addRow(self.tr("&How many"), self.quantity)
        self.form.addRow(self.tr("&To bay"), self.target)

    def edited(self) -> Problem:
        choice, target = self._choices[self.what.currentIndex()], self.target.bay or self._origin
        if isinstance(choice, Container):
            return move_containers(self.problem, [choice.number], target)
        return move_stock(self.problem, self._origin, target, choice, self.quantity.value())

    def _offer_all(self) -> None:
        choice = self._choices[self.what.currentIndex()]
        most = 1 if isinstance(choice, Container) else self.problem.yard.stock[self._origin, choice]
        self.quantity.setMaximum(most)
        self.quantity.setValue(most)
