from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scload_core.editing.plan import hold, restrict
from scload_core.editing.progress import mark_done, refresh_yard
from scload_core.engines import yardstick_plan
from scload_core.errors import InputError
from scload_core.evaluation import evaluate
from scload_core.model import SET_ASIDE, Crane, Yard
from scload_core.rules.feasibility import check
from tests.core.voyages import (
    A1,
    A3,
    B1,
    B3,
    box,
    planned,
    random_voyage,
    shifts,
    small_voyage,
    step,
    voyage,
)
from tests.support import load_case


def loaded(project):
    return {move.container.number for move in project.problem.done}


def holding(project, *numbers):
    return restrict(project, hold(project.problem.restrictions, numbers))


def test_done_containers_leave_the_yard_and_the_plan_stays_current():
    before = planned(small_voyage())
    after = mark_done(before, "Q1", 2)
    assert loaded(after) == {"S1", "S2"}
    assert not {"S1", "S2"} & set(after.problem.yard.by_number)
    assert not after.out_of_date
    assert after.result.evaluation == before.result.evaluation


def test_all_cranes_are_done_up_to_the_same_time():
    project = planned(small_voyage())
    assert loaded(mark_done(project, "Q1", 1, all_cranes=True)) == {"S2"}
    assert loaded(mark_done(project, "Q1", 4, all_cranes=True)) == {"S1", "S2", "S3", "S4", "H2"}


def test_blockers_are_set_aside():
    yard = mark_done(planned(small_voyage()), "Q2", 1).problem.yard
    assert yard.by_number["X1"].tier == SET_ASIDE


def test_one_crane_done_early_has_lifted_what_another_was_to_take():
    cranes = Crane("Q1", (step("SIN", "0010102"),), A1), Crane("Q2", (step("SIN", "0050102"),), B1)
    project = planned(voyage((box("low", A1), box("top", A1, tier=2)), *cranes))
    after = mark_done(project, "Q2", 1)
    assert (project.result.evaluation.rehandles, after.result.evaluation.rehandles) == (0, 1)
    assert after.problem.done[0].blockers == ("top",)


def test_a_yard_by_bay_is_counted_down_to_the_last_move():
    project = mark_done(planned(load_case("pusan")), "QC1", 20)
    assert project.problem.yard.totals().total() == 128 - 20
    for crane in project.problem.schedule.cranes:
        project = mark_done(project, crane.name, crane.quantity)
    assert project.problem.yard == Yard()
    assert project.result.travel_m == project.result.nearest_evaluation.travel_m == 1685


def test_marking_again_changes_nothing():
    project = mark_done(planned(small_voyage()), "Q1", 3)
    assert mark_done(project, "Q1", 2) is project


def test_edits_since_the_plan_survive():
    project = mark_done(holding(planned(small_voyage()), "S4"), "Q1", 2)
    assert project.problem.restrictions.held == {"S4"}
    assert project.problem.done == project.result.problem.done
    assert project.out_of_date


@pytest.mark.parametrize(
    ("crane", "move", "cause"),
    [("Q1", 4, "takes S4, which is on hold"), ("Q1", 6, "no move 6"), ("Q9", 1, "no plan for Q9")],
)
def test_what_cannot_be_done_is_refused(crane, move, cause):
    with pytest.raises(InputError, match=cause):
        mark_done(holding(planned(small_voyage()), "S4"), crane, move)


def test_a_move_that_is_no_longer_ordered_cannot_be_done():
    project = planned(small_voyage())
    crane = project.problem.schedule.cranes[0]
    schedule = project.problem.schedule.with_crane(crane.with_steps(crane.steps[::-1]))
    with pytest.raises(InputError, match="changed at Q1 move 1"):
        mark_done(replace(project, problem=replace(project.problem, schedule=schedule)), "Q1", 1)


@given(shifts(), st.integers(1, 10), st.booleans())
def test_done_moves_never_change(project, move, all_cranes):
    after = mark_done(project, "Q1", move, all_cranes=all_cranes)
    assert not after.out_of_date
    assert not check(after.problem)
    for figures in (after.result.evaluation, after.result.nearest_evaluation):
        assert set(project.problem.done) <= set(after.problem.done) <= set(figures.moves)


def test_a_fresh_yard_is_compared_container_by_container():
    problem = mark_done(planned(small_voyage()), "Q1", 1).problem
    old = small_voyage().yard.by_number
    fresh = (
        *(old[number] for number in ("S1", "S2", "H2", "X1")),
        replace(old["S3"], bay=B3, row=2),
        replace(old["S4"], group="HKG"),
        replace(old["H1"], weight_kg=11_000),
        box("N1", A3),
    )
    refreshed, changes = refresh_yard(problem, Yard(containers=fresh))
    assert [c.number for c in (*changes.arrived, *changes.gone, *changes.loaded)] == [
        "N1",
        "S5",
        "S2",
    ]
    changed = *changes.moved, *changes.regrouped, *changes.reweighed
    assert [c.after.number for c in changed] == ["S3", "S4", "H1"]
    assert "S2" not in refreshed.yard.by_number
    assert refreshed.done == problem.done


def test_the_first_yard_file_again_brings_back_neither_loads_nor_blockers():
    problem = mark_done(planned(small_voyage()), "Q2", 1).problem
    assert refresh_yard(problem, small_voyage().yard)[0] == problem
    assert not refresh_yard(problem, problem.yard)[1]


def test_counts_are_compared_bay_by_bay():
    problem = replace(small_voyage(), yard=Yard.from_stock({(A1, "SIN"): 5, (A3, "SIN"): 2}))
    _, changes = refresh_yard(problem, Yard.from_stock({(A1, "SIN"): 5, (B1, "HKG"): 1}))
    assert changes.recounted == ((A3, "SIN", 2, 0), (B1, "HKG", 0, 1))


@given(st.integers(0, 10**6), st.integers(1, 10))
def test_marking_all_cranes_done_changes_no_time(seed, move):
    project = planned(random_voyage(seed))
    after = mark_done(project, "Q1", move, all_cranes=True)
    for old, new in zip(
        project.result.evaluation.moves, after.result.evaluation.moves, strict=True
    ):
        assert (new.start_s, new.lift_s, new.blockers) == (old.start_s, old.lift_s, old.blockers)


def test_the_yardstick_for_done_work_is_made_when_it_is_first_needed():
    result = mark_done(planned(small_voyage()), "Q1", 2).result
    assert result.evaluation.moves
    assert result.yardstick_is_deferred
    assert result.nearest_evaluation == evaluate(result.problem, yardstick_plan(result.problem))
    assert not result.yardstick_is_deferred
    assert replace(result) == result
