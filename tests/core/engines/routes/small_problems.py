"""Problems small enough for brute force, and their optima, found without any engine's code."""

from collections import Counter
from functools import cache
from itertools import permutations

from hypothesis import assume
from hypothesis import strategies as st

from scload_core.evaluation import evaluate
from scload_core.model import Block, Crane, Layout, Problem, Schedule, Step, Yard, YardBay

setups = st.sampled_from([0.0, 0.0, 7.0, 60.0])
"""Set-up costs in metres, for `OpenWork(problem, setup_m)`."""


@st.composite
def small_problems(draw):
    """Solvable problems, with and without surplus, starts, finishes and listed distances.

    Listed distances are arbitrary: they may be asymmetric and break the triangle inequality.
    """
    blocks = tuple(
        Block(name, draw(st.integers(0, 60)), 35 * row, 4, draw(st.sampled_from([3, 6.5, 7.13])))
        for row, name in enumerate("ABC"[: draw(st.integers(1, 3))])
    )
    bays = st.sampled_from([YardBay(block.name, n) for block in blocks for n in range(1, 5)])
    steps = st.builds(Step, st.sampled_from("XYZ"), st.integers(1, 5))
    crane_count = draw(st.integers(1, 3))
    schedule = Schedule(
        tuple(
            Crane(
                f"QC{number + 1}",
                tuple(draw(st.lists(steps, min_size=1, max_size=6 // crane_count))),
                draw(st.none() | bays),
                draw(st.none() | bays),
            )
            for number in range(crane_count)
        )
    )
    # Beyond this, brute force may take minutes.
    assume(schedule.totals().total() <= 16)
    stock = Counter()
    for group, demand in schedule.totals().items():
        size = demand + draw(st.sampled_from([0, 0, 1, 4]))
        homes = draw(st.lists(bays, min_size=min(2, size), max_size=min(4, size), unique=True))
        others = st.lists(
            st.sampled_from(homes), min_size=size - len(homes), max_size=size - len(homes)
        )
        stock.update((bay, group) for bay in homes + draw(others))
    ends = {bay for crane in schedule.cranes for bay in (crane.start, crane.finish) if bay}
    pairs = list(permutations(sorted({bay for bay, _ in stock} | ends), 2))
    listed = {}
    if pairs and draw(st.booleans()):
        listed = draw(st.dictionaries(st.sampled_from(pairs), st.integers(0, 200), max_size=20))
    return Problem(Layout(blocks, listed), Yard.from_stock(stock), schedule)


def checked_cost(work, visits, setup_m=0.0):
    """The cost of an engine's visits by the evaluator, which raises if they break a rule."""
    evaluation = evaluate(work.problem, work.plan(visits))
    return evaluation.travel_m + setup_m * evaluation.setups


def optimum(problem, setup_m=0.0):
    """The least cost of all plans in which a step stops at a bay at most once."""
    lots = list(problem.yard.stock)
    cranes = [crane for crane in problem.schedule.cranes if crane.steps]
    distance = cache(problem.layout.distance)

    @cache
    def from_step(turn, step, here, left):
        crane = cranes[turn]
        if step < len(crane.steps):
            return in_step(turn, step, here, left, crane.steps[step].quantity, frozenset())
        home = distance(here, crane.finish) if crane.finish else 0.0
        if turn + 1 == len(cranes):
            return home
        return home + from_step(turn + 1, 0, cranes[turn + 1].start, left)

    @cache
    def in_step(turn, step, here, left, needed, seen):
        if not needed:
            return from_step(turn, step + 1, here, left)
        best = float("inf")
        for lot, (bay, group) in enumerate(lots):
            if group == cranes[turn].steps[step].group and lot not in seen:
                drive = 0.0 if here in (None, bay) else distance(here, bay) + setup_m
                for take in range(1, min(needed, left[lot]) + 1):
                    rest = (*left[:lot], left[lot] - take, *left[lot + 1 :])
                    onward = in_step(turn, step, bay, rest, needed - take, seen | {lot})
                    best = min(best, drive + onward)
        return best

    return from_step(0, 0, cranes[0].start, tuple(problem.yard.stock.values()))
