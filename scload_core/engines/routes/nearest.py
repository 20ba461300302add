"""The yardstick: always drive to the nearest bay that has the group, cranes taking turns."""

import numpy as np

from scload_core.engines.routes.arrays import RoutingArrays, Visits
from scload_core.engines.routes.registry import RouteEngine
from scload_core.search.roads import leg_costs

ENGINE = RouteEngine(run=None)


def nearest_visits(arrays: RoutingArrays) -> Visits:
    left, here = arrays.lot_stock.copy(), arrays.crane_start.tolist()
    firsts, counts = arrays.crane_steps[:-1].tolist(), np.diff(arrays.crane_steps).tolist()
    visits = []
    for turn in range(max(counts, default=0)):
        for crane, first in enumerate(firsts):
            if turn >= counts[crane]:
                continue
            step = first + turn
            group, needed = arrays.step_group[step], int(arrays.step_quantity[step])
            lots = np.arange(arrays.group_lots[group], arrays.group_lots[group + 1])
            while needed:
                lots = lots[left[lots] > 0]
                lot = lots[leg_costs(arrays.roads, here[crane], arrays.lot_bay[lots]).argmin()]
                quantity = min(needed, int(left[lot]))
                visits.append((step, lot, quantity))
                left[lot] -= quantity
                needed -= quantity
                here[crane] = arrays.lot_bay[lot]
    visits.sort(key=lambda visit: visit[0])
    return np.array(visits, np.int32).reshape(-1, 3)
