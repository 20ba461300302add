"""From a plan to the annealer's tables and back."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

import numpy as np

from scload_core.engines.dice import Dice
from scload_core.engines.roads import NOWHERE, build_roads
from scload_core.evaluation.evaluate import WEIGHT_TOLERANCE_KG
from scload_core.model import SET_ASIDE, Container, Move, Plan, Problem, Route, YardBay
from scload_core.model.pins import move_pins
from scload_core.model.plan import Pick
from scload_core.sequencing.annealing import tables as tb
from scload_core.sequencing.annealing.tables import NONE, Chain, Clock, Ints, Rates, Tables


class _Slot(NamedTuple):
    """A slot and what the first plan puts there. `bay` is a row of the roads."""

    crane: int
    freedom: int
    bay: int
    container: Container | None = None
    move: Move | None = None


class Encoding:
    """The tables for a problem with containers, from the timed moves of a valid plan."""

    def __init__(self, problem: Problem, moves: Sequence[Move], *, move_picks: bool) -> None:
        self._problem = problem
        cranes = problem.schedule.cranes
        standing = _in_play(problem)
        bays = {box.bay for box in standing} | {move.bay for move in moves}
        self._bays = sorted(bays | {crane.start for crane in cranes if crane.start})
        self._finishes = sorted({crane.finish for crane in cranes if crane.finish})
        self._slots = list(self._lay_out(moves, standing, move_picks))
        order = sorted(range(len(self._slots)), key=lambda slot: _lot(self._slots[slot]))
        self._boxes = [self._slots[slot] for slot in order]
        self._first_slots = np.array(order, np.int64)
        stacks = self._stacks()
        setup_m = problem.equipment.setup_s * problem.equipment.speed_m_s
        slots = self._slot_table()
        self.tables = Tables(
            roads=build_roads(problem.layout, self._bays, self._finishes, setup_m),
            rates=_rates(problem),
            slots=slots,
            boxes=self._box_table(stacks),
            cranes=self._crane_table(),
            stack_first=np.array([0, *accumulate(map(len, stacks))], np.int64),
            stacked=np.array([box for stack in stacks for box in stack], np.int64),
            open_slots=np.flatnonzero(
                (slots[:, tb.CRANE] != NONE) & (slots[:, tb.FREEDOM] != tb.FIXED)
            ).astype(np.int64),
            bay_done_s=np.zeros(len(self._bays)),
        )
        for slot in self._slots:
            if slot.move and self._is_done(slot.move):
                done_s = self.tables.bay_done_s
                done_s[slot.bay] = max(done_s[slot.bay], slot.move.end_s)

    def new_chain(self, dice: Dice) -> Chain:
        """A chain that starts from the first plan."""
        times = [
            (move.start_s, move.end_s, move.lift_s) if (move := slot.move) else (tb.NEVER, 0, 0)
            for slot in self._slots
        ]
        return Chain(
            box_in=np.argsort(self._first_slots).astype(np.int64),
            slot_of=self._first_slots.copy(),
            times=np.array(times, np.float64),
            stack_s=np.zeros(len(self.tables.stack_first) - 1),
            swaps=np.zeros((tb.MOST_SWAPS, 2), np.int64),
            dice=dice,
        )

    def new_clock(self) -> Clock:
        cranes, bays, boxes = len(self.tables.cranes), len(self._bays), len(self._boxes)
        return Clock(
            np.zeros(cranes, np.int64), np.zeros(cranes), np.zeros(bays), np.zeros(boxes, np.bool_)
        )

    def plan(self, box_in: Ints) -> Plan:
        picks: dict[str, list[Pick]] = {crane.name: [] for crane in self._problem.schedule.cranes}
        for slot, box in zip(self._slots, box_in.tolist(), strict=True):
            if move := slot.move:
                taken = self._boxes[box].container
                pick = Pick(move.step, taken.bay, taken.number) if taken else move.pick
                picks[move.crane].append(pick)
        return Plan(tuple(Route.from_picks(name, own) for name, own in picks.items()))

    def _is_done(self, move: Move) -> bool:
        return move.number <= len(self._problem.done_by_crane[move.crane])

    def _lay_out(
        self, moves: Sequence[Move], standing: Sequence[Container], move_picks: bool
    ) -> Iterator[_Slot]:
        problem, limits = self._problem, self._problem.restrictions
        row = {bay: index for index, bay in enumerate(self._bays)}
        finish_row = {bay: len(row) + index for index, bay in enumerate(self._finishes)}
        pinned = {
            (pin.crane, pin.move): tb.FIXED if pin.container else tb.IN_BAY
            for pin in move_pins(problem)
        }
        unpinned = tb.ANYWHERE if move_picks else tb.IN_BAY
        for index, crane in enumerate(problem.schedule.cranes):
            yield _Slot(index, tb.FIXED, row[crane.start] if crane.start else NOWHERE)
            for move in (move for move in moves if move.crane == crane.name):
                freedom = pinned.get((crane.name, move.number), unpinned)
                freedom = tb.FIXED if self._is_done(move) else freedom
                yield _Slot(index, freedom, row[move.bay], move.container, move)
            yield _Slot(index, tb.FIXED, finish_row[crane.finish] if crane.finish else NOWHERE)
        picked, demand = {move.pick.container for move in moves}, problem.open_demand()
        for box in standing:
            if box.number not in picked:
                barred = box.number in limits.held or limits.closes(box.bay)
                freedom = unpinned if demand[box.group] and not barred else tb.FIXED
                yield _Slot(NONE, freedom, row[box.bay], box)

    def _stacks(self) -> list[list[int]]:
        """The boxes of each stack in which one can block another, bottom first."""
        stacks: dict[tuple[YardBay, int], list[tuple[int, int]]] = defaultdict(list)
        for index, box in enumerate(self._boxes):
            container, aboard = box.container, box.move and self._is_done(box.move)
            if container and container.tier != SET_ASIDE and not aboard:
                stacks[container.bay, container.row].append((container.tier, index))
        return [[box for _, box in sorted(stack)] for stack in stacks.values() if len(stack) > 1]

    def _slot_table(self) -> Ints:
        table = np.full((len(self._slots), 6), NONE, np.int64)
        table[:, tb.CRANE] = [slot.crane for slot in self._slots]
        table[:, tb.FREEDOM] = [slot.freedom for slot in self._slots]
        cells = {
            s.move.cell: index for index, s in enumerate(self._slots) if s.move and s.move.cell
        }
        for cell, index in cells.items():
            if (beneath := cells.get(cell.beneath)) is not None:
                table[index, tb.BENEATH], table[beneath, tb.ABOVE] = beneath, index
        runs = [
            (slot.crane, slot.move.group) if slot.move and slot.freedom == tb.ANYWHERE else index
            for index, slot in enumerate(self._slots)
        ]
        table[:, [tb.RUN_FIRST, tb.RUN_END]] = _ranges(runs)
        return table

    def _box_table(self, stacks: Sequence[Sequence[int]]) -> Ints:
        table = np.full((len(self._boxes), 7), NONE, np.int64)
        table[:, tb.BAY] = [box.bay for box in self._boxes]
        weights = (box.container.weight_kg if box.container else None for box in self._boxes)
        table[:, tb.KG] = [NONE if kg is None else kg for kg in weights]
        for index, stack in enumerate(stacks):
            table[stack, tb.STACK] = index
        lots = [_lot(box) for box in self._boxes]
        table[:, [tb.LOT_FIRST, tb.LOT_END]] = _ranges(lots)
        table[:, [tb.GROUP_FIRST, tb.GROUP_END]] = _ranges([lot[:2] for lot in lots])
        return table

    def _crane_table(self) -> Ints:
        rows, start = [], 0
        for crane in self._problem.schedule.cranes:
            done, finish = len(self._problem.done_by_crane[crane.name]), start + crane.quantity + 1
            rows.append((start, start + done + 1, finish))
            start = finish + 1
        return np.array(rows, np.int64)


def _in_play(problem: Problem) -> list[Container]:
    """The containers in every stack that holds one of a group still to be loaded."""
    demand, containers = problem.open_demand(), problem.yard.containers
    stacks = {(box.bay, box.row) for box in containers if demand[box.group]}
    return [box for box in containers if (box.bay, box.row) in stacks]


def _lot(slot: _Slot) -> tuple[bool, str, int]:
    return slot.freedom == tb.FIXED, slot.container.group if slot.container else "", slot.bay


def _ranges(keys: Sequence[Hashable]) -> list[tuple[int, int]]:
    """For each key, the first index and the end of the stretch of equal keys that it is in."""
    ranges: list[tuple[int, int]] = []
    for _, run in groupby(keys):
        length = sum(1 for _ in run)
        ranges += [(len(ranges), len(ranges) + length)] * length
    return ranges


def _rates(problem: Problem) -> Rates:
    # Whole numbers would give the kernels another signature, and so another compilation.
    equipment = problem.equipment
    return Rates(
        speed_m_s=float(equipment.speed_m_s),
        setup_s=float(equipment.setup_s),
        handling_s=float(equipment.handling_s),
        rehandle_s=float(equipment.rehandle_s),
        trailer_s=float(equipment.trailer_s),
        trailers=int(equipment.trailers),
        crane_cycle_s=float(equipment.crane_cycle_s),
        inversion_s=float(problem.inversion_s),
        tolerance_kg=WEIGHT_TOLERANCE_KG,
    )
