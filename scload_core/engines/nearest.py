"""The yardstick: always drive to the nearest bay that has the group, cranes taking turns."""

import numpy as np

from scload_core.engines.job import Job, Visits
from scload_core.engines.roads import leg_costs


def nearest_visits(job: Job) -> Visits:
    left, here = job.lot_stock.copy(), job.crane_start.tolist()
    firsts, counts = job.crane_steps[:-1].tolist(), np.diff(job.crane_steps).tolist()
    visits = []
    for turn in range(max(counts, default=0)):
        for crane, first in enumerate(firsts):
            if turn >= counts[crane]:
                continue
            step = first + turn
            group, needed = job.step_group[step], int(job.step_quantity[step])
            lots = np.arange(job.group_lots[group], job.group_lots[group + 1])
            while needed:
                lots = lots[left[lots] > 0]
                lot = lots[leg_costs(job.roads, here[crane], job.lot_bay[lots]).argmin()]
                quantity = min(needed, int(left[lot]))
                visits.append((step, lot, quantity))
                left[lot] -= quantity
                needed -= quantity
                here[crane] = job.lot_bay[lot]
    visits.sort(key=lambda visit: visit[0])
    return np.array(visits, np.int32).reshape(-1, 3)
