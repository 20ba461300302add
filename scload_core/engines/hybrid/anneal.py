"""The local search: ruin and recreate, accepted as in simulated annealing."""

import math

from scload_core.engines.dice import uniform
from scload_core.engines.hybrid.recreate import recreate
from scload_core.engines.hybrid.reorder import reorder_changed
from scload_core.engines.hybrid.ruin import ruin
from scload_core.engines.hybrid.tours import NONE, Tours, add_visit, undo, visit_before
from scload_core.engines.job import Visits
from scload_core.engines.kernel import kernel
from scload_core.engines.search import TOLERANCE

TRY_WORK = 50


@kernel
def anneal(tours: Tours, temperature: float, work: int) -> None:
    """Try changes until `work` is used up: about one unit for each leg looked at.

    If steps are short on entry, the first try only fills them, at any cost.
    """
    tally, p = tours.tally[0], tours.p
    tally.work = 0
    while tally.work <= work:
        tally.work += TRY_WORK
        cost, tally.entries = tally.cost, 0
        mending = tally.shorts > 0
        limit = math.inf
        if not mending:
            limit = cost - temperature * math.log(1 - uniform(tours.dice))
            ruin(tours)
        filled = recreate(tours, limit + p[16])
        if filled and tally.cost < limit + p[17] and abs(tally.cost - cost) > TOLERANCE:
            reorder_changed(tours)
        if not (mending or (filled and tally.cost <= limit)):
            undo(tours, cost)


@kernel
def load(tours: Tours, rows: Visits) -> None:
    for row in range(len(rows)):
        step, lot, quantity = rows[row, 0] + 0, rows[row, 1] + 0, rows[row, 2] + 0
        last = tours.steps[step].last
        tours.tally[0].entries = 0
        add_visit(tours, step, lot, visit_before(tours, step) if last == NONE else last, quantity)


@kernel
def store(tours: Tours, rows: Visits) -> int:
    """Write the visits into `rows`; return how many there are."""
    count = 0
    for step in tours.steps:
        index = step.first
        while index != NONE:
            visit = tours.visits[index]
            rows[count, 0], rows[count, 1], rows[count, 2] = visit.step, visit.lot, visit.quantity
            count += 1
            index = NONE if index == step.last else visit.after
    return count
