"""Ask the planner about special cargo of which the cells say nothing."""

from dataclasses import replace

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from scload_core.editing import hold_undecided, let_scload_place, place_by_hand
from scload_core.model import Problem
from scload_core.rules import undecided_containers
from scload_gui.base.document import Document
from scload_gui.controls.dialogs import accepted
from scload_gui.shell.placing_dialog import PlacingDialog


class SpecialCargoQuestion(QObject):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._parent = document, parent

    def ask(self) -> bool:
        """Ask until every container is decided. False if the planner cancels."""
        while undecided := undecided_containers(self._document.problem):
            if (problem := self._decided(len(undecided))) is None:
                return False
            project = replace(self._document.project, problem=problem)
            self._document.edit(self.tr("Decide on special cargo"), project)
        return True

    def _decided(self, count: int) -> Problem | None:
        box = QMessageBox(self._parent)
        box.setIcon(QMessageBox.Icon.Warning)
        box.setWindowTitle(self.tr("Special Cargo"))
        box.setTextFormat(Qt.TextFormat.PlainText)
        text = self.tr(
            "The yard has dangerous, oversize or bundled cargo, and the load list does not say "
            "where it goes.\n\nContainers to decide on: {count}"
        )
        box.setText(text.format(count=f"{count:,}"))
        box.setInformativeText(
            self.tr(
                "scload does not check IMDG segregation. Whether you or scload choose the cells, "
                "each is listed as needing the ship's approval."
            )
        )
        role = QMessageBox.ButtonRole.AcceptRole
        by_hand = box.addButton(self.tr("&Place by Hand…"), role)
        hold = box.addButton(self.tr("&Hold Them"), role)
        leave = box.addButton(self.tr("&Let scload Place Them"), role)
        box.addButton(QMessageBox.StandardButton.Cancel)
        box.setDefaultButton(by_hand)
        box.exec()
        box.deleteLater()
        if box.clickedButton() is by_hand:
            dialog = PlacingDialog(self._document.problem, self._parent)
            places = dialog.places if accepted(dialog) else {}
            return place_by_hand(self._document.problem, places)
        if box.clickedButton() is hold:
            return hold_undecided(self._document.problem)
        return let_scload_place(self._document.problem) if box.clickedButton() is leave else None
