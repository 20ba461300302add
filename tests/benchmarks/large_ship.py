"""megamax-6000 by container, for 8 cranes: its groups and bays, with made-up weights and cells."""

import random
from collections import Counter
from itertools import groupby

from scload_core.model import Cell, CellLoad, Container, Crane, Problem, Schedule, Step, Yard
from tests.support import load_case

CRANES, ROWS, YARD_ROWS = 8, 20, 6
TIERS = (*range(2, 16, 2), *range(82, 94, 2))
HATCHES_PER_CRANE = 4  # of which the last stays empty, to keep the cranes apart


def large_ship():
    by_bay, rng, filled, containers = load_case("megamax-6000"), random.Random(1), Counter(), []
    for stock in by_bay.yard.counts:
        for _ in range(stock.quantity):
            tier, row = divmod(filled[stock.bay], YARD_ROWS)
            filled[stock.bay] += 1
            slot, weight_kg = (stock.bay, row + 1, tier + 1), rng.randrange(4_000, 30_000)
            number = f"TEST{len(containers):07d}"
            containers.append(Container(number, *slot, stock.group, weight_kg=weight_kg))
    groups = [order.group for crane in by_bay.schedule.cranes for order in crane.orders]
    share = len(groups) // CRANES
    cranes = (_crane(index, groups[index * share :][:share]) for index in range(CRANES))
    return Problem(by_bay.layout, Yard(containers=tuple(containers)), Schedule(tuple(cranes)))


def _crane(index, groups):
    hatches = range(index * HATCHES_PER_CRANE, (index + 1) * HATCHES_PER_CRANE)
    cells = (
        Cell(4 * h + 2, row + 1, tier) for h in hatches for tier in TIERS for row in range(ROWS)
    )
    steps = []
    for group, run in groupby(groups):
        loads = tuple(CellLoad(next(cells)) for _ in run)
        steps.append(Step(group, len(loads), loads))
    return Crane(f"QC{index + 1}", tuple(steps))
