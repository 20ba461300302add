"""The local search: ruin and recreate, accepted as in simulated annealing."""

import math

from scload_core.engines.routes.hybrid.changes import undo
from scload_core.engines.routes.hybrid.recreate import recreate
from scload_core.engines.routes.hybrid.reorder import reorder_changed
from scload_core.engines.routes.hybrid.ruin import ruin
from scload_core.engines.routes.hybrid.tours import Tours
from scload_core.search.tolerance import TOLERANCE
from scload_core.search.kernel import kernel
from scload_core.search.rng import uniform

TRY_WORK = 80

# How far over its limit a try may stand, in typical legs, and still hope to come under it.
RECREATE_MARGIN, REORDER_MARGIN = 0.75, 0.3


@kernel
def anneal(tours: Tours, temperature: float, work: int) -> None:
    """Try changes until `work` is used up, at one unit for each detour looked at.

    Work, unlike time, is the same on every machine. While steps are short on entry, tries only
    fill them, at any cost.
    """
    state = tours.state[0]
    state.work_left = work
    while state.work_left >= 0:
        state.work_left -= TRY_WORK
        cost, state.entries = state.cost, 0
        mending = state.shorts > 0
        limit = math.inf
        if not mending:
            limit = cost - temperature * math.log(1 - uniform(tours.rng))
            ruin(tours)
        filled = recreate(tours, limit + RECREATE_MARGIN * state.leg_m)
        changed = abs(state.cost - cost) > TOLERANCE
        if filled and changed and state.cost < limit + REORDER_MARGIN * state.leg_m:
            reorder_changed(tours)
        if not (mending or (filled and state.cost <= limit)):
            undo(tours, cost)
