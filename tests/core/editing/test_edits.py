from dataclasses import replace

import pytest

from scload_core.editing import plan as edits
from scload_core.editing.progress import mark_done
from scload_core.errors import InputError
from scload_core.model import PinnedContainer, PinnedStop, Restrictions
from tests.core.voyages import A1, A3, A5, planned, small_voyage

NONE = Restrictions()


@pytest.fixture
def project():
    return planned(small_voyage())


@pytest.fixture
def moves(project):
    return project.result.evaluation.route("Q1").moves


def test_a_new_pin_replaces_those_that_it_contradicts(moves):
    limits = edits.pin_container(edits.pin_container(NONE, moves[0], "S1"), moves[1], "S2")
    assert edits.pin_container(limits, moves[0], "S2").pinned_containers == (
        PinnedContainer("Q1", 1, "S2"),
    )
    limits = edits.pin_stop(edits.pin_stop(NONE, moves[1:2]), moves[:2])
    assert limits.pinned_stops == (PinnedStop("Q1", 1, 2, A1),)


def test_unpin_frees_only_the_given_moves(moves):
    kept = edits.pin_stop(NONE, moves[2:3])
    limits = edits.pin_container(edits.pin_stop(kept, moves[:2]), moves[0], "S2")
    assert edits.unpin(limits, moves[:1]) == kept


def test_a_plan_stays_current_under_what_it_obeys(project, moves):
    limits = edits.hold(edits.pin_stop(NONE, moves[:2]), ["S5"])
    pinned = edits.restrict(project, limits)
    assert pinned.problem.restrictions == limits
    assert not pinned.out_of_date


def test_a_plan_goes_out_of_date_when_it_breaks_a_hold_or_one_is_lifted(project):
    assert edits.restrict(project, edits.hold(NONE, ["S3"])).out_of_date
    held = edits.restrict(project, edits.hold(NONE, ["S5"]))
    assert edits.restrict(held, edits.release(held.problem.restrictions, ["S5"])).out_of_date


def test_a_reordered_plan_is_measured_afresh(project):
    before = replace(project.result, optimal=True)
    after = edits.reorder_stops(before, "Q1", 2, 1)
    assert [stop.bay for stop in after.plan.route("Q1").stops] == [A1, A5, A3, A5]
    assert after.travel_m - before.travel_m == 26
    assert after.evaluation.inversions == before.evaluation.inversions + 1
    assert (after.optimal, after.revision) == (False, before.revision + 1)


def test_a_stop_stays_in_its_step(project):
    with pytest.raises(InputError, match="its own step"):
        edits.reorder_stops(project.result, "Q1", 2, 3)


def test_nothing_moves_ahead_of_done_work(project):
    with pytest.raises(InputError, match="done"):
        edits.reorder_stops(mark_done(project, "Q1", 1).result, "Q1", 1, 0)


def test_a_pin_that_is_in_the_way_is_named(project, moves):
    pinned = edits.restrict(project, edits.pin_stop(NONE, moves[2:3]))
    with pytest.raises(InputError, match="pin of Q1 move 3 to bay A/3"):
        edits.reorder_stops(pinned.result, "Q1", 2, 1)
