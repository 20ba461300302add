"""Take machines out of service, and put them back."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from scload_core.editing import set_out_of_service
from scload_core.errors import InputError
from scload_gui.base import wording
from scload_gui.base.document import Document
from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.controls.labels import plain_label, quiet_label


class ServiceDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Machines in Service"))
        self._document, problem = document, document.problem
        self.list = QListWidget()
        self.list.setAccessibleName(self.windowTitle())
        carrier = self.tr("{crane} carrier")
        self._items: dict[str, QListWidgetItem] = {}
        for machine in problem.machines:
            text = carrier.format(crane=machine.crane) if machine.crane else machine.name
            item = self._items[machine.name] = QListWidgetItem(text, self.list)
            out = machine.name in problem.fleet.out
            item.setCheckState(Qt.CheckState.Unchecked if out else Qt.CheckState.Checked)
            if machine.name == document.selection.machine:
                self.list.setCurrentItem(item)
        self.note = plain_label()
        self.buttons = ok_or_cancel(self)
        self._ok = self.buttons.button(QDialogButtonBox.StandardButton.Ok)
        self._ok_text = self._ok.text()
        how = self.tr(
            "Untick a machine to take it out, and tick it to put it back. Mark the moves that are "
            "done first: the next plan gives its other moves to the rest."
        )
        column = QVBoxLayout(self)
        for part in (quiet_label(how), self.list, self.note, self.buttons):
            column.addWidget(part)
        self.list.itemChanged.connect(self._explain)
        self.resize(400, 380)
        self._explain()

    def accept(self) -> None:
        project = self._document.project
        problem = set_out_of_service(project.problem, self._out())
        label = self.tr("Change the machines in service")
        self._document.edit(label, replace(project, problem=problem))
        super().accept()

    def _out(self) -> list[str]:
        unticked = Qt.CheckState.Unchecked
        return [name for name, item in self._items.items() if item.checkState() == unticked]

    def _explain(self) -> None:
        problem, out, refusal = self._document.problem, self._out(), ""
        try:
            set_out_of_service(problem, out)
        except InputError as error:
            refusal = wording.refusal(error)
        pools = bool(out) and not problem.fleet.pool
        offer = self.tr(
            "Without a carrier: {cranes}. The other carriers can serve all cranes as a pool."
        )
        self.note.setText(refusal or (offer.format(cranes=", ".join(out)) if pools else ""))
        self._ok.setText(self.tr("&Pool the Rest") if pools else self._ok_text)
        self._ok.setEnabled(not refusal)
