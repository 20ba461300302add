"""The table of moves, in which a stop is dragged to another place in its step."""

from collections.abc import Sequence

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QApplication, QTableView

from scload_core.model import Problem
from scload_core.reports import cargo_marks
from scload_gui.base.listing import Listing
from scload_gui.views.moves.cells import paint_cells
from scload_gui.views.moves.columns import Column
from scload_gui.views.moves.model import MovesModel, cargo_at

_ICON_PX = 22
_PADDING_PX = 10
_SAMPLED_ROWS = 20


class MovesTable(QTableView):
    """`dragged` and `dropped` give a stop and its new place: its own if there is no change."""

    dragged = Signal(int, int)
    dropped = Signal(int, int)

    def __init__(self) -> None:
        super().__init__()
        self.moves = MovesModel()
        self.moves.setParent(self)
        self._pressed: QPoint | None = None
        self._drag: tuple[int, int] | None = None
        self._fitted_for: object = None
        self._widths: dict[Column, int] = {}
        self.setModel(self.moves)
        self.setAccessibleName(self.tr("Moves"))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setMinimumSize(120, 64)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSectionsClickable(False)

    def show_moves(self, listing: Listing | None, problem: Problem) -> None:
        """Show the crane's moves; if it is the same crane, at the same place and selection."""
        before, rows, current = self.moves.listing, self.selected_rows(), self.currentIndex().row()
        top, self._pressed, self._drag = self.verticalScrollBar().value(), None, None
        self.moves.show(listing, problem)
        if listing is None:
            return
        # A pin or a hold leaves the moves as they are, and so the columns' widths too.
        if not (before and before.moves is listing.moves and self._fitted_for == self._lettering()):
            self._fit_columns(listing)
        if before and before.crane.name == listing.crane.name:
            self._select([row for row in rows if row < len(listing.moves)], current)
        else:
            top = max(0, listing.done - 1)
        self.updateGeometries()
        self.verticalScrollBar().setValue(top)

    def selected_rows(self) -> list[int]:
        spans = self.selectionModel().selection()
        rows = (range(spans.at(i).top(), spans.at(i).bottom() + 1) for i in range(spans.count()))
        return sorted({row for span in rows for row in span})

    def select_rows(self, rows: Sequence[int]) -> None:
        self._select(rows, rows[0] if rows else self.currentIndex().row())
        if rows:
            self._reveal(rows[-1])
            self._reveal(rows[0])

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers()
        point = event.position().toPoint()
        self._pressed = point if plain and self.rowAt(point.y()) >= 0 else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        listing, point = self.moves.listing, event.position().toPoint()
        if not (listing and self._pressed and event.buttons() & Qt.MouseButton.LeftButton):
            return
        if self._drag or abs(point.y() - self._pressed.y()) >= QApplication.startDragDistance():
            self._drag_to(listing, point.y())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if drag := self._end_drag():
            self.dropped.emit(*drag)
        else:
            super().mouseReleaseEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and (drag := self._end_drag()):
            self.dropped.emit(drag[0], drag[0])
        elif not self._drag:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        """Draw the cells, a line between stops, and where a dragged one would land."""
        if not (listing := self.moves.listing) or not listing.moves:
            return
        with QPainter(self.viewport()) as painter:
            first, last = self._row_near(event.rect().top()), self._row_near(event.rect().bottom())
            paint_cells(painter, self, self.moves, range(first, last + 1))
            painter.setPen(self.palette().midlight().color())
            for stop in range(listing.stop_of[first], listing.stop_of[last] + 1):
                self._draw_line(painter, listing.stop_rows[stop].start)
            if self._drag:
                stop, place = self._drag
                painter.setPen(QPen(self.palette().text(), 3))
                rows = listing.stop_rows[place]
                self._draw_line(painter, rows.stop if place > stop else rows.start)

    def _draw_line(self, painter: QPainter, above_row: int) -> None:
        y = self.rowViewportPosition(0) + above_row * self.rowHeight(0)
        painter.drawLine(0, y, self.viewport().width(), y)

    def _row_near(self, y: int) -> int:
        row = (y - self.rowViewportPosition(0)) // self.rowHeight(0)
        return min(max(row, 0), self.moves.rowCount() - 1)

    def _drag_to(self, listing: Listing, y: int) -> None:
        stop, row = listing.stop_of[self.currentIndex().row()], self._row_near(y)
        places = listing.places_for(stop) or [stop]
        place = min(max(listing.stop_of[row], places[0]), places[-1])
        if listing.stop_of[row] == place:
            self._reveal(row)
        if self._drag != (stop, place):
            self._drag = stop, place
            self.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
            self.viewport().update()
            self.dragged.emit(stop, place)

    def _end_drag(self) -> tuple[int, int] | None:
        drag, self._drag, self._pressed = self._drag, None, None
        self.viewport().unsetCursor()
        self.viewport().update()
        return drag

    def _reveal(self, row: int) -> None:
        across = self.horizontalScrollBar().value()
        self.scrollTo(self.moves.index(row, Column.MOVE))
        self.horizontalScrollBar().setValue(across)

    def _select(self, rows: Sequence[int], current: int) -> None:
        flags, chosen, spans = QItemSelectionModel.SelectionFlag, set(rows), QItemSelection()
        firsts = (row for row in rows if row - 1 not in chosen)
        lasts = (row for row in rows if row + 1 not in chosen)
        for first, last in zip(firsts, lasts, strict=True):
            spans.select(self.moves.index(first, 0), self.moves.index(last, len(Column) - 1))
        self.setAutoScroll(False)
        self.selectionModel().setCurrentIndex(
            self.moves.index(current, Column.MOVE), flags.NoUpdate
        )
        self.setAutoScroll(True)
        self.selectionModel().select(spans, flags.ClearAndSelect)

    def _lettering(self) -> object:
        """What the width of a text depends on, besides the move."""
        return self.font().key(), self.moves.clock

    def _fit_columns(self, listing: Listing) -> None:
        """Hide what the plan does not know, and size the rest from a sample of the rows."""
        moves, width = listing.moves, self.fontMetrics().horizontalAdvance
        self._fitted_for = self._lettering()
        boxes = [move.container for move in moves if move.container]
        self.setColumnHidden(Column.CONTAINER, not boxes)
        self.setColumnHidden(Column.BLOCKERS, not boxes)
        self.horizontalHeader().setStretchLastSection(bool(boxes))
        self.setColumnHidden(Column.WEIGHT, all(box.weight_kg is None for box in boxes))
        self.setColumnHidden(Column.CELL, not any(move.cell for move in moves))
        self.setColumnHidden(Column.BAY_WAIT, not any(round(move.bay_wait_s) for move in moves))
        self.setColumnHidden(Column.MACHINE, not any(move.pooled_machine for move in moves))
        rows = list(range(len(moves) - 1, -1, -1 - len(moves) // _SAMPLED_ROWS))
        # A yard slot must not be cut off, so the longest is among them.
        letters = [len(move.container.slot if move.container else str(move.bay)) for move in moves]
        rows += [letters.index(max(letters))] if moves else []
        widths = self._least_widths()
        for column in Column:
            texts = [self.moves.text(listing, row, column) for row in rows]
            texts.append(self.moves.headerData(column, Qt.Orientation.Horizontal))
            widest = min(max(map(width, texts)), width("0" * 30))
            # The last column takes the room that is left, and lists the rest in its tooltip.
            widest = 0 if column == Column.BLOCKERS else widest
            widths[column] = max(widest, widths[column])
        # A mark must never be cut off, so this column is sized from every row.
        marks = {" ".join(cargo_marks(cargo)) for cargo in {cargo_at(listing, m) for m in moves}}
        self.setColumnHidden(Column.CARGO, marks <= {"", "HC"})
        widest = max((width(f"{text}  ") for text in marks), default=0) + _ICON_PX
        widths[Column.CARGO] = max(widest, widths[Column.CARGO])
        # Setting a width makes Qt paint the table a second time.
        if widths != self._widths:
            self._widths = widths
            for column, pixels in widths.items():
                self.setColumnWidth(column, pixels + _PADDING_PX)

    def _least_widths(self) -> dict[Column, int]:
        """Minimum widths, for values that the sampled rows may lack."""
        width = self.fontMetrics().horizontalAdvance
        return dict.fromkeys(Column, 0) | {
            Column.STATE: width(self.moves.tr("Bay pinned")) + _ICON_PX,
            Column.CONTAINER: width("MWMU0000000"),
            Column.WEIGHT: width("00.0 t") + _ICON_PX,
            Column.DRIVE: width("0,000 m"),
            Column.BAY_WAIT: width("0:00:00"),
            Column.BLOCKERS: width("MSKU0000000"),
        }
