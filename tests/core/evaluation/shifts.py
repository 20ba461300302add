"""Random shifts, and the rules of a shift written out again without the simulator."""

import csv
import io
import random
import sys
from collections import defaultdict
from dataclasses import replace
from functools import cache
from importlib import import_module
from itertools import combinations, pairwise

from scload_core.formats.exports import timetable_csv
from scload_core.model import (
    STRADDLE_CARRIER,
    TRANSFER_CRANE,
    Assignment,
    Break,
    Cell,
    CellLoad,
    Container,
    Crane,
    Discharge,
    Fleet,
    Plan,
    Problem,
    Quay,
    Schedule,
    Step,
    Yard,
    YardBay,
)
from scload_core.result import Result
from tests.core.voyages import LAYOUT
from tests.support import CASES

QUAY = Quay(-20.5, 130, 3.3, 0.7)
FLEETS = ("own", "own-direct", "own-yard-crane", "relay", "direct", "yard-crane")
INSTANT_S = 1e-6


def random_shift(seed, fleet, *, turns=False, pauses=False, moves=36):
    """Three cranes that the outside checker can follow, unless they have `pauses`.

    With `turns` they follow a crane plan, in which they share hatches and get in each other's way.
    """
    rng, heights = random.Random(seed), defaultdict(int)
    steps, discharges, containers = defaultdict(list), defaultdict(list), []
    bays = rng.sample([YardBay(b.name, n) for b in LAYOUT.blocks for n in range(1, 9)], 5)

    def stack_up(pod):
        heights[stack := (rng.choice(bays), rng.randint(1, 3))] += 1
        kind = pod + "40GP", pod, "40", "GP", rng.randint(3, 30) * 1000
        containers.append(Container(f"C{len(containers)}", *stack, heights[stack], *kind))

    first = rng.randint(0, 4) if pauses else 0
    for turn in range(first):
        crane = rng.randrange(3)
        discharges[crane].append(
            Discharge(Cell(2 + 8 * crane, turn, 82), "", turn if turns else None)
        )
    for turn in range(first, first + moves):
        crane, pod = turn % 3 if turn < first + 3 else rng.randrange(3), rng.choice(("SIN", "HKG"))
        column = 2 + 4 * rng.randint(crane, crane + 3), rng.randint(1, 2)
        heights[column] += 2
        due_s = rng.choice((0, 0, 0, rng.uniform(0, 4000))) if pauses else 0
        cell = Cell(*column, heights[column])
        load = CellLoad(cell, turn=turn if turns else None, not_before_s=due_s)
        steps[crane].append(Step(pod + "40GP", 1, (load,)))
        stack_up(pod)
        if rng.random() < 0.3:
            stack_up(rng.choice(("SIN", "HKG", "PUS")))
    cranes = [Crane(f"QC{n + 1}", tuple(steps[n])) for n in range(3)]
    if pauses:
        cranes = [_paused(crane, discharges[n], rng) for n, crane in enumerate(cranes)]
    working = Fleet(operation="direct" if fleet.endswith("direct") else "relay")
    return Problem(
        replace(LAYOUT, quay=QUAY),
        Yard(containers=tuple(containers)),
        Schedule(tuple(cranes)),
        equipment=TRANSFER_CRANE if fleet.endswith("yard-crane") else STRADDLE_CARRIER,
        fleet=working.resized(0 if fleet.startswith("own") else rng.randint(1, 7)),
    )


def _paused(crane, discharges, rng):
    begins = [rng.uniform(0, 5000) for _ in range(rng.randint(0, 3))]
    return replace(
        crane,
        discharges=tuple(discharges),
        breaks=tuple(Break(begin, begin + rng.uniform(10, 900)) for begin in begins),
        from_s=rng.choice((0, 700)),
        moves_per_hour=rng.choice((None, 22, 41)),
    )


