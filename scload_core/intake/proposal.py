"""A work schedule proposed from the cells to be loaded."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

from scload_core.model import Cell, CellLoad, Crane, Schedule, Step
from scload_core.model.stowage import StowageEntry
from scload_core.model.validation import require_range

MAX_CRANES = 20
_MOVES_PER_CRANE = 250
_MAX_USUAL_CRANES = 6
# Tiers on deck are numbered from 80, or from 70 on the largest ships.
_FIRST_DECK_TIER = 70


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
    bays = {slot.cell.bay for slot in slots}
    hatches: list[list[_Slot]] = []
    for slot in sorted(slots):
        if not (hatches and _share_a_hatch(hatches[-1][-1].cell.bay, slot.cell.bay, bays)):
            hatches.append([])
        hatches[-1].append(slot)
    return hatches


def _share_a_hatch(fore: int, aft: int, bays: set[int]) -> bool:
    if aft - fore <= 1:
        return True
    if fore % 2 == 0:
        return aft - fore == 2
    # With no 40-foot bay in use beside them, 20-foot bays pair as on most ships: 1+3, 5+7.
    return aft - fore == 2 and fore % 4 == 1 and not {fore - 1, aft + 1} & bays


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
                if (slot.cell.tier >= _FIRST_DECK_TIER) == on_deck:
                    stacks[slot.cell.row].append(slot)
            while any(stacks.values()):
                run = _next_run(list(stacks.values()), order[-1].group if order else "")
                order += run
                loaded = set(run)
                for stack in stacks.values():
                    stack[:] = [slot for slot in stack if slot not in loaded]
    return order


def _next_run(stacks: Sequence[list[_Slot]], current: str) -> list[_Slot]:
    """All that can be loaded of one group: the current one, one that it finishes, or the most."""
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
