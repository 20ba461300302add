import subprocess
import sys
from dataclasses import replace

import pytest

from scload_core import (
    Crane,
    InputError,
    PinnedStop,
    Restrictions,
    Settings,
    Step,
    YardBay,
    evaluate,
    solve,
)
from scload_core.model import ENGINES
from tests.core.tiny import A1, A2, A7, B1, by_bay, by_container
from tests.core.voyages import random_voyage
from tests.support import load_case

QUICK = Settings(generations=10, population=40)


@pytest.mark.parametrize("engine", ENGINES)
def test_every_engine_honours_pins_and_closures(engine):
    pin, closed = PinnedStop("QC2", 30, 3, YardBay("2", 2)), YardBay("1", 3)
    problem = load_case("pusan")
    cranes = problem.schedule.cranes
    shorter = replace(cranes[1], steps=(*cranes[1].steps[:4], Step("SOU20", 20)))
    problem = replace(
        problem,
        schedule=problem.schedule.with_crane(shorter),
        restrictions=Restrictions(pinned_stops=(pin,), closed_bays=frozenset({closed})),
    )
    moves = solve(problem, replace(QUICK, engine=engine)).evaluation.route("QC2").moves
    assert [move.bay for move in moves[29:32]] == [pin.bay] * 3
    assert closed not in {move.bay for move in moves}


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("objective", ["travel", "balanced"])
def test_every_engine_names_containers(engine, objective):
    problem = by_container()
    result = solve(problem, replace(QUICK, engine=engine, objective=objective))
    assert result.evaluation == evaluate(problem, result.plan)
    assert all(move.container for move in result.evaluation.moves)


@pytest.mark.parametrize("engine", ["hybrid", "paper", "exact"])
def test_stop_still_gives_a_plan(engine):
    problem = load_case("panamax-800")
    result = solve(problem, Settings(engine=engine, seconds=600), stop=lambda: True)
    assert len(evaluate(problem, result.plan).moves) == 800
    assert not result.optimal


def test_generations_stream_from_the_nearest_bay_plan_down_to_the_result():
    seen = []
    result = solve(load_case("feeder-300"), Settings(generations=25), on_generation=seen.append)
    bests = [generation.best for generation in seen]
    assert bests == sorted(bests, reverse=True)
    assert (bests[0], bests[-1]) == (4211.5, pytest.approx(result.travel_m))
    assert (seen[-1].number, seen[-1].progress, result.generations) == (25, 1, 25)
    assert all(g.best - 0.01 <= g.mean <= g.worst + 0.01 and g.nearest == 4211.5 for g in seen)


def test_an_early_stop_keeps_well_chosen_containers():
    problem, seen = random_voyage(3), []
    settings = Settings(objective="balanced", generations=100)
    result = solve(problem, settings, lambda: bool(seen) and seen[-1].number >= 10, seen.append)
    assert result.generations == 10
    assert result.evaluation.objective_s == pytest.approx(seen[-1].best)
    assert result.evaluation.inversions < result.nearest_evaluation.inversions


def test_a_proved_plan_says_so():
    result = solve(load_case("pusan"), Settings(engine="exact"))
    assert (result.travel_m, result.lower_bound_m, result.optimal) == (1361, 1361, True)
    assert result.gap == 0


def test_set_up_time_counts_only_when_balanced():
    """From A/7, A/2 and A/1 lie 60 m and two set-ups away; B/1 lies 190 m and one."""
    problem = by_bay(Crane("QC1", (Step("G", 2),), A7))
    yard = problem.yard.from_stock({(A1, "G"): 1, (A2, "G"): 1, (B1, "G"): 2})
    problem = replace(problem, yard=yard, equipment=replace(problem.equipment, setup_s=100))
    assert solve(problem, QUICK).travel_m == 60
    balanced = replace(QUICK, objective="balanced")
    assert solve(replace(problem, finish_price=0), balanced).evaluation.setups == 1
    # The two set-ups cost the carrier 35 s more, but the ship leaves 25 s sooner.
    assert solve(problem, balanced).evaluation.finish_s == 500


def test_a_warm_start_survives_an_edit():
    problem = load_case("panamax-800")
    first = solve(problem, Settings(generations=20))
    crane = problem.schedule.cranes[0]
    edited = replace(
        problem, schedule=problem.schedule.with_crane(crane.with_steps(crane.steps[:-1]))
    )
    assert solve(edited, Settings(generations=0), warm_start=first.plan).travel_m <= first.travel_m


def test_work_that_is_all_done_needs_no_search():
    problem = by_bay(Crane("QC1", (Step("HKG40", 2),), A1, A1))
    done = replace(problem, done=solve(problem, QUICK).evaluation.moves)
    result = solve(done)
    assert (result.travel_m, result.optimal, result.generations) == (120, True, 0)


def test_a_shortage_is_an_input_error():
    with pytest.raises(InputError, match="QC1 step 1 needs 3 HKG40; the yard has 2"):
        solve(by_bay(Crane("QC1", (Step("HKG40", 3),))))


def test_importing_the_core_loads_no_heavy_library():
    code = "import sys, scload_core; print({'numba', 'highspy', 'PySide6'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_the_result_names_the_engine_that_ran():
    settings = Settings(engine="exact", generations=0)
    assert solve(load_case("pusan"), settings).engine == "exact"
    assert solve(load_case("megamax-6000"), settings).engine == "hybrid"
