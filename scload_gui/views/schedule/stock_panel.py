"""Stock against demand, group by group."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QTableWidgetItem

from scload_core.model import Problem
from scload_core.rules import Balance, balances
from scload_gui.base.theme import Tone
from scload_gui.controls.fold import Fold
from scload_gui.controls.table import Table, cell, group_cell, number_cell
from scload_gui.drawing.group_keys import group_keys


class StockPanel(Fold):
    """Its heading counts the shortages, so that they show when it is folded too."""

    def __init__(self) -> None:
        self.table = table = Table()
        super().__init__("", table)
        table.setAccessibleName(self.tr("Stock against demand"))
        table.set_headings(
            [self.tr("Group"), self.tr("Needed"), self.tr("In yard"), self.tr("Balance")]
        )
        table.setToolTip(self.tr("Done moves, holds and closed bays are left out."))
        table.setSelectionBehavior(Table.SelectionBehavior.SelectRows)
        table.setSelectionMode(Table.SelectionMode.SingleSelection)
        table.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # size and type come last
        table.verticalHeader().hide()
        table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self._shown: object = None

    def show_problem(self, problem: Problem) -> None:
        rows, keys = balances(problem), group_keys(problem)
        shown = rows, keys, Tone.FAULT.colour
        if shown == self._shown:
            return
        self._shown = shown
        self.table.setRowCount(len(rows))
        for index, row in enumerate(rows):
            numbers = map(number_cell, (row.demand, row.stock))
            group = group_cell(row.group, keys[row.group].patch)
            self.table.set_row(index, [group, *numbers, self._balance_cell(row)])
        for column in (1, 2, 3):
            self.table.resizeColumnToContents(column)
        if short := sum(max(0, -row.spare) for row in rows):
            text = self.tr("Stock against demand: {count} short").format(count=f"{short:,}")
        else:
            text = self.tr("Stock against demand")
        self.heading.setText(text)

    def _balance_cell(self, row: Balance) -> QTableWidgetItem:
        count = f"{abs(row.spare):,}"
        if row.spare < 0:
            # No icon: it would leave too little room for the group's name.
            item = cell(self.tr("{count} short").format(count=count))
            item.setForeground(Tone.FAULT.colour)
            item.setBackground(Tone.FAULT.wash)
        else:
            spare = self.tr("{count} spare").format(count=count)
            item = cell(spare if row.spare else self.tr("Enough"))
        item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        return item
