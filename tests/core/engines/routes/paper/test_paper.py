from collections import Counter
from dataclasses import replace

import pytest
from hypothesis import given

from scload_core.engines.routes import paper
from scload_core.engines.routes.paper import memory, population
from scload_core.engines.routes.paper.split import split_stock
from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.errors import InputError
from scload_core.evaluation import evaluate
from scload_core.model import Plan, Route, Schedule, Settings, Stop, YardBay
from scload_core.search.budget import SearchBudget
from tests.core.engines.routes.small_problems import checked_cost, setups, small_problems
from tests.support import bay_of, load_case, rows


def planned(work, stop=lambda: False, **settings):
    reports = []
    budget = SearchBudget(
        Settings(**settings),
        stop,
        lambda budget, *costs: reports.append((budget.generations, *costs)),
    )
    return paper.run(work.arrays, budget), reports


def stock_by_crane(problem):
    work = RemainingProblem(problem)
    return [
        Counter(work.bays[bay] for lots in share.values() for bay in work.arrays.lot_bay[lots])
        for share in split_stock(work.arrays)
    ]


def test_the_published_routes_cost_750_and_765():
    table = rows("pusan", "published_routes.csv")

    def route(crane):
        own = [row for row in table if row["crane"] == crane]
        stops = (Stop(int(r["sequence"]) - 1, bay_of(r), int(r["quantity"])) for r in own)
        return Route(crane, tuple(stops))

    evaluation = evaluate(load_case("pusan"), Plan((route("QC1"), route("QC2"))))
    assert [figures.travel_m for figures in evaluation.routes] == [750, 765]


def test_pusan_is_split_as_in_the_paper():
    published = [stock_by_crane(load_case(name))[0] for name in ("pusan-qc1", "pusan-qc2")]
    assert stock_by_crane(load_case("pusan")) == published


def test_a_crane_gets_the_stock_on_the_side_where_it_starts():
    problem = load_case("pusan")
    first, second = problem.schedule.cranes
    schedule = Schedule((first, replace(second, start=YardBay("3", 1))))
    near_block_1, near_block_3 = stock_by_crane(replace(problem, schedule=schedule))
    # JED20, the only group that both load, stands in 1/4, 2/1, 2/6 and 3/3.
    assert (near_block_1[YardBay("1", 4)], near_block_3[YardBay("3", 3)]) == (4, 6)


@pytest.mark.parametrize(("name", "published"), [("pusan-qc1", 750), ("pusan-qc2", 765)])
def test_the_best_of_five_runs_matches_the_paper(name, published):
    work = RemainingProblem(load_case(name))
    runs = (planned(work, generations=1000, seed=seed)[0] for seed in range(1, 6))
    assert any(checked_cost(work, visits) <= published for visits in runs)


@given(small_problems(), setups)
def test_reports_are_whole_plan_costs_that_end_at_the_result(problem, setup_m):
    work = RemainingProblem(problem, setup_m)
    visits, reports = planned(work, generations=5, population=7)
    numbers, bests, _, _ = zip(*reports, strict=True)
    assert numbers == (0, 1, 2, 3, 4, 5)
    assert list(bests) == sorted(bests, reverse=True)
    assert all(best - 1e-6 <= mean <= worst + 1e-6 for _, best, mean, worst in reports)
    assert checked_cost(work, visits, setup_m) == pytest.approx(bests[-1])


def test_the_seed_alone_decides_the_run(monkeypatch):
    work = RemainingProblem(load_case("feeder-300"))
    visits, reports = planned(work, generations=10)
    assert planned(work, generations=10, seed=2)[1] != reports
    monkeypatch.setattr(population, "GENES_PER_CALL", 1000)
    again, same_reports = planned(work, generations=10)
    assert (again.tolist(), same_reports) == (visits.tolist(), reports)


def test_without_crossover_and_mutation_nothing_new_appears():
    _, reports = planned(
        RemainingProblem(load_case("pusan")), generations=30, crossover=0, mutation=0
    )
    assert reports[-1][1] == reports[0][1]


@pytest.mark.parametrize("questions", [0, 1, 2, 3, 10])
def test_stop_at_any_moment_leaves_a_valid_plan(questions):
    work, answers = RemainingProblem(load_case("surplus-800")), iter([False] * questions)
    visits, reports = planned(work, lambda: next(answers, True), generations=1000)
    assert checked_cost(work, visits) > 0
    assert len(reports) <= 3


def test_a_population_too_large_for_memory_is_refused(monkeypatch):
    monkeypatch.setattr(memory, "_physical_memory", lambda: 5e8)
    with pytest.raises(InputError, match=r"population of 10000 needs 0\.5 GB"):
        planned(RemainingProblem(load_case("megamax-6000")), generations=1, population=10_000)


def test_a_failed_allocation_is_refused_in_the_same_words():
    with pytest.raises(InputError, match="smaller population"), memory.within_memory(400, 100):
        raise MemoryError
