from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from scload_core.engines.routes import hybrid
from scload_core.engines.routes.arrays import visits_cost
from scload_core.engines.routes.hybrid import engine, population, tours
from scload_core.engines.routes.hybrid.changes import STOP_M
from scload_core.engines.routes.hybrid.crossover import cross
from scload_core.engines.routes.hybrid.member import Member
from scload_core.engines.routes.hybrid.params import HybridParams
from scload_core.engines.routes.nearest import nearest_visits
from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.model import Block, Crane, Layout, Problem, Schedule, Settings, Step, Yard, YardBay
from scload_core.search.budget import SearchBudget
from scload_core.search.cores import new_flag
from scload_core.search.rng import new_rng
from tests.core.engines.routes.small_problems import checked_cost, optimum, setups, small_problems
from tests.support import load_case

NO_VISITS = np.zeros((0, 3), np.int32)


def search(work, warm=None, **settings):
    return hybrid.run(
        work.arrays, SearchBudget(Settings(**settings)), nearest_visits(work.arrays), warm
    )


def wanderer(arrays, seed, table=None):
    table = tours.distance_table(arrays.roads) if table is None else table
    member = Member(arrays, table, NO_VISITS, new_rng(seed), leg_m=50.0)
    member.anneal(500.0, 20_000)
    return member


@given(small_problems(), setups)
def test_it_finds_the_optimum_of_small_problems(problem, setup_m):
    work = RemainingProblem(problem, setup_m)
    found = checked_cost(work, search(work, generations=30), setup_m)
    assert found == pytest.approx(optimum(problem, setup_m))


@given(small_problems(), setups, st.booleans())
def test_the_running_cost_is_the_true_cost(problem, setup_m, tabled):
    work = RemainingProblem(problem, setup_m)
    member = wanderer(work.arrays, 1, None if tabled else np.zeros((0, 0), np.float32))
    visits = member.visits()
    true_cost = checked_cost(work, visits, setup_m)
    assert member.cost - STOP_M * len(visits) == pytest.approx(true_cost, abs=0.01)
    assert visits_cost(work.arrays, visits) == pytest.approx(true_cost)


@given(small_problems(), setups)
def test_a_child_is_valid_and_no_worse_than_either_parent(problem, setup_m):
    work = RemainingProblem(problem, setup_m)
    parents = [wanderer(work.arrays, seed).visits() for seed in (1, 2)]
    child = cross(work.arrays, *parents, 50.0, new_rng(3))
    fittest = min(visits_cost(work.arrays, parent) for parent in parents)
    assert checked_cost(work, child, setup_m) <= fittest + 1e-6


def test_a_halted_member_tries_nothing():
    member = wanderer(RemainingProblem(load_case("feeder-300")).arrays, 1)
    cost, halt = member.cost, new_flag()
    halt[0] = True
    member.anneal(0.0, 100_000, halt)
    assert member.cost == cost
    member.anneal(0.0, 100_000, new_flag())
    assert member.cost < cost


def test_a_child_of_a_real_case_beats_both_parents():
    work = RemainingProblem(load_case("surplus-800"))
    parents = [wanderer(work.arrays, seed).visits() for seed in (1, 2)]
    child = cross(work.arrays, *parents, 100.0, new_rng(3))
    assert checked_cost(work, child) < min(visits_cost(work.arrays, parent) for parent in parents)


@pytest.mark.parametrize("seed", range(3))
def test_it_finds_pusans_optimum_and_stops_by_itself(seed):
    work, run = (
        RemainingProblem(load_case("pusan")),
        SearchBudget(Settings(generations=5000, seed=seed)),
    )
    assert checked_cost(work, hybrid.run(work.arrays, run, nearest_visits(work.arrays))) == 1361
    assert run.generations < 1000


def test_a_seed_gives_one_plan_on_any_number_of_cores(monkeypatch):
    work = RemainingProblem(load_case("panamax-800"))
    first = search(work, generations=8, seed=5)
    monkeypatch.setattr(engine, "core_count", lambda: 16)
    assert np.array_equal(first, search(work, generations=8, seed=5))
    assert not np.array_equal(first, search(work, generations=8, seed=6))


def test_without_crossover_no_child_is_crossed(monkeypatch):
    monkeypatch.delattr(population, "cross")
    work, budget = RemainingProblem(load_case("feeder-300")), SearchBudget(Settings(generations=8))
    start = nearest_visits(work.arrays)
    found = hybrid.run(work.arrays, budget, start, params=HybridParams(crossover=False))
    assert checked_cost(work, found) < checked_cost(work, start)


def test_a_warm_start_is_kept_and_a_partial_one_completed():
    work = RemainingProblem(load_case("panamax-800"))
    good = search(work, generations=20)
    assert checked_cost(work, search(work, good, generations=0)) <= checked_cost(work, good)
    mended = search(work, good[:-3], generations=0)
    assert checked_cost(work, mended) < checked_cost(work, nearest_visits(work.arrays))


def test_one_step_may_visit_hundreds_of_bays():
    layout = Layout(tuple(Block(str(n), 0, 30 * n, 40, 6) for n in range(20)))
    stock = {(YardBay(str(n), bay), "G"): 1 for n in range(20) for bay in range(1, 41)}
    crane = Crane("QC1", (Step("G", 700),), YardBay("9", 20))
    problem = Problem(
        layout, Yard.from_stock(stock), Schedule((replace(crane, finish=crane.start),))
    )
    work = RemainingProblem(problem)
    found = search(work, NO_VISITS, generations=3)
    assert checked_cost(work, found) <= checked_cost(work, nearest_visits(work.arrays))