def shuffled_machines(problem, plan, figures, seed):
    """The same picks in order of their lifts, by machines chosen at random, so some are late."""
    rng, pool = random.Random(seed), [machine.name for machine in problem.fleet.pool]
    moves = sorted(figures.moves, key=lambda move: move.lift_s)
    dispatch = (Assignment(m.crane, m.number, rng.choice(pool or [m.crane])) for m in moves)
    return Plan(plan.routes, dispatch=tuple(dispatch))


@cache
def _checker():
    sys.path.append(str(CASES.parent / "checkers"))
    return import_module("check_shift")


def checked_shift(problem, plan, folder):
    """The figures of check_shift.py for the exported timetable. It writes the case if need be."""
    if not (folder / "load_list.csv").exists():
        _write_case(problem, folder)
    quay, fleet = problem.layout.quay, problem.fleet
    shift = _checker().Shift(
        machines=len(fleet.pool) or None,
        operation=fleet.operation,
        quay=(quay.x, quay.y, quay.dx, quay.dy) if quay else (),
        equipment="transfer-crane" if problem.equipment.holds_block else "straddle-carrier",
        cranes=len(problem.schedule.cranes) if problem.schedule.is_crane_plan else None,
    )
    text = timetable_csv(Result(problem=problem, plan=plan, nearest=plan)).decode()
    return _checker().measure(folder, list(csv.DictReader(io.StringIO(text))), shift)


def _write_case(problem, folder):
    blocks = [(b.name, b.x, b.y, b.bays, b.bay_pitch) for b in problem.layout.blocks]
    boxes = [
        (c.number, *c.bay, c.row, c.tier, c.pod, c.size, c.type, c.weight_kg)
        for c in problem.yard.containers
    ]
    loads = [
        (crane.name, move, order.cell, order.group[:3], "40", "GP")
        for crane in problem.schedule.cranes
        for move, order in enumerate(crane.orders, 1)
    ]
    for name, header, rows in (
        ("layout", "block,x,y,bays,bay_pitch", blocks),
        ("containers", "container,block,bay,row,tier,pod,size,type,weight_kg", boxes),
        ("load_list", "crane,move,cell,pod,size,type", loads),
        ("yard", "block", ()),
        ("schedule", "crane", ()),
    ):
        lines = header, *(",".join(map(str, row)) for row in rows)
        (folder / f"{name}.csv").write_text("\n".join(lines))


def assert_cranes_keep_their_rules(problem, figures):
    """What check_shift.py does not know of: own rates, from-times, breaks and discharges."""
    gantry_s, everything = problem.equipment.gantry_s, []
    for place, (crane, route) in enumerate(
        zip(problem.schedule.cranes, figures.routes, strict=True)
    ):
        cycle_s, lifts = 3600 / (crane.moves_per_hour or 30), route.lifts
        assert [lift.start_s for lift in lifts if lift.move] == [m.lift_s for m in route.moves]
        assert [lift.cell for lift in lifts if not lift.move] == [d.cell for d in crane.discharges]
        assert route.finish_s == lifts[-1].start_s + cycle_s
        assert lifts[0].start_s >= crane.from_s
        for before, lift in pairwise(lifts):
            travel_s = gantry_s * abs(lift.cell.bay // 4 - before.cell.bay // 4)
            assert lift.start_s >= before.start_s + cycle_s + travel_s - INSTANT_S
        for move, order in zip(route.moves, crane.orders, strict=True):
            assert move.lift_s >= order.load.not_before_s
            assert move.lift_s >= (move.end_s + 120 if move.drop_s is None else move.drop_s + 60)
        for lift in lifts:
            for begin_s, end_s in crane.breaks:
                assert lift.start_s + cycle_s <= begin_s + INSTANT_S or lift.start_s >= end_s
            everything.append((lift.start_s, place, lift.cell.bay // 4, cycle_s))
    for early, late in (
        combinations(sorted(everything), 2) if problem.schedule.is_crane_plan else ()
    ):
        apart = late[2] - early[2] if late[1] > early[1] else early[2] - late[2]
        if early[1] != late[1] and (short := 2 * abs(late[1] - early[1]) - apart) > 0:
            assert late[0] >= early[0] + early[3] + gantry_s * short - INSTANT_S
