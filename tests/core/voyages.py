"""Small voyages by container: one to check by eye, and random ones."""

import random
from dataclasses import replace
from itertools import groupby

from hypothesis import strategies as st

from scload_core.editing import plan as edits
from scload_core.editing.progress import mark_done
from scload_core.model import (
    Block,
    Cell,
    CellLoad,
    Container,
    Crane,
    Equipment,
    Layout,
    Problem,
    Schedule,
    Settings,
    Step,
    Yard,
    YardBay,
)
from scload_core.project import Project
from scload_core.solve import solve

LAYOUT = Layout((Block("A", 0, 0, 8, 6.5), Block("B", 0, 40, 8, 6.5), Block("C", 90, 20, 8, 6.5)))
A1, A3, A5, B1, B3 = (YardBay(name[0], int(name[1])) for name in ("A1", "A3", "A5", "B1", "B3"))


def box(number, bay, row=1, tier=1, group="SIN", tonnes=10):
    weight_kg = None if tonnes is None else round(tonnes * 1000)
    return Container(number, bay, row, tier, group, weight_kg=weight_kg)


def step(group, cells):
    loads = tuple(CellLoad(Cell.parse(cell)) for cell in cells.split())
    return Step(group, len(loads), loads)


def voyage(containers, *cranes, **options):
    return Problem(LAYOUT, Yard(containers=tuple(containers)), Schedule(cranes), **options)


def small_voyage():
    """Nearest-bay takes S2 S1 | S3 | S4, then H1 for Q1, and H2 (under X1) for Q2. S5 is spare."""
    containers = (
        box("S1", A1, tier=1, tonnes=20),
        box("S2", A1, tier=2, tonnes=10),
        box("S3", A3, tonnes=12),
        box("S4", A5, tonnes=8),
        box("S5", B3, tonnes=25),
        box("H1", A5, row=2, group="HKG"),
        box("H2", B1, group="HKG"),
        box("X1", B1, tier=2, group=""),
    )
    first = step("SIN", "0010102 0010104 0010302 0010304"), step("HKG", "0010182")
    return voyage(containers, Crane("Q1", first, A1), Crane("Q2", (step("HKG", "0050102"),), B1))


def planned(problem):
    return Project(problem=problem, result=solve(problem, Settings(engine="nearest")))


def random_voyage(seed, moves=30, cranes=3):
    """Crowded bays, mixed stacks, surplus, strangers, unknown weights and one-way distances."""
    rng = random.Random(seed)
    bays = rng.sample([YardBay(b.name, n) for b in LAYOUT.blocks for n in range(1, 9)], 6)
    groups, heights, schedule, wanted = ["SIN", "HKG", "PUS"], {}, [], []
    for index in range(cranes):
        own = []
        while len(own) < moves // cranes:
            own += [rng.choice(groups)] * rng.randint(1, 5)
        cells = (
            Cell(4 * index + 1 + 40 * (n // 200), n % 200 // 4, 2 + n % 4 * 2)
            for n in range(len(own))
        )
        steps = []
        for group, run in groupby(own):
            loads = tuple(CellLoad(next(cells)) for _ in run)
            steps.append(Step(group, len(loads), loads))
        ends = (rng.choice([None, *bays[:2]]) for _ in range(2))
        schedule.append(Crane(f"Q{index + 1}", tuple(steps), *ends))
        wanted += own
    stock = wanted + rng.choices([*groups, ""], k=moves // 3)
    rng.shuffle(stock)
    containers = []
    for number, group in enumerate(stock):
        stack = rng.choice(bays), rng.randint(1, 1 + moves // 15)
        heights[stack] = heights.get(stack, 0) + 1
        tonnes = None if rng.random() < 0.1 else rng.randint(3, 30)
        containers.append(box(f"C{number:04d}", *stack, heights[stack], group, tonnes))
    listed = {tuple(rng.sample(bays, 2)): rng.randint(1, 300) for _ in range(rng.randint(0, 4))}
    equipment = Equipment(setup_s=rng.choice([0, 15]), trailers=rng.randint(1, 4))
    problem = voyage(containers, *schedule, equipment=equipment)
    return replace(problem, layout=replace(LAYOUT, distances=listed))


@st.composite
def shifts(draw):
    """A project under way, whose pins, holds and closures its nearest-bay plan can meet."""
    seed = draw(st.integers(0, 10**6))
    project, rng = (
        planned(random_voyage(seed, cranes=draw(st.integers(1, 3)))),
        random.Random(seed),
    )
    if done := draw(st.integers(0, 9)):
        project = mark_done(project, "Q1", done, all_cranes=draw(st.booleans()))
    problem, limits = project.problem, project.problem.restrictions
    moves = project.result.evaluation.moves
    moves = [move for move in moves if move.number > len(problem.done_by_crane[move.crane])]
    for move in rng.sample(moves, min(len(moves), draw(st.integers(0, 4)))):
        limits = edits.pin_container(limits, move, move.container.number)
    for move in rng.sample(moves, min(len(moves), draw(st.integers(0, 4)))):
        limits = edits.pin_stop(limits, [move])
    taken = {move.container.number for move in moves}
    spare = [
        container.number for container in problem.yard.containers if container.number not in taken
    ]
    limits = edits.hold(limits, rng.sample(spare, draw(st.integers(0, 4))))
    unused = problem.yard.bays - {move.bay for move in moves}
    limits = replace(limits, closed_bays=frozenset(unused))
    return edits.restrict(project, limits)
