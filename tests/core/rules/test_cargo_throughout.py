"""No engine, edit or replan breaks a cargo rule or adds an exception."""

import random
from contextlib import suppress
from dataclasses import replace

import pytest

from scload_core.editing import (
    containers_for,
    hold,
    mark_done,
    pin_container,
    pin_other_container,
    pin_stop,
    reorder_stops,
    restrict,
)
from scload_core.engines import nearest_plan
from scload_core.errors import InputError
from scload_core.model import ENGINES, Fleet, Settings, StackLimits, Vessel
from scload_core.project import Project
from scload_core.rules import check, verify
from scload_core.solve import solve
from tests.core.cargo_oracle import (
    deck_excess,
    exceptions,
    legal_stowages,
    may_fill,
    random_call,
    stowage,
)


def planned(problem, engine="hybrid", objective=None, warm_start=None):
    settings = Settings(engine=engine, generations=3, seed=1, objective=objective)
    return solve(problem, settings, warm_start=warm_start)


@pytest.mark.parametrize(
    ("engine", "objective", "machines"),
    [
        *((engine, "balanced", 0) for engine in ENGINES),
        ("hybrid", "travel", 0),
        ("hybrid", "balanced", 3),
        ("nearest", "balanced", 3),
    ],
)
def test_every_engine_keeps_the_rules_with_the_least_exceptions(engine, objective, machines):
    for seed in range(2 if engine == "exact" else 8):
        problem = replace(random_call(seed, cells=6, spare=1), fleet=Fleet().resized(machines))
        if not check(problem):
            result = planned(problem, engine, objective)
            best = min((exceptions(p), deck_excess(p)) for p in legal_stowages(problem))
            for pairs in (stowage(problem, result.plan), stowage(problem, result.nearest)):
                assert all(may_fill(*pair) for pair in pairs), seed
                assert (exceptions(pairs), deck_excess(pairs)) == best, seed


def edited(project, rng):
    """The project after one edit that the Moves tab offers, which may be refused."""
    problem, result = project.problem, project.result
    done, restrictions = problem.done_by_crane, problem.restrictions
    move = rng.choice([m for m in result.evaluation.moves if m.number > len(done[m.crane])])
    stops = range(len(result.plan.route(move.crane).stops))
    match rng.randrange(5):
        case 0:
            return restrict(project, pin_container(restrictions, move, move.container.number))
        case 1:
            other = rng.choice(containers_for(problem, move))
            return restrict(project, pin_other_container(problem, move, other.number))
        case 2:
            return restrict(project, pin_stop(restrictions, [move]))
        case 3:
            moved = reorder_stops(result, move.crane, rng.choice(stops), rng.choice(stops))
            return replace(project, result=moved)
    return mark_done(project, move.crane, len(done[move.crane]) + 1, all_cranes=rng.random() < 0.5)


@pytest.mark.parametrize("machines", [0, 3])
@pytest.mark.parametrize("seed", range(8))
def test_edits_and_replans_keep_the_rules_and_add_no_exception(seed, machines):
    vessel = Vessel(stack_limits=StackLimits(hold_20_kg=30_000) if seed % 2 else StackLimits())
    start = replace(
        random_call(seed, cells=40, spare=5), fleet=Fleet().resized(machines), vessel=vessel
    )
    project, rng = Project(problem=start, result=planned(start)), random.Random(seed)
    least = exceptions(stowage(start, project.result.plan))
    for _ in range(12):
        with suppress(InputError):
            changed = edited(project, rng)
            if changed.out_of_date:
                replan = planned(changed.problem, warm_start=project.result.plan)
                changed = replace(changed, result=replan)
            project = changed
        verify(project.problem, project.result.plan)
        assert len(project.result.evaluation.moves) == 40
        assert all(
            bool(m.pooled_machine) == bool(machines) for m in project.result.evaluation.moves
        )
        pairs = stowage(start, project.result.plan)
        assert all(may_fill(*pair) for pair in pairs)
        assert exceptions(pairs) == least


@pytest.mark.parametrize("seed", range(8))
def test_a_replan_after_a_hold_has_the_least_exceptions_that_are_left(seed):
    start = random_call(seed, cells=30, spare=8)
    before = planned(start)
    for move in before.evaluation.moves[:4]:
        problem = replace(start, restrictions=hold(start.restrictions, [move.container.number]))
        if not check(problem):
            pairs = stowage(start, planned(problem, warm_start=before.plan).plan)
            assert all(may_fill(cell, box) and box != move.container for cell, box in pairs)
            assert exceptions(pairs) == exceptions(stowage(start, nearest_plan(problem)))
