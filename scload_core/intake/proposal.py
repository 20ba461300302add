"""A work schedule proposed from the cells to be loaded."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

from scload_core.model import Cell, CellLoad, Crane, Schedule, Step
from scload_core.model.ship import Hatches
from scload_core.model.stowage import StowageEntry
from scload_core.model.validation import require_range

MAX_CRANES = 20
_MOVES_PER_CRANE = 250
_MAX_USUAL_CRANES = 6


class _Slot(NamedTuple):
    cell: Cell
    group: str
    container: str


def usual_cranes(moves: int) -> int:
    """How many cranes a terminal would put on a call of this size."""
    return min(max(round(moves / _MOVES_PER_CRANE), 1), _MAX_USUAL_CRANES)


def propose_schedule(entries: Iterable[StowageEntry], cranes: int | None = None) -> Schedule:
    """Give each crane adjoining hatches, as evenly as can be, and order the cells in each.

    There are fewer cranes than asked for if there are fewer hatches.
    """
    slots = [_Slot(entry.cell, entry.group, entry.container) for entry in entries if entry.cell]
    cranes = usual_cranes(len(slots)) if cranes is None else cranes
    require_range("the number of cranes", cranes, 1, MAX_CRANES)
    hatches = _hatches(slots)
    ranges = _balanced_ranges([len(hatch) for hatch in hatches], min(cranes, len(hatches)))
    return Schedule(
        tuple(
            Crane(f"QC{number}", tuple(_steps(_load_order(hatches[own]))))
            for number, own in enumerate(ranges, start=1)
        )
    )


def _hatches(slots: Sequence[_Slot]) -> list[list[_Slot]]:
    """The slots from bow to stern, each 40-foot bay together with its two 20-foot bays."""
    hatches = Hatches(slot.cell.bay for slot in slots)
    runs = groupby(sorted(slots), key=lambda slot: hatches.position(slot.cell.bay))
    return [list(run) for _, run in runs]


def _balanced_ranges(moves: Sequence[int], parts: int) -> list[slice]:
    """Adjoining ranges with the smallest largest sum, and among those the most even."""
    before = [0, *accumulate(moves)]
    ends = range(len(moves) + 1)
    largest = {0: 0}
    for part in range(1, parts + 1):
        largest = {
            end: min(
                max(top, before[end] - before[cut]) for cut, top in largest.items() if cut < end
            )
            for end in ends[part:]
        }
    cap = largest[len(moves)]
    best: dict[int, tuple[int, list[slice]]] = {0: (0, [])}
    for _ in range(parts):
        grown = {}
        for end in ends:
            ways = [
                (squares + (before[end] - before[cut]) ** 2, cut)
                for cut, (squares, _) in best.items()
                if 0 < before[end] - before[cut] <= cap
            ]
            if ways:
                squares, cut = min(ways)
                grown[end] = squares, [*best[cut][1], slice(cut, end)]
        best = grown
    return best[len(moves)][1]


def _load_order(hatches: Iterable[list[_Slot]]) -> list[_Slot]:
    order: list[_Slot] = []
    for hatch in hatches:
        for on_deck in (False, True):
            stacks = defaultdict(list)
            for slot in sorted(hatch, key=_upwards):
                if slot.cell.on_deck == on_deck:
                    stacks[slot.cell.row].append(slot)
            while any(stacks.values()):
                run = _next_run(list(stacks.values()), order[-1].group if order else "")
                order += run
                loaded = set(run)
                for stack in stacks.values():
                    stack[:] = [slot for slot in stack if slot not in loaded]
    return order


def _next_run(stacks: Sequence[list[_Slot]], current: str) -> list[_Slot]:
    """The slots of one group that can be loaded now.

    The current group is preferred, then one with no slot left buried, then the longest run.
    """
    runs: dict[str, list[_Slot]] = defaultdict(list)
    buried: set[str] = set()
    for stack in stacks:
        beneath: set[str] = set()
        for _, tier in groupby(stack, key=lambda slot: slot.cell.tier):
            level = list(tier)
            for slot in level:
                if beneath <= {slot.group}:
                    runs[slot.group].append(slot)
                else:
                    buried.add(slot.group)
            beneath.update(slot.group for slot in level)
    group = max(runs, key=lambda name: (name == current, name not in buried, len(runs[name]), name))
    return sorted(runs[group], key=_upwards)


def _upwards(slot: _Slot) -> tuple[int, int, int]:
    """Tier by tier, and across the ship: even rows lie to port, odd rows to starboard."""
    row = slot.cell.row
    return slot.cell.tier, slot.cell.bay, row if row % 2 else -row


def _steps(order: Iterable[_Slot]) -> Iterator[Step]:
    for group, run in groupby(order, key=lambda slot: slot.group):
        loads = tuple(CellLoad(slot.cell, slot.container) for slot in run)
        yield Step(group, len(loads), loads)
