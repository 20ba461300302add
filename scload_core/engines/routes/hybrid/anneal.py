"""The local search: ruin and recreate, annealed by a falling threshold."""

import math

from scload_core.engines.routes.hybrid.changes import undo
from scload_core.engines.routes.hybrid.recreate import recreate
from scload_core.engines.routes.hybrid.reorder import reorder_changed
from scload_core.engines.routes.hybrid.ruin import ruin
from scload_core.engines.routes.hybrid.tours import Tours
from scload_core.search.cores import Flag
from scload_core.search.kernel import kernel
from scload_core.search.tolerance import TOLERANCE


@kernel
def anneal(tours: Tours, temperature: float, work: int, halt: Flag) -> None:
    """Try changes until `work` is used up, at one unit for each detour looked at, or `halt` is set.

    A change is kept unless it costs more than `temperature`, which finds shorter routes than
    keeping it by chance. If steps are short on entry, tries only fill them, at any cost.
    """
    state, params = tours.state[0], tours.params[0]
    state.work_left = work
    while state.work_left >= 0 and not halt[0]:
        state.work_left -= params.try_work
        cost, state.entries = state.cost, 0
        filling = state.shorts > 0
        limit = math.inf
        if not filling:
            limit = cost + temperature
            ruin(tours)
        filled = recreate(tours, limit + params.recreate_margin * state.leg_m)
        changed = abs(state.cost - cost) > TOLERANCE
        if filled and changed and state.cost < limit + params.reorder_margin * state.leg_m:
            reorder_changed(tours)
        if not (filling or (filled and state.cost <= limit)):
            undo(tours, cost)
