"""The editor's edits, each one undo step. A refused edit is explained and changes nothing."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from scload_core import editing
from scload_core.errors import InputError
from scload_core.model import Block, Problem, Quay, YardBay
from scload_gui.base import wording
from scload_gui.base.document import Document, Selection
from scload_gui.controls.dialogs import accepted, show_faults
from scload_gui.views.yard.block_dialog import BlockDialog
from scload_gui.views.yard.cranes_dialog import CranesDialog
from scload_gui.views.yard.forms import EditDialog
from scload_gui.views.yard.loss_dialog import LossDialog
from scload_gui.views.yard.move_dialog import MoveDialog
from scload_gui.views.yard.quay_dialog import QuayDialog
from scload_gui.views.yard.stock_dialogs import ContainersDialog, StockDialog


class YardEdits(QObject):
    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window

    @property
    def _problem(self) -> Problem:
        return self._document.problem

    def ask_new_block(self, place: tuple[float, float] | None = None) -> None:
        block = editing.next_block(self._problem.layout)
        if place:
            block = replace(block, x=place[0], y=place[1])
        dialog = BlockDialog(self._window, self._problem, block)
        if self._ask(self.tr("Add block"), dialog):
            self._select(YardBay(dialog.block().name, 1))

    def ask_block(self, block: Block) -> None:
        dialog = BlockDialog(self._window, self._problem, block)
        if accepted(dialog):
            self.change_block(block.name, dialog.block())

    def change_block(self, name: str, block: Block) -> None:
        bay, problem = self._document.selection.bay, self._problem
        label = self.tr("Change block {name}").format(name=name)
        if self._shrink(
            label, name, block.bays, lambda to: editing.change_block(problem, name, block, to)
        ):
            if bay and bay.block == name:
                self._select(YardBay(block.name, min(bay.bay, block.bays)))
            text = self.tr("Block {name} is at x {x} m, y {y} m. Bays: {bays}.")
            self._document.notice.emit(
                text.format(name=block.name, x=f"{block.x:g}", y=f"{block.y:g}", bays=block.bays)
            )

    def remove_block(self, block: Block) -> None:
        label, problem = self.tr("Delete block {name}").format(name=block.name), self._problem
        if self._shrink(
            label, block.name, 0, lambda to: editing.remove_block(problem, block.name, to)
        ):
            self._select(None)

    def mark_arranged(self) -> None:
        project = editing.confirm_layout(self._document.project)
        self._document.edit(self.tr("Mark the layout as arranged"), project)

    def ask_quay(self) -> None:
        quay = self._problem.layout.quay or editing.first_quay(self._problem)
        self._ask(self.tr("Move the ship"), QuayDialog(self._window, self._problem, quay))

    def move_ship(self, quay: Quay) -> None:
        self._try(self.tr("Move the ship"), lambda: editing.set_quay(self._problem, quay))

    def turn_ship(self, quarters: int) -> None:
        self._try(self.tr("Turn the ship"), lambda: editing.turn_ship(self._problem, quarters))

    def extend_layout(self) -> None:
        self._try(self.tr("Extend the layout"), lambda: editing.extend_layout(self._problem))

    def ask_stock(self, bay: YardBay, container: str) -> None:
        label, problem = self.tr("Edit bay {bay}").format(bay=bay), self._problem
        if problem.yard.containers:
            self._ask(label, ContainersDialog(self._window, problem, bay, container))
        else:
            self._ask(label, StockDialog(self._window, problem, bay))

    def ask_move_stock(self, origin: YardBay, target: YardBay, first: str) -> None:
        dialog = MoveDialog(self._window, self._problem, origin, target, first)
        if self._ask(self.tr("Move stock"), dialog):
            self._select(dialog.target.bay)

    def move_stock(self, origin: YardBay, target: YardBay, group: str, quantity: int) -> None:
        if self._try(
            self.tr("Move stock"),
            lambda: editing.move_stock(self._problem, origin, target, group, quantity),
        ):
            text = self.tr("Moved {count} {group} from {origin} to {target}.")
            self._document.notice.emit(
                text.format(count=quantity, group=group, origin=origin, target=target)
            )
        self._select(target)

    def move_container(self, number: str, target: YardBay, row: int | None = None) -> None:
        label = self.tr("Move {container}").format(container=number)
        if self._try(label, lambda: editing.move_containers(self._problem, [number], target, row)):
            slot = self._problem.yard.by_number[number].slot
            self._document.notice.emit(
                self.tr("{container} now stands at {slot}.").format(container=number, slot=slot)
            )

    def ask_positions(self) -> None:
        self._ask(
            self.tr("Set start and final positions"), CranesDialog(self._window, self._problem)
        )

    def set_position(self, name: str, bay: YardBay | None, *, finish: bool) -> None:
        crane = self._problem.schedule.by_name[name]
        ends = (crane.start, bay) if finish else (bay, crane.finish)
        label = (
            self.tr("Set the final position of {crane}")
            if finish
            else self.tr("Set the start of {crane}")
        )
        self._try(
            label.format(crane=name), lambda: editing.set_positions(self._problem, name, *ends)
        )

    def toggle_bay(self, bay: YardBay) -> None:
        rules, block = self._problem.restrictions, self._problem.layout.by_name[bay.block]
        if rules.closes(bay):
            label, rules = self.tr("Reopen bay {bay}"), editing.reopen_bay(rules, block, bay.bay)
        else:
            label, rules = self.tr("Close bay {bay}"), editing.close_bay(rules, bay)
        self._document.edit(label.format(bay=bay), editing.restrict(self._document.project, rules))

    def toggle_block(self, block: Block) -> None:
        rules = self._problem.restrictions
        if block.name in rules.closed_blocks:
            label, rules = self.tr("Reopen block {name}"), editing.reopen_block(rules, block)
        else:
            label, rules = self.tr("Close block {name}"), editing.close_block(rules, block)
        self._document.edit(
            label.format(name=block.name), editing.restrict(self._document.project, rules)
        )

    def _shrink(
        self, label: str, name: str, kept: int, edit: Callable[[YardBay | None], Problem]
    ) -> bool:
        """Make an edit that leaves the block `kept` bays. Ask first if the others are in use."""
        bays = editing.bays_beyond(self._problem, name, kept)
        try:
            lost = editing.losses(self._problem, bays)
        except InputError as error:
            return self._refuse(label, error)
        if lost:
            return self._ask(label, LossDialog(self._window, label, self._problem, bays, edit))
        return self._try(label, lambda: edit(None))

    def _ask(self, label: str, dialog: EditDialog) -> bool:
        return accepted(dialog) and self._try(label, dialog.edited)

    def _try(self, label: str, edit: Callable[[], Problem]) -> bool:
        """Whether the edit changed anything."""
        before = self._document.project
        try:
            problem = edit()
        except InputError as error:
            return self._refuse(label, error)
        self._document.edit(label, replace(before, problem=problem))
        return self._document.project is not before

    def _refuse(self, label: str, error: InputError) -> bool:
        show_faults(self._window, label, [wording.refusal(error)])
        return False

    def _select(self, bay: YardBay | None) -> None:
        self._document.select(Selection(self._document.selection.crane, bay=bay))
