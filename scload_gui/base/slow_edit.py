"""Edits that take long on a large ship, made off the window's thread."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from scload_core.editing import quay_is_guessed
from scload_core.project import Project
from scload_core.rules import find_faults
from scload_gui.base.background import in_background
from scload_gui.base.document import Document
from scload_gui.base.yardstick_task import is_slow


def edit_in_background(
    document: Document, widget: QWidget, label: str, change: Callable[[Project], Project]
) -> None:
    """As `Document.edit`. It raises what `change` raises."""

    def work() -> Project:
        changed = change(before)
        # These are remembered, so the window's thread need not work them out.
        _ = find_faults(changed.problem), quay_is_guessed(changed.problem)
        if result := changed.result:
            _ = result.evaluation.findings, result.evaluation.moves, result.fingerprint
            if not is_slow(result):
                result.work_out_figures()
        return changed

    while True:
        before = document.project
        after = in_background(widget.window(), f"{label}…", work)
        if document.project is before:  # or else a search has ended meanwhile
            document.edit(label, after)
            return
