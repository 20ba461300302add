"""The peer: OR-Tools CP-SAT, with one circuit constraint for each crane.

It starts from the nearest-bay routes, given as a hint for every variable.

OR-Tools and highspy each bring their own HiGHS, and the two may clash in one process, so the solver
runs in another. `SCLOAD_ORTOOLS_PYTHON` names its Python if that is not this one.
"""

import json
import os
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

import numpy as np

from scload_core.engines.containers.least_buried import name_least_buried
from scload_core.engines.routes.nearest import nearest_visits
from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.evaluation import evaluate
from scload_core.search.roads import leg_costs

MAX_ARCS = 150_000
"""Each worker copies the model. Beyond this, a node keeps only its shortest arcs and the hint's."""

SETTINGS = {
    "8 workers": {"num_workers": 8},
    "2 workers": {"num_workers": 2},
    "2 workers, no presolve": {
        "num_workers": 2,
        "cp_model_presolve": False,
        "cp_model_probing_level": 0,
    },
    "LNS": {
        "num_workers": 2,
        "use_lns_only": True,
        "cp_model_probing_level": 0,
        "symmetry_level": 0,
        "max_presolve_iterations": 1,
    },
    "LNS, no presolve": {
        "num_workers": 2,
        "use_lns_only": True,
        "cp_model_presolve": False,
        "cp_model_probing_level": 0,
        "symmetry_level": 0,
    },
}
BEST = "LNS, no presolve"


def travel_m(problem, seconds, settings=BEST):
    """The travel of CP-SAT's best plan by the evaluator, or None if it finds none in time.

    The seconds count the solver alone, not the building of its model.
    """
    work = RemainingProblem(problem)
    parameters = SETTINGS[settings] | {"max_time_in_seconds": seconds}
    python = os.environ.get("SCLOAD_ORTOOLS_PYTHON", sys.executable)
    answer = subprocess.run(
        [python, "-P", Path(__file__).with_name("cp_sat_model.py")],
        input=json.dumps(describe(work.arrays) | {"parameters": parameters}),
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    )
    if (visits := json.loads(answer.stdout)) is None:
        return None
    plan = name_least_buried(problem, work.plan(np.array(visits, np.int32)))
    return evaluate(problem, plan).travel_m


def describe(arrays):
    """The problem as lists. A crane's node 0 is its start and finish; the others are visits.

    The last figure of each visit and arc is its value in the hint.
    """
    widths = np.diff(arrays.group_lots)[arrays.step_group]
    breadth = widths.max()
    while breadth > 2 and _arc_count(widths, breadth) > MAX_ARCS:
        breadth -= 1
    hint, cranes = nearest_visits(arrays), range(len(arrays.crane_start))
    return {
        "quantities": arrays.step_quantity.tolist(),
        "stocks": arrays.lot_stock.tolist(),
        "cranes": [_crane(arrays, crane, breadth, hint) for crane in cranes],
    }


def _arc_count(widths, breadth):
    kept = np.minimum(widths, breadth)
    return widths @ kept + widths[:-1] @ kept[1:]


def _crane(arrays, crane, breadth, hint):
    visits, arcs = [], {}

    def join(origins, targets, breadth=None):
        (tails, from_bays), (heads, to_bays) = origins, targets
        costs = leg_costs(arrays.roads, from_bays[:, None], to_bays[None, :])
        for tail, row in zip(tails, costs, strict=True):
            nearest = np.argsort(row, kind="stable")[:breadth].tolist()
            if tails is heads and breadth < len(heads):
                # A ring through the step's lots keeps every set of them within reach.
                nearest = {*nearest, (tail - heads[0] + 1) % len(heads)}
            arcs.update(
                {(tail, heads[b]): round(100 * row[b]) for b in nearest if heads[b] != tail}
            )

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
    nodes = {visit: node for node, visit in enumerate(visits, start=1)}
    own = [
        (nodes[step, lot], lot, take) for step, lot, take in hint.tolist() if (step, lot) in nodes
    ]
    route = list(pairwise([0, *(node for node, _, _ in own), 0]))
    bays = arrays.lot_bay[[lot for _, lot, _ in own]]
    metres = leg_costs(
        arrays.roads,
        np.append(arrays.crane_start[crane], bays),
        np.append(bays, arrays.crane_finish[crane]),
    )
    arcs.update({arc: round(100 * leg) for arc, leg in zip(route, metres, strict=True)})
    hinted, takes = set(route), {node: take for node, _, take in own}
    return {
        "visits": [(*visit, takes.get(node, 0)) for visit, node in nodes.items()],
        "arcs": [(*arc, cost, arc in hinted) for arc, cost in arcs.items()],
    }
