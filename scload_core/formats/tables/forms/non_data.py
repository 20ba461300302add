"""Rows that stand among the data and are not data: totals, notes and repeated headers."""

import re
from collections.abc import Sequence

from scload_core.formats.sources.marks import is_error
from scload_core.formats.sources.sheet import Row
from scload_core.formats.tables.table import Table

_TOTAL = re.compile(
    r"((grand|sub)[- ]?)?totals?(?![-\w])|sum$|summe$|gesamt$"
    r"|(총 ?)?합 ?계|총 ?계|소 ?계|계$|合计|总计|小计",
    re.IGNORECASE,
)
_LABELLED_TOTAL = re.compile(r"\S+ ((sub)?total|합계|소계)$", re.IGNORECASE)
_RULE = re.compile(r"[-=_*+`~ ]+")
_UNIT = re.compile(
    r"[(\[]?([cm]?m|metres|meters|kg|t|lbs?|ft|s|°[CF]|units?|pcs|ea)[)\]]?", re.IGNORECASE
)
_PAGE = re.compile(r"page \d+|\(?\d[\d,.]* (rows?|records?|containers|units)\b", re.IGNORECASE)
_MAX_FOOTER_ROWS = 20
_TOTAL_HINTS = ("total", "sum", "gesamt", "계", "计")


def totals_and_headers(table: Table) -> list[int]:
    """The indices of such rows. Only those with a telling word are looked at closely."""
    suspects: set[int] = set()
    for column in range(len(table.headings)):
        joined = "".join(texts := table.column(column)).lower()
        for hint in filter(joined.__contains__, _TOTAL_HINTS):
            suspects.update(index for index, text in enumerate(texts) if hint in text.lower())
    if (header := table.header.cells) and header[0] in table.column(0):
        suspects.update(i for i, row in enumerate(table.rows) if row.cells == header)
    rows = table.rows
    return [i for i in sorted(suspects) if rows[i].cells == header or is_total(rows[i].cells)]


def is_total(cells: Sequence[str]) -> bool:
    """Whether the row has a word for a total, and beside it numbers at most."""
    for first in cells:
        if first and not first.isdigit():
            break
    if not (_TOTAL.match(first) or (" " in first and _LABELLED_TOTAL.match(first))):
        return False
    rest = [cell for cell in cells if cell and cell != first]
    return "" in cells or not any(cell[0].isalpha() for cell in rest)


def is_non_data(rows: Sequence[Row], index: int) -> bool:
    """Whether a row that could not be read as data was never meant to be."""
    filled = [cell for cell in rows[index].cells if cell]
    first = filled[0]
    if is_error(first):
        return len(filled) == 1 and first.startswith("###")  # a rule across the page
    if first.startswith(("//", "※")) or _PAGE.match(first):
        return True
    # "#2" may be a crane's name, in a row that has a fault elsewhere.
    if first.startswith("#") and not (first[1:].isdigit() and len(filled) > 1):
        return True
    if index == 0 and all(map(_UNIT.fullmatch, filled)):
        return True
    if all(map(_RULE.fullmatch, filled)) or any(map(_TOTAL.match, filled[:2])):
        return True
    if len(rows) - index > _MAX_FOOTER_ROWS or index == 0:
        return False
    if not all(map(_is_note, rows[index + 1 :])):
        return False
    return _is_note(rows[index]) or _sums_columns(rows, index)


def _is_note(row: Row) -> bool:
    first, *rest = filter(None, row.cells)
    words = sum(word.strip(".,:()").isalpha() for word in first.split())
    is_sentence = " " in first and len(rest) < min(words, 4)
    return is_sentence or (first.endswith(":") and len(rest) <= 3) or bool(_RULE.fullmatch(first))


def _sums_columns(rows: Sequence[Row], index: int) -> bool:
    """Whether the row is a total with no label: each of its cells sums the cells above."""
    for column, cell in enumerate(rows[index].cells):
        if cell:
            above = [row.cells[column] for row in rows[:index] if len(row.cells) > column]
            if cell != str(sum(int(text) for text in above if text.isdecimal() and len(text) < 10)):
                return False
    return not rows[index].cells[0]
