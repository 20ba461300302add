import pickle
import subprocess
import sys

import pytest
from hypothesis import given, settings

from scload_core.engines.routes import exact
from scload_core.engines.routes.arrays import visits_cost
from scload_core.engines.routes.exact import process
from scload_core.engines.routes.exact.messages import Request
from scload_core.engines.routes.exact.model import Model
from scload_core.engines.routes.exact.solver import solve
from scload_core.engines.routes.nearest import nearest_visits
from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.model import Settings
from scload_core.search.budget import SearchBudget
from tests.core.engines.routes.small_problems import checked_cost, optimum, setups, small_problems
from tests.support import load_case


@pytest.fixture
def children(monkeypatch):
    """The processes that the engine starts."""
    started, start = [], process.start_child
    monkeypatch.setattr(
        process, "start_child", lambda *a, **k: started.append(start(*a, **k)) or started[-1]
    )
    return started


def solved(name, stop=lambda: False, **limits):
    work, bests = RemainingProblem(load_case(name)), []
    budget = SearchBudget(Settings(**limits), stop, lambda _, best, *rest: bests.append(best))
    cost = checked_cost(work, exact.run(work.arrays, budget, nearest_visits(work.arrays)))
    assert bests == sorted(bests, reverse=True)
    assert bests[-1] == pytest.approx(cost)
    return cost, budget


@settings(max_examples=60)
@given(small_problems(), setups)
def test_the_model_has_the_optimum_of_brute_force(problem, setup_m):
    work, news, best = RemainingProblem(problem, setup_m), [], optimum(problem, setup_m)
    solve(Request(work.arrays, nearest_visits(work.arrays), 1, None), news.append)
    assert news[-1].proved
    assert checked_cost(work, news[-1].visits, setup_m) == pytest.approx(best)
    assert max(item.bound for item in news) <= best + 1e-6


@settings(max_examples=3)
@given(small_problems(), setups)
def test_the_engine_proves_the_optimum_of_brute_force(problem, setup_m):
    work, budget = RemainingProblem(problem, setup_m), SearchBudget(Settings(seconds=60))
    visits = exact.run(work.arrays, budget, nearest_visits(work.arrays))
    assert budget.bound == visits_cost(work.arrays, visits)
    assert checked_cost(work, visits, setup_m) == pytest.approx(optimum(problem, setup_m))


@given(small_problems())
def test_a_start_survives_the_way_through_the_columns(problem):
    arrays = RemainingProblem(problem).arrays
    model, start = Model(arrays), nearest_visits(arrays)
    assert model.visits(model.values(start)).tolist() == start.tolist()


def test_highs_takes_the_start_as_its_first_plan():
    arrays, news = RemainingProblem(load_case("pusan")).arrays, []
    solve(Request(arrays, nearest_visits(arrays), 1, None), news.append)
    first = next(item.visits for item in news if item.visits is not None)
    assert first.tolist() == nearest_visits(arrays).tolist()


@pytest.mark.parametrize(("name", "metres"), [("pusan", 1361), ("feeder-120", 1042.5)])
def test_small_cases_are_proved(name, metres):
    cost, budget = solved(name, seconds=300)
    assert cost == budget.bound == metres


def test_a_limit_on_generations_counts_nodes_and_repeats():
    (cost, budget), (again, repeated) = (solved("feeder-120", generations=1) for _ in range(2))
    assert (cost, budget.bound, budget.generations) == (again, repeated.bound, 1)
    assert 0 < budget.bound < 1042.5


def test_stop_ends_the_solver_and_keeps_the_start(children):
    answers = iter([False] * 50)
    cost, budget = solved("scattered-1500", lambda: next(answers, True), seconds=600)
    assert budget.bound < cost <= 41559.5
    assert [child.returncode is not None for child in children] == [True]


def test_the_time_limit_ends_the_solver(children):
    cost, budget = solved("panamax-800", seconds=0.5)
    assert not budget.proves(cost)
    assert all(child.returncode is not None for child in children)


@pytest.mark.parametrize(("name", "generations"), [("megamax-6000", 100), ("pusan", 0)])
def test_no_solver_starts_for_a_huge_job_or_no_generations(name, generations, children):
    arrays = RemainingProblem(load_case(name)).arrays
    start = nearest_visits(arrays)
    assert exact.run(arrays, SearchBudget(Settings(generations=generations)), start) is start
    assert not children


def test_a_solver_that_fails_says_why(monkeypatch, caplog):
    monkeypatch.setattr(process, "SOLVER_MODULE", "scload_core.engines.routes.exact.absent")
    cost, budget = solved("pusan", seconds=60)
    assert not budget.proves(cost)
    assert "No module named" in caplog.text


def test_a_solver_that_is_killed_leaves_the_plan_in_hand(children, caplog):
    def kill_but_go_on():
        for child in children:
            child.kill()
        return False

    cost, budget = solved("scattered-1500", kill_but_go_on, seconds=600)
    assert budget.bound < cost <= 41559.5
    assert "The best plan so far is kept" in caplog.text


def test_the_solver_ends_when_the_engine_is_gone():
    arrays = RemainingProblem(load_case("scattered-1500")).arrays
    request = pickle.dumps(Request(arrays, nearest_visits(arrays), 1, None))
    command = [sys.executable, "-m", process.SOLVER_MODULE]
    subprocess.run(command, input=request, capture_output=True, timeout=60, check=True)
