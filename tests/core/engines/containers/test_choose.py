from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scload_core.engines.containers import choose
from scload_core.engines.containers.annealing.anneal import anneal
from scload_core.engines.containers.choose import choose_containers, compile_kernels
from scload_core.evaluation import evaluate
from scload_core.model import Crane, Plan, Route, Settings, Stop
from scload_core.model.plan import Pick
from scload_core.search.budget import SearchBudget
from tests.core.voyages import (
    A1,
    A3,
    B1,
    box,
    planned,
    random_voyage,
    shifts,
    step,
    voyage,
)
from tests.support import load_case


def chosen(project, *, move_picks=True, reports=None, **settings):
    def note(_search, *costs):
        if reports is not None:
            reports.append(costs)

    search = SearchBudget(Settings(**(settings or {"generations": 10})), on_report=note)
    return choose_containers(project.problem, project.result.plan, search, move_picks=move_picks)


def numbers(plan):
    return [pick.container for route in plan.routes for pick in route.picks()]


def bays(plan):
    return [pick.bay for route in plan.routes for pick in route.picks()]


def test_the_heavy_container_goes_beneath():
    yard = box("light", A1, tonnes=5), box("heavy", A1, row=2, tonnes=25)
    project = planned(voyage(yard, Crane("Q", (step("SIN", "0010102 0010104"),), A1)))
    assert numbers(project.result.plan) == ["light", "heavy"]
    assert numbers(chosen(project)) == ["heavy", "light"]


@pytest.mark.parametrize(("inversion_s", "first"), [(10, "light"), (1000, "heavy")])
def test_the_prices_decide_between_a_rehandle_and_an_inversion(inversion_s, first):
    yard = box("heavy", A1, tonnes=25), box("light", A1, tier=2, tonnes=5)
    crane = Crane("Q", (step("SIN", "0010102 0010104"),), A1)
    assert numbers(chosen(planned(voyage(yard, crane, inversion_s=inversion_s))))[0] == first


def test_a_pick_leaves_its_bay_only_if_it_may():
    yard = box("buried", A1), box("stranger", A1, tier=2, group=""), box("clear", A3)
    project = planned(voyage(yard, Crane("Q", (step("SIN", "0010102"),), A1)))
    assert numbers(chosen(project, move_picks=False)) == ["buried"]
    assert numbers(chosen(project, move_picks=True)) == ["clear"]


def test_cranes_trade_bays():
    cranes = Crane("Q1", (step("SIN", "0010102"),), A1), Crane("Q2", (step("SIN", "0050102"),), B1)
    problem = voyage((box("a", A1), box("b", B1)), *cranes)
    crossed = Plan((Route("Q1", (Stop(0, B1, 1),)), Route("Q2", (Stop(0, A1, 1),))))
    plan = choose_containers(
        problem, crossed, SearchBudget(Settings(generations=5)), move_picks=True
    )
    assert numbers(plan) == ["a", "b"]


@pytest.mark.parametrize("seed", range(6))
def test_it_finds_the_optimum_of_a_tiny_voyage(seed):
    yard = [replace(c, group="SIN") for c in random_voyage(seed).yard.containers[:6]]
    cranes = (
        Crane("Q1", (step("SIN", "0010102 0010104 0010106"),), A1),
        Crane("Q2", (step("SIN", "0050102 0050104"),), B1, A1),
    )
    problem = voyage(yard, *cranes)

    def cost(order):
        picks = [Pick(0, container.bay, container.number) for container in order]
        routes = Route.from_picks("Q1", picks[:3]), Route.from_picks("Q2", picks[3:])
        return evaluate(problem, Plan(routes)).cost_s

    found = evaluate(problem, chosen(planned(problem), generations=100)).cost_s
    assert found == pytest.approx(min(map(cost, permutations(yard, 5))))


@given(shifts(), st.booleans())
def test_the_plan_is_valid_no_worse_and_costs_what_was_reported(project, move_picks):
    reports = []
    plan = chosen(project, move_picks=move_picks, reports=reports)
    cost_s, first_s = evaluate(project.problem, plan).cost_s, project.result.evaluation.cost_s
    assert cost_s <= first_s
    assert cost_s == pytest.approx(reports[-1][0] if reports else first_s)
    assert all(best <= mean + 1e-6 <= worst + 2e-6 for best, mean, worst in reports)
    assert move_picks or bays(plan) == bays(project.result.plan)


def test_a_seed_gives_one_plan_on_any_number_of_cores(monkeypatch):
    project, plans = planned(random_voyage(1, moves=120)), []
    for cores, seed in ((1, 7), (4, 7), (4, 8)):
        monkeypatch.setattr(choose, "core_pool", lambda cores=cores: ThreadPoolExecutor(cores))
        plans.append(chosen(project, generations=5, seed=seed))
    assert plans[0] == plans[1] != plans[2]


def test_named_containers_are_the_start():
    project = planned(random_voyage(2))
    better = replace(project, result=replace(project.result, plan=chosen(project)))
    assert better.result.plan != project.result.plan
    assert chosen(better, generations=0) == better.result.plan


def test_a_small_voyage_ends_long_before_its_limit():
    reports = []
    chosen(planned(random_voyage(3, moves=12)), reports=reports, generations=100_000)
    assert 0 < len(reports) < 500


def test_stop_keeps_the_best_so_far():
    project = planned(random_voyage(4, moves=120))
    search = SearchBudget(Settings(generations=1000), stop=lambda: search.generations == 3)
    plan = choose_containers(project.problem, project.result.plan, search, move_picks=True)
    assert search.generations == 3
    assert evaluate(project.problem, plan).cost_s < project.result.evaluation.cost_s


def test_a_yard_by_bay_has_nothing_to_choose():
    project = planned(load_case("pusan"))
    assert chosen(project) == project.result.plan


def test_compiling_leaves_nothing_for_a_real_voyage_to_compile():
    compile_kernels()
    chosen(planned(random_voyage(5)))
    assert len(anneal.signatures) == 1
