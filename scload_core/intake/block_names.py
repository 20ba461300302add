"""Block 1 in one file and 01 in another: a spreadsheet has stripped the zero."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from scload_core.formats.imported import Imported
from scload_core.message import message
from scload_core.model import Container, Layout, Problem, Schedule, Yard, YardBay

_Distances = Mapping[tuple[YardBay, YardBay], float]


@dataclass(frozen=True)
class BlockNames:
    """Puts the zeros back. `padded` maps each stripped name to the full one."""

    padded: Mapping[str, str]

    @classmethod
    def among(
        cls, imports: Sequence[Imported], old: Problem, terminal: Layout | None
    ) -> "BlockNames":
        """The names that match without doubt. Where one file has both, they are two blocks."""
        parts = list(_names_in_use(imports, old, terminal))
        known = [*parts, old.layout.by_name, terminal.by_name if terminal else ()]
        spellings = defaultdict(set)
        for name in set[str]().union(*parts):
            if name.isdecimal():
                spellings[name.lstrip("0") or "0"].add(name)
        return cls(
            {
                stripped: max(names, key=len)
                for stripped, names in sorted(spellings.items())
                if len(names) == 2 and stripped in names and not any(map(names.issubset, known))
            }
        )

    @property
    def note(self) -> str:
        pairs = [
            message("{stripped} as {full}", stripped=s, full=f) for s, f in self.padded.items()
        ]
        return message(
            "Blocks whose leading zeros seem to be stripped are matched: {pairs}", pairs=pairs
        )

    def imported(self, item: Imported) -> Imported:
        return replace(
            item,
            layout=item.layout and self.layout(item.layout),
            distances=self._distances(item.distances),
            yard=item.yard and self._yard(item.yard),
            schedule=item.schedule and self._schedule(item.schedule),
        )

    def problem(self, problem: Problem) -> Problem:
        old = problem.restrictions
        restrictions = replace(
            old,
            pinned_stops=tuple(replace(pin, bay=self._bay(pin.bay)) for pin in old.pinned_stops),
            closed_bays=frozenset(map(self._bay, old.closed_bays)),
            closed_blocks=frozenset(map(self._name, old.closed_blocks)),
        )
        done = (
            replace(m, bay=self._bay(m.bay), container=m.container and self._container(m.container))
            for m in problem.done
        )
        return replace(
            problem,
            layout=self.layout(problem.layout),
            yard=self._yard(problem.yard),
            schedule=self._schedule(problem.schedule),
            restrictions=restrictions,
            done=tuple(done),
        )

    def layout(self, layout: Layout) -> Layout:
        blocks = tuple(replace(block, name=self._name(block.name)) for block in layout.blocks)
        return replace(layout, blocks=blocks, distances=self._distances(layout.distances))

    def _name(self, name: str) -> str:
        return self.padded.get(name, name)

    def _bay(self, bay: YardBay) -> YardBay:
        return YardBay(self._name(bay.block), bay.bay)

    def _container(self, box: Container) -> Container:
        return replace(box, bay=self._bay(box.bay))

    def _distances(self, distances: _Distances) -> _Distances:
        return {(self._bay(a), self._bay(b)): metres for (a, b), metres in distances.items()}

    def _yard(self, yard: Yard) -> Yard:
        counts = tuple(replace(stock, bay=self._bay(stock.bay)) for stock in yard.counts)
        return Yard(counts, tuple(map(self._container, yard.containers)))

    def _schedule(self, schedule: Schedule) -> Schedule:
        def end(bay: YardBay | None) -> YardBay | None:
            return bay and self._bay(bay)

        cranes = (replace(c, start=end(c.start), finish=end(c.finish)) for c in schedule.cranes)
        return Schedule(tuple(cranes))


def _names_in_use(
    imports: Sequence[Imported], old: Problem, terminal: Layout | None
) -> Iterator[Collection[str]]:
    """The blocks that each file names, and each part of the project that no file replaces."""
    layouts = [item.layout for item in imports if item.layout] or [old.layout]
    if terminal and all(layout.guessed or not layout.blocks for layout in layouts):
        layouts.append(terminal)
    for layout in layouts:
        yield layout.by_name
    for yard in [item.yard for item in imports if item.yard] or [old.yard]:
        yield {bay.block for bay in yard.bays}
    for schedule in [item.schedule for item in imports if item.schedule] or [old.schedule]:
        yield {bay.block for c in schedule.cranes for bay in (c.start, c.finish) if bay}
    for item in imports:
        yield {bay.block for pair in item.distances for bay in pair}
