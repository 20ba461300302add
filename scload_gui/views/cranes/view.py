"""The Cranes tab: the crane plan, its finish and its warnings."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QMenu, QToolButton, QVBoxLayout, QWidget

from scload_core.editing import planned_moves
from scload_core.rules import Bar, crane_chart, crane_warnings
from scload_gui.base import wording
from scload_gui.base.document import Document, Selection
from scload_gui.base.document_view import DocumentView
from scload_gui.base.theme import Tone
from scload_gui.controls.actions import button
from scload_gui.controls.banner import Banner
from scload_gui.controls.labels import plain_label, plain_tip, quiet_label
from scload_gui.views.cranes.canvas import CraneCanvas
from scload_gui.views.cranes.commands import CraneCommands


class CranesView(DocumentView):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.canvas = CraneCanvas()
        self.commands = CraneCommands(document, self.canvas)
        self.finish, self.hint = plain_label(bold=True), quiet_label()
        self.warnings = Banner(Tone.WARNING)
        self.setFocusProxy(self.canvas)
        # The keys work while the focus is anywhere in this tab.
        for action in (self.commands.fore, self.commands.aft):
            action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            self.addAction(action)
        top = QHBoxLayout()
        top.addWidget(self.finish, 1)
        top.addWidget(_menu_button(self.commands.give))
        top.addWidget(_menu_button(self.commands.times))
        top.addWidget(button(self.commands.plan, with_text=True))
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 2, 6, 2)
        column.setSpacing(2)
        column.addLayout(top)
        column.addWidget(self.warnings)
        column.addWidget(self.canvas, 1)
        column.addWidget(self.hint)
        self.canvas.chosen.connect(self._announce_selection)
        self.commands.said.connect(self._say)

    def show_project(self) -> None:
        problem, moves = self.document.problem, planned_moves(self.document.project)
        chart = crane_chart(problem, moves)
        self.canvas.clock = clock = self.document.clock
        self.canvas.show_chart(chart)
        if not chart.bars:
            text = self.tr("The crane plan needs ship cells: a load list, a BAPLIE or a MOVINS.")
        elif moves:
            text = self.tr("Ends after {time}, by the plan's timetable")
        else:
            text = self.tr("Ends after {time}, if the yard is never late")
        time = wording.duration(chart.finish_s)
        if clock.start:
            time += f" ({clock.minute(chart.finish_s)})"
        self.finish.setText(text.format(time=time))
        found = [wording.translated(clock.warning(w)) for w in crane_warnings(problem, moves)]
        self.warnings.setToolTip(plain_tip("\n".join(found)))
        if len(found) > 1:
            more = self.tr("{first} Point here for {count} more.")
            found[0] = more.format(first=found[0], count=len(found) - 1)
        self.warnings.say(found[0] if found else "")
        self._say("")

    def show_selection(self) -> None:
        selection, current = self.document.selection, self.canvas.current
        if selection.move and (current is None or self._selection(current) != selection):
            before = [
                bar
                for bar in self.canvas.chart.bars
                if self.canvas.chart.cranes[bar.crane] == selection.crane
                if bar.move <= selection.move < bar.move + bar.lifts and bar.move
            ]
            self.canvas.mark(before[0] if before else current)
        self.commands.refresh()

    def _selection(self, bar: Bar) -> Selection:
        return Selection(self.canvas.chart.cranes[bar.crane], move=bar.move or None)

    def _announce_selection(self) -> None:
        bar = self.canvas.current
        if bar:
            self.document.select(self._selection(bar))
        self._say(self.canvas.describe(bar) if bar else "")
        self.commands.refresh()

    def _say(self, text: str) -> None:
        usual = self.tr("Drag a bar onto another crane to give it that hatch's work.")
        self.hint.setText(text or (usual if self.canvas.chart.bars else ""))


def _menu_button(menu: QMenu) -> QToolButton:
    made = button(menu.menuAction())
    made.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    made.setMinimumWidth(made.sizeHint().width() + 12)
    return made
