"""Taking a drop into the document as one undo step, and telling what came of it."""

from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from scload_core.errors import InputError
from scload_core.formats import Imported
from scload_core.intake import Intake, apply, map_groups, remembered_terminal, unmatched_groups
from scload_core.language import translated
from scload_gui.base.background import in_background
from scload_gui.base.document import Document
from scload_gui.base.error_log import log
from scload_gui.controls.dialogs import accepted
from scload_gui.files.batch import Batch
from scload_gui.files.groups_dialog import GroupsDialog
from scload_gui.files.messages import show_failure
from scload_gui.files.report import ReportDialog


class Importer(QObject):
    report_changed = Signal(bool)

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self._base = document.project
        self._report: list[str] = []
        self._report_dialog: ReportDialog | None = None
        document.opened.connect(self._forget)

    def take(self, batch: Batch) -> None:
        batch.ask_choices(self._document.problem)
        notes: tuple[str, ...] = ()
        try:
            if batch.imports:
                notes = self._merge(batch)
        except InputError as error:
            batch.refused.append(translated(error))
        self._add_to_report(batch, notes)

    def map_groups(self) -> None:
        document = self._document
        if not unmatched_groups(document.problem):
            document.notice.emit(self.tr("No group is unmatched."))
        elif accepted(dialog := GroupsDialog(self._window, document.problem)):
            document.edit(self.tr("Map groups"), map_groups(document.project, dialog.names()))

    def show_report(self) -> None:
        self._close_report()
        self._report_dialog = ReportDialog(self._window, "\n\n".join(self._report))
        self._report_dialog.finished.connect(self._report_closed)
        self._report_dialog.show()

    def _merge(self, batch: Batch) -> tuple[str, ...]:
        intake = self._intake(batch)
        if intake.changes is not None:
            from scload_gui.files.fresh_yard import confirm_fresh_yard

            if not confirm_fresh_yard(self._window, intake.changes):
                batch.imports.clear()
                return ()
        names = self._mapping(intake)
        if self._base is not self._document.project:  # a search has ended meanwhile
            intake = self._intake(batch)
        project = map_groups(intake.project, names) if names else intake.project
        sources = ", ".join(item.source for item in batch.imports)
        self._document.edit(self.tr("Import"), project)
        self._document.notice.emit(self.tr("Imported {names}").format(names=sources))
        return intake.notes

    def _intake(self, batch: Batch) -> Intake:
        try:
            terminal = remembered_terminal()
        except InputError as error:
            terminal = None
            batch.refused.append(translated(error))
        while True:
            self._base = self._document.project
            work = partial(
                apply,
                self._base,
                batch.imports,
                cranes=batch.cranes,
                keep_named=batch.keep_named,
                propose=batch.propose,
                terminal=terminal,
            )
            intake = in_background(self._window, self.tr("Importing…"), work)
            if self._base is self._document.project:
                return intake

    def _mapping(self, intake: Intake) -> dict[str, str]:
        """Ask at once only if this drop has left a group unmatched that has a likely match."""
        known = unmatched_groups(self._document.problem)
        problem = intake.project.problem
        if any(item.suggestion and item not in known for item in unmatched_groups(problem)):
            dialog = GroupsDialog(self._window, problem)
            return dialog.names() if accepted(dialog) else {}
        return {}

    def _add_to_report(self, batch: Batch, notes: tuple[str, ...]) -> None:
        refused = list(dict.fromkeys(batch.refused))
        # The rows come last, since hundreds of them would hide the rest.
        warnings = [
            *map(self._warnings, batch.imports),
            *map(translated, notes),
            *map(self._left_out, batch.imports),
        ]
        warnings = list(filter(None, warnings))
        entries = [
            self.tr("Not opened: {cause}").format(cause=cause) for cause in refused
        ] + warnings
        if not entries:
            return
        self._report[:0] = entries
        self.report_changed.emit(True)
        log("\n".join(entries))
        if warnings:
            self.show_report()
        else:
            show_failure(self._window, self.tr("Not Opened"), "\n\n".join(refused))

    def _warnings(self, item: Imported) -> str:
        lines = list(map(translated, item.warnings))
        if item.left_out:
            lines.append(self.tr("Left out: {count} (see below)").format(count=len(item.left_out)))
        return "\n• ".join([item.source, *lines]) if lines else ""

    def _left_out(self, item: Imported) -> str:
        heading = self.tr("Left out of {name}:").format(name=item.source)
        return "\n".join([heading, *map(translated, item.left_out)]) if item.left_out else ""

    def _close_report(self) -> None:
        if self._report_dialog:
            self._report_dialog.close()

    def _report_closed(self) -> None:
        self._report_dialog = None

    def _forget(self) -> None:
        self._report = []
        self._close_report()
        self.report_changed.emit(False)
