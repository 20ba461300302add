"""Measures an OpenDocument spreadsheet, where one cell can ask to be repeated a million times."""

from itertools import product
from zipfile import ZipFile

from scload_core.errors import InputError
from scload_core.formats.limits import MAX_CELLS, require_within
from scload_core.formats.sources.archive import Attributes, chunks, elements, parse_xml, part_name
from scload_core.formats.sources.marks import HAS_PASSWORD, NO_VALUE, Marks, is_error, require_small

_CELLS = ("table:table-cell", "table:covered-table-cell")


def measure_ods(book: ZipFile) -> list[Marks]:
    """The marks of each sheet, in the workbook's order."""
    if elements(book, "manifest.xml", "encryption-data"):
        raise InputError(HAS_PASSWORD)
    content = _Content()
    for part in book.infolist():
        if part_name(part) == "content.xml":
            parse_xml(chunks(book, part), content.start, content.end, content.characters)
    require_small(content.sheets)
    return content.sheets


class _Content:
    def __init__(self) -> None:
        self.sheets: list[Marks] = []
        self._row = self._column = self._down = 1
        self._cell: Attributes = {}
        self._text, self._length, self._error_count = "", 0, 0
        self._has_paragraph = False  # an empty one is all that a formula's empty text leaves

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "table:table":
            self.sheets.append(Marks())
            self._row = 1
        elif tag == "table:table-row":
            self._column, self._down = 1, _count(attributes, "table:number-rows-repeated")
            if attributes.get("table:visibility", "visible") != "visible":
                self.sheets[-1].hide(self._row, self._down)
        elif tag in _CELLS:
            self._cell, self._text, self._length = attributes, "", 0
            self._has_paragraph = False
        elif tag == "text:p":
            self._has_paragraph = True
        elif tag == "text:s":
            self._length += _count(attributes, "text:c")

    def characters(self, text: str) -> None:
        self._text, self._length = (self._text + text)[:100], self._length + len(text)

    def end(self, tag: str) -> None:
        if tag == "table:table-row":
            self._row += self._down
        elif tag in _CELLS:
            across = _count(self._cell, "table:number-columns-repeated")
            self._measure(self.sheets[-1], across)
            self._column += across

    def _measure(self, marks: Marks, across: int) -> None:
        cell, row, column = self._cell, self._row, self._column
        values = [value for name, value in cell.items() if name.startswith("office:")]
        formula, text = cell.get("table:formula", ""), self._text.strip()
        if (spanned := _count(cell, "table:number-rows-spanned")) > 1:
            marks.merged[row, column] = row + spanned - 1
        if not (values or formula):
            return
        marks.reach(row + self._down - 1, column + across - 1)
        marks.text += (self._length + len(formula) + sum(map(len, values))) * across * self._down
        if cell.get("calcext:value-type") == "error" or (formula and is_error(text)):
            error = text
        elif formula and not values and not self._has_paragraph:
            error = NO_VALUE
        else:
            return
        self._error_count += across * self._down
        require_within(self._error_count, MAX_CELLS // 4, "cells")
        for place in product(range(row, row + self._down), range(column, column + across)):
            marks.add_error(*place, error)


def _count(attributes: Attributes, name: str) -> int:
    if (count := int(attributes.get(name, 1))) < 0:
        raise ValueError(name)
    return count
