"""What work schedules and load lists share: rows by crane, and where each carrier starts."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Generic, TypeVar

from scload_core.errors import InputError
from scload_core.formats.tables.forms.places import bay_of
from scload_core.formats.tables.forms.rows import Fields, Rows
from scload_core.formats.text import natural_order
from scload_core.message import message
from scload_core.model import Crane, Step, YardBay

T = TypeVar("T")


class Cranes(Generic[T]):
    """Gathers each crane's work as the rows are read."""

    def __init__(self, rows: Rows) -> None:
        self._rows = rows
        self._work: list[tuple[str, T]] = []
        self._ends: dict[tuple[str, str], YardBay] = {}

    def note(self, fields: Fields) -> str:
        """The row's crane. Its start and finish may stand on any of its rows."""
        name = self._rows.name(fields["crane"], message("the crane"))
        for end in ("start", "finish"):
            if fields.get(f"{end}_block") or fields.get(f"{end}_bay"):
                bay = bay_of(self._rows, fields, f"{end}_")
                if (earlier := self._ends.setdefault((name, end), bay)) != bay:
                    raise InputError(_two_ends(name, end, str(earlier), str(bay)))
        return name

    def add(self, name: str, work: T) -> None:
        self._work.append((name, work))

    def work(self) -> dict[str, list[T]]:
        """In the file's order of cranes, or by name if the file mixes their rows."""
        names = [name for name, _ in groupby(name for name, _ in self._work)]
        if len(set(names)) < len(names):
            names = sorted(set(names), key=natural_order)
        by_crane: dict[str, list[T]] = {name: [] for name in names}
        for name, work in self._work:
            by_crane[name].append(work)
        return by_crane

    def crane(self, name: str, steps: Iterable[Step], sequences: Sequence[int] = ()) -> Crane:
        usual = list(sequences) == list(range(1, len(sequences) + 1))
        start, finish = self._ends.get((name, "start")), self._ends.get((name, "finish"))
        return Crane(name, tuple(steps), start, finish, () if usual else tuple(sequences))


def _two_ends(name: str, end: str, one: str, other: str) -> str:
    values = {"name": name, "one": one, "other": other}
    if end == "start":
        return message("{name} cannot start at both {one} and {other}", **values)
    return message("{name} cannot finish at both {one} and {other}", **values)
