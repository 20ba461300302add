from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scload_core.engines import name_least_buried, yardstick_plan
from scload_core.engines.shift import ShiftParams, compile_kernels, engine, search
from scload_core.engines.shift.improve import improve
from scload_core.evaluation import evaluate
from scload_core.model import Cell, CellLoad, Crane, Fleet, Plan, Route, Settings, Step, Stop
from scload_core.model.plan import Pick
from scload_core.search.budget import SearchBudget
from tests.core.engines.shift.fleets import calls, random_call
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

    budget = SearchBudget(Settings(**(settings or {"generations": 10})), on_report=note)
    return search(project.problem, [project.result.plan], budget, keep_bays=not move_picks)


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
    plan = search(
        problem,
        [name_least_buried(problem, crossed)],
        SearchBudget(Settings(generations=5)),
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
        return evaluate(problem, Plan(routes)).objective_s

    found = evaluate(problem, chosen(planned(problem), generations=100)).objective_s
    # The search may also change the order in which carriers get a bay.
    assert found <= min(map(cost, permutations(yard, 5))) + 1e-6


@given(shifts(), st.booleans())
def test_the_plan_is_valid_no_worse_and_costs_what_was_reported(project, move_picks):
    reports = []
    plan = chosen(project, move_picks=move_picks, reports=reports)
    cost_s, first_s = (
        evaluate(project.problem, plan).objective_s,
        project.result.evaluation.objective_s,
    )
    assert cost_s <= first_s
    assert cost_s == pytest.approx(reports[-1][0] if reports else first_s)
    assert all(best <= mean + 1e-6 <= worst + 2e-6 for best, mean, worst in reports)
    assert move_picks or bays(plan) == bays(project.result.plan)


def test_a_seed_gives_one_plan_on_any_number_of_cores(monkeypatch):
    project, plans = planned(random_voyage(1, moves=240)), []
    for cores, seed in ((1, 7), (4, 7), (4, 8)):
        monkeypatch.setattr(engine, "core_pool", lambda cores=cores: ThreadPoolExecutor(cores))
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
    budget = SearchBudget(Settings(generations=1000), stop=lambda: budget.generations == 3)
    plan = search(project.problem, [project.result.plan], budget)
    assert budget.generations == 3
    assert budget.best_so_far() == plan
    assert evaluate(project.problem, plan).objective_s < project.result.evaluation.objective_s


def test_a_yard_by_bay_has_nothing_to_choose_within_its_bays():
    project = planned(load_case("pusan"))
    assert chosen(project, move_picks=False).routes == project.result.plan.routes


def test_a_yard_by_bay_gets_shorter_routes():
    problem = load_case("pusan")
    budget = SearchBudget(Settings(generations=15))
    plan = search(problem, [yardstick_plan(problem)], budget, objective="travel")
    assert evaluate(problem, plan).travel_m < 1.05 * 1361


@given(calls(), st.sampled_from(["balanced", "travel"]))
def test_any_fleet_gets_a_valid_plan_that_costs_what_was_reported(problem, objective):
    reports, start = [], yardstick_plan(problem)
    budget = SearchBudget(
        Settings(generations=4), on_report=lambda _, *costs: reports.append(costs)
    )
    plan = search(
        problem, [start], budget, objective=objective, params=ShiftParams(slice_moves=4, tries=1500)
    )
    name = "travel_m" if objective == "travel" else "objective_s"
    cost, first = (getattr(evaluate(problem, each), name) for each in (plan, start))
    assert cost <= first
    assert cost == pytest.approx(reports[-1][0])


def test_a_chain_through_overlapping_weight_classes_saves_a_drive():
    tonnes = {"far": 10, "light": 13.5, "middle": 16.5, "heavy": 20}
    yard = [box(n, B1 if n == "far" else A1, row, tonnes=tonnes[n]) for row, n in enumerate(tonnes)]
    loads = tuple(
        CellLoad(Cell(1, row, 2), weight_min_kg=low_kg, weight_max_kg=low_kg + 4000)
        for row, low_kg in enumerate((10_000, 13_000, 16_000))
    )
    problem = voyage(yard, Crane("Q", (Step("SIN", 3, loads),), A1))
    start = Plan((Route.from_picks("Q", [Pick(0, c.bay, c.number) for c in yard[:3]]),))
    plan = search(problem, [start], SearchBudget(Settings(generations=5)))
    assert numbers(plan) == ["light", "middle", "heavy"]


def test_a_machine_that_is_out_gets_no_move_and_an_idle_one_gets_some():
    problem = replace(random_voyage(6), fleet=Fleet().resized(3))
    alone = yardstick_plan(replace(problem, fleet=Fleet().resized(1)))
    problem = replace(problem, fleet=replace(problem.fleet, out=frozenset({"M2"})))
    plan = search(problem, [alone], SearchBudget(Settings(generations=10)))
    assert {assignment.machine for assignment in plan.dispatch} == {"M1", "M3"}


def test_it_goes_on_from_the_cheapest_start():
    project = planned(random_voyage(2))
    starts = [project.result.plan, chosen(project)]
    assert search(project.problem, starts, SearchBudget(Settings(generations=0))) == starts[1]


def test_it_works_without_crossover():
    problem = random_call(7, moves=120)
    start, budget = yardstick_plan(problem), SearchBudget(Settings(generations=3))
    plan = search(problem, [start], budget, params=ShiftParams(crossover=False))
    assert evaluate(problem, plan).objective_s < evaluate(problem, start).objective_s


def test_compiling_leaves_nothing_for_a_real_voyage_to_compile():
    compile_kernels()
    chosen(planned(random_voyage(5)))
    assert len(improve.signatures) == 1
