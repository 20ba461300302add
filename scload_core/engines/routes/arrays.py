"""The routing problem as flat arrays, which compiled kernels can read.

A lot is the stock of one group in one bay. Steps are numbered crane by crane and lots group by
group, so `crane_steps[c]:crane_steps[c + 1]` and `group_lots[g]:group_lots[g + 1]` are ranges.
Every crane has a step, and every group a step and enough stock.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.model import Block, Layout, YardBay
from scload_core.search.roads import NOWHERE, Ints, Roads, build_roads, leg_costs

Visits = NDArray[np.int32]
"""A solution: rows of (step, lot, quantity), by step and within a step in driving order."""


class RoutingArrays(NamedTuple):
    roads: Roads
    crane_steps: Ints
    crane_start: Ints
    crane_finish: Ints
    step_group: Ints
    step_quantity: Ints
    group_lots: Ints
    lot_bay: Ints
    lot_stock: Ints


def single_move_arrays() -> RoutingArrays:
    """A problem of one move. Running an engine on it compiles its kernels."""
    bay = YardBay("A", 1)
    roads = build_roads(Layout((Block("A", 0, 0, 2, 1),)), [bay, bay._replace(bay=2)], [], 0.0)
    columns = ([0, 1], [1], [NOWHERE], [0], [1], [0, 1], [0], [1])
    return RoutingArrays(roads, *(np.array(column, np.int32) for column in columns))


def visits_cost(arrays: RoutingArrays, visits: Visits) -> float:
    """Metres, with each set-up counted as the metres that take as long."""
    bays = arrays.lot_bay[visits[:, 1]]
    firsts = np.searchsorted(visits[:, 0], arrays.crane_steps)
    origins = np.concatenate(([NOWHERE], bays))[:-1].astype(np.int32)
    origins[firsts[:-1]] = arrays.crane_start
    legs = leg_costs(arrays.roads, origins, bays)
    returns = leg_costs(arrays.roads, bays[firsts[1:] - 1], arrays.crane_finish)
    return float(legs.sum() + returns.sum())
