"""The local search: ruin and recreate, accepted as in simulated annealing."""

import math

from scload_core.engines.dice import uniform
from scload_core.engines.hybrid.changes import undo
from scload_core.engines.hybrid.recreate import recreate
from scload_core.engines.hybrid.reorder import reorder_changed
from scload_core.engines.hybrid.ruin import ruin
from scload_core.engines.hybrid.tours import Tours
from scload_core.engines.kernel import kernel
from scload_core.engines.search import TOLERANCE

TRY_WORK = 80

# How far over its limit a try may stand, in typical legs, and still hope to come under it.
RECREATE_MARGIN, REORDER_MARGIN = 0.75, 0.3


@kernel
def anneal(tours: Tours, temperature: float, work: int) -> None:
    """Try changes until `work` is used up, at one unit for each detour looked at.

    Work, unlike time, is the same on every machine. While steps are short on entry, tries only
    fill them, at any cost.
    """
    tally = tours.tally[0]
    tally.work_left = work
    while tally.work_left >= 0:
        tally.work_left -= TRY_WORK
        cost, tally.entries = tally.cost, 0
        mending = tally.shorts > 0
        limit = math.inf
        if not mending:
            limit = cost - temperature * math.log(1 - uniform(tours.dice))
            ruin(tours)
        filled = recreate(tours, limit + RECREATE_MARGIN * tally.leg_m)
        changed = abs(tally.cost - cost) > TOLERANCE
        if filled and changed and tally.cost < limit + REORDER_MARGIN * tally.leg_m:
            reorder_changed(tours)
        if not (mending or (filled and tally.cost <= limit)):
            undo(tours, cost)
