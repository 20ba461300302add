"""CPU seconds of the cargo rules on made-up calls: `python -m tests.benchmarks.cargo_matching`.

Each call has 30 groups of unequal size and no spare containers. The line's weights are the yard's
own, those with noise, those plus 4 t, or nominal ones. The last two force many exceptions. The peer
is the nearest-bay plan of the same call without the rules.
"""

import random
import sys
from dataclasses import replace
from itertools import groupby
from time import process_time

from scload_core.engines import nearest_plan
from scload_core.engines.matching import assign_containers
from scload_core.model import (
    Block,
    Cargo,
    CargoRules,
    Cell,
    CellLoad,
    Container,
    Crane,
    Layout,
    Problem,
    Schedule,
    Step,
    Yard,
    YardBay,
)
from scload_core.rules import check, verify
from scload_core.rules.matching.least import least_overload

PLANNED = {
    "own": lambda kg, rng: kg,
    "noisy": lambda kg, rng: max(kg + rng.randint(-4000, 4000), 2000),
    "shifted": lambda kg, rng: kg + 4000,
    "nominal": lambda kg, rng: rng.choice((6000, 14_000, 22_000, 28_000)),
}
KINDS = [Cargo(empty=False, high_cube=False), Cargo(empty=False, high_cube=True)]


def made_up(count, planned):
    rng, blocks = random.Random(1), count // 250
    layout = Layout(tuple(Block(f"B{n}", n % 6 * 200, n // 6 * 40, 24, 6.5) for n in range(blocks)))
    groups = rng.choices(range(30), [1 / (n + 2) for n in range(30)], k=count // 12 + 1)
    slots = [(b, bay, row) for b in range(blocks) for bay in range(1, 25) for row in range(1, 5)]
    rng.shuffle(slots)
    boxes, loads = [], []
    for n in range(count):
        group, kg, cargo = f"G{groups[n // 12]}", rng.randint(4000, 30_000), KINDS[n % 7 == 0]
        block, bay, row = slots[n // 3]
        place = YardBay(f"B{block}", bay), row, n % 3 + 1
        boxes.append(Container(f"C{n}", *place, group, weight_kg=kg, cargo=cargo))
        cell = Cell(1 + n // 240 * 2, n // 12 % 20, 2 * (n % 12) + (2 if n % 12 < 6 else 70))
        loads.append((group, CellLoad(cell, cargo=cargo, weight_kg=planned(kg, rng))))
    cranes = []
    for n in range(5):
        runs = groupby(loads[n * count // 5 : (n + 1) * count // 5], key=lambda pair: pair[0])
        steps = [(group, tuple(load for _, load in run)) for group, run in runs]
        cranes.append(Crane(f"QC{n + 1}", tuple(Step(g, len(own), own) for g, own in steps)))
    return Problem(layout, Yard(containers=tuple(boxes)), Schedule(tuple(cranes)))


def timed(work, *arguments):
    start = process_time()
    value = work(*arguments)
    return value, f"{process_time() - start:.2f}"


if __name__ == "__main__":
    print("containers weights check matching nearest-bay verify assign nearest-bay-without-rules")
    for count in map(int, sys.argv[1:] or (6000, 60_000)):
        for name, planned in PLANNED.items():
            problem = made_up(count, planned)
            old = replace(problem, cargo_rules=CargoRules(enforced=False))
            wished, peer_s = timed(nearest_plan, old)
            times = [timed(check, problem)[1], timed(least_overload, problem)[1]]
            plan, nearest_s = timed(nearest_plan, problem)
            times += [nearest_s, timed(verify, problem, plan)[1]]
            print(
                count,
                name,
                *times,
                timed(assign_containers, problem, wished)[1],
                peer_s,
                flush=True,
            )
