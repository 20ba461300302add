"""Reads a long table a column at a time, with the outcome of reading it row by row."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import compress, count
from typing import Any, TypeVar

from scload_core.errors import InputError
from scload_core.formats.tables.forms.rows import Fields, Note, Rows, SkipRow

T = TypeVar("T")


class Columns:
    """Holds back each row's warnings and its first fault until `settle`.

    A faulty row has None in the lists that are returned.
    """

    def __init__(self, rows: Rows) -> None:
        self._rows = rows
        self.faults: dict[int, SkipRow | InputError] = {}
        self._notes: dict[int, list[Note]] = defaultdict(list)
        for index in rows.overlong():
            self.parse_row(index, rows.require_width, rows.rows[index].cells)

    def parse_distinct(
        self,
        parse: Callable[[Fields], T],
        columns: Mapping[str, Sequence[Any]],
    ) -> list[T]:
        """Parse each distinct combination once."""
        keys: Sequence[Any] = [()] * len(self._rows.rows)
        if len(columns) == 1:
            (keys,) = columns.values()
        elif columns:
            keys = list(zip(*columns.values(), strict=True))
        results: dict[Any, Any] = {}
        troubles = {}
        for key in dict.fromkeys(keys):
            fields = dict(zip(columns, (key,) if len(columns) == 1 else key, strict=True))
            results[key], notes, fault = self._attempt(parse, fields)
            if notes or fault:
                troubles[key] = notes, fault
        for index in compress(count(), map(troubles.__contains__, keys)) if troubles else ():
            self._record(index, *troubles[keys[index]])
        return list(map(results.__getitem__, keys))

    def parse_row(self, index: int, parse: Callable[..., T], *arguments: Any) -> T | None:
        if index in self.faults:
            return None
        result, notes, fault = self._attempt(parse, *arguments)
        self._record(index, notes, fault)
        return result

    def texts(self, roles: Iterable[str]) -> dict[str, Sequence[Any]]:
        return {role: self._rows.column(role) for role in roles if self._rows.has(role)}

    def sound(self) -> list[bool]:
        """Whether each row is without a fault so far."""
        sound = [True] * len(self._rows.rows)
        for index in self.faults:
            sound[index] = False
        return sound

    def settle(self) -> None:
        """Give the warnings, and leave out the faulty rows or raise for the first."""
        rows = self._rows
        for index in sorted(self._notes.keys() | self.faults.keys()):
            rows.number = rows.rows[index].number
            if index in self.faults:
                rows.skip_or_raise(index, self.faults[index])
            else:
                rows.give(self._notes[index])

    def _attempt(
        self, parse: Callable[..., T], *arguments: Any
    ) -> tuple[T | None, list[Note], SkipRow | InputError | None]:
        notes = self._rows.held = list[Note]()
        try:
            return parse(*arguments), notes, None
        except (SkipRow, InputError) as error:
            return None, notes, error.with_traceback(None)
        finally:
            self._rows.held = None

    def _record(self, index: int, notes: list[Note], fault: SkipRow | InputError | None) -> None:
        if fault:
            self.faults.setdefault(index, fault)
        elif notes:
            self._notes[index] += notes
