"""The row that says what the plan's cargo needs of the planner and the ship."""

from dataclasses import replace

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPlainTextEdit, QVBoxLayout, QWidget

from scload_core.editing import close_stacks, enforce_cargo_rules
from scload_core.rules import CargoFindings, cells_on_air
from scload_gui.base import wording
from scload_gui.base.document import Document
from scload_gui.base.theme import Tone
from scload_gui.controls.actions import action
from scload_gui.controls.banner import Banner
from scload_gui.controls.dialogs import accepted


class CargoNotice(QWidget):
    """Hidden unless the plan has exceptions, cells to approve, or cargo that was not checked."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._findings = document, CargoFindings()
        self.list_all = action(self, self.tr("Show List…"), self._list)
        self.enforce = action(self, self.tr("Use Cargo Rules"), self._enforce)
        self.enforce.setToolTip(
            self.tr("Hold the next plan to the rules. Import the files again for their details")
        )
        self.close_up = action(self, self.tr("Close Up"), self._close_up)
        self.close_up.setToolTip(
            self.tr("Lower the containers over empty cells. Those that cannot move are left out")
        )
        self.banner = Banner(Tone.WARNING, [self.list_all, self.close_up, self.enforce])
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.banner)
        self.hide()

    def refresh(self) -> None:
        result = self._document.result
        self._findings = findings = result.evaluation.findings if result else CargoFindings()
        # The work schedule may have gained gaps since the plan was made.
        on_air = tuple(cells_on_air(self._document.problem).items())
        if on_air:
            self._findings = findings = replace(findings, on_air=on_air)
        self.close_up.setEnabled(bool(on_air))
        headings = [f"{wording.translated(heading)}." for heading, _ in findings.sections()]
        self.list_all.setEnabled(bool(headings))
        self.enforce.setEnabled(not self._document.problem.cargo_rules.enforced)
        self.banner.say(" ".join([*headings, *map(wording.translated, findings.caveats)]))
        self.setVisible(bool(findings))

    def _close_up(self) -> None:
        project = replace(self._document.project, problem=close_stacks(self._document.problem))
        self._document.edit(self.tr("Close up stacks"), project)

    def _enforce(self) -> None:
        project = enforce_cargo_rules(self._document.project)
        self._document.edit(self.tr("Use cargo rules"), project)

    def _list(self) -> None:
        parts = [wording.translated(caveat) for caveat in self._findings.caveats]
        for heading, texts in self._findings.sections():
            lines = (f"    {wording.translated(text)}" for text in texts)
            parts.append("\n".join([wording.translated(heading), *lines]))
        dialog = QDialog(self)
        dialog.setWindowTitle(self.tr("Cargo Exceptions and Approvals"))
        text = QPlainTextEdit("\n\n".join(parts), readOnly=True)
        text.setAccessibleName(dialog.windowTitle())
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(dialog.reject)
        column = QVBoxLayout(dialog)
        column.addWidget(text)
        column.addWidget(close)
        dialog.resize(820, 480)
        accepted(dialog)
