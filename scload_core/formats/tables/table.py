"""A sheet with its header found."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest

from scload_core.formats.headings import heading_key
from scload_core.formats.sources.sheet import Row, Sheet

_BATCH = 256


@dataclass(frozen=True, eq=False)
class Table:
    """The rows beneath the header, which is `sheet.rows[header_index]`; -1 means no header."""

    sheet: Sheet
    header_index: int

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
        width = len(self.columns)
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

    @cached_property
    def columns(self) -> list[list[str]]:
        """The cells by column. Turning a few rows at a time keeps them in the processor's cache."""
        columns: list[list[str]] = [[] for _ in self.header.cells]
        for start in range(0, len(self.rows), _BATCH):
            batch = [cells for _, cells in self.rows[start : start + _BATCH]]
            turned = list(zip_longest(*batch, fillvalue=""))
            columns += ([""] * start for _ in turned[len(columns) :])
            for column, texts in zip_longest(columns, turned, fillvalue=[""] * len(batch)):
                column.extend(texts)
        return columns

    def column(self, index: int) -> list[str]:
        """Do not change the list."""
        return self.columns[index]

    def is_filled(self, index: int) -> bool:
        return any(self.column(index))


def column_of(rows: Sequence[Row], index: int) -> list[str]:
    return [cells[index] if index < len(cells) else "" for _, cells in rows]


def sample_of(texts: Sequence[str], size: int) -> list[str]:
    """About so many different texts, from all along a column."""
    spread = list(dict.fromkeys(texts[:: len(texts) // size + 1]))
    if len(spread) > size // 2:
        return spread
    distinct = list(dict.fromkeys(texts))
    return distinct[:: len(distinct) // size + 1]
