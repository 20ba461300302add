"""A table set on pages: no cell is cut off, and the headings repeat on each page."""

from collections.abc import Callable, Sequence
from itertools import product
from statistics import median_low

from scload_core.reports import Kind, Row, Table, Tick, Value
from scload_gui.base import wording
from scload_gui.sheets.flow import GAP, Flow
from scload_gui.sheets.page import Box, Line
from scload_gui.sheets.typeface import Typeface, one_line

_SIDE, _ABOVE = 38, 22
_TICK_BOX = 95
_HAIRLINE, _RULE = 2.5, 9

_Cells = list[list[str]]


class Grid:
    """Columns as wide as their content; where the page is too narrow, the widest wrap.

    It takes the first of `faces` in which each column's usual text keeps to one line, or else the
    first in which no word is broken. `time` writes a moment of the plan.
    `title` stands above the table on each page after its first.
    """

    def __init__(
        self,
        table: Table,
        flow: Flow,
        faces: Sequence[Typeface],
        time: Callable[[float], str],
        title: str = "",
    ) -> None:
        self._table, self._flow = table, flow
        self._rows = (*table.rows, table.total) if table.total else table.rows
        self._kinds = [column.kind for column in table.columns]
        self._texts = [
            [_text(value, kind, time) for value, kind in zip(row, self._kinds, strict=True)]
            for row in self._rows
        ]
        for whole_texts, face in product((True, False), faces):
            self._face = face
            least, wanted = self._measure(whole_texts)
            if sum(least) <= flow.frame.width:
                break
        self._widths = _column_widths(least, wanted, flow.frame.width)
        self._lefts = [flow.frame.x + sum(self._widths[:i]) for i in range(len(self._widths))]
        self._headings = self._wrap([column.heading for column in table.columns])
        self._title = self._face.wrap(title, flow.frame.width) if title else []
        self._top = flow.y

    def set(self) -> None:
        flow = self._flow
        flow.need(self._height(self._headings) + 3 * self._face.leading)
        self._set_headings()
        for index, (row, texts) in enumerate(zip(self._rows, self._texts, strict=True)):
            if index == len(self._table.rows):
                self._rule(_RULE)
            self._set_row(row, self._wrap(texts))
        self._set_dividers()
        flow.y += GAP

    def _measure(self, whole_texts: bool) -> tuple[list[float], list[float]]:
        """For each column, the width that it needs and that of its longest text.

        It needs room for its longest word and, with `whole_texts`, for its usual text.
        """
        least, wanted, width = [], [], self._face.width
        for column, cells in zip(self._table.columns, zip(*self._texts, strict=True), strict=True):
            box, texts = _TICK_BOX + _SIDE if column.kind is Kind.TICK else 0, set(cells)
            words = {word for text in texts for word in text.split()}
            longest = box + max(map(width, words), default=0)
            if whole_texts and any(texts):
                longest = max(longest, box + median_low(width(text) for text in texts if text))
            least.append(max(longest, *map(width, column.heading.split())) + 2 * _SIDE + 1)
            widest = max(self._in_two_lines(column.heading), box + max(map(width, texts)))
            wanted.append(widest + 2 * _SIDE + 1)
        return least, wanted

    def _in_two_lines(self, heading: str) -> float:
        words, width = heading.split(), self._face.width
        cuts = range(len(words))
        return min(max(width(" ".join(words[:i])), width(" ".join(words[i:]))) for i in cuts)

    def _wrap(self, texts: Sequence[str]) -> _Cells:
        pairs = zip(texts, self._widths, strict=True)
        return [self._face.wrap(text, width - 2 * _SIDE) for text, width in pairs]

    def _height(self, cells: _Cells) -> float:
        return max(map(len, cells)) * self._face.leading + 2 * _ABOVE

    def _set_dividers(self) -> None:
        edges = *self._lefts, self._lefts[-1] + self._widths[-1]
        self._flow.page.extend(Line(x, self._top, x, self._flow.y, _HAIRLINE) for x in edges)

    def _set_headings(self) -> None:
        self._top = self._flow.y
        self._rule(_RULE)
        self._set_cells(self._headings, shaded=False)
        self._rule(_RULE)

    def _set_row(self, row: Row, cells: _Cells) -> None:
        flow = self._flow
        tick = row[-1] if isinstance(row[-1], Tick) else None
        title_height = self._height([self._title]) if self._title else 0
        page_room = flow.frame.height - title_height - self._height(self._headings) - 2 * _ABOVE
        most = max(1, int(page_room // self._face.leading))
        # A row taller than a page goes on over the next.
        for first in range(0, max(map(len, cells)), most):
            part = [lines[first : first + most] for lines in cells]
            if self._height(part) > flow.room:
                self._set_dividers()
                flow.new_page()
                flow.page.extend(self._face.marks(self._title, flow.frame.x, flow.y))
                flow.y += title_height
                self._set_headings()
            if tick and not first:
                self._set_tick_box(tick)
            self._set_cells(part, shaded=bool(tick and tick.complete))
            self._rule(_HAIRLINE)

    def _set_cells(self, cells: _Cells, shaded: bool) -> None:
        flow, height = self._flow, self._height(cells)
        if shaded:
            flow.page.append(flow.frame._replace(y=flow.y, height=height))
        for lines, kind, left, width in zip(
            cells, self._kinds, self._lefts, self._widths, strict=True
        ):
            right = kind is not Kind.TEXT
            inset = _TICK_BOX + _SIDE if kind is Kind.TICK and cells is not self._headings else 0
            x = left + width - _SIDE - inset if right else left + _SIDE
            flow.page.extend(self._face.marks(lines, x, flow.y + _ABOVE, right))
        flow.y += height

    def _set_tick_box(self, tick: Tick) -> None:
        flow, side = self._flow, _TICK_BOX
        x = flow.frame.x + flow.frame.width - _SIDE - side
        y = flow.y + _ABOVE + (self._face.leading - side) / 2
        flow.page.append(Box(x, y, side, side, 6))
        if tick.complete:
            corner = x + 0.42 * side, y + 0.76 * side
            flow.page.append(Line(x + 0.2 * side, y + 0.52 * side, *corner, 13))
            flow.page.append(Line(*corner, x + 0.8 * side, y + 0.24 * side, 13))

    def _rule(self, weight: float) -> None:
        frame, y = self._flow.frame, self._flow.y
        self._flow.page.append(Line(frame.x, y, frame.x + frame.width, y, weight))


def _text(value: Value, kind: Kind, time: Callable[[float], str]) -> str:
    if isinstance(value, Tick):
        return "" if value.complete else str(value)
    if value is None or isinstance(value, str):
        return one_line(value or "")
    if kind is Kind.CLOCK:
        return time(value)
    if kind is Kind.WAIT:
        return wording.clock(value)
    if kind is Kind.SHARE:
        return wording.percent(value)
    return f"{value:,.1f}" if kind is Kind.DECIMAL else f"{value:,.0f}"


def _column_widths(least: Sequence[float], wanted: Sequence[float], room: float) -> list[float]:
    """Widths that fill the room. If it is short, only the widest columns give way."""
    spare = room - sum(wanted)
    if spare >= 0:
        return [width + spare / len(wanted) for width in wanted]
    if sum(least) > room:
        return _capped(least, room)
    extras = [most - width for width, most in zip(least, wanted, strict=True)]
    return [sum(pair) for pair in zip(least, _capped(extras, room - sum(least)), strict=True)]


def _capped(widths: Sequence[float], room: float) -> list[float]:
    rising = sorted(widths)
    cap = max((room - sum(rising[:kept])) / (len(rising) - kept) for kept in range(len(rising)))
    return [min(width, cap) for width in widths]
