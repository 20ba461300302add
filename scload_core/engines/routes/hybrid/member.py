"""One member of the population."""

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.routes.arrays import RoutingArrays, Visits
from scload_core.engines.routes.hybrid.anneal import anneal
from scload_core.engines.routes.hybrid.changes import add_visit
from scload_core.engines.routes.hybrid.params import DEFAULTS, HybridParams
from scload_core.engines.routes.hybrid.tours import NONE, Table, Tours, new_tours, visit_before
from scload_core.search.cores import Flag, new_flag
from scload_core.search.kernel import kernel
from scload_core.search.rng import Rng
from scload_core.search.roads import Ints


class Member:
    """A solution that can anneal. Steps that `visits` leaves short are filled at once."""

    def __init__(
        self,
        arrays: RoutingArrays,
        table: Table,
        visits: Visits,
        rng: Rng,
        leg_m: float,
        params: HybridParams = DEFAULTS,
    ) -> None:
        self._tours = new_tours(arrays, table, rng, leg_m, params)
        _load(self._tours, visits.astype(np.int64))
        short = np.flatnonzero(self._tours.steps["short"])
        self._tours.shorts[: len(short)] = short
        self._tours.state["shorts"] = len(short)
        while self._tours.state["shorts"][0]:
            self.anneal(0.0, 0)

    @property
    def cost(self) -> float:
        return float(self._tours.state["cost"][0])

    def anneal(self, temperature: float, work: int, halt: Flag | None = None) -> None:
        anneal(self._tours, temperature, work, new_flag() if halt is None else halt)

    def visits(self) -> Visits:
        records = self._tours.visits
        order = np.empty(len(records), np.int32)
        chosen = records[order[: _in_order(self._tours, order)]]
        return np.stack([chosen[name] for name in ("step", "lot", "quantity")], 1).astype(np.int32)


@kernel
def _load(tours: Tours, rows: NDArray[np.int64]) -> None:
    for row in range(len(rows)):
        step, lot, quantity = rows[row, 0], rows[row, 1], rows[row, 2]
        last = tours.steps[step].last
        tours.state[0].entries = 0
        add_visit(tours, step, lot, visit_before(tours, step) if last == NONE else last, quantity)


@kernel
def _in_order(tours: Tours, order: Ints) -> int:
    """List the visits in driving order; return how many there are."""
    count = 0
    for step in range(len(tours.steps)):
        index = tours.steps[step].first
        while tours.visits[index].step == step:
            order[count], index = index, tours.visits[index].after
            count += 1
    return count
