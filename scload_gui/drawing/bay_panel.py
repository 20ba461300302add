"""The selected bay: its stacks from the side, or for a yard by bay its stock and picks."""

from dataclasses import replace
from itertools import groupby

from PySide6.QtWidgets import QHBoxLayout, QListWidget, QVBoxLayout, QWidget

from scload_core.editing import hold, release, restrict
from scload_core.model import YardBay
from scload_gui.base.document import Document
from scload_gui.base.document_view import DocumentView
from scload_gui.controls.actions import action, button, confine
from scload_gui.controls.labels import plain_label, quiet_label
from scload_gui.drawing.bay_stacks import bay_stacks, moves_in
from scload_gui.drawing.stack_view import StackView


class BayPanel(DocumentView):
    """Follows the selected bay, or the bay of the selected move or stop."""

    def __init__(self, document: Document, *, draggable: bool = False) -> None:
        super().__init__(document)
        self.bay: YardBay | None = None
        self.title = plain_label(bold=True)
        self.stacks = StackView(draggable=draggable)
        self.stock = QListWidget()
        self.stock.setAccessibleName(self.tr("Stock and picks of the bay"))
        self.stock.setMinimumHeight(40)
        self.details = quiet_label()
        self.details.setFont(plain_label(scale=0.88).font())
        # A steady height keeps the stacks from moving under the pointer.
        self.details.setFixedHeight(4 * self.details.fontMetrics().lineSpacing() + 2)
        self.hold_action = action(self, self.tr("Hold"), self._toggle_hold, "H")
        self.hold_button = button(self.hold_action)
        confine([self.hold_action], self.stacks)
        self.stacks.chosen.connect(self._describe)
        self.heading = QHBoxLayout()
        self.heading.addWidget(self.title, 1)
        self.heading.addWidget(self.hold_button)
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 2, 2, 2)
        column.setSpacing(2)
        column.addLayout(self.heading)
        parts: tuple[QWidget, ...] = self.stacks, self.stock
        for part in parts:
            column.addWidget(part, 1)
        column.addWidget(self.details)

    def show_selection(self) -> None:
        problem, result = self.document.problem, self.document.result
        selected = selected_bay(self.document)
        self.bay = bay = selected or self.bay
        by_container = bay is not None and bool(problem.yard.containers)
        for part in (self.stacks, self.details, self.hold_button):
            part.setVisible(by_container)
        self.stock.setVisible(not by_container)
        self.stock.clear()
        if bay is None:
            self.title.setText(self.tr("Select a bay"))
            return
        closed = problem.restrictions.closes(bay)
        title = self.tr("Bay {bay}, closed") if closed else self.tr("Bay {bay}")
        self.title.setText(title.format(bay=bay))
        if by_container:
            self.stacks.show_stacks(
                replace(bay_stacks(problem, result, bay), clock=self.document.clock)
            )
            self._choose_selected_move()
        else:
            self._list_stock(bay)

    def show_playhead(self) -> None:
        self.stacks.show_time(self.document.playhead_s)

    def _choose_selected_move(self) -> None:
        selection = self.document.selection
        for number, (_, move) in self.stacks.stacks.picks.items():
            if (move.crane, move.number) == (selection.crane, selection.move):
                self.stacks.choose(number)

    def _list_stock(self, bay: YardBay) -> None:
        stock = self.document.problem.yard.stock
        lines = sorted(f"{group} × {n}" for (at, group), n in stock.items() if at == bay)
        self.stock.addItems(lines or [self.tr("Empty")])
        moves = moves_in(self.document.result, bay)
        for (name, group), run in groupby(moves, key=lambda move: (move.machine, move.group)):
            picks = list(run)
            text = self.tr("{time} {crane} picks {count} {group}")
            time = self.document.clock.time(picks[0].start_s)
            self.stock.addItem(text.format(time=time, crane=name, count=len(picks), group=group))

    def _describe(self) -> None:
        box, stacks = self.stacks.current, self.stacks.stacks
        held = box is not None and box.number in stacks.held
        self.hold_action.setEnabled(box is not None and (held or bool(box.group)))
        self.hold_action.setText(self.tr("Release") if held else self.tr("Hold"))
        self.hold_action.setToolTip(self.tr("Hold the selected container, or release it (H)"))
        self.hold_button.setAccessibleName(self.hold_action.text())
        if box:
            self.details.setText(stacks.describe(box).replace("\n", " · "))
        else:
            key = self.tr(
                "Number: pick order. Corner: in the way. Cross: on hold. Hatched: other ship. "
                "Dark foot: special cargo."
            )
            self.details.setText(key if stacks.containers else self.tr("Empty"))

    def _toggle_hold(self) -> None:
        if box := self.stacks.current:
            project, rules = self.document.project, self.document.problem.restrictions
            if box.number in rules.held:
                label, rules = self.tr("Release {container}"), release(rules, [box.number])
            else:
                label, rules = self.tr("Hold {container}"), hold(rules, [box.number])
            self.document.edit(label.format(container=box.number), restrict(project, rules))


def selected_bay(document: Document) -> YardBay | None:
    selection, result = document.selection, document.result
    if selection.bay or result is None or selection.crane not in result.problem.schedule.by_name:
        return selection.bay
    crane = selection.crane or ""
    moves, stops = result.evaluation.route(crane).moves, result.plan.route(crane).stops
    if selection.move is not None and 1 <= selection.move <= len(moves):
        return moves[selection.move - 1].bay
    if selection.stop is not None and 0 <= selection.stop < len(stops):
        return stops[selection.stop].bay
    return None
