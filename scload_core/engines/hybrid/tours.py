"""A solution that can be changed and changed back in constant time.

Each visit is on two linked lists: its crane's, in driving order, and its lot's. Every change
updates the cost and is written in a journal, which `undo` plays backwards.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.dice import Dice
from scload_core.engines.job import Job
from scload_core.engines.kernel import inner
from scload_core.engines.leg import leg
from scload_core.engines.roads import NOWHERE, Roads, leg_costs

Records = NDArray[Any]
Table = NDArray[np.float32]

MOST_TABLED_BAYS = 700

NONE = 0
"""No visit. Visit 0 is never used."""

END = -1
"""The step of the two visits that stand for a crane's start and finish."""

STOP_M = 2.0**-10
"""A token cost for each visit, so that of two equally short routes the simpler wins."""

LINKED, UNLINKED, TAKEN = range(3)


def _record(fields: str, *others: tuple[str, type]) -> np.dtype[Any]:
    return np.dtype([*((name, np.int64) for name in fields.split()), *others], align=True)


VISIT = _record("step lot bay quantity before after lot_before lot_after")
# `seen`, `via` and `room` are the marks of a search for an augmenting path.
STEP = _record("first last short seen via room start first_step lots_from lots_to tidied quantity")
LOT = _record("bay spare first seen via room stock")
ENTRY = _record("change visit step lot amount")
TALLY = _record("free entries shorts stamp work", ("cost", np.float64))


class Tours(NamedTuple):
    """`tally` has one record. `shorts` lists steps that may lack containers."""

    visits: Records
    steps: Records
    lots: Records
    journal: Records
    tally: Records
    shorts: NDArray[np.int64]
    queue: NDArray[np.int64]
    dice: Dice
    table: NDArray[np.float32]
    roads: Roads
    p: NDArray[np.float64]


def distance_table(roads: Roads) -> Table:
    """All legs, where so few bays are in use that they stay in the processor's cache; else none.

    The last row and column are NOWHERE's.
    """
    count = len(roads.bays)
    if count > MOST_TABLED_BAYS:
        return np.zeros((0, 0), np.float32)
    bays = np.append(np.arange(count), NOWHERE).astype(np.int32)
    return leg_costs(roads, bays[:, None], bays[None, :]).astype(np.float32)


def most_visits(job: Job) -> int:
    return int(np.minimum(job.step_quantity, np.diff(job.group_lots)[job.step_group]).sum())


def new_tours(job: Job, table: NDArray[np.float32], dice: Dice, p) -> Tours:
    """Tours with no visits yet."""
    cranes, step_counts = len(job.crane_start), np.diff(job.crane_steps)
    visits = np.zeros(most_visits(job) + 2 * cranes + 2, VISIT)
    starts = 1 + 2 * np.arange(cranes)
    visits["after"][:-1] = np.arange(1, len(visits))
    visits["step"][: 2 * cranes + 1] = END
    visits["bay"][starts], visits["bay"][starts + 1] = job.crane_start, job.crane_finish
    visits["before"][starts + 1], visits["after"][starts + 1] = starts, NONE
    steps = np.zeros(len(job.step_group), STEP)
    steps["short"] = steps["quantity"] = job.step_quantity
    steps["start"] = np.repeat(starts, step_counts)
    steps["first_step"] = np.repeat(job.crane_steps[:-1], step_counts)
    steps["lots_from"] = job.group_lots[job.step_group]
    steps["lots_to"] = job.group_lots[job.step_group + 1]
    lots = np.zeros(len(job.lot_bay), LOT)
    lots["bay"], lots["spare"] = job.lot_bay, job.lot_stock
    tally = np.zeros(1, TALLY)
    tally["free"] = 2 * cranes + 1
    tally["cost"] = leg_costs(job.roads, job.crane_start, job.crane_finish).sum()
    shorts = np.zeros(len(steps) + 1024, np.int64)
    queue = np.zeros(len(steps) + len(lots), np.int64)
    return Tours(visits, steps, lots, np.zeros(4096, ENTRY), tally, shorts, queue, dice, table, job.roads, p)


@inner
def metres(tours: Tours, a: int, b: int) -> float:
    if len(tours.table):
        return np.float64(tours.table[a, b])
    return leg(tours.roads, a, b)


