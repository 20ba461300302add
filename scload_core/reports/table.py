"""A table for people to read, before it becomes a page, a worksheet or CSV."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from scload_core.language import translated


class Kind(Enum):
    """How a column's numbers are shown. Text in any column stays text.

    CLOCK is a moment, in seconds from the start of loading, and WAIT a length of time.
    """

    TEXT = auto()
    WHOLE = auto()
    DECIMAL = auto()
    SHARE = auto()
    CLOCK = auto()
    WAIT = auto()
    TICK = auto()


class Column(NamedTuple):
    heading: str
    kind: Kind = Kind.TEXT


class Tick(NamedTuple):
    """How many of a row's moves are done."""

    done: int
    of: int = 1

    @property
    def complete(self) -> bool:
        return self.done >= self.of

    def __str__(self) -> str:
        return "✓" if self.complete else f"{self.done}/{self.of}" if self.done else ""


Value = str | float | Tick | None
Row = tuple[Value, ...]


@dataclass(frozen=True)
class Table:
    """Rows under columns. `total`, if there is one, is set off beneath them."""

    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    total: Row = ()

    def translated(self) -> "Table":
        def row(values: Row) -> Row:
            return tuple(translated(v) if isinstance(v, str) else v for v in values)

        columns = tuple(Column(translated(heading), kind) for heading, kind in self.columns)
        return Table(columns, tuple(map(row, self.rows)), row(self.total))

    def without_empty_columns(self) -> "Table":
        used = [i for i in range(len(self.columns)) if any(r[i] is not None for r in self.rows)]
        return Table(
            tuple(self.columns[i] for i in used),
            tuple(tuple(row[i] for i in used) for row in self.rows),
            self.total and tuple(self.total[i] for i in used),
        )
