"""A sheet with its header found."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from operator import itemgetter

from scload_core.formats.headings import heading_key
from scload_core.formats.sources.sheet import Row, Sheet


@dataclass(frozen=True, eq=False)
class Table:
    """The rows beneath the header, which is `sheet.rows[header_index]`; -1 means no header."""

    sheet: Sheet
    header_index: int
    _columns: dict[int, list[str]] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def header(self) -> Row:
        return self.sheet.rows[self.header_index] if self.header_index >= 0 else Row(0, ())

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        return self.sheet.rows[self.header_index + 1 :]

    @cached_property
    def headings(self) -> tuple[str, ...]:
        """A distinct name for every column; one with no heading goes by its number."""
        cells = self.header.cells
        width = max(len(cells), max(map(len, map(itemgetter(1), self.rows)), default=0))
        seen: Counter[str] = Counter()
        names = []
        for index, cell in enumerate(cells + ("",) * (width - len(cells)), start=1):
            name = " ".join(cell.split()) or f"Column {index}"
            seen[key := heading_key(name)] += 1
            names.append(name if seen[key] == 1 else f"{name} #{seen[key]}")
        return tuple(names)

    @cached_property
    def _indices(self) -> dict[str, int]:
        return {heading_key(heading): index for index, heading in enumerate(self.headings)}

    def index_of(self, heading: str) -> int | None:
        return self._indices.get(heading_key(heading))

    def value_counts(self, heading: str) -> Counter[str]:
        """How many rows have each value under the heading. Empty if there is no such column."""
        index = self.index_of(heading) if heading else None
        return Counter(() if index is None else column_of(self.rows, index))

    def column(self, index: int) -> list[str]:
        """The column's cells. The list is shared: do not change it."""
        if index not in self._columns:
            self._columns[index] = column_of(self.rows, index)
        return self._columns[index]

    def is_filled(self, index: int) -> bool:
        return any(self.column(index))


def column_of(rows: Sequence[Row], index: int) -> list[str]:
    try:
        return list(map(itemgetter(index), map(itemgetter(1), rows)))
    except IndexError:
        return [cells[index] if index < len(cells) else "" for _, cells in rows]
