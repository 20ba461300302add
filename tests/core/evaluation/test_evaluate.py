from dataclasses import replace

import pytest

from scload_core.errors import InvalidPlanError
from scload_core.evaluation import evaluate
from scload_core.model import (
    Cell,
    Crane,
    PinnedContainer,
    Plan,
    Restrictions,
    Route,
    Step,
    Stop,
    Yard,
)
from tests.core.tiny import A1, A2, A7, B1, by_bay, by_container, picking

STEPS = (Step("SIN20", 4), Step("HKG40", 1))
STOPS = (Stop(0, B1, 1), Stop(0, A2, 3), Stop(1, A7, 1))


@pytest.mark.parametrize(
    ("start", "finish", "metres", "setups"),
    [(A1, None, 120 + 130 + 50, 3), (None, None, 130 + 50, 2), (A1, A1, 300 + 60, 3)],
)
def test_travel_runs_from_the_start_to_the_finish(start, finish, metres, setups):
    figures = evaluate(by_bay(Crane("QC1", STEPS, start, finish)), Plan((Route("QC1", STOPS),)))
    assert (figures.travel_m, figures.setups) == (metres, setups)
    assert figures.cost_s == metres / 2 + setups * 10


@pytest.mark.parametrize(
    ("stops", "fault"),
    [
        (STOPS[:2], "4 picks for 5 moves"),
        (STOPS[::-1], "move 1 belongs to step 1"),
        ((Stop(0, A2, 4), STOPS[2]), "move 4 finds no SIN20 to pick in bay A/2"),
        ((*STOPS[:2], Stop(1, A7, 1, ("ghost",))), "move 5 names no HKG40"),
    ],
)
def test_a_plan_that_misses_the_schedule_is_invalid(stops, fault):
    with pytest.raises(InvalidPlanError, match=fault):
        evaluate(by_bay(Crane("QC1", STEPS)), Plan((Route("QC1", stops),)))


@pytest.mark.parametrize(
    ("limits", "numbers", "fault"),
    [
        ({}, ("light", "light"), "move 2 names no SIN20"),
        ({}, ("light", "other"), "move 2 names no SIN20"),
        ({"held": {"light"}}, ("light", "far"), "on hold"),
        ({"closed_bays": {B1}}, ("light", "far"), "move 2 finds no SIN20"),
        ({"keep_named": True}, ("light", "heavy"), "stowage of far"),
        ({"pinned_containers": (PinnedContainer("QC1", 1, "heavy"),)}, ("light", "far"), "pin"),
    ],
)
def test_a_plan_that_breaks_a_restriction_is_invalid(limits, numbers, fault):
    problem = by_container(restrictions=Restrictions(**limits))
    with pytest.raises(InvalidPlanError, match=fault):
        evaluate(problem, picking(problem, *numbers))


def test_a_blocker_counts_once_and_is_then_set_aside():
    problem = by_container()
    figures = evaluate(problem, picking(problem, "heavy", "light"))
    assert [move.blockers for move in figures.moves] == [("other", "light"), ()]
    assert (figures.rehandles, figures.inversions) == (2, 0)


def test_an_inversion_needs_over_two_tonnes():
    problem = by_container()
    inverted = evaluate(problem, picking(problem, "light", "heavy"))
    assert inverted.inverted_cells == {Cell(1, 1, 4)}
    assert inverted.cost_s == 10 / 2 + 10 + 100 + 7
    assert evaluate(problem, picking(problem, "light", "far")).inversions == 0


def test_done_moves_keep_their_times_and_cannot_change():
    problem = by_container()
    plan = picking(problem, "far", "light")
    first = replace(evaluate(problem, plan).moves[0], end_s=1000)
    later = replace(problem, yard=Yard(containers=problem.yard.containers[:3]), done=(first,))
    moves = evaluate(later, plan).moves
    assert (moves[0], moves[1].leave_s) == (first, 1000)
    with pytest.raises(InvalidPlanError, match="done"):
        evaluate(later, picking(problem, "heavy", "light"))
