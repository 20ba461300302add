"""Paints the cells of the table of moves.

Qt's own way calls the model seven times for each cell, which stalls the window, most of all while
another thread runs Python code. So only selected cells and those with a mark are left to Qt.
"""

from typing import Any

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QStyle, QStyleOptionViewItem, QTableView

from scload_gui.views.moves.columns import Column, alignment
from scload_gui.views.moves.model import MovesModel


def paint_cells(painter: QPainter, table: QTableView, moves: MovesModel, rows: range) -> None:
    listing = moves.listing
    assert listing
    margin = table.style().pixelMetric(QStyle.PixelMetric.PM_FocusFrameHMargin) + 1
    ink, elided = table.palette().text(), table.fontMetrics().elidedText
    line_px = table.fontMetrics().height()
    columns = [
        (column, table.columnViewportPosition(column), table.columnWidth(column))
        for column in Column
        if not table.isColumnHidden(column)
    ]
    for row in rows:
        top, height = table.rowViewportPosition(row), table.rowHeight(row)
        text_top = top + (height - line_px) // 2
        selected = table.selectionModel().isSelected(moves.index(row, 0))
        styled = selected or row == table.currentIndex().row()
        if background := moves.background(listing, row):
            painter.fillRect(0, top, columns[-1][1] + columns[-1][2], height, background)
        painter.setPen((moves.foreground(listing, row) or ink).color())
        for column, left, width in columns:
            if styled or moves.icon(listing, row, column) or moves.font(listing, row, column):
                _paint_styled(painter, table, row, column, selected=selected)
            elif text := moves.text(listing, row, column):
                room = QRect(left + margin, text_top, width - 2 * margin, line_px)
                text = elided(text, Qt.TextElideMode.ElideRight, room.width())
                painter.drawText(room, alignment(column), text)


def _paint_styled(
    painter: QPainter, table: QTableView, row: int, column: Column, *, selected: bool
) -> None:
    index = table.model().index(row, column)
    option: Any = QStyleOptionViewItem()  # its stubs lack the fields
    table.initViewItemOption(option)
    option.rect = table.visualRect(index)
    if selected:
        option.state |= QStyle.StateFlag.State_Selected
    if table.hasFocus() and index == table.currentIndex():
        option.state |= QStyle.StateFlag.State_HasFocus
    table.itemDelegate().paint(painter, option, index)
