"""From a plan to the annealer's arrays and back."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from scload_core.engines.containers.annealing.chain import (
    ANYWHERE,
    BOX,
    CARRIER,
    FIXED,
    IN_BAY,
    MAX_SWAPS,
    NEVER,
    NONE,
    RATES,
    SLOT,
    STACK,
    SWAP,
    Chain,
    Records,
)
from scload_core.evaluation.evaluate import WEIGHT_TOLERANCE_KG
from scload_core.model import SET_ASIDE, Container, Move, Plan, Problem, Route, YardBay
from scload_core.model.plan import Pick
from scload_core.rules.pins import move_pins
from scload_core.search.rng import Rng
from scload_core.search.roads import NOWHERE, Floats, build_roads


class _Slot(NamedTuple):
    """A slot and what the first plan puts there. `bay` is a row of the roads."""

    crane: int
    freedom: int
    bay: int
    container: Container | None = None
    move: Move | None = None


class Encoding:
    """A problem with containers as arrays, from the timed moves of a valid plan."""

    def __init__(self, problem: Problem, moves: Sequence[Move], *, move_picks: bool) -> None:
        self._problem = problem
        cranes, standing = problem.schedule.cranes, _in_play(problem)
        bays = {box.bay for box in standing} | {move.bay for move in moves}
        self._bays = sorted(bays | {crane.start for crane in cranes if crane.start})
        self._finishes = sorted({crane.finish for crane in cranes if crane.finish})
        self._first = list(self._lay_out(moves, standing, move_picks))
        order = sorted(range(len(self._first)), key=lambda slot: _lot(self._first[slot]))
        self._containers = [self._first[slot].container for slot in order]
        self._slots, self._boxes = self._slot_records(order), self._box_records(order)
        self._stacks = self._stack_records()
        slots = self._slots
        self.open_slots = np.flatnonzero((slots["crane"] != NONE) & (slots["freedom"] != FIXED))

    def new_chain(self, rng: Rng) -> Chain:
        """A chain that starts from the first plan."""
        equipment = self._problem.equipment
        setup_m = equipment.setup_s * equipment.speed_m_s
        return Chain(
            slots=self._slots.copy(),
            boxes=self._boxes.copy(),
            stacks=self._stacks.copy(),
            carriers=self._carrier_records(),
            swaps=np.zeros(MAX_SWAPS, SWAP),
            rates=_rates(self._problem),
            open_slots=self.open_slots.astype(np.int64),
            bay_done_s=self._bay_done_s(),
            bay_free_s=np.zeros(len(self._bays)),
            roads=build_roads(self._problem.layout, self._bays, self._finishes, setup_m),
            rng=rng,
        )

    def plan(self, boxes: Sequence[int]) -> Plan:
        """The plan that has these boxes in the slots."""
        picks: dict[str, list[Pick]] = {crane.name: [] for crane in self._problem.schedule.cranes}
        for slot, box in zip(self._first, boxes, strict=True):
            if move := slot.move:
                taken = self._containers[box]
                pick = Pick(move.step, taken.bay, taken.number) if taken else move.pick
                picks[move.crane].append(pick)
        return Plan(tuple(Route.from_picks(name, own) for name, own in picks.items()))

    def _lay_out(
        self, moves: Sequence[Move], standing: Sequence[Container], move_picks: bool
    ) -> Iterator[_Slot]:
        problem, limits = self._problem, self._problem.restrictions
        row = {bay: index for index, bay in enumerate(self._bays)}
        finish_row = {bay: len(row) + index for index, bay in enumerate(self._finishes)}
        bound = {(p.crane, p.move): FIXED if p.container else IN_BAY for p in move_pins(problem)}
        bound |= {(move.crane, move.number): FIXED for move in problem.done}
        unbound = ANYWHERE if move_picks else IN_BAY
        for index, crane in enumerate(problem.schedule.cranes):
            yield _Slot(index, FIXED, row[crane.start] if crane.start else NOWHERE)
            for move in (move for move in moves if move.crane == crane.name):
                freedom = bound.get((crane.name, move.number), unbound)
                yield _Slot(index, freedom, row[move.bay], move.container, move)
            yield _Slot(index, FIXED, finish_row[crane.finish] if crane.finish else NOWHERE)
        picked, demand = {move.pick.container for move in moves}, problem.open_demand()
        for box in standing:
            if box.number not in picked:
                barred = box.number in limits.held or limits.closes(box.bay)
                freedom = unbound if demand[box.group] and not barred else FIXED
                yield _Slot(NONE, freedom, row[box.bay], box)

    def _slot_records(self, order: Sequence[int]) -> Records:
        first, slots = self._first, np.zeros(len(order), SLOT)
        slots["box"][order] = range(len(order))
        for name in ("crane", "freedom", "bay"):
            slots[name] = [getattr(slot, name) for slot in first]
        weights = (slot.container.weight_kg if slot.container else None for slot in first)
        slots["kg"] = [NONE if kg is None else kg for kg in weights]
        slots[["start_s", "end_s", "lift_s"]] = [
            (move.start_s, move.end_s, move.lift_s) if (move := slot.move) else (NEVER, 0, 0)
            for slot in first
        ]
        slots["beneath"] = slots["above"] = NONE
        cells = {s.move.cell: index for index, s in enumerate(first) if s.move and s.move.cell}
        for cell, index in cells.items():
            if (beneath := cells.get(cell.beneath)) is not None:
                slots["beneath"][index], slots["above"][beneath] = beneath, index
        runs = [
            (slot.crane, slot.move.group) if slot.move and slot.freedom == ANYWHERE else index
            for index, slot in enumerate(first)
        ]
        slots[["run_first", "run_end"]] = _ranges(runs)
        return slots

    def _box_records(self, order: Sequence[int]) -> Records:
        boxes, lots = np.zeros(len(order), BOX), [_lot(self._first[slot]) for slot in order]
        boxes["slot"], boxes["beneath"] = order, NONE
        boxes[["lot_first", "lot_end"]] = _ranges(lots)
        boxes[["group_first", "group_end"]] = _ranges([lot[:2] for lot in lots])
        return boxes

    def _stack_records(self) -> Records:
        """The stacks in which one box can block another. Links their boxes and slots to them."""
        tiers: dict[tuple[YardBay, int], list[tuple[int, int]]] = defaultdict(list)
        for box, container in enumerate(self._containers):
            in_yard = container and container.number in self._problem.yard.by_number
            if container and in_yard and container.tier != SET_ASIDE:
                tiers[container.bay, container.row].append((container.tier, box))
        piles = [[box for _, box in sorted(pile)] for pile in tiers.values() if len(pile) > 1]
        for stack, pile in enumerate(piles, start=1):
            self._slots["stack"][self._boxes["slot"][pile]] = stack
            for lower, upper in pairwise(pile):
                self._boxes["beneath"][upper] = lower
        return np.array([(NONE, 0), *((pile[-1], 0) for pile in piles)], STACK)

    def _carrier_records(self) -> Records:
        rows, start = [], 0
        for crane in self._problem.schedule.cranes:
            done, finish = len(self._problem.done_by_crane[crane.name]), start + crane.quantity + 1
            rows.append((start, start + done + 1, finish, 0, 0, 0))
            start = finish + 1
        return np.array(rows, CARRIER)

    def _bay_done_s(self) -> Floats:
        done_s = dict.fromkeys(self._bays, 0.0)
        for move in self._problem.done:
            done_s[move.bay] = max(done_s[move.bay], move.end_s)
        return np.array(list(done_s.values()), np.float64)


def _in_play(problem: Problem) -> list[Container]:
    """The containers in every stack that holds one of a group still to be loaded."""
    demand, containers = problem.open_demand(), problem.yard.containers
    stacks = {(box.bay, box.row) for box in containers if demand[box.group]}
    return [box for box in containers if (box.bay, box.row) in stacks]


def _lot(slot: _Slot) -> tuple[bool, str, int]:
    return slot.freedom == FIXED, slot.container.group if slot.container else "", slot.bay


def _ranges(keys: Sequence[Hashable]) -> list[tuple[int, int]]:
    """For each key, the first index and the end of the stretch of equal keys that it is in."""
    ranges: list[tuple[int, int]] = []
    for _, run in groupby(keys):
        length = sum(1 for _ in run)
        ranges += [(len(ranges), len(ranges) + length)] * length
    return ranges


def _rates(problem: Problem) -> Records:
    rates = np.zeros(1, RATES)
    own = {"inversion_s": problem.inversion_s, "tolerance_kg": WEIGHT_TOLERANCE_KG}
    for name in RATES.names or ():
        rates[name] = own[name] if name in own else getattr(problem.equipment, name)
    return rates
