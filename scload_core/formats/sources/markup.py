"""HTML tables and Excel 2003 XML, which many terminal systems export under the name .xls."""

import re
from collections.abc import Iterator
from contextlib import suppress
from html.parser import HTMLParser
from itertools import groupby
from operator import itemgetter

from scload_core.errors import InputError
from scload_core.formats.file_format import FileFormat, RawFile
from scload_core.formats.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, require_within
from scload_core.formats.sources.marks import NO_VALUE
from scload_core.formats.sources.sheet import MAX_TITLE_ROWS, Sheet, Sheets, collect_rows
from scload_core.message import message

_START = re.compile(
    r"\s*<(\?xml|!doctype|!--|(html|head|meta|style|body|div|table|workbook)\b)", re.IGNORECASE
)
_ROWS, _CELLS = ("tr", "row"), ("td", "th", "cell")
_HIDDEN_TAGS = ("script", "style", "comment")
_CHUNK = 1 << 18

_Line = tuple[str, int, list[object]]
"""The sheet's name, the row's number in it and its cells."""


def _read(file: RawFile) -> Sheets:
    """A page is one sheet, since a report starts a new table on each of its printed pages."""
    text = file.text
    rows = sum(map(text.count, ("<tr", "<TR", "<Row")))
    require_within(rows - MAX_TITLE_ROWS, MAX_ROWS, "rows")
    require_within(text.count("<") // 4, MAX_CELLS, "cells")
    parser = _Tables()
    sheets = tuple(
        Sheet(
            collect_rows((number, cells) for _, number, cells in lines),
            name,
            hidden_rows=tuple(parser.hidden_rows.get(name, ())),
        )
        for name, lines in groupby(_lines(parser, text), key=itemgetter(0))
    )
    if not sheets:
        raise InputError(message("this web page or XML holds no table; export it as CSV or xlsx"))
    return sheets


def _lines(parser: "_Tables", text: str) -> Iterator[_Line]:
    for start in range(0, len(text), _CHUNK):
        try:
            parser.feed(text[start : start + _CHUNK])
        except AssertionError:  # HTMLParser raises this for a malformed declaration
            raise InputError(message("the web page or XML is damaged")) from None
        yield from parser.lines
        parser.lines.clear()
    if parser.open_tables > 0:
        raise InputError(message("the file is cut short: its table has no end. Export it again"))


class _Tables(HTMLParser):
    """Parses both formats, which differ only in the names of their tags."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[_Line] = []
        self.open_tables = 0
        self.hidden_rows: dict[str, list[range]] = {}
        self._sheet, self._number, self._cell_count = "", 0, 0
        self._cells: list[object] = []
        self._text: list[str] | None = None  # of the open cell
        self._across = self._down = 0
        self._is_number = self._hidden = self._lacks_value = False
        self._merged: dict[int, tuple[object, int]] = {}  # by column: a value and its last row

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.removeprefix("ss:")
        given = {name.removeprefix("ss:"): value or "" for name, value in attrs}
        if tag in _CELLS:
            self._end_cell()
            self._skip_to(_count(given, "index") - 1)
            self._across = _count(given, "mergeacross") or _count(given, "colspan") - 1
            self._down = _count(given, "mergedown") or _count(given, "rowspan") - 1
            self._text, self._is_number, self._lacks_value = [], False, "formula" in given
        elif tag in _ROWS:
            self._end_row()
            self._number = _count(given, "index") or self._number + 1
            style = given.get("style", "").replace(" ", "")
            if given.get("hidden", "0") != "0" or "display:none" in style:
                row = range(self._number, self._number + 1)
                self.hidden_rows.setdefault(self._sheet, []).append(row)
        elif tag == "table":
            self._end_row()
            self._merged.clear()
            self.open_tables += 1
        elif tag == "worksheet":
            self._sheet, self._number = given.get("name", ""), 0
        elif tag in _HIDDEN_TAGS:
            self._hidden = True
        elif tag == "data" and not self._hidden:
            self._is_number, self._lacks_value = given.get("type") == "Number", False
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        tag = tag.removeprefix("ss:")
        if tag in _CELLS:
            self._end_cell()
        elif tag in _HIDDEN_TAGS:
            self._hidden = False
        elif tag == "table":
            self._end_row()
            self.open_tables -= 1

    def handle_data(self, data: str) -> None:
        if self._text is not None and not self._hidden:
            self._text.append(data)

    def unknown_decl(self, data: str) -> None:
        if data.startswith("CDATA["):
            self.handle_data(data.removeprefix("CDATA["))

    def _skip_to(self, column: int) -> None:
        """Fills the row up to the column, and on past any cells merged down from above."""
        while True:
            value, last = self._merged.get(len(self._cells), ("", -1))
            if last < self._number and len(self._cells) >= column:
                return
            self._add(value if last >= self._number else "")

    def _end_cell(self) -> None:
        if self._text is None:
            return
        text, self._text = " ".join("".join(self._text).split()), None
        value: object = NO_VALUE if self._lacks_value and not text else text
        if self._is_number:
            with suppress(ValueError):
                value = float(text)
        for part in (value, *[""] * min(self._across, MAX_COLUMNS)):
            if self._down > 0:
                self._merged[len(self._cells)] = part, self._number + self._down
            self._add(part)

    def _add(self, value: object) -> None:
        self._cells.append(value)
        require_within(len(self._cells), MAX_COLUMNS, "columns")
        self._cell_count += 1
        require_within(self._cell_count, MAX_CELLS, "cells")

    def _end_row(self) -> None:
        self._end_cell()
        if self._cells:
            self._skip_to(0)
            self.lines.append((self._sheet, self._number, self._cells))
            self._cells = []


def _count(attributes: dict[str, str], name: str) -> int:
    text = attributes.get(name, "")
    return int(text) if text.isdecimal() and len(text) < 10 else 0


FORMAT = FileFormat(lambda file: bool(_START.match(file.text)), _read)
