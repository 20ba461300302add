"""Random calls with every way of working, and with all that can hold a crane or a machine up."""

import random
from dataclasses import replace

from hypothesis import strategies as st

from scload_core.engines import yardstick_plan
from scload_core.evaluation import evaluate
from scload_core.model import (
    Break,
    Cell,
    Discharge,
    Fleet,
    Machine,
    Quay,
    Schedule,
    StackLimits,
    Vessel,
    Yard,
)
from tests.core.voyages import random_voyage


def with_fleet(problem, rng):
    bays = [None, None, *sorted(problem.yard.bays)[:2]]
    size, operation = rng.choice([0, 1, 2, 3, 5]), rng.choice(["relay", "relay", "direct"])
    finishes = bays if rng.random() < 0.3 else [rng.choice(bays)]
    pool = tuple(Machine(f"M{n}", rng.choice(bays), rng.choice(finishes)) for n in range(size))
    equipment = replace(
        problem.equipment,
        holds_block=operation == "relay" and rng.random() < 0.3,
        buffer=rng.randint(1, 3),
    )
    layout = replace(problem.layout, quay=Quay(0, 200, 3.5, 0))
    fleet = Fleet(pool=pool, operation=operation)
    return replace(problem, layout=layout, equipment=equipment, fleet=fleet)


def with_crane_times(problem, rng):
    """Rates, late starts, breaks, discharges and due times; and turns, which make cranes wait."""
    has_turns, cranes, count = rng.random() < 0.5, [], len(problem.schedule.cranes)
    for index, crane in enumerate(problem.schedule.cranes):
        turns = iter(range(index, 10**6, count)) if has_turns else iter(lambda: None, 0)
        cells = [Cell(4 * index + 1, 30, 2 + 2 * n) for n in range(rng.randint(0, 2))]
        discharges = tuple(Discharge(cell, turn=next(turns)) for cell in cells)
        steps = []
        for step in crane.steps:
            due = [rng.choice([0] * 9 + [rng.randint(0, 2000)]) for _ in step.loads]
            pairs = zip(step.loads, due, strict=True)
            loads = tuple(replace(load, not_before_s=s, turn=next(turns)) for load, s in pairs)
            steps.append(replace(step, loads=loads))
        pauses = [rng.randint(0, 2500) for _ in range(rng.randint(0, 2))]
        timing = {"moves_per_hour": rng.choice([None, 22, 45]), "from_s": rng.choice([0, 400])}
        breaks = tuple(Break(start_s, start_s + 300) for start_s in pauses)
        cranes.append(
            replace(crane, steps=tuple(steps), discharges=discharges, breaks=breaks, **timing)
        )
    return replace(problem, schedule=Schedule(tuple(cranes)))


def with_weights(problem, rng):
    """The line's weights for the cells, some of them on deck, and limits for the stacks."""

    def planned(load):
        cell = load.cell._replace(tier=load.cell.tier + 80 * (load.cell.row % 2))
        return replace(load, cell=cell, weight_kg=1000 * rng.randint(8, 25))

    cranes = tuple(
        crane.with_steps(replace(s, loads=tuple(map(planned, s.loads))) for s in crane.steps)
        for crane in problem.schedule.cranes
    )
    return replace(
        problem,
        schedule=Schedule(cranes),
        cargo_rules=replace(problem.cargo_rules, weight_tolerance_kg=9000),
        vessel=Vessel(stack_limits=StackLimits(hold_20_kg=70_000, deck_20_kg=60_000)),
    )


def under_way(problem, rng):
    """The call at some time in its first third, perhaps with a machine taken out."""
    figures = evaluate(problem, yardstick_plan(problem))
    now_s = rng.uniform(0, figures.finish_s / 3)
    done = tuple(move for move in figures.moves if move.lift_s <= now_s)
    if problem.yard.containers:
        gone = {move.container.number for move in done}
        yard = Yard(containers=tuple(c for c in problem.yard.containers if c.number not in gone))
    else:
        stock = dict(problem.yard.stock)
        for move in done:
            stock[move.bay, move.group] -= 1
        yard = Yard.from_stock(stock)
    out = frozenset(machine.name for machine in problem.fleet.pool[1 : rng.randint(1, 2)])
    return replace(
        problem, yard=yard, done=done, now_s=now_s, fleet=replace(problem.fleet, out=out)
    )


def by_counts(problem, _rng):
    return replace(problem, yard=Yard.from_stock(problem.yard.stock))


def random_call(seed, moves=30):
    rng = random.Random(seed)
    problem = with_fleet(random_voyage(seed, moves, cranes=rng.randint(1, 3)), rng)
    for change, chance in (
        (with_crane_times, 0.5),
        (with_weights, 0.4),
        (by_counts, 0.15),
        (under_way, 0.4),
    ):
        if rng.random() < chance:
            problem = change(problem, rng)
    return problem


def calls(moves=30):
    return st.integers(0, 10**6).map(lambda seed: random_call(seed, moves))
