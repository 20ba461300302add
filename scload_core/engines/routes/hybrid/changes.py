"""Changes to tours, each made and undone in constant time.

Every change updates the cost and is written in a journal, which `undo` plays backwards.
"""

from typing import Any

from scload_core.engines.routes.hybrid.tours import NONE, Tours, detour
from scload_core.search.kernel import inner

ADDED, DROPPED, TAKEN = range(3)

STOP_M = 2.0**-10
"""A token cost for each visit, so that of two equally short routes the simpler wins."""


@inner
def add_visit(tours: Tours, step: int, lot: int, before: int, quantity: int) -> int:
    """Visit the lot just after the visit `before`; return the new visit."""
    index = _link(tours, step, lot, before)
    _take(tours, index, quantity)
    _log(tours, index, quantity).change = ADDED
    tours.state[0].cost += _visit_cost(tours, index)
    return index


@inner
def drop_visit(tours: Tours, index: int) -> None:
    """The journal's entry names the visit before this one, where `undo` must put it back."""
    visit = tours.visits[index]
    tours.state[0].cost -= _visit_cost(tours, index)
    entry = _log(tours, index, visit.quantity)
    entry.change, entry.visit = DROPPED, visit.before
    _take(tours, index, -visit.quantity)
    _unlink(tours, index)


@inner
def take(tours: Tours, index: int, amount: int) -> None:
    """Pick more at a visit, or fewer."""
    _take(tours, index, amount)
    _log(tours, index, amount).change = TAKEN


@inner
def undo(tours: Tours, cost: float) -> None:
    """Go back to where the journal began, which had this cost."""
    state = tours.state[0]
    for position in range(state.entries - 1, -1, -1):
        entry = tours.journal[position]
        if entry.change == DROPPED:
            _take(tours, _link(tours, entry.step, entry.lot, entry.visit), entry.amount)
        else:
            _take(tours, entry.visit, -entry.amount)
            if entry.change == ADDED:
                _unlink(tours, entry.visit)
    state.entries, state.shorts, state.cost = 0, 0, cost


@inner
def _link(tours: Tours, step: int, lot: int, before: int) -> int:
    visits, state, own = tours.visits, tours.state[0], tours.steps[step]
    index, after = int(state.free), visits[before].after
    visit = visits[index]
    state.free = visit.after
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
    visits, state = tours.visits, tours.state[0]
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
    visit.after, state.free = state.free, index


@inner
def _take(tours: Tours, index: int, amount: int) -> None:
    visit = tours.visits[index]
    visit.quantity += amount
    tours.steps[visit.step].short -= amount
    tours.lots[visit.lot].spare -= amount


@inner
def _log(tours: Tours, index: int, amount: int) -> Any:
    state, visit = tours.state[0], tours.visits[index]
    entry = tours.journal[state.entries]
    entry.visit, entry.step, entry.lot, entry.amount = index, visit.step, visit.lot, amount
    state.entries += 1
    return entry


@inner
def _visit_cost(tours: Tours, index: int) -> float:
    visits = tours.visits
    visit = visits[index]
    return detour(tours, visits[visit.before].bay, visit.bay, visits[visit.after].bay) + STOP_M
