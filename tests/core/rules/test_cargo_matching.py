"""The matching against brute force."""

import random
from dataclasses import replace

import highspy
import numpy as np
import pytest

from scload_core.engines import nearest_plan
from scload_core.engines.matching import assign_containers, cargo_classes, cargo_limits
from scload_core.errors import InvalidPlanError
from scload_core.model import NO_DETAILS, CellLoad, PinnedContainer, Restrictions, Yard
from scload_core.rules import check, verify
from tests.core.cargo_oracle import (
    call,
    deck_excess,
    exceptions,
    legal_stowages,
    may_fill,
    plan_of,
    random_call,
    stowage,
)


def is_valid(problem, plan):
    try:
        verify(problem, plan)
    except InvalidPlanError:
        return False
    return True


def without_details(problem):
    boxes = tuple(replace(box, cargo=NO_DETAILS) for box in problem.yard.containers)
    loads = [CellLoad(old.cell, weight_kg=old.weight_kg or 9000) for old in problem.schedule.loads]
    return replace(problem, yard=Yard(containers=boxes), schedule=call(loads, ()).schedule)


def test_check_passes_exactly_when_a_stowage_exists_and_exceptions_are_the_least():
    with_exceptions = refused = 0
    for seed in range(300):
        problem = random_call(seed)
        scores = [exceptions(pairs) for pairs in legal_stowages(problem)]
        assert bool(check(problem)) == (not scores), seed
        refused += not scores
        if scores:
            pairs = stowage(problem, nearest_plan(problem))
            assert all(may_fill(*pair) for pair in pairs), seed
            assert exceptions(pairs) == min(scores), seed
            with_exceptions += min(scores) > (0, 0)
    assert with_exceptions > 100
    assert refused > 20


def test_verify_takes_the_best_stowages_and_no_others():
    for seed in range(60):
        problem = random_call(seed, cells=4)
        if check(problem):
            continue
        stowages = list(legal_stowages(problem))
        least = min(map(exceptions, stowages))
        excess = deck_excess(stowage(problem, nearest_plan(problem)))
        for pairs in stowages:
            valid = is_valid(problem, plan_of(problem, pairs))
            assert not valid or exceptions(pairs) == least, seed
            assert valid or exceptions(pairs) > least or deck_excess(pairs) > excess, seed


def test_the_deck_is_kept_whenever_it_can_be():
    for seed in range(200):
        problem = random_call(seed, spread_kg=2000, tiers=(2, 82))
        if any(exceptions(p) == (0, 0) and not deck_excess(p) for p in legal_stowages(problem)):
            assert not deck_excess(stowage(problem, nearest_plan(problem))), seed


def test_a_pin_is_refused_exactly_when_it_adds_an_exception():
    for seed in range(60):
        problem = random_call(seed, tiers=(2, 4))
        if check(problem):
            continue
        stowages = list(legal_stowages(problem))
        least = min(map(exceptions, stowages))
        for box in problem.yard.containers:
            pinned = (PinnedContainer("Q1", 1, box.number),)
            narrower = replace(
                problem, restrictions=replace(problem.restrictions, pinned_containers=pinned)
            )
            possible = any(p[0][1] == box and exceptions(p) == least for p in stowages)
            assert (not check(narrower)) == possible, seed


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize(
    ("spread_kg", "shift_kg"), [(9000, 0), (500, 7000), (500, -7000), (4000, 6000)]
)
def test_larger_calls_have_the_exceptions_of_a_linear_program(seed, spread_kg, shift_kg):
    problem = random_call(seed, cells=70, spare=4, spread_kg=spread_kg, shift_kg=shift_kg)
    if shift_kg and seed % 2:
        problem = without_details(problem)
    loads, boxes, dear = problem.schedule.loads, problem.yard.containers, 10**6
    program = highspy.Highs()
    program.silent()
    uses = {}
    for cell in loads:
        own = []
        for box in (box for box in boxes if may_fill(cell, box)):
            count, kg = exceptions([(cell, box)])
            own.append(program.addVariable(0, 1, count * dear + kg))
            uses.setdefault(box.number, []).append(own[-1])
        program.addConstr(program.qsum(own) == 1)
    for own in uses.values():
        program.addConstr(program.qsum(own) <= 1)
    program.minimize()
    found = exceptions(stowage(problem, nearest_plan(problem)))
    assert found == divmod(round(program.getObjectiveValue()), dear)


@pytest.mark.parametrize("seed", range(20))
def test_any_wish_becomes_a_valid_plan_and_a_valid_one_stays(seed):
    problem = random_call(seed, cells=40, spare=6)
    boxes = random.Random(seed).sample(problem.yard.containers, 40)
    plan = assign_containers(
        problem, plan_of(problem, zip(problem.schedule.loads, boxes, strict=True))
    )
    verify(problem, plan)
    assert all(may_fill(*pair) for pair in stowage(problem, plan))
    assert assign_containers(problem, plan) == plan


def test_one_hold_changes_few_cells():
    changes = []
    for seed in range(20):
        problem = random_call(seed, cells=120, spare=30, spread_kg=1000)
        plan = nearest_plan(problem)
        held = replace(
            problem,
            restrictions=Restrictions(held=frozenset({next(plan.routes[0].picks()).container})),
        )
        if not check(held):
            pairs = zip(
                stowage(problem, plan), stowage(problem, assign_containers(held, plan)), strict=True
            )
            changes.append(sum(old != new for old, new in pairs))
    assert len(changes) > 10
    assert np.median(changes) <= 3


@pytest.mark.parametrize("seed", range(10))
def test_whatever_the_limits_allow_is_valid(seed):
    problem, rng = random_call(seed, cells=30, spare=6), random.Random(seed)
    plan = nearest_plan(problem)
    limits, boxes = cargo_limits(problem, plan), problem.yard.containers
    order = [boxes.index(box) for _, box in stowage(problem, plan)]
    order += sorted(set(range(len(boxes))) - set(order))

    def allowed(order):
        taken = np.array(order[:30])
        kg = limits.weight_kg[taken]
        shares = limits.share * np.repeat(kg, np.diff(limits.share_start))
        return (
            (limits.fixed | limits.fits[limits.move_kind, limits.container_kind[taken]]).all()
            and ((limits.low_kg <= kg) & (kg <= limits.high_kg)).all()
            and (np.bincount(limits.share_sum, shares) <= limits.sum_cap).all()
        )

    assert allowed(order)
    movable = [i for i in range(len(order)) if i >= 30 or not limits.fixed[i]]
    for _ in range(300):
        a, b = rng.sample(movable, 2)
        other = order.copy()
        other[a], other[b] = order[b], order[a]
        order = other if allowed(other) else order
    changed = plan_of(problem, zip(problem.schedule.loads, (boxes[i] for i in order), strict=False))
    assert changed != plan
    verify(problem, changed)


@pytest.mark.parametrize("seed", range(10))
def test_a_move_and_its_container_are_of_one_class(seed):
    problem = random_call(seed, cells=30, spare=6)
    moves, containers = cargo_classes(problem)
    for route in nearest_plan(problem).routes:
        for index, pick in enumerate(route.picks()):
            assert moves[route.crane, index] == containers[pick.container]
    assert len(set(moves.values())) > 1
