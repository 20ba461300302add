"""The route canvas with its machine chooser, playback and the selected bay's stacks."""

from itertools import chain

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QSplitter, QVBoxLayout

from scload_gui.base.document import Document, Selection
from scload_gui.base.document_view import DocumentView
from scload_gui.controls.actions import action, button
from scload_gui.drawing.bay_panel import BayPanel
from scload_gui.drawing.tours import Tour, tours_of
from scload_gui.drawing.zoom import ZoomControls
from scload_gui.views.routes.captions import lit_caption, tours_caption
from scload_gui.views.routes.lighting import lit_stops
from scload_gui.views.routes.playback import Playback
from scload_gui.views.routes.route_canvas import RouteCanvas
from scload_gui.views.routes.route_key import RouteKey, marker_icon

PANEL_PX = 220
MAX_STOPS_TOGETHER = 150
_CRANE_PREFIX = "\n"  # no name has a line break


class RouteView(DocumentView):
    """Shows all machines, one, or a pool's work for one crane. The last two follow the selection.

    The chooser's data is a machine's name, or a crane's after `_CRANE_PREFIX`.
    """

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._tours: list[Tour] = []
        self._drawn: tuple[object, ...] = ()
        self.canvas = RouteCanvas(document)
        self.playback = Playback(document)
        self.canvas.addAction(self.playback.play_action)
        self.chooser = QComboBox()
        self.chooser.setAccessibleName(self.tr("Whose route is shown"))
        self.chooser.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.chooser.setMaximumWidth(160)
        self.chooser.setMaxVisibleItems(24)
        self.chooser.currentIndexChanged.connect(self._machine_chosen)
        self.key = RouteKey()
        self.key.chosen.connect(self._choose_machine)
        self.panel = BayPanel(document)
        self.panel.hide()
        self.close_button = button(action(self, self.tr("Close"), self.panel.hide, icon="close"))
        self.panel.heading.addWidget(self.close_button)
        self._shown_selection = Selection()
        document.opened.connect(self._reset)
        self.setFocusProxy(self.canvas)
        self._arrange()

    def _arrange(self) -> None:
        canvas, tools = self.canvas, QHBoxLayout()
        tools.setContentsMargins(4, 2, 4, 2)
        tools.setSpacing(2)
        tools.addWidget(self.chooser)
        back = action(self, self.tr("Previous step"), lambda: canvas.step_by(-1), icon="up")
        on = action(self, self.tr("Next step"), lambda: canvas.step_by(1), icon="down")
        self.back_button, self.on_button = button(back), button(on)
        tools.addWidget(self.back_button)
        tools.addWidget(self.on_button)
        tools.addWidget(self.key, 1)
        tools.addWidget(ZoomControls(canvas, canvas.zoom, canvas.fit))
        splitter = QSplitter(childrenCollapsible=False)
        splitter.addWidget(canvas)
        splitter.addWidget(self.panel)
        splitter.setStretchFactor(0, 1)
        splitter.setSizes([PANEL_PX, PANEL_PX])
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(tools)
        column.addWidget(splitter, 1)
        column.addWidget(self.playback)

    def show_project(self) -> None:
        project = self.document.project
        self.canvas.out_of_date = project.out_of_date
        # Most edits change nothing that is drawn here.
        drawn = project.result, project.problem.done, project.problem.restrictions, self.canvas.ink
        if drawn != self._drawn:
            self._drawn = drawn
            self._show_plan()

    def _show_plan(self) -> None:
        result, chosen = self.document.result, self.chooser.currentData()
        before = {tour.machine for tour in self._tours}
        self._tours = tours_of(result, self.document.problem.done) if result else []
        # A large ship's routes are unreadable together, so the view begins with one.
        new_fleet = before.isdisjoint(tour.machine for tour in self._tours)
        pooled = any(tour.pooled for tour in self._tours)
        if new_fleet and sum(len(tour.stops) for tour in self._tours) > MAX_STOPS_TOGETHER:
            chosen = self._selected_machine(self._tours) or self._tours[0].machine
        with QSignalBlocker(self.chooser):
            self.chooser.clear()
            self.chooser.addItem(self.tr("All machines") if pooled else self.tr("All cranes"))
            for route in result.evaluation.routes if result and pooled else ():
                if route.moves:
                    text = self.tr("All for {crane}").format(crane=route.crane)
                    self.chooser.addItem(text, _CRANE_PREFIX + route.crane)
            for tour in self._tours:
                self.chooser.addItem(marker_icon(tour.index), tour.machine, tour.machine)
            self.chooser.setCurrentIndex(max(0, self.chooser.findData(chosen)))
        for control in (self.chooser, self.back_button, self.on_button):
            control.setEnabled(bool(self._tours))
        self._show_tours()

    def show_selection(self) -> None:
        selection = self.document.selection
        if selection != self._shown_selection:
            self._shown_selection = selection
            self._follow(selection)
            # In a yard with counts only, a selection made in a table does not open the panel.
            if selection.bay and (self.canvas.hasFocus() or self.document.problem.yard.containers):
                self.panel.show()
        self.canvas.show_selection()
        self.key.show_key(self.canvas.tours, self._caption())

    def show_playhead(self) -> None:
        self.canvas.show_playhead()

    def _reset(self) -> None:
        self.panel.hide()
        self._tours, self._drawn, self.canvas.fitted = [], (), True
        with QSignalBlocker(self.chooser):
            self.chooser.clear()
        if self.isVisible():
            self.show_project()
            self.show_selection()

    def _follow(self, selection: Selection) -> None:
        if self.canvas.crane and selection.crane:
            self._choose_machine(_CRANE_PREFIX + selection.crane)
        elif self.chooser.currentData() and not self.canvas.crane:
            self._choose_machine(self._selected_machine([*self.canvas.tours, *self._tours]) or "")

    def _choose_machine(self, machine: str) -> None:
        if (index := self.chooser.findData(machine)) >= 0:
            self.chooser.setCurrentIndex(index)

    def _machine_chosen(self) -> None:
        self.canvas.fitted = True
        self._show_tours()
        tours = self.canvas.tours
        if self.chooser.currentData() is None:
            self.document.select(Selection())
        elif self.canvas.crane:
            if self.document.selection.crane != self.canvas.crane:
                self.document.select(Selection(self.canvas.crane))
        elif tours[0].pooled:
            if not self.canvas.lit:
                self.document.select(Selection(machine=tours[0].machine))
        elif not self._selected_machine(tours):
            self.document.select(Selection(tours[0].figures.machine.crane))
        self.show_selection()

    def _show_tours(self) -> None:
        chosen = self.chooser.currentData()
        if chosen and chosen.startswith(_CRANE_PREFIX):
            crane = chosen.removeprefix(_CRANE_PREFIX)
            self.canvas.show_tours([tour for tour in self._tours if tour.serves(crane)], crane)
        else:
            self.canvas.show_tours([t for t in self._tours if chosen in (None, t.machine)])

    def _selected_machine(self, tours: list[Tour]) -> str | None:
        """The first of these tours' machines that makes the selected moves, or may."""
        selection = self.document.selection
        lit = (tour for tour, _ in lit_stops(tours, selection))
        named = (tour for tour in tours if tour.machine == selection.machine)
        serving = (tour for tour in tours if tour.serves(selection.crane))
        return next((tour.machine for tour in chain(lit, named, serving)), None)

    def _caption(self) -> str:
        result, canvas = self.document.result, self.canvas
        if result and canvas.lit:
            tour, stops = canvas.lit
            return lit_caption(result, tour, stops[0], self.document.selection, self.document.clock)
        return tours_caption(canvas.tours, canvas.crane)
