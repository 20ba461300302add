"""The commands that preview, print and export the sheets."""

import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, QStandardPaths
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QMessageBox, QWidget

from scload_core.editing import is_under_way
from scload_core.errors import InputError
from scload_core.formats import csv_bytes, write_atomically, xlsx_bytes
from scload_core.project import Project
from scload_core.reports import Content, SheetOptions, can_amend
from scload_gui.base.background import OnProgress, with_progress
from scload_gui.base.document import Document
from scload_gui.base.fonts import install_fonts
from scload_gui.base.preferences import preferences
from scload_gui.controls.actions import action
from scload_gui.controls.dialogs import accepted, ask_where_to_save, show_faults
from scload_gui.sheets.paper import remember_paper, usual_paper
from scload_gui.sheets.pdf import pdf_bytes
from scload_gui.sheets.preview import PreviewDialog
from scload_gui.sheets.printer import print_sheets, printer_for
from scload_gui.sheets.vessel_dialog import VesselDialog

_FOLDER_KEY = "sheets/folder"

_Maker = Callable[[Project, SheetOptions, OnProgress], bytes]


class SheetController(QObject):
    """`actions` go in the File menu. They are enabled while there is a plan."""

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self._preview: PreviewDialog | None = None
        self.preview_action = action(
            window, self.tr("Print Pre&view…"), self.preview, "Ctrl+Shift+P"
        )
        self.print_action = action(window, self.tr("&Print…"), self.print, "Ctrl+P", "print")
        self.pdf_action = action(window, self.tr("Export P&DF…"), self.export_pdf, "Ctrl+E", "pdf")
        self.xlsx_action = action(window, self.tr("Export &xlsx…"), self.export_xlsx)
        self.csv_action = action(window, self.tr("Export &CSV…"), self.export_csv)
        self._outputs = self.print_action, self.pdf_action, self.xlsx_action, self.csv_action
        self.amend_action = action(window, self.tr("Print A&mendment…"), self.preview_amendment)
        self.actions = [self.preview_action, *self._outputs, self.amend_action]
        document.amendment_requested.connect(self.preview_amendment)
        document.changed.connect(self._enable)
        self._enable()

    def preview(self) -> None:
        self._show_preview(amendment=False)

    def preview_amendment(self) -> None:
        self._show_preview(amendment=True)

    def _show_preview(self, *, amendment: bool) -> None:
        if not self._name_the_vessel():
            return
        install_fonts()
        # The CSV table is the whole plan.
        outputs = [out for out in self._outputs if not (amendment and out is self.csv_action)]
        dialog = PreviewDialog(
            self._window, self._document.project, usual_paper(), outputs, amendment=amendment
        )
        dialog.paper_chosen.connect(remember_paper)
        # A search may end while the preview is open; its pages would then not be those printed.
        self._document.changed.connect(dialog.reject)
        self._preview = dialog
        try:
            if dialog.refresh():
                dialog.exec()
        finally:
            self._preview = None
            dialog.deleteLater()

    def print(self) -> None:
        if not (self._confirm_out_of_date() and self._name_the_vessel()):
            return
        content, parent = Content(self._document.project, self._options()), self._parent()
        install_fonts()
        printer = printer_for(content, self._file_stem())
        if not accepted(QPrintDialog(printer, parent)):
            return
        try:
            label = self.tr("Printing…")
            if with_progress(parent, label, lambda report: print_sheets(printer, content, report)):
                self._note_handed_out(content, all_pages=printer.pageRanges().isEmpty())
                self._document.notice.emit(self.tr("The sheets have been sent to the printer."))
        except InputError as error:
            show_faults(parent, self.tr("The sheets could not be printed."), [error])

    def export_pdf(self) -> None:
        install_fonts()
        self._export("pdf", self.tr("PDF files"), pdf_bytes)

    def export_xlsx(self) -> None:
        kind = self.tr("Excel workbooks")
        self._export("xlsx", kind, lambda project, options, _: xlsx_bytes(project, options))

    def export_csv(self) -> None:
        kind = self.tr("CSV files")
        self._export("csv", kind, lambda project, options, _: csv_bytes(project, options))

    def _export(self, suffix: str, kind: str, make: _Maker) -> None:
        if not (self._confirm_out_of_date() and self._name_the_vessel()):
            return
        project, options, parent = self._document.project, self._options(), self._parent()
        if not (path := self._ask_path(suffix, kind)):
            return
        try:
            label = self.tr("Making the sheets…")
            if data := with_progress(parent, label, lambda report: make(project, options, report)):
                write_atomically(path, data)
                self._note_handed_out(Content(project, options))
                preferences().setValue(_FOLDER_KEY, str(path.parent))
                self._document.notice.emit(self.tr("Exported {file}").format(file=path))
        except InputError as error:
            show_faults(parent, self.tr("The sheets could not be exported."), [error])

    def _note_handed_out(self, content: Content, *, all_pages: bool = True) -> None:
        """Part of the sheets does not replace those that the drivers still hold."""
        baseline = content.project.baseline
        if (all_pages and content.instructs_everyone) or not (baseline and baseline.handed_out):
            self._document.note_handed_out(content.result)

    def _name_the_vessel(self) -> bool:
        """Ask for a missing name, unless the preview has just done so. False if cancelled."""
        project = self._document.project
        if project.vessel or self._preview:
            return True
        dialog = VesselDialog(self._window, project.voyage)
        if not accepted(dialog):
            return False
        # A search may have ended while the dialog was open.
        named = replace(
            self._document.project, vessel=dialog.vessel_name, voyage=dialog.voyage_name
        )
        self._document.edit(self.tr("Name the vessel"), named)
        return True

    def _confirm_out_of_date(self) -> bool:
        """Ask before an out-of-date plan goes out to the yard."""
        if not self._document.project.out_of_date:
            return True
        box = QMessageBox(self._parent())
        box.setIcon(QMessageBox.Icon.Warning)
        box.setWindowTitle(self.tr("The plan is out of date"))
        box.setText(self.tr("The project has been edited since this plan was made."))
        box.setInformativeText(self.tr("Sheets of the old plan will be marked as out of date."))
        replan = box.addButton(
            self.tr("&Repair") if is_under_way(self._document.project) else self.tr("&Plan Again"),
            QMessageBox.ButtonRole.AcceptRole,
        )
        anyway = box.addButton(self.tr("&Use the Old Plan"), QMessageBox.ButtonRole.DestructiveRole)
        box.addButton(QMessageBox.StandardButton.Cancel)
        box.setDefaultButton(replan)
        box.exec()
        box.deleteLater()
        if box.clickedButton() is replan:
            if self._preview:
                self._preview.reject()
            self._document.plan_requested.emit()
        return box.clickedButton() is anyway

    def _ask_path(self, suffix: str, kind: str) -> Path | None:
        documents = QStandardPaths.writableLocation(
            QStandardPaths.StandardLocation.DocumentsLocation
        )
        beside_project = self._document.path.parent if self._document.path else documents
        folder = Path(str(preferences().value(_FOLDER_KEY) or beside_project))
        proposed = folder / f"{self._file_stem()}.{suffix}"
        return ask_where_to_save(self._parent(), self.tr("Export the Sheets"), proposed, kind)

    def _file_stem(self) -> str:
        project, path = self._document.project, self._document.path
        call = f"{project.vessel} {project.voyage}".strip() or (path.stem if path else "scload")
        revision = project.result.revision if project.result else 0
        holder = self._options().crane or self._options().machine or ""
        name = f"{call[:50]} {holder[:20]} r{revision}"
        if self._options().amendment:
            name += " amendment"
        return "-".join(re.findall(r"\w+", name))

    def _options(self) -> SheetOptions:
        return self._preview.options if self._preview else SheetOptions(paper=usual_paper())

    def _parent(self) -> QWidget:
        return self._preview or self._window

    def _enable(self) -> None:
        for command in self.actions:
            command.setEnabled(self._document.result is not None)
        self.amend_action.setEnabled(can_amend(self._document.project))
