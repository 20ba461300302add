"""A copy of unsaved work, kept up to date in case the program dies.

Each window has files of its own in the recovery folder, and holds their lock while it lives. A
copy whose lock can be taken was therefore left by a crash.
"""

import os
import uuid
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from scload_core import folders
from scload_core.errors import InputError
from scload_core.formats import SUFFIX, save_project, write_atomically
from scload_core.language import translated
from scload_core.project import Project
from scload_gui.base.background import Chore
from scload_gui.base.document import Document
from scload_gui.base.error_log import log_error

_DELAY_MS = 400


class RecoveryCopy:
    """One window's copy, the path of the project file that it came from, and their lock."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._origin = path.with_suffix(".origin")
        self._lock = QLockFile(str(path.with_suffix(".lock")))
        self._lock.setStaleLockTime(0)  # a lock is stale when its process is gone, never by age

    def claim(self) -> bool:
        with suppress(OSError):
            self.path.parent.mkdir(parents=True, exist_ok=True)
        return self._lock.isLocked() or self._lock.tryLock(0)

    def release(self) -> None:
        self._lock.unlock()

    @property
    def origin(self) -> Path | None:
        with suppress(OSError, ValueError):
            if name := os.fsdecode(self._origin.read_bytes()):
                return Path(name)
        return None

    @property
    def written(self) -> datetime:
        return datetime.fromtimestamp(self.path.stat().st_mtime)

    def write(self, project: Project, origin: Path | None) -> None:
        if origin != self.origin:
            # Or a crash here would offer the old copy under the new file's name.
            self.discard()
            write_atomically(self._origin, os.fsencode(origin or ""))
        save_project(project, self.path)

    def discard(self) -> None:
        drafts = self.path.parent.glob(f".{self.path.stem}*.tmp")
        for path in (self.path, self._origin, *drafts):
            with suppress(OSError):
                path.unlink()


def abandoned_copies() -> list[RecoveryCopy]:
    """The copies that no running window holds, newest first. The caller releases them."""
    copies = map(RecoveryCopy, _folder().glob(f"*{SUFFIX}"))
    claimed = [copy for copy in copies if copy.claim() and copy.path.exists()]
    return sorted(claimed, key=lambda copy: copy.written, reverse=True)


def _folder() -> Path:
    return folders.home() / "recovery"


class Autosave(QObject):
    """Writes the copy on a thread shortly after an edit, and removes it once all is saved."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._copy = RecoveryCopy(_folder() / f"{uuid.uuid4().hex}{SUFFIX}")
        self._task: Chore[None] | None = None
        self._written: tuple[Project, Path | None] | None = None
        self._failure = self._reported = ""
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self._update)
        document.changed.connect(self._schedule)
        document.handed_out.connect(self._schedule)
        document.undo_stack.cleanChanged.connect(self._schedule)
        self._running = True

    def flush(self) -> bool:
        """Bring the copy up to date now. True if no unsaved work is without one."""
        self._join()
        self._update()
        self._join()
        return not (self._document.modified and self._failure)

    def stop(self, *, keep: bool) -> None:
        """End for good. With `keep`, unsaved work is offered back at the next start."""
        if keep:
            self.flush()
        else:
            self._join()
            self._copy.discard()
        self._running = False
        self._timer.stop()
        self._copy.release()

    def _schedule(self) -> None:
        # Not restarted, so that a long run of edits cannot put it off.
        if self._running and not self._timer.isActive():
            self._timer.start()

    def _update(self) -> None:
        if not self._running:
            return
        if self._task and self._task.isRunning():
            self._schedule()
            return
        self._report_failure()
        project, path = self._document.project, self._document.path
        if not self._document.modified:
            self._copy.discard()
            self._written = None
        elif not (self._written and self._written[0] is project and self._written[1] == path):
            self._written = project, path
            self._copy.claim()
            self._task = Chore(lambda: self._write(project, path))
            self._task.launch()
            self._schedule()  # to report a failure

    def _write(self, project: Project, path: Path | None) -> None:
        try:
            self._copy.write(project, path)
            self._failure = ""
        except InputError as error:
            self._failure = translated(error)
        except Exception as error:
            log_error(error)
            self._failure = repr(error)

    def _report_failure(self) -> None:
        if self._failure and self._failure != self._reported:
            text = self.tr("Autosave failed, so save your work yourself. {cause}")
            self._document.notice.emit(text.format(cause=self._failure))
        self._reported = self._failure

    def _join(self) -> None:
        if self._task:
            self._task.wait()
