"""Section 6: split the stock between the cranes by proximity, before any routing."""

import numpy as np

from scload_core.engines.routes.arrays import RoutingArrays
from scload_core.search.roads import NOWHERE, Ints, X, Y

Share = dict[int, Ints]
"""One crane's containers: for each of its groups, the lot of every container."""


def split_stock(arrays: RoutingArrays) -> list[Share]:
    """Deal each group out along the quay, to the cranes in the order in which they stand.

    A surplus is shared in proportion to demand, so every crane has some choice.
    """
    along, across, cranes = _quay(arrays)
    demand = np.zeros((len(arrays.group_lots) - 1, len(cranes)), np.int64)
    step_crane = np.repeat(np.arange(len(cranes)), np.diff(arrays.crane_steps))
    np.add.at(demand, (arrays.step_group, step_crane), arrays.step_quantity)
    shares: list[Share] = [{} for _ in cranes]
    for group, wanted in enumerate(demand[:, cranes]):
        lots = np.arange(arrays.group_lots[group], arrays.group_lots[group + 1], dtype=np.int32)
        places = arrays.roads.bays[arrays.lot_bay[lots]]
        lots = lots[np.lexsort((places[:, across], places[:, along]))]
        # What a bay holds beyond the ship's whole demand would only lengthen the chromosomes.
        containers = np.repeat(lots, np.minimum(arrays.lot_stock[lots], wanted.sum()))
        cuts = np.cumsum(wanted)[:-1] * len(containers) // wanted.sum()
        for crane, part in zip(cranes, np.split(containers, cuts), strict=True):
            if len(part):
                shares[crane][group] = part
    return shares


def _quay(arrays: RoutingArrays) -> tuple[int, int, list[int]]:
    """The axes along and across the quay, and the cranes in their order along it.

    The carriers' starts stand for the cranes' places. Where they do not tell, the quay runs
    along x and the cranes stand in the order of the work schedule.
    """
    if NOWHERE in arrays.crane_start:
        return X, Y, list(range(len(arrays.crane_start)))
    starts = arrays.roads.bays[arrays.crane_start]
    along, across = (Y, X) if np.ptp(starts[:, Y]) > np.ptp(starts[:, X]) else (X, Y)
    return along, across, np.argsort(starts[:, along], kind="stable").tolist()
