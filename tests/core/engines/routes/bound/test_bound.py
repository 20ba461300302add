from collections import Counter
from dataclasses import replace
from random import Random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scload_core.engines.routes.arrays import visits_cost
from scload_core.engines.routes.bound import ascent, network, sites, tighten
from scload_core.engines.routes.bound.areas import build_areas
from scload_core.engines.routes.bound.relaxation import Relaxation
from scload_core.engines.routes.bound.zones import build_zones
from scload_core.engines.routes.nearest import nearest_visits
from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.model import Block, Crane, Layout, Problem, Schedule, Step, Yard, YardBay
from tests.core.engines.routes.small_problems import optimum, setups, small_problems
from tests.support import load_case

BRIEF = tuple(stage._replace(rounds=50) for stage in ascent.STAGES)


def bounds(arrays, upper=None, stop=lambda: False):
    """What is reported. By default no plan is good enough to end the ascent early."""
    reports, cost = [0.0], upper or visits_cost(arrays, nearest_visits(arrays)) + 1
    tighten(arrays, lambda: cost, stop, reports.append)
    assert reports == sorted(set(reports))
    return reports


def one_block(stock, quantities):
    """Bays 10 m apart that hold one group, and one crane that starts in the first."""
    yard = Yard.from_stock({(YardBay("A", bay), "X"): n for bay, n in stock.items()})
    crane = Crane("QC1", tuple(Step("X", n) for n in quantities), YardBay("A", 1))
    return Problem(Layout((Block("A", 0, 0, max(stock), 10),)), yard, Schedule((crane,)))


def finish(task):
    try:
        while True:
            next(task)
    except StopIteration as end:
        return end.value


@settings(max_examples=100)
@given(small_problems(), setups)
def test_the_bound_never_exceeds_the_optimum(problem, setup_m):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(ascent, "STAGES", BRIEF)
        assert (
            bounds(RemainingProblem(problem, setup_m).arrays)[-1]
            <= optimum(problem, setup_m) + 1e-6
        )


@settings(max_examples=80)
@given(small_problems(), setups, st.integers(1, 3), st.integers(1, 5))
def test_nor_with_clustered_lots_and_steps_in_pieces(problem, setup_m, most_sites, most_quantity):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(ascent, "STAGES", BRIEF)
        patch.setattr(network, "site_limit", lambda arrays: most_sites)
        patch.setattr(network, "MAX_QUANTITY", most_quantity)
        assert (
            bounds(RemainingProblem(problem, setup_m).arrays)[-1]
            <= optimum(problem, setup_m) + 1e-6
        )


@pytest.mark.parametrize("seed", range(25))
def test_nor_where_short_steps_alternate_between_scattered_groups(seed, monkeypatch):
    """Here the limits on stays bind, which they seldom do in the problems above."""
    monkeypatch.setattr(ascent, "STAGES", BRIEF)
    random = Random(seed)
    bays = [YardBay(block, bay) for block in "ABC" for bay in (1, 4)]
    steps = [Step(group, random.randint(1, 2)) for group in "XYXYXYXY"]
    split = random.choice((5, 8))
    cranes = tuple(
        Crane(name, tuple(own), random.choice([None, *bays]))
        for name, own in (("QC1", steps[:split]), ("QC2", steps[split:]))
        if own
    )
    stock = Counter(
        (random.choice(homes), group)
        for group, demand in Schedule(cranes).totals().items()
        for homes in [random.sample(bays, 4)]
        for _ in range(demand + random.randint(0, 1))
    )
    layout = Layout(tuple(Block(name, 0, 90 * row, 4, 7) for row, name in enumerate("ABC")))
    problem = Problem(layout, Yard.from_stock(stock), Schedule(cranes))
    assert bounds(RemainingProblem(problem).arrays)[-1] <= optimum(problem, 0.0) + 1e-6


