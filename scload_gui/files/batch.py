"""Reading the files of one drop, with the questions that they raise."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QWidget

from scload_core.errors import InputError
from scload_core.formats import (
    ALL_TERMINALS,
    Imported,
    Stowage,
    is_edifact,
    known_header,
    read_stowage,
    read_unless_table,
)
from scload_core.intake import arrival_port, is_selection, require_content
from scload_core.language import translated
from scload_core.model import Layout
from scload_core.project import Project
from scload_gui.base.background import in_background
from scload_gui.controls.dialogs import accepted
from scload_gui.files.load_options import Choice, LoadOptions
from scload_gui.files.stowage_dialog import StowageDialog


class Batch:
    """What was read, what was refused, and what the planner chose. One bad file stops no other."""

    def __init__(self, window: QWidget, layout: Layout, *, ask: bool = False) -> None:
        self._window, self._layout, self._ask = window, layout, ask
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

    def ask_choices(self, project: Project) -> None:
        """Ask for the port and the cranes, now that it is known what else has come."""
        proposes = not any(item.schedule for item in self.imports)
        tables = [item for item in self.imports if item.stowage and not is_selection(item)]
        find = partial(_arrival_ports, self._messages, self.imports, project)
        arrivals = in_background(self._window, _reading("BAPLIE"), find) if self._messages else []
        asked = list(zip(self._messages, arrivals, strict=True))
        # Arrival plans come first, since their discharges bear on the number of cranes.
        for message, port in asked:
            if port:
                self._attempt(partial(self._choose_loads, message, port, project, proposes))
        for table in tables if proposes else ():
            if not self._choose(LoadOptions.of_table(table), project, proposes):
                self.imports.remove(table)
        yards = [item.yard for item in self.imports if item.yard] or [project.problem.yard]
        in_yard = {number for yard in yards for number in yard.by_number}
        for message, port in asked:
            if not port:
                ours = message.port_loading(in_yard) or known_header(project).port
                self._attempt(partial(self._choose_loads, message, ours, project, proposes))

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

        layouts = [self._layout, *(item.layout for item in self.imports if item.layout)]
        blocks = [name for layout in layouts if not layout.guessed for name in layout.by_name]
        if imported := import_table(self._window, source, ask=self._ask, blocks=blocks):
            self.imports.append(imported)

    def _choose_loads(self, message: Stowage, port: str, project: Project, proposes: bool) -> None:
        text, proposes = _reading(message.source), proposes and message.kind != "COPRAR"
        offer = in_background(self._window, text, lambda: LoadOptions.of_message(message, port))
        has_loads = any(call.ports.total() for call in offer.calls.values())
        choice = Choice()
        if offer.ways > 1 or (has_loads and proposes):
            dialog = self._choose(offer, project, proposes)
            if dialog is None:
                return
            choice = dialog.choice
        imported = in_background(self._window, text, lambda: offer.read(choice))
        require_content(imported)
        self.imports.append(imported)

    def _choose(self, offer: LoadOptions, project: Project, proposes: bool) -> StowageDialog | None:
        beside = [item for item in self.imports if item.source != offer.source]
        dialog = StowageDialog(self._window, offer, project, beside, proposes=proposes)
        if not accepted(dialog):
            return None
        if dialog.proposes and dialog.keep_schedule.isChecked():
            self.propose = False
        elif dialog.proposes:
            self.cranes = dialog.cranes.value()
            self.keep_named = offer.names_containers and dialog.keep_named.isChecked()
        return dialog


def _arrival_ports(messages: list[Stowage], tables: list[Imported], project: Project) -> list[str]:
    """For each message, the port at which it is the arrival plan for the other loads, if any."""
    alone = len(messages) == 1 and not any(t.kind == "load_list" for t in tables)
    if alone and not project.problem.schedule.loads:
        return [""]
    read: dict[int, Imported] = {}
    for index, message in enumerate(messages):
        with suppress(InputError):  # it leaves a choice, which will be asked for
            read[index] = message.loads(terminal=ALL_TERMINALS)
    every = [*tables, *read.values()]
    return [
        arrival_port(read[i], every, project) if i in read else "" for i in range(len(messages))
    ]


def _reading(name: str) -> str:
    return QCoreApplication.translate("Files", "Reading {name}…").format(name=name)
