"""A made-up wide ship with every kind of cargo, and a plan that takes the named containers."""

import random
from dataclasses import replace
from itertools import groupby

from scload_core.model import (
    Aboard,
    Block,
    Cargo,
    Cell,
    CellLoad,
    Container,
    Crane,
    DangerousGoods,
    Layout,
    Oversize,
    Pick,
    Plan,
    Problem,
    Restrictions,
    Route,
    Schedule,
    StackLimits,
    Step,
    Vessel,
    Yard,
    YardBay,
)
from scload_core.project import Project
from scload_core.result import Result

PORTS = ("DEHAM", "NLRTM", "BEANR", "GBFXT", "SGSIN")
BLOCKS = "ABCDEFGH"


def wide_ship(hatches=4, rows=20, hold=9, deck=7, seed=1):
    """Odd hatches take 20-foot containers under 40-foot ones. Their lowest tiers are aboard."""
    rng, aboard, by_crane, boxes = random.Random(seed), [], {}, []
    for hatch in range(hatches):
        for cell, length in _cells(hatch, rows, hold, deck):
            port = PORTS[(hatch + cell.row // 7 + cell.on_deck) % len(PORTS)]
            cargo = _cargo(rng, length, is_top=cell.tier == 80 + 2 * deck)
            kg = 3900 if cargo.empty else 29_000 - cell.tier % 60 * 600 + rng.randint(-12, 12) * 100
            number = f"DEMU{len(aboard) + len(boxes):07d}"
            if cell.tier <= 4:
                aboard.append(
                    Aboard(cell=cell, container=number, pod="ESALG", weight_kg=kg, cargo=cargo)
                )
                continue
            n, kind = len(boxes), (port, str(length), "HC" if cargo.high_cube else "GP")
            slot = (
                YardBay(BLOCKS[n // 600 % 8], n // 20 % 30 + 1),
                n // 4 % 5 + n // 4800 * 5,
                4 - n % 4,
            )
            boxes.append(Container(number, *slot, "".join(kind), *kind, kg, cargo=cargo))
            off_kg = 4000 if rng.random() < 0.01 else rng.randint(-9, 9) * 100
            load = CellLoad(cell, number, cargo=cargo, weight_kg=kg + off_kg)
            by_crane.setdefault(f"QC{hatch * 2 // hatches + 1}", []).append((boxes[-1], load))
    cranes, routes = [], []
    for name, work in by_crane.items():
        runs = [list(run) for _, run in groupby(work, key=lambda pair: pair[0].group)]
        steps = (Step(run[0][0].group, len(run), tuple(load for _, load in run)) for run in runs)
        cranes.append(Crane(name, tuple(steps)))
        picks = (Pick(n, box.bay, box.number) for n, run in enumerate(runs) for box, _ in run)
        routes.append(Route.from_picks(name, picks))
    layout = Layout(tuple(Block(name, 0, 40 * n, 30, 6.5) for n, name in enumerate(BLOCKS)))
    vessel = Vessel(aboard=tuple(aboard), stack_limits=StackLimits(deck_40_kg=88_000))
    problem = Problem(layout, Yard(containers=tuple(boxes)), Schedule(tuple(cranes)), vessel=vessel)
    problem = replace(problem, restrictions=Restrictions(keep_named=True))
    result = Result(problem=problem, plan=Plan(tuple(routes)), nearest=Plan(tuple(routes)))
    return Project(problem=problem, result=result, vessel="Wide Example", voyage="001E")


def _cells(hatch, rows, hold, deck):
    forty = 4 * hatch + 2
    for tier in (*range(2, 2 * hold + 1, 2), *range(82, 82 + 2 * deck, 2)):
        across = rows if tier > 80 else min(rows - 2, rows - 8 + tier)
        twenties = hatch % 2 and tier <= 8
        for bay in (forty - 1, forty + 1) if twenties else (forty,):
            yield from (
                (Cell(bay, row, tier), 20 if twenties else 40) for row in range(1, across + 1)
            )


def _cargo(rng, length, is_top):
    cargo = Cargo(length_ft=length, high_cube=length == 40 and rng.random() < 0.3, empty=False)
    draw = rng.random()
    if draw < 0.03:
        return replace(cargo, dangerous=(DangerousGoods(rng.choice(["3", "5.1", "8"]), "1263"),))
    if draw < 0.08:
        return replace(cargo, live_reefer=True, temperature_c=-18.0)
    if is_top and draw < 0.2:
        return replace(cargo, oversize=Oversize(top_cm=40))
    return replace(cargo, empty=is_top)
