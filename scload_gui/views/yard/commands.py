"""The editor's commands, for its buttons, its context menu and the keyboard."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu

from scload_core.errors import InputError
from scload_core.model import Block, YardBay
from scload_gui.base.document import Document
from scload_gui.controls.actions import action
from scload_gui.controls.labels import without_mnemonic
from scload_gui.drawing.stack_view import StackView
from scload_gui.views.yard.edits import YardEdits
from scload_gui.views.yard.yard_map import YardMap

NUDGE_M = 5


class Commands(QObject):
    """They act on the selected bay, or on its block. Their keys work on the map."""

    def __init__(
        self, document: Document, edits: YardEdits, yard_map: YardMap, stacks: StackView
    ) -> None:
        super().__init__(yard_map)
        self._document, self._edits, self._map, self._stacks = document, edits, yard_map, stacks
        self._need_bay: list[QAction] = []
        self.add_block = self._command(self.tr("Add block…"), edits.ask_new_block, "Ins")
        self.positions = self._command(self.tr("Cranes…"), edits.ask_positions, "P")
        self.whole_yard = self._command(self.tr("Whole yard"), lambda: yard_map.fit_to(()), "W")
        self.ship = (
            self._command(self.tr("Place the ship…"), edits.ask_quay, "Q"),
            self._command(self.tr("Turn her a quarter"), partial(edits.turn_ship, 1), "R"),
            self._command(self.tr("Swap bow and stern"), partial(edits.turn_ship, 2), "Shift+R"),
        )
        self.edit_stock = self._on_bay(self.tr("Edit stock…"), self._edit_stock, "Return")
        self.edit_stock.setShortcuts([QKeySequence("Return"), QKeySequence("Enter")])
        self.move_stock = self._on_bay(self.tr("Move stock…"), self._move_stock, "M")
        self.close_bay = self._on_bay(self.tr("Close bay"), edits.toggle_bay, "C")
        self.edit_block = self._on_block(self.tr("Edit block…"), edits.ask_block, "F2")
        self.close_block = self._on_block(self.tr("Close block"), edits.toggle_block, "Shift+C")
        self.delete_block = self._on_block(self.tr("Delete block"), edits.remove_block, "Del")
        for text, keys, change in (
            (self.tr("Move block left"), "Ctrl+Left", (-NUDGE_M, 0, 0)),
            (self.tr("Move block right"), "Ctrl+Right", (NUDGE_M, 0, 0)),
            (self.tr("Move block up"), "Ctrl+Up", (0, -NUDGE_M, 0)),
            (self.tr("Move block down"), "Ctrl+Down", (0, NUDGE_M, 0)),
            (self.tr("Shorten block"), "Shift+Left", (0, 0, -1)),
            (self.tr("Lengthen block"), "Shift+Right", (0, 0, 1)),
        ):
            self._on_block(text, partial(self._nudge, *change), keys)
        stacks.addActions([self.edit_stock, self.move_stock])
        yard_map.bay_opened.connect(self.edit_stock.trigger)
        yard_map.block_opened.connect(self.edit_block.trigger)

    def refresh(self) -> None:
        problem, bay = self._document.problem, self._map.bay
        for command in self._need_bay:
            command.setEnabled(bay is not None)
        for command in self.ship:
            command.setEnabled(self._map.hull is not None)
        self.move_stock.setEnabled(bay is not None and bay in self._map.inventory.bays)
        own_carriers = problem.schedule.cranes and not problem.fleet.pool
        self.positions.setEnabled(bool(own_carriers and problem.layout.blocks))
        closed = bay is not None and problem.restrictions.closes(bay)
        self.close_bay.setText(self.tr("Reopen bay") if closed else self.tr("Close bay"))
        closed = bay is not None and bay.block in problem.restrictions.closed_blocks
        self.close_block.setText(self.tr("Reopen block") if closed else self.tr("Close block"))

    def fill_bay_menu(self, menu: QMenu) -> None:
        menu.addActions([self.edit_stock, self.move_stock, self.close_bay])
        bay, cranes = self._map.bay, self._document.problem.schedule.cranes
        for title, finish in ((self.tr("Start of"), False), (self.tr("Final position of"), True)):
            choices = menu.addMenu(title)
            choices.setEnabled(bool(bay and cranes) and not self._document.problem.fleet.pool)
            for crane in cranes:
                here = (crane.finish if finish else crane.start) == bay
                choice = choices.addAction(without_mnemonic(crane.name))
                choice.setCheckable(True)
                choice.setChecked(here)
                choice.triggered.connect(
                    partial(self._set_position, crane.name, None if here else bay, finish)
                )

    def fill_ship_menu(self, menu: QMenu) -> None:
        menu.addActions(self.ship)

    def fill_block_menu(self, menu: QMenu) -> None:
        menu.addActions([self.edit_block, self.close_block, self.delete_block])

    def _set_position(self, crane: str, bay: YardBay | None, finish: bool, *_: object) -> None:
        self._edits.set_position(crane, bay, finish=finish)

    def _command(self, text: str, slot: Callable[[], object], keys: str) -> QAction:
        command = action(self._map, text, lambda: slot(), keys)
        command.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self._map.addAction(command)
        return command

    def _on_bay(self, text: str, slot: Callable[[YardBay], object], keys: str) -> QAction:
        self._need_bay.append(
            self._command(text, lambda: self._map.bay and slot(self._map.bay), keys)
        )
        return self._need_bay[-1]

    def _on_block(self, text: str, slot: Callable[[Block], object], keys: str) -> QAction:
        return self._on_bay(
            text, lambda bay: slot(self._document.problem.layout.by_name[bay.block]), keys
        )

    def _container(self) -> str:
        return self._stacks.current.number if self._stacks.current else ""

    def _edit_stock(self, bay: YardBay) -> None:
        self._edits.ask_stock(bay, self._container())

    def _move_stock(self, bay: YardBay) -> None:
        self._edits.ask_move_stock(bay, bay, self._container())

    def _nudge(self, x: float, y: float, bays: int, block: Block) -> None:
        with suppress(InputError):  # the block is at the limit of its size or place
            changed = replace(block, x=block.x + x, y=block.y + y, bays=block.bays + bays)
            self._edits.change_block(block.name, changed)
