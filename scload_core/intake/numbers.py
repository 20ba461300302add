"""Container numbers that one file gives with their check digit and another without."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from scload_core.formats.edifact import number_stem
from scload_core.model import CellLoad, Schedule
from scload_core.model.stowage import StowageEntry


class YardNumbers:
    """Spells numbers as the yard list does. `matched` holds those that it had to change."""

    def __init__(self, numbers: Iterable[str]) -> None:
        self._known = set(numbers)
        self._by_stem: dict[str, str] = {}
        for number in self._known:
            stem = number_stem(number)
            self._by_stem[stem] = "" if stem in self._by_stem else number
        self.matched: dict[str, str] = {}

    def number(self, given: str) -> str:
        if given in self._known:
            return given
        # Two check digits that differ are no match: one of the numbers is mistyped.
        own = self._by_stem.get(number_stem(given), "")
        if own and len(own) != len(given):
            self.matched[given] = own
            return own
        return given

    def entry(self, entry: StowageEntry) -> StowageEntry:
        number, bundled = self.number(entry.container), tuple(map(self.number, entry.cargo.bundled))
        if (number, bundled) == (entry.container, entry.cargo.bundled):
            return entry
        return replace(entry, container=number, cargo=replace(entry.cargo, bundled=bundled))

    def load(self, load: CellLoad) -> CellLoad:
        number, bundled = self.number(load.container), tuple(map(self.number, load.cargo.bundled))
        if (number, bundled) == (load.container, load.cargo.bundled):
            return load
        return replace(load, container=number, cargo=replace(load.cargo, bundled=bundled))


def with_loads(schedule: Schedule, change: Callable[[CellLoad, str], CellLoad]) -> Schedule:
    """The schedule with each load changed. `change` is also given its group."""
    cranes = []
    for crane in schedule.cranes:
        steps = tuple(
            replace(step, loads=tuple(change(load, step.group) for load in step.loads))
            for step in crane.steps
        )
        cranes.append(replace(crane, steps=steps))
    return replace(schedule, cranes=tuple(cranes))
