"""A yard map drawn as a grid: blocks down, bays across, and cells such as "SIN20 x5"."""

import re

from scload_core.errors import InputError
from scload_core.formats.imported import Imported
from scload_core.formats.tables.forms.rows import Rows
from scload_core.formats.tables.table import Table
from scload_core.message import message
from scload_core.model import Stock, Yard, YardBay

_BAY = re.compile(r"(?:bay|b|베이)?[ _]?([0-9]{1,4})(?:\.0)? ?(?:베이)?", re.IGNORECASE)
_BLOCK_WORD = re.compile(r"(?:block|블록|블럭) +", re.IGNORECASE)
_GROUP = r"(?P<group>[^\W\d][\w.'-]{0,40}?|[0-9]+[^\W\d][\w.'-]{0,40}?)"
_COUNT = r"(?P<count>[0-9]{1,7})"
_NEXT = r"(?:\s*[,;/+|]\s*|\s+|$)"
_ENTRIES = tuple(
    re.compile(pattern + _NEXT, re.IGNORECASE)
    for pattern in (
        rf"{_GROUP}(?: +[x×*:=]? *|[×*:=] *|(?-i:x) *|(?<=[0-9])X){_COUNT}",
        rf"{_GROUP} *\({_COUNT}\)",
        rf"{_COUNT} *(?:[x×*] +|[×*]|(?-i:x)(?=(?-i:[A-Z]))){_GROUP}",
    )
)
_EMPTY = ("", "-", "–", ".", "0")
_SAMPLE_ROWS = 200


def is_grid(table: Table) -> bool:
    if not (bays := _bays(table.header.cells)):
        return False
    first = table.header_index + 1
    body = table.sheet.rows[first : first + _SAMPLE_ROWS]
    return any(_entries(cells[i]) for _, cells in body for i in bays if i < len(cells))


def build(rows: Rows) -> Imported:
    bays = _bays(rows.table.header.cells)
    if not bays:
        raise InputError(
            message("a yard map needs bay numbers across its top"), row=rows.table.header.number
        )

    def parse(cells: tuple[str, ...]) -> list[Stock]:
        label = next(filter(None, reversed(cells[: min(bays)])), "")
        block = rows.name(_BLOCK_WORD.sub("", label, count=1), message("the block"))
        if not any(cells[1:]) and " " in block:
            raise InputError(message("'{label}' is not a block", label=label))
        for column, text in enumerate(cells):
            if column > min(bays) and column not in bays and _entries(text):
                rows.warn_of_row(message("Under no bay, so not counted"), text)
        stock = []
        for column, bay in bays.items():
            if cells[column] in _EMPTY:
                continue
            if not (entries := _entries(cells[column])):
                raise InputError(
                    message(
                        "bay {bay} has '{column}', not a group and a count such as SIN20 x5",
                        bay=bay,
                        column=cells[column],
                    )
                )
            stock += [
                Stock(YardBay(block, bay), rows.name(group, message("the group")), count)
                for group, count in entries
                if count
            ]
        return stock

    counts = tuple(stock for block in rows.read_cells(parse) for stock in block)
    return rows.imported("yard", yard=Yard(counts))


def _bays(header: tuple[str, ...]) -> dict[int, int]:
    """The bay number of each column, if the header is a corner, then bays, then perhaps remarks."""
    bays: dict[int, int] = {}
    if header and _BAY.fullmatch(header[0]):  # with no corner, every bay would be off by one
        return {}
    for column, cell in enumerate(header[1:], start=1):
        if match := _BAY.fullmatch(cell):
            bays[column] = int(match[1])
        elif cell and bays and any(map(str.isdigit, cell)):
            return {}
    return bays


def _entries(text: str) -> list[tuple[str, int]]:
    entries, position = [], 0
    while position < len(text):
        match = next(filter(None, (form.match(text, position) for form in _ENTRIES)), None)
        if match is None:
            return []
        entries.append((match["group"], int(match["count"])))
        position = match.end()
    return entries
