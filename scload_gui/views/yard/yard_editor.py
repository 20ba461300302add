"""The yard map with its commands, its legend and the selected bay."""

from collections.abc import Callable

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QHBoxLayout, QMenu, QSplitter, QToolButton, QVBoxLayout

from scload_core.editing import blocks_under_ship, off_layout, quay_is_guessed
from scload_gui.base.document import Document
from scload_gui.base.document_view import DocumentView
from scload_gui.base.theme import Tone
from scload_gui.controls.actions import action, button, menu_button
from scload_gui.controls.banner import Banner
from scload_gui.drawing.bay_panel import BayPanel
from scload_gui.drawing.zoom import ZoomControls
from scload_gui.views.yard.commands import Commands
from scload_gui.views.yard.edits import YardEdits
from scload_gui.views.yard.legend import Legend
from scload_gui.views.yard.yard_map import YardMap

PANEL_PX = 200
MAX_NAMED_BAYS = 3


class YardEditor(DocumentView):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._drawn: tuple[object, ...] = ()
        self.edits = YardEdits(document, self)
        self.map = YardMap(document, self.edits)
        self.map.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.map.customContextMenuRequested.connect(self._show_menu)
        self.legend = Legend()
        self.legend.highlight_changed.connect(self._highlight_changed)
        self.panel = BayPanel(document, draggable=True)
        self.panel.stacks.dropped.connect(self._container_dropped)
        self.commands = Commands(document, self.edits, self.map, self.panel.stacks)
        arranged = action(self, self.tr("Mark as arranged"), self.edits.mark_arranged)
        extend = action(self, self.tr("Extend the layout"), self.edits.extend_layout)
        self.guessed = Banner(Tone.WARNING, [arranged])
        self.off_layout_note = Banner(Tone.WARNING, [extend])
        self.ship_note = Banner(Tone.WARNING, self.commands.ship[:1])
        document.opened.connect(self.map.fit)
        self.setFocusProxy(self.map)
        self._arrange()

    def _arrange(self) -> None:
        commands, tools = self.commands, QHBoxLayout()
        tools.setContentsMargins(4, 2, 4, 2)
        tools.setSpacing(2)
        tools.addWidget(self._menu_button(self.tr("Block"), self._fill_block_menu))
        tools.addWidget(self._menu_button(self.tr("Bay"), commands.fill_bay_menu))
        self.ship_button = self._menu_button(self.tr("Ship"), commands.fill_ship_menu)
        tools.addWidget(self.ship_button)
        tools.addWidget(button(commands.positions))
        tools.addStretch()
        tools.addWidget(ZoomControls(self.map, self.map.zoom, self.map.fit))
        tools.addWidget(button(commands.whole_yard))
        side = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        side.addWidget(self.legend)
        side.addWidget(self.panel)
        side.setSizes([PANEL_PX, PANEL_PX])
        splitter = QSplitter()
        splitter.addWidget(self.map)
        splitter.addWidget(side)
        splitter.setCollapsible(0, False)
        splitter.setStretchFactor(0, 1)
        splitter.setSizes([PANEL_PX, PANEL_PX])
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(tools)
        column.addWidget(self.guessed)
        column.addWidget(self.off_layout_note)
        column.addWidget(self.ship_note)
        column.addWidget(splitter, 1)

    def show_project(self) -> None:
        problem = self.document.problem
        if (problem, self.map.ink) == self._drawn:  # a new plan changes nothing here
            return
        self._drawn = problem, self.map.ink
        self.map.show_project()
        self.ship_button.setVisible(self.map.hull is not None)
        self.legend.show_groups(self.map.keys, self.map.inventory.groups)
        guessed = self.tr("This layout is a guess. Drag the blocks to their true places.")
        self.guessed.say(guessed if problem.layout.guessed else "")
        bays = off_layout(problem)
        names = [*map(str, bays[:MAX_NAMED_BAYS]), *["…"][: len(bays) > MAX_NAMED_BAYS]]
        text = self.tr("The layout lacks {bays}. Containers not shown: {count}.")
        count = sum(map(self.map.inventory.quantity, bays))
        self.off_layout_note.say(text.format(bays=", ".join(names), count=count) if bays else "")
        self.commands.refresh()
        self.ship_note.say(self._about_the_ship() if self.map.hull else "")

    def _about_the_ship(self) -> str:
        problem = self.document.problem
        if blocks := blocks_under_ship(problem):
            text = self.tr("The ship lies across block {name}. Drag her to her berth.")
            return text.format(name=blocks[0])
        guess = self.tr("The ship's place is a guess. Drag her to her berth.")
        return guess if quay_is_guessed(problem) else ""

    def show_selection(self) -> None:
        self.map.show_selection()
        self.commands.refresh()
        self.panel.setVisible(self.map.bay is not None)

    def _menu_button(self, title: str, fill: Callable[[QMenu], None]) -> QToolButton:
        made = menu_button(title)
        menu = made.menu()

        def refill() -> None:
            menu.clear()
            fill(menu)

        menu.aboutToShow.connect(refill)
        return made

    def _fill_block_menu(self, menu: QMenu) -> None:
        menu.addAction(self.commands.add_block)
        self.commands.fill_block_menu(menu)

    def _show_menu(self, at: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if self.map.ship_at(self.map.mapToScene(at)):
            self.commands.fill_ship_menu(menu)
        elif self.map.bay:
            self.commands.fill_bay_menu(menu)
            menu.addSeparator()
            self.commands.fill_block_menu(menu)
        else:
            x, y = self.map.projection.metres_at(self.map.mapToScene(at))
            here = menu.addAction(self.tr("Add block here…"))
            here.triggered.connect(lambda: self.edits.ask_new_block((round(x), round(y))))
        menu.popup(self.map.viewport().mapToGlobal(at))

    def _highlight_changed(self) -> None:
        self.map.set_highlight(self.legend.highlight)

    def _container_dropped(self, number: str, at: QPoint) -> None:
        stacks, box = self.panel.stacks, self.document.problem.yard.by_number[number]
        row = stacks.row_at(stacks.mapFromGlobal(at))
        point = self.map.mapToScene(self.map.viewport().mapFromGlobal(at))
        if row is not None:
            self.edits.move_container(number, box.bay, row)
        elif self.map.visible_area.contains(point) and (bay := self.map.projection.bay_at(point)):
            self.edits.move_container(number, bay)
