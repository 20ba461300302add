"""Which stages plan which call, and what the result and the chart then claim."""

from dataclasses import replace
from itertools import pairwise

import pytest

from scload_core import (
    Block,
    Crane,
    Layout,
    Problem,
    Schedule,
    Settings,
    Step,
    Yard,
    YardBay,
    evaluate,
    solve,
)
from scload_core.engines import dispatch
from scload_core.engines.routes.exact import process
from scload_core.model import ENGINES
from scload_core.planning import tracker
from tests.core.engines.test_dispatcher import pooled, with_planned_weights
from tests.core.evaluation.shifts import FLEETS, checked_shift, random_shift
from tests.support import load_case

QUICK = Settings(generations=6, population=20)


@pytest.mark.parametrize("fleet", FLEETS)
def test_the_checker_agrees_with_a_searched_plan_that_beats_its_yardstick(fleet, tmp_path):
    problem = random_shift(1, fleet, turns=True)
    result = solve(problem, QUICK)
    figures, checked = result.evaluation, checked_shift(problem, result.plan, tmp_path)
    assert {name: getattr(figures, name) for name in checked} == pytest.approx(checked, abs=0.001)
    assert figures.objective_s < result.nearest_evaluation.objective_s
    assert result.finish_bound_s <= figures.finish_s
    assert solve(problem, QUICK).plan == result.plan


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("objective", ["travel", "balanced"])
@pytest.mark.parametrize("fleet", ["own", "direct"])
def test_every_engine_keeps_the_cargo_rules_and_claims_no_false_bound(engine, objective, fleet):
    problem = with_planned_weights(random_shift(2, fleet, moves=12), 2)
    result = solve(problem, replace(QUICK, engine=engine, objective=objective))
    assert evaluate(problem, result.plan) == result.evaluation
    least_m = min(result.travel_m, result.nearest_evaluation.travel_m)
    assert (result.lower_bound_m or 0) <= least_m + 1e-6
    assert result.proved != "travel" or result.travel_m == pytest.approx(least_m)


@pytest.mark.parametrize("engine", ["paper", "exact"])
def test_a_pool_goes_to_the_default_engine_which_says_so(engine):
    problem = pooled(load_case("pusan"), 3)
    result = solve(problem, replace(QUICK, engine=engine))
    (note,) = result.notes
    assert note.startswith(f"The engine {engine} plans only")
    assert (result.engine, result.lower_bound_m, result.proved) == ("hybrid", None, "")
    assert result.nearest == dispatch(problem)


def test_a_slow_first_plan_uses_up_the_time_limit_and_the_planner_is_told(monkeypatch):
    monkeypatch.setattr(tracker, "FREE_START_S", -60)
    result = solve(pooled(load_case("pusan"), 3), Settings(seconds=60))
    assert result.plan == result.nearest
    assert result.notes == ["There was no time to search, so a better plan is likely."]


def test_the_nearest_engine_gives_a_pool_the_dispatchers_plan():
    result = solve(pooled(load_case("pusan"), 3), Settings(engine="nearest"))
    assert (result.plan, result.notes) == (result.nearest, [])


@pytest.mark.parametrize("fleet", ["own", "relay"])
def test_the_chart_shows_real_plans_and_ends_on_the_result(fleet, monkeypatch):
    real, seen = [], []

    def recording(problem, plan):
        real.append(evaluate(problem, plan))
        return real[-1]

    monkeypatch.setattr(tracker, "evaluate", recording)
    result = solve(random_shift(3, fleet), Settings(generations=30), on_generation=seen.append)
    known = {(figures.finish_s, figures.rehandles, figures.travel_m) for figures in real}
    assert all((g.finish_s, g.rehandles, g.travel_m) in known for g in seen)
    bests = [generation.best for generation in seen]
    assert all(later <= earlier + 1e-3 for earlier, later in pairwise(bests))
    assert bests[0] == result.nearest_evaluation.objective_s
    assert bests[-1] == pytest.approx(result.evaluation.objective_s)
    assert seen[-1].finish_s == result.evaluation.finish_s
    assert all(g.unit == "s" and g.bound <= bests[-1] + 1e-3 for g in seen)


def test_a_pool_starts_from_an_earlier_plan_even_if_a_machine_has_gone():
    problem = replace(pooled(random_shift(4, "relay"), 5), inversion_s=600)
    first = solve(problem, Settings(generations=20))
    assert solve(problem, Settings(generations=0), warm_start=first.plan).plan == first.plan
    fewer = replace(problem, fleet=problem.fleet.resized(4))
    again = solve(fewer, Settings(generations=0), warm_start=first.plan)
    assert again.plan.routes == first.plan.routes


def test_a_proof_names_what_it_is_of():
    """Three set-ups beside the start, or one 71.5 m away."""
    bays = [YardBay("A", n) for n in (1, 2, 3, 12)]
    problem = Problem(
        Layout((Block("A", 0, 0, 20, 6.5),)),
        Yard.from_stock(dict(zip(((bay, "G") for bay in bays), (1, 1, 1, 3), strict=True))),
        Schedule((Crane("QC1", (Step("G", 3),), bays[0]),)),
    )
    exact = Settings(engine="exact", objective="balanced")
    unpriced = solve(replace(problem, finish_price=0), exact)
    assert (unpriced.travel_m, unpriced.proved, unpriced.optimal) == (71.5, "machine_time", True)
    # The near bays cost the carrier more, but load the first container sooner.
    priced = solve(problem, exact)
    assert (priced.travel_m, priced.proved) == (13, "")
    assert solve(problem, Settings(engine="exact")).proved == "travel"


def test_the_planner_is_told_that_the_exact_solver_died(monkeypatch):
    monkeypatch.setattr(process, "SOLVER_MODULE", "scload_core.no_such_module")
    result = solve(load_case("feeder-300"), Settings(engine="exact", generations=5))
    assert result.travel_m < result.nearest_evaluation.travel_m
    assert "ended early" in result.notes[0]