@inner
def detour(tours: Tours, a: int, bay: int, b: int) -> float:
    return metres(tours, a, bay) + metres(tours, bay, b) - metres(tours, a, b)


@inner
def visit_before(tours: Tours, step: int) -> int:
    """The visit that the carrier makes last before this step."""
    steps = tours.steps
    for earlier in range(step - 1, steps[step].first_step - 1, -1):
        if steps[earlier].last != NONE:
            return steps[earlier].last
    return steps[step].start


@inner
def _link(tours: Tours, step: int, lot: int, before: int) -> int:
    visits, tally, own = tours.visits, tours.tally[0], tours.steps[step]
    index, after = tally.free, visits[before].after
    visit = visits[index]
    tally.free = visit.after
    visit.step, visit.lot, visit.bay, visit.quantity = step, lot, tours.lots[lot].bay, 0
    visit.before, visit.after = before, after
    visits[before].after = visits[after].before = index
    visit.lot_before, visit.lot_after = NONE, tours.lots[lot].first
    visits[visit.lot_after].lot_before = tours.lots[lot].first = index
    if visits[before].step != step:
        own.first = index
    if visits[after].step != step:
        own.last = index
    return index


@inner
def _unlink(tours: Tours, index: int) -> None:
    visits, tally = tours.visits, tours.tally[0]
    visit = visits[index]
    own, before, after = tours.steps[visit.step], visit.before, visit.after
    if own.first == own.last:
        own.first = own.last = NONE
    elif own.first == index:
        own.first = after
    elif own.last == index:
        own.last = before
    visits[before].after, visits[after].before = after, before
    visits[visit.lot_before].lot_after = visit.lot_after
    visits[visit.lot_after].lot_before = visit.lot_before
    if visit.lot_before == NONE:
        tours.lots[visit.lot].first = visit.lot_after
    # Last freed, first reused: so `undo` gives every visit its old index.
    visit.after, tally.free = tally.free, index


@inner
def _take(tours: Tours, index: int, amount: int) -> None:
    visit = tours.visits[index]
    visit.quantity += amount
    tours.steps[visit.step].short -= amount
    tours.lots[visit.lot].spare -= amount


@inner
def _note(tours: Tours, change: int, index: int, amount: int) -> None:
    tally, visit = tours.tally[0], tours.visits[index]
    entry = tours.journal[tally.entries]
    entry.change, entry.visit, entry.amount = change, index, amount
    entry.step, entry.lot = visit.step, visit.lot
    tally.entries += 1


@inner
def _visit_cost(tours: Tours, index: int) -> float:
    visits = tours.visits
    visit = visits[index]
    return detour(tours, visits[visit.before].bay, visit.bay, visits[visit.after].bay) + STOP_M


@inner
def add_visit(tours: Tours, step: int, lot: int, before: int, quantity: int) -> int:
    """Visit the lot just after the visit `before`; return the new visit."""
    index = _link(tours, step, lot, before)
    _take(tours, index, quantity)
    _note(tours, LINKED, index, quantity)
    tours.tally[0].cost += _visit_cost(tours, index)
    return index


@inner
def drop_visit(tours: Tours, index: int) -> None:
    visit = tours.visits[index]
    tours.tally[0].cost -= _visit_cost(tours, index)
    _note(tours, UNLINKED, index, visit.quantity)
    tours.journal[tours.tally[0].entries - 1].visit = visit.before
    _take(tours, index, -visit.quantity)
    _unlink(tours, index)


@inner
def take(tours: Tours, index: int, amount: int) -> None:
    """Pick more or fewer at a visit, and drop it if nothing is left to pick."""
    if tours.visits[index].quantity + amount == 0:
        drop_visit(tours, index)
    else:
        _take(tours, index, amount)
        _note(tours, TAKEN, index, amount)


@inner
def undo(tours: Tours, cost: float) -> None:
    """Go back to where the journal began, which had this cost."""
    tally = tours.tally[0]
    for position in range(tally.entries - 1, -1, -1):
        entry = tours.journal[position]
        if entry.change == UNLINKED:
            _take(tours, _link(tours, entry.step, entry.lot, entry.visit), entry.amount)
        else:
            _take(tours, entry.visit, -entry.amount)
            if entry.change == LINKED:
                _unlink(tours, entry.visit)
    tally.entries, tally.shorts, tally.cost = 0, 0, cost
