"""Taking a drop into the document as one undo step, and telling what came of it."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from scload_core.errors import InputError
from scload_core.intake import (
    Intake,
    apply,
    map_groups,
    remembered_terminal,
    standing_notes,
    unmatched_groups,
    with_terminal_fleet,
)
from scload_core.language import translated
from scload_core.project import Project
from scload_gui.base.background import in_background
from scload_gui.base.document import Document
from scload_gui.base.error_log import log
from scload_gui.controls.dialogs import accepted
from scload_gui.files.batch import Batch
from scload_gui.files.groups_dialog import GroupsDialog
from scload_gui.files.messages import show_failure
from scload_gui.files.report import ReportDialog
from scload_gui.files.report_log import ReportLog


class Importer(QObject):
    report_changed = Signal(bool)

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self._base = document.project
        self._report = ReportLog()
        self._report_dialog: ReportDialog | None = None
        document.opened.connect(self._forget)

    def take(self, batch: Batch) -> None:
        before = self._document.project
        batch.ask_choices(before)
        notes: tuple[str, ...] = ()
        try:
            if batch.imports:
                notes = self._merge(batch)
        except InputError as error:
            batch.refused.append(translated(error))
        self._add_to_report(batch, notes, before)

    def map_groups(self) -> None:
        document = self._document
        if not unmatched_groups(document.problem):
            document.notice.emit(self.tr("No group is unmatched."))
        elif accepted(dialog := GroupsDialog(self._window, document.problem)):
            document.edit(self.tr("Map groups"), map_groups(document.project, dialog.names()))

    def show_report(self) -> None:
        self._close_report()
        project = self._document.project
        text = self._report.text(project)
        self._report_dialog = ReportDialog(
            self._window, text, self._report.text(project, in_full=True)
        )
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
        if self._base == Project():  # the first files of a call that did not come from File > New
            with suppress(InputError):  # `_intake` has reported it
                project = replace(project, problem=with_terminal_fleet(project.problem))
        sources = ", ".join(item.source for item in batch.imports)
        self._document.edit(self.tr("Import"), project)
        self._document.notice.emit(self.tr("Imported {names}").format(names=sources))
        return intake.events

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

    def _add_to_report(self, batch: Batch, events: tuple[str, ...], before: Project) -> None:
        project, refused = self._document.project, list(dict.fromkeys(batch.refused))
        self._report.add(batch.imports, events, refused)
        self.report_changed.emit(bool(self._report.text(project)))
        news = [
            *(f"{i.source}: {line}" for i in batch.imports for line in i.warnings + i.left_out),
            *events,
        ]
        if batch.imports:
            news += sorted(set(standing_notes(project)) - set(standing_notes(before)))
        if refused or news:
            log("\n".join(refused + news))
        if news or (self._report_dialog and self._report.text(project)):
            self.show_report()
        else:
            self._close_report()
        if refused and not news:
            show_failure(self._window, self.tr("Not Opened"), "\n\n".join(refused))

    def _close_report(self) -> None:
        if self._report_dialog:
            self._report_dialog.close()

    def _report_closed(self) -> None:
        self._report_dialog = None

    def _forget(self) -> None:
        self._report = ReportLog()
        self._close_report()
        self.report_changed.emit(False)
