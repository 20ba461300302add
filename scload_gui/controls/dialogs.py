"""Short dialogs, which show users' text as plain text."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QInputDialog,
    QMessageBox,
    QWidget,
)

from scload_core.errors import InputError
from scload_gui.base import wording

_MAX_LINES = 10


def ok_or_cancel(dialog: QDialog) -> QDialogButtonBox:
    kinds = QDialogButtonBox.StandardButton
    buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons


def accepted(dialog: QDialog) -> bool:
    """Run the dialog. Its fields can be read until control returns to the event loop."""
    answer = dialog.exec()
    dialog.deleteLater()
    return answer == QDialog.DialogCode.Accepted


def ask_name(parent: QWidget, title: str, label: str, name: str) -> str:
    """The name that the user gives; empty if they give none."""
    text, given = QInputDialog.getText(parent, title, label, text=name)
    return " ".join(text.split()) if given else ""


def ask_where_to_save(parent: QWidget, title: str, proposed: Path, kind: str) -> Path | None:
    """The file that the user names, with the proposed one's suffix if they give none."""
    dialog = QFileDialog(parent, title, str(proposed.parent), f"{kind} (*{proposed.suffix})")
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(proposed.suffix)
    dialog.selectFile(proposed.name)
    return Path(dialog.selectedFiles()[0]) if accepted(dialog) else None


def show_faults(parent: QWidget, title: str, faults: Sequence[str | InputError]) -> None:
    """List the first faults, and all of them under Details. Does not wait for an answer."""
    box = QMessageBox(QMessageBox.Icon.Warning, title, "", QMessageBox.StandardButton.Ok, parent)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setTextFormat(Qt.TextFormat.PlainText)
    texts = [wording.translated(fault) for fault in faults]
    lines = [f"• {text}" for text in texts[:_MAX_LINES]] if len(texts) > 1 else [*texts]
    if len(texts) > _MAX_LINES:
        lines.append("…")
        box.setDetailedText("\n".join(texts))
    box.setText("\n".join([title, "", *lines]))
    box.open()
