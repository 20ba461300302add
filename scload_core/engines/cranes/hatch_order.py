"""The order of the lifts within one hatch."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from scload_core.model import Cell, CellLoad, Discharge, port_to_starboard


class Work(NamedTuple):
    """One lift that a crane must make. `move` is a load's crane and number before replanning."""

    item: CellLoad | Discharge
    group: str = ""
    move: tuple[str, int] | None = None

    @property
    def not_before_s(self) -> float:
        return self.item.not_before_s if isinstance(self.item, CellLoad) else 0.0

    @property
    def kind(self) -> tuple[Hashable, ...]:
        """The group, and the details by which a yard stacks a group's containers apart."""
        if isinstance(self.item, Discharge):
            return ("",)
        cargo = self.item.cargo
        details = cargo.length_ft, cargo.high_cube, cargo.empty, cargo.live_reefer
        return self.group, *details, cargo.is_special


def hatch_order(work: Iterable[Work], cycle_s: float, after: Work | None = None) -> list[Work]:
    """Discharges from the top down, then the hold and the deck from the bottom up.

    Loads come in long runs of one kind, beginning with the kind of `after` if they can. Those that
    are not due yet come as late as they can.
    """
    work = sorted(work, key=lambda one: _upwards(one.item.cell))
    order = [one for one in work if isinstance(one.item, Discharge)]
    order.sort(key=lambda one: -one.item.cell.tier)
    loads = [one for one in work if isinstance(one.item, CellLoad)]
    hold = [one for one in loads if not one.item.cell.on_deck]
    deck = loads[len(hold) :]
    kind, clock_s = after.kind if after else ("",), cycle_s * len(order)
    for part, above in ((hold, deck), (deck, [])):
        stacks, comes_again = _Stacks(part), {one.kind for one in above}
        while stacks.free:
            clock_s = max(clock_s, min(part[n].not_before_s for n in stacks.free))
            kind, run = stacks.next_run(kind, comes_again, clock_s)
            stacks.load(run)
            order += (part[n] for n in run)
            clock_s += cycle_s * len(run)
    return order


class _Stacks:
    """The cells of a hold or a deck, by their index from the bottom up, as they are loaded."""

    def __init__(self, loads: Sequence[Work]) -> None:
        self._kinds = [one.kind for one in loads]
        self._due_s = [one.not_before_s for one in loads]
        self._left = Counter(self._kinds)
        self._above: list[list[int]] = [[] for _ in loads]
        self._waits_for = [0] * len(loads)
        tops: dict[tuple[int, int], int] = {}
        for index, one in enumerate(loads):
            bay, row, _ = one.item.cell
            columns = [(bay, row)] if bay % 2 else [(bay - 1, row), (bay + 1, row)]
            for beneath in {tops[column] for column in columns if column in tops}:
                self._above[beneath].append(index)
                self._waits_for[index] += 1
            tops.update(dict.fromkeys(columns, index))
        self.free = {index for index, count in enumerate(self._waits_for) if not count}

    def next_run(
        self, current: tuple[Hashable, ...], comes_again: set[tuple[Hashable, ...]], clock_s: float
    ) -> tuple[tuple[Hashable, ...], list[int]]:
        """All the cells of one kind that can be loaded now.

        The current kind is preferred, then one that leaves none of its cells for later, then one
        of the same group. A kind that the deck needs too goes last, so that its run can go on.
        """
        runs: dict[tuple[Hashable, ...], list[int]] = defaultdict(list)
        reached = [index for index in sorted(self.free) if self._due_s[index] <= clock_s]
        met: Counter[int] = Counter()
        for index in reached:
            runs[self._kinds[index]].append(index)
            for over in self._above[index]:
                if self._kinds[over] == self._kinds[index] and self._due_s[over] <= clock_s:
                    met[over] += 1
                    if met[over] == self._waits_for[over]:
                        reached.append(over)

        def merit(kind: tuple[Hashable, ...]) -> tuple[bool, bool, bool, bool, int]:
            whole = len(runs[kind]) == self._left[kind]
            last = whole and kind not in comes_again
            return kind == current, whole, kind[0] == current[0], last, len(runs[kind])

        kind = max(runs, key=merit)
        return kind, sorted(runs[kind])

    def load(self, run: Iterable[int]) -> None:
        for index in run:
            self.free.remove(index)
            self._left[self._kinds[index]] -= 1
            for over in self._above[index]:
                self._waits_for[over] -= 1
                if not self._waits_for[over]:
                    self.free.add(over)


def _upwards(cell: Cell) -> tuple[int, int, int]:
    return cell.tier, cell.bay, port_to_starboard(cell.row)
