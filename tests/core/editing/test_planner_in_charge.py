"""What the planner fixes holds through `solve`, judged here without the evaluator's rules."""

from dataclasses import replace
from itertools import combinations, groupby

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scload_core.editing.leave_out import leave_out_impossible
from scload_core.editing.plan import hold
from scload_core.errors import InputError
from scload_core.model import PinnedContainer, PinnedStop, Restrictions, Settings
from scload_core.rules.feasibility import check
from scload_core.solve import solve
from tests.core.voyages import A1, A3, shifts, small_voyage

SETTINGS = st.builds(
    Settings,
    engine=st.sampled_from(["hybrid", "hybrid", "paper", "nearest"]),
    objective=st.sampled_from(["balanced", "travel"]),
    generations=st.just(3),
    population=st.just(10),
    seed=st.integers(0, 99),
)


@st.composite
def upsets(draw):
    """A shift in which a bay that the plan uses closes and planned containers go on hold."""
    project = draw(shifts())
    problem, limits = project.problem, project.problem.restrictions
    boxes = st.sampled_from(problem.yard.containers)
    limits = hold(limits, (box.number for box in draw(st.lists(boxes, max_size=3))))
    closed = draw(boxes).bay
    if draw(st.booleans()):
        limits = replace(limits, closed_bays=limits.closed_bays | {closed})
    elif draw(st.booleans()):
        limits = replace(limits, closed_blocks=frozenset({closed.block}))
    upset, _ = leave_out_impossible(replace(problem, restrictions=limits))
    return (problem if check(upset) else upset), project.result.plan


@given(upsets(), SETTINGS)
def test_the_planner_is_obeyed_and_no_bay_is_shared_in_time(upset, settings):
    problem, old_plan = upset
    result = solve(problem, settings, warm_start=old_plan)
    figures = result.evaluation
    assert_obeys(problem, figures)
    assert_shares_no_bay(problem, figures, by_pick=bool(result.plan.dispatch))


def assert_obeys(problem, figures):
    limits, moves = problem.restrictions, {(m.crane, m.number): m for m in figures.moves}
    assert all(moves[done.crane, done.number] == done for done in problem.done)
    for pin in limits.pinned_containers:
        assert moves[pin.crane, pin.move].container.number == pin.container
    for pin in limits.pinned_stops:
        assert {moves[pin.crane, number].bay for number in pin.moves} == {pin.bay}
    for move in set(figures.moves) - set(problem.done):
        assert move.container.number not in limits.held
        assert move.bay not in limits.closed_bays
        assert move.bay.block not in limits.closed_blocks
    assert len({move.container.number for move in figures.moves}) == len(moves)


def assert_shares_no_bay(problem, figures, *, by_pick=False):
    """Under a dispatch, a carrier gives its bay up between picks."""
    visits = []
    for route in figures.routes:
        # A stop that was interrupted to replan is two visits.
        for (bay, *_), run in groupby(
            route.moves, key=lambda m: (m.bay, m in problem.done, by_pick and m.number)
        ):
            moves = list(run)
            visits.append((bay, moves[0].start_s, moves[-1].end_s))
    for (bay, start_s, end_s), (other, other_start_s, other_end_s) in combinations(visits, 2):
        assert bay != other or end_s <= other_start_s or other_end_s <= start_s


@pytest.mark.parametrize(
    ("limits", "words"),
    [
        (
            Restrictions(pinned_stops=(PinnedStop("Q1", 1, 2, A3),)),
            ["pin of Q1 moves 1-2 to bay A/3", "has 1 SIN"],
        ),
        (
            Restrictions(
                pinned_containers=(PinnedContainer("Q1", 1, "S3"),), held=frozenset({"S3"})
            ),
            ["pin of S3 to Q1 move 1", "on hold"],
        ),
        (Restrictions(closed_bays=frozenset({A1})), ["needs 4 SIN", "bay A/1 is closed"]),
        (Restrictions(closed_blocks=frozenset({"B"})), ["HKG", "block B is closed"]),
    ],
)
def test_what_cannot_be_met_is_named(limits, words):
    with pytest.raises(InputError) as refusal:
        solve(replace(small_voyage(), restrictions=limits))
    assert all(word in str(refusal.value) for word in words)
