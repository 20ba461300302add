"""Where a schedule that the planner gave or edited could not be worked as it stands."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from scload_core.message import Message, message
from scload_core.model import Cell, Hatches, Problem
from scload_core.model.ship import overlapping_bays
from scload_core.rules.crane_bars import MovesByCrane, timed_lifts
from scload_core.rules.crane_lifts import cranes_from_bow, hatches_short, ship_hatches

_SLACK_S = 0.5


class _Timed(NamedTuple):
    start_s: float
    cycle_s: float
    crane: str
    move: int
    cell: Cell


@dataclass(frozen=True)
class Clash:
    """So many lifts of two cranes are too near each other, the first in these ship bays."""

    crane: str
    other: str
    bay: int
    other_bay: int
    start_s: float
    lifts: int

    @property
    def text(self) -> Message:
        hours, minutes = divmod(int(self.start_s // 60), 60)
        return message(
            "{clash.crane} and {clash.other} would be too near each other, first in ship bays "
            "{clash.bay:02d} and {clash.other_bay:02d} after {hours} h {minutes:02d} min "
            "(lifts: {clash.lifts:,}).",
            clash=self,
            hours=hours,
            minutes=minutes,
        )

    def text_at(self, time: str) -> Message:
        """With the time of day of the first such lift."""
        return message(
            "{clash.crane} and {clash.other} would be too near each other, first in ship bays "
            "{clash.bay:02d} and {clash.other_bay:02d} at {time} (lifts: {clash.lifts:,}).",
            clash=self,
            time=time,
        )


@dataclass(frozen=True)
class TooEarly:
    """Cells that are loaded too early, each with one that it should wait for.

    The crane and the move are those of the first.
    """

    crane: str
    move: int
    pairs: tuple[tuple[Cell, Cell], ...]

    @property
    def cell(self) -> Cell:
        return self.pairs[0][0]

    @property
    def other(self) -> Cell:
        return self.pairs[0][1]

    @property
    def cells(self) -> int:
        return len(self.pairs)


class BeforeBeneath(TooEarly):
    @property
    def text(self) -> Message:
        return message(
            "{early.crane} move {early.move} loads cell {early.cell} before {early.other}, "
            "which is beneath it (such cells: {early.cells:,}).",
            early=self,
        )


class BeforeHold(TooEarly):
    @property
    def text(self) -> Message:
        return message(
            "{early.crane} move {early.move} loads cell {early.cell} on deck before {early.other} "
            "in the hold of that hatch (such cells: {early.cells:,}).",
            early=self,
        )


class BeforeDischarge(TooEarly):
    @property
    def text(self) -> Message:
        return message(
            "{early.crane} move {early.move} loads cell {early.cell} before {early.other}, in the "
            "same stack, is discharged (such cells: {early.cells:,}).",
            early=self,
        )


CraneWarning = Clash | BeforeBeneath | BeforeHold | BeforeDischarge


def crane_warnings(problem: Problem, moves: MovesByCrane | None = None) -> list[CraneWarning]:
    """At most one for each pair of cranes and each kind of wrong order. Done work gets none.

    The times are those of a plan's moves or, without them, of a yard that is never late.
    """
    cranes = problem.schedule.cranes
    timed = sorted(
        _Timed(start_s, lift.cycle_s, cranes[lift.crane].name, lift.move, lift.cell)
        for lift, start_s in zip(*timed_lifts(problem, moves), strict=True)
        if lift.cell and not 0 < lift.move <= len(problem.done_by_crane[cranes[lift.crane].name])
    )
    hatches = ship_hatches(problem)
    return [*_wrong_orders(timed, hatches), *_clashes(problem, timed, hatches)]


def _clashes(problem: Problem, timed: Sequence[_Timed], hatches: Hatches) -> Iterator[Clash]:
    if problem.schedule.is_crane_plan:  # its cranes wait for each other
        return
    working = {lift.crane for lift in timed}
    names = [crane.name for crane in cranes_from_bow(problem) if crane.name in working]
    place, gantry_s = {name: n for n, name in enumerate(names)}, problem.equipment.gantry_s
    latest: dict[int, tuple[_Timed, int]] = {}
    found = defaultdict(list)
    for lift in timed:
        crane, hatch = place[lift.crane], hatches.position(lift.cell.bay)
        latest[crane] = lift, hatch
        for other_crane, (other, other_hatch) in latest.items():
            short = other_crane != crane and hatches_short(crane, hatch, other_crane, other_hatch)
            clear_s = other.start_s + other.cycle_s + gantry_s * short
            if short > 0 and lift.start_s < clear_s - _SLACK_S:
                fore, aft = (lift, other) if crane < other_crane else (other, lift)
                found[fore.crane, aft.crane].append((fore.cell.bay, aft.cell.bay, lift.start_s))
    for (fore_name, aft_name), lifts in found.items():
        yield Clash(fore_name, aft_name, *lifts[0], len(lifts))


def _wrong_orders(timed: Sequence[_Timed], hatches: Hatches) -> Iterator[CraneWarning]:
    """Walk back in time, keeping what is still to come in each stack and each hold."""
    lowest: dict[tuple[int, int], Cell] = {}
    discharged: dict[tuple[int, int], Cell] = {}
    hold: dict[int, Cell] = {}
    found: dict[type[BeforeBeneath | BeforeHold | BeforeDischarge], list[tuple[_Timed, Cell]]]
    found = defaultdict(list)
    for lift in reversed(timed):
        cell, column = lift.cell, lift.cell[:2]
        if not lift.move:
            discharged[column] = cell
            continue
        stack = [(bay, cell.row) for bay in overlapping_bays(cell.bay)]
        hatch = hatches.position(cell.bay)
        if beneath := [lowest[at] for at in stack if lowest.get(at, cell).tier < cell.tier]:
            found[BeforeBeneath].append((lift, beneath[0]))
        elif cell.on_deck and hatch in hold:
            found[BeforeHold].append((lift, hold[hatch]))
        elif aboard := [discharged[at] for at in stack if at in discharged]:
            found[BeforeDischarge].append((lift, aboard[0]))
        if cell.tier <= lowest.get(column, cell).tier:
            lowest[column] = cell
        if not cell.on_deck:
            hold[hatch] = cell
    for kind, lifts in found.items():
        first, _ = lifts[-1]
        pairs = tuple((lift.cell, other) for lift, other in reversed(lifts))
        yield kind(first.crane, first.move, pairs)
