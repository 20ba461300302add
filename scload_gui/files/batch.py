"""Reading the files of one drop, with the questions that they raise."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QWidget

from scload_core.errors import InputError
from scload_core.formats import Imported, Stowage, is_edifact, read_stowage, read_unless_table
from scload_core.language import translated
from scload_core.model import Problem
from scload_core.project import Project
from scload_gui.base.background import in_background
from scload_gui.controls.dialogs import accepted
from scload_gui.files.stowage_dialog import LoadOptions, StowageDialog


class Batch:
    """What was read, what was refused, and what the planner chose. One bad file stops no other."""

    def __init__(self, window: QWidget, *, ask: bool = False) -> None:
        self._window, self._ask = window, ask
        self._messages: list[Stowage] = []
        self.projects: list[tuple[Path, Project]] = []
        self.imports: list[Imported] = []
        self.refused: list[str] = []
        self.cranes: int | None = None
        self.keep_named: bool | None = None
        self.propose = True

    def read_files(self, paths: Iterable[Path]) -> None:
        for path in dict.fromkeys(path.absolute() for path in paths):
            self._attempt(partial(self._read_file, path))

    def read_pasted(self, text: str) -> None:
        self._attempt(partial(self._read_pasted, text))

    def ask_choices(self, problem: Problem) -> None:
        """Ask for the port and the cranes, now that it is known whether a schedule came too."""
        proposes = not any(item.schedule for item in self.imports)
        for table in [item for item in self.imports if item.stowage and proposes]:
            if not self._choose(LoadOptions.of_table(table), problem, proposes):
                self.imports.remove(table)
        for message in self._messages:
            self._attempt(partial(self._choose_loads, message, problem, proposes))

    def _attempt(self, step: Callable[[], None]) -> None:
        try:
            step()
        except InputError as error:
            self.refused.append(translated(error))

    def _read_file(self, path: Path) -> None:
        content = in_background(self._window, _reading(path.name), lambda: read_unless_table(path))
        if isinstance(content, Project):
            if self.projects:
                text = QCoreApplication.translate("Files", "only one project can be open at a time")
                raise InputError(text, path.name)
            self.projects.append((path, content))
        elif content:
            self._messages.append(content)
        else:
            self._read_table(path)

    def _read_pasted(self, text: str) -> None:
        data, name = text.encode(errors="replace"), QCoreApplication.translate("Files", "Clipboard")
        if is_edifact(data):
            read = partial(read_stowage, data, name)
            self._messages.append(in_background(self._window, _reading(name), read))
        else:
            self._read_table(text)

    def _read_table(self, source: Path | str) -> None:
        from scload_gui.files.importing import import_table  # not needed for the window to appear

        if imported := import_table(self._window, source, ask=self._ask):
            self.imports.append(imported)

    def _choose_loads(self, message: Stowage, problem: Problem, proposes: bool) -> None:
        text, proposes = _reading(message.source), proposes and message.has_cells
        offer = in_background(self._window, text, lambda: LoadOptions.of_message(message))
        ways = sum(map(len, offer.ports.values()))
        port = vessel = None
        if ways > 1 or (ways and proposes):
            dialog = self._choose(offer, problem, proposes)
            if dialog is None:
                return
            port, vessel = dialog.port.currentData(), dialog.vessel.currentText()
        imported = in_background(self._window, text, lambda: message.loads(port, vessel))
        if not imported.stowage:
            nothing = QCoreApplication.translate("Files", "it has nothing to load")
            causes = map(translated, (nothing, *imported.warnings, *imported.left_out))
            raise InputError("\n    ".join(causes), message.source)
        self.imports.append(imported)

    def _choose(self, offer: LoadOptions, problem: Problem, proposes: bool) -> StowageDialog | None:
        dialog = StowageDialog(self._window, offer, problem, proposes=proposes)
        if not accepted(dialog):
            return None
        if proposes and dialog.keep_schedule.isChecked():
            self.propose = False
        elif proposes:
            self.cranes = dialog.cranes.value()
            self.keep_named = offer.names_containers and dialog.keep_named.isChecked()
        return dialog


def _reading(name: str) -> str:
    return QCoreApplication.translate("Files", "Reading {name}…").format(name=name)
