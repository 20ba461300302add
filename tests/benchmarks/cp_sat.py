"""The peer: OR-Tools CP-SAT, with one circuit constraint for each crane.

OR-Tools and highspy each bring their own HiGHS, and the two may clash in one process, so the solver
runs in another. `SCLOAD_ORTOOLS_PYTHON` names its Python if that is not this one.
"""

import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np

from scload_core.engines.containers.least_buried import name_least_buried
from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.evaluation import evaluate
from scload_core.search.roads import leg_costs

MAX_ARCS = 150_000
"""Eight workers each copy the model. Beyond this, a node keeps only its shortest arcs."""


def travel_m(problem, seconds):
    """The travel of CP-SAT's best plan by the evaluator, or None if it finds none in time.

    The seconds count the solver alone, not the building of its model.
    """
    work = RemainingProblem(problem)
    python = os.environ.get("SCLOAD_ORTOOLS_PYTHON", sys.executable)
    answer = subprocess.run(
        [python, "-P", Path(__file__).with_name("cp_sat_model.py")],
        input=json.dumps(describe(work.arrays) | {"seconds": seconds}),
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    )
    if (visits := json.loads(answer.stdout)) is None:
        return None
    plan = name_least_buried(problem, work.plan(np.array(visits, np.int32)))
    return evaluate(problem, plan).travel_m


def describe(arrays):
    """The problem as lists. A crane's node 0 is its start and finish; the others are visits."""
    widths = np.diff(arrays.group_lots)[arrays.step_group]
    breadth = widths.max()
    while breadth > 2 and _arc_count(widths, breadth) > MAX_ARCS:
        breadth -= 1
    return {
        "quantities": arrays.step_quantity.tolist(),
        "stocks": arrays.lot_stock.tolist(),
        "cranes": [_crane(arrays, crane, breadth) for crane in range(len(arrays.crane_start))],
    }


def _arc_count(widths, breadth):
    kept = np.minimum(widths, breadth)
    return widths @ kept + widths[:-1] @ kept[1:]


def _crane(arrays, crane, breadth):
    visits, arcs = [], []

    def join(origins, targets, breadth=None):
        (tails, from_bays), (heads, to_bays) = origins, targets
        costs = leg_costs(arrays.roads, from_bays[:, None], to_bays[None, :])
        for tail, row in zip(tails, costs, strict=True):
            nearest = np.argsort(row, kind="stable")[:breadth].tolist()
            if tails is heads and breadth < len(heads):
                # A ring through the step's lots keeps every set of them within reach.
                nearest = {*nearest, (tail - heads[0] + 1) % len(heads)}
            arcs.extend((tail, heads[b], round(100 * row[b])) for b in nearest if heads[b] != tail)

    before = [0], arrays.crane_start[[crane]]
    for step in range(arrays.crane_steps[crane], arrays.crane_steps[crane + 1]):
        group = arrays.step_group[step]
        lots = range(arrays.group_lots[group], arrays.group_lots[group + 1])
        here = range(len(visits) + 1, len(visits) + 1 + len(lots)), arrays.lot_bay[lots]
        join(before, here, breadth if visits else None)
        join(here, here, breadth)
        visits += [(step, lot) for lot in lots]
        before = here
    join(before, ([0], arrays.crane_finish[[crane]]))
    return {"visits": visits, "arcs": arcs}
