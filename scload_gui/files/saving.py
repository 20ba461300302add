"""Saving the project, asking before unsaved work is dropped, and offering lost work back."""

from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMessageBox, QWidget

from scload_core.errors import InputError
from scload_core.formats import SUFFIX, open_project, save_project
from scload_core.language import translated
from scload_core.project import Project
from scload_gui.base.background import in_background
from scload_gui.base.document import Document
from scload_gui.controls.dialogs import ask_where_to_save
from scload_gui.files.autosave import Autosave, RecoveryCopy, abandoned_copies
from scload_gui.files.messages import message_box, show_failure
from scload_gui.files.recent import last_folder, remember_folder, remember_project

_Button, _Role = QMessageBox.StandardButton, QMessageBox.ButtonRole


class ProjectSaver(QObject):
    """Saves one document, and keeps a recovery copy of it."""

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self._discarded: Project | None = None
        self.autosave = Autosave(document, self)

    def save(self) -> bool:
        return self._save_to(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        project = self._document.project
        call = f"{project.vessel} {project.voyage}"
        name = "".join(c for c in call if c.isalnum() or c in " -_").strip() or self.tr("Untitled")
        proposed = self._document.path or last_folder() / f"{name}{SUFFIX}"
        title, kind = self.tr("Save the Project"), self.tr("scload projects")
        path = ask_where_to_save(self._window, title, proposed, kind)
        if path:
            remember_folder(path)
        return path is not None and self._save_to(path)

    def may_drop_work(self) -> bool:
        """True if there is no unsaved work, or the planner has saved it or given it up."""
        if not self._document.modified:
            return True
        text = self.tr("Save the changes to {name}?").format(name=self._name(self._document.path))
        box = message_box(self._window, QMessageBox.Icon.Warning, self.tr("Unsaved Changes"), text)
        box.setStandardButtons(_Button.Save | _Button.Discard | _Button.Cancel)
        box.setDefaultButton(_Button.Save)
        answer = box.exec()
        box.deleteLater()
        if answer == _Button.Discard:
            self._discarded = self._document.project
            return True
        # A search may end during the save, and its plan is unsaved work too.
        return answer == _Button.Save and self.save() and self.may_drop_work()

    def offer_recovery(self) -> bool:
        """Offer the work that crashes have left, until one is taken. False if there is none."""
        copies = abandoned_copies()
        try:
            any(map(self._offer, copies))
        finally:
            for copy in copies:
                copy.release()
        return bool(copies)

    def shutdown(self) -> None:
        self.autosave.stop(keep=self._document.project is not self._discarded)

    def _save_to(self, path: Path) -> bool:
        document, project = self._document, self._document.project
        text = self.tr("Saving {name}…").format(name=path.name)
        try:
            in_background(self._window, text, lambda: save_project(project, path))
        except InputError as error:
            text = self.tr("{cause}\n\nYour work is still here. Use Save As to put it elsewhere.")
            show_failure(self._window, self.tr("Not Saved"), text.format(cause=translated(error)))
            return False
        document.path = path
        if document.project is project:
            document.undo_stack.setClean()
            self.autosave.flush()
        else:  # a search ended meanwhile
            document.undo_stack.resetClean()
        remember_project(path)
        document.notice.emit(self.tr("Saved {name}").format(name=path.name))
        return True

    def _offer(self, copy: RecoveryCopy) -> bool:
        text = self.tr(
            "scload ended before the changes to {name} were saved.\n"
            "A copy from {time} was kept. Recover it?"
        ).format(name=self._name(copy.origin), time=f"{copy.written:%Y-%m-%d %H:%M}")
        box = message_box(self._window, QMessageBox.Icon.Question, self.tr("Recover Work"), text)
        recover = box.addButton(self.tr("&Recover"), _Role.AcceptRole)
        discard = box.addButton(self.tr("&Discard the Copy"), _Role.DestructiveRole)
        box.setEscapeButton(box.addButton(self.tr("&Not Now"), _Role.RejectRole))
        box.setDefaultButton(recover)
        box.exec()
        box.deleteLater()
        if box.clickedButton() is discard:
            copy.discard()
        return box.clickedButton() is recover and self._recover(copy)

    def _recover(self, copy: RecoveryCopy) -> bool:
        try:
            text = self.tr("Recovering…")
            project = in_background(self._window, text, lambda: open_project(copy.path))
        except InputError as error:
            text = self.tr("{cause}\n\nThe copy is left in {folder}.")
            text = text.format(cause=translated(error), folder=copy.path.parent)
            show_failure(self._window, self.tr("Not Recovered"), text)
            return False
        if not self.may_drop_work():
            return False
        self._document.open(project, copy.origin)
        self._document.undo_stack.resetClean()
        if self.autosave.flush():
            copy.discard()
        return True

    def _name(self, path: Path | None) -> str:
        return path.name if path else self.tr("the untitled project")