@pytest.mark.parametrize("name", ["feeder-300", "surplus-800"])
def test_a_value_is_the_legs_driven_plus_the_multipliers_times_their_slopes(name):
    """With free legs, that ties the paths' and the knapsacks' values to what they report."""
    arrays = RemainingProblem(load_case(name)).arrays
    built = finish(network.build_network(arrays))
    relaxation = Relaxation(built, finish(build_zones(built)), build_areas(arrays.roads, built))
    penalties = relaxation._stays.penalties
    for now in range(1, 40):
        finish(relaxation.evaluate(now, 0, cycles=True, zones=True))
        relaxation.climb(50.0, zones=True)
        relaxation.renew_windows()
    assert penalties.values.any()
    built.legs[np.isfinite(built.legs)] = 0
    for now in range(40, 80):
        value = finish(relaxation.evaluate(now, 0, cycles=True, zones=True))
        parts = relaxation._rates, relaxation._extras, relaxation._terms, penalties
        assert value == pytest.approx(sum((p.values * p.slopes).sum() for p in parts), abs=1e-6)
        relaxation.climb(50.0, zones=True)


def test_it_proves_pusan_and_then_returns():
    questions = []
    assert (
        bounds(RemainingProblem(load_case("pusan")).arrays, 1361, lambda: questions.append(1))[-1]
        == 1361
    )
    assert len(questions) < sum(stage.rounds for stage in ascent.STAGES)


@pytest.mark.parametrize(("name", "best_known"), [("feeder-300", 3263), ("surplus-800", 9034.5)])
def test_it_comes_within_a_tenth_of_the_best_known_plan(name, best_known, monkeypatch):
    monkeypatch.setattr(ascent, "STAGES", ascent.STAGES[:2])
    assert 0.9 * best_known < bounds(RemainingProblem(load_case(name)).arrays)[-1] <= best_known


def test_bounds_are_rounded_up_to_the_grid_of_the_legs(monkeypatch):
    monkeypatch.setattr(ascent, "STAGES", BRIEF)
    reports = bounds(RemainingProblem(load_case("feeder-120")).arrays)
    assert len(reports) > 2
    assert all(bound % 0.5 == 0 for bound in reports)


def test_legs_on_no_grid_are_bounded_too():
    problem = replace(one_block({2: 1, 3: 1}, [2]), layout=Layout((Block("A", 0, 0, 3, np.pi),)))
    assert bounds(RemainingProblem(problem).arrays)[-1] == pytest.approx(2 * np.pi)


def test_a_step_cannot_shuttle_between_two_near_bays():
    assert bounds(RemainingProblem(one_block({1: 2, 2: 2, 30: 2}, [6])).arrays)[-1] == 290


def test_a_carrier_cannot_take_the_same_stock_step_after_step():
    """With no start, half of a path at each end of the block would otherwise cost nothing."""
    yard = Yard.from_stock({(YardBay("A", bay), group): 4 for bay in (1, 30) for group in "XY"})
    crane = Crane("QC1", tuple(Step(group, 2) for group in "XYXYXYXY"))
    problem = Problem(Layout((Block("A", 0, 0, 30, 10),)), yard, Schedule((crane,)))
    assert bounds(RemainingProblem(problem).arrays)[-1] == 290


def test_huge_steps_and_bays_are_bounded(monkeypatch):
    monkeypatch.setattr(ascent, "STAGES", ascent.STAGES[:1])
    assert (
        0
        < bounds(RemainingProblem(one_block({1: 400, 5: 300, 9: 500}, [1000, 100])).arrays)[-1]
        <= 80
    )


def test_a_group_of_hundreds_of_lots_is_clustered(monkeypatch):
    monkeypatch.setattr(ascent, "STAGES", BRIEF[:1])
    arrays = RemainingProblem(one_block(dict.fromkeys(range(1, 301), 1), [20] * 15)).arrays
    assert len(finish(network.build_network(arrays)).sites) == sites.MAX_SITES
    assert 0.8 * 2990 < bounds(arrays)[-1] <= 2990


@pytest.mark.parametrize("questions", [0, 60, 600])
def test_it_returns_at_the_first_stop(questions):
    answers = iter([False] * questions + [True])
    bounds(RemainingProblem(load_case("megamax-6000")).arrays, 223_897, lambda: next(answers))
    assert not list(answers)
