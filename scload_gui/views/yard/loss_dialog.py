"""Asks what is to become of the things in bays that are about to go."""

from collections.abc import Callable, Collection

from PySide6.QtWidgets import QRadioButton, QWidget

from scload_core.editing import losses
from scload_core.model import Layout, Problem, YardBay
from scload_gui.controls.bay_field import BayField
from scload_gui.controls.labels import plain_label
from scload_gui.views.yard.forms import EditDialog


class LossDialog(EditDialog):
    """`edit` makes the change, given the bay that takes in what stood there, or None."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        problem: Problem,
        bays: Collection[YardBay],
        edit: Callable[[YardBay | None], Problem],
    ) -> None:
        super().__init__(parent, title, problem)
        self._edit = edit
        first, last, lost = min(bays), max(bays), losses(problem, bays)
        heading = (
            self.tr("Bays {first} to {last} go, and with them:")
            if first != last
            else self.tr("Bay {first} goes, and with it:")
        )
        items = (
            (self.tr("Containers: {what}"), lost.containers),
            (self.tr("The start or final position of {what}"), ", ".join(lost.cranes)),
            (self.tr("Pins: {what}"), lost.pins),
            (self.tr("Closures, which end: {what}"), lost.closures),
            (self.tr("Listed distances, which are removed: {what}"), lost.distances),
        )
        lines = [f"• {text.format(what=what)}" for text, what in items if what]
        self.summary = plain_label("\n".join([heading.format(first=first, last=last), *lines]))
        self.form.addRow(self.summary)
        left = Layout(tuple(b for b in problem.layout.blocks if YardBay(b.name, 1) not in bays))
        nearest = first._replace(bay=first.bay - 1) if first.bay > 1 else None
        self.target = BayField(self.tr("Move them to"), left, nearest)
        self.keep = QRadioButton(self.tr("&Move them to"))
        self.remove = QRadioButton(self.tr("&Remove them"))
        self.form.addRow(self.keep, self.target)
        self.form.addRow(self.remove)
        self.keep.toggled.connect(self.target.setEnabled)
        movable = bool(left.blocks and (lost.containers or lost.cranes or lost.pins))
        self.form.setRowVisible(self.target, movable)
        (self.keep if movable else self.remove).setChecked(True)

    def edited(self) -> Problem:
        return self._edit(self.target.bay if self.keep.isChecked() else None)
