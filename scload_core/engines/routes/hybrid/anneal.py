"""The local search: ruin and recreate, accepted as in simulated annealing."""

import math

from scload_core.engines.routes.hybrid.changes import undo
from scload_core.engines.routes.hybrid.recreate import recreate
from scload_core.engines.routes.hybrid.reorder import reorder_changed
from scload_core.engines.routes.hybrid.ruin import ruin
from scload_core.engines.routes.hybrid.tours import Tours
from scload_core.search.kernel import kernel
from scload_core.search.rng import uniform
from scload_core.search.tolerance import TOLERANCE


@kernel
def anneal(tours: Tours, temperature: float, work: int) -> None:
    """Try changes until `work` is used up, at one unit for each detour looked at.

    If steps are short on entry, tries only fill them, at any cost.
    """
    state, params = tours.state[0], tours.params[0]
    state.work_left = work
    while state.work_left >= 0:
        state.work_left -= params.try_work
        cost, state.entries = state.cost, 0
        filling = state.shorts > 0
        limit = math.inf
        if not filling:
            limit = cost - temperature * math.log(1 - uniform(tours.rng))
            ruin(tours)
        filled = recreate(tours, limit + params.recreate_margin * state.leg_m)
        changed = abs(state.cost - cost) > TOLERANCE
        if filled and changed and state.cost < limit + params.reorder_margin * state.leg_m:
            reorder_changed(tours)
        if not (filling or (filled and state.cost <= limit)):
            undo(tours, cost)
