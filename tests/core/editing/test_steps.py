from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scload_core import Project, Settings, solve
from scload_core.editing import cranes, steps
from scload_core.editing.progress import mark_done
from scload_core.errors import InputError
from scload_core.model import (
    Cell,
    CellLoad,
    Crane,
    PinnedContainer,
    PinnedStop,
    Problem,
    Restrictions,
    Schedule,
    Step,
    YardBay,
)
from scload_core.rules.feasibility import check
from tests.support import load_case

BAY = YardBay("1", 1)


def step(group, ship_bay, quantity):
    return Step(group, quantity, tuple(CellLoad(Cell(ship_bay, n, 2)) for n in range(quantity)))


PROBLEM = Problem(
    schedule=Schedule(
        (
            Crane("A", (step("X", 1, 2), step("Y", 3, 3), step("Z", 5, 1)), sequences=(10, 20, 30)),
            Crane("B", (step("X", 7, 2),)),
        )
    ),
    restrictions=Restrictions(
        pinned_stops=(PinnedStop("A", 2, 3, BAY),),
        pinned_containers=(PinnedContainer("A", 6, "C"),),
    ),
)


def pinned_cells(problem):
    limits = problem.restrictions
    moves = [(pin.crane, move, pin.bay) for pin in limits.pinned_stops for move in pin.moves]
    moves += [(pin.crane, pin.move, pin.container) for pin in limits.pinned_containers]
    cranes = problem.schedule.by_name
    return {(cranes[crane].orders[move - 1].load.cell, to) for crane, move, to in moves}


@given(st.sets(st.integers(0, 2), min_size=1), st.integers(0, 2))
def test_cells_and_pins_go_with_their_steps(indices, at):
    for edited in (
        steps.move_steps(PROBLEM, "A", indices, at),
        steps.give_steps(PROBLEM, "A", indices, "B"),
        steps.insert_steps(PROBLEM, "A", at, [Step("W", 4)]),
    ):
        assert set(edited.schedule.loads) == set(PROBLEM.schedule.loads)
        assert pinned_cells(edited) == pinned_cells(PROBLEM)


@given(st.sets(st.integers(0, 2)))
def test_deleting_steps_drops_only_their_pins(indices):
    edited = steps.delete_steps(PROBLEM, "A", indices)
    left = {load.cell for load in edited.schedule.loads}
    assert pinned_cells(edited) == {pin for pin in pinned_cells(PROBLEM) if pin[0] in left}


def test_a_step_with_cells_shrinks_but_does_not_grow():
    crane = steps.change_step(PROBLEM, "A", 1, "Y", 1).schedule.by_name["A"]
    assert (crane.steps[1], crane.sequences) == (step("Y", 3, 1), (10, 20, 30))
    with pytest.raises(InputError, match="3 cells"):
        steps.change_step(PROBLEM, "A", 1, "Y", 4)


@pytest.fixture
def under_way():
    problem = load_case("pusan")
    project = Project(problem=problem, result=solve(problem, Settings(engine="nearest")))
    return mark_done(project, "QC1", 15).problem


def test_done_and_begun_steps_cannot_change(under_way):
    for edit in (
        lambda: steps.delete_steps(under_way, "QC1", [1]),
        lambda: steps.move_steps(under_way, "QC1", [3], 1),
        lambda: steps.insert_steps(under_way, "QC1", 0, [Step("SIN20", 1)]),
        lambda: steps.change_step(under_way, "QC1", 0, "SIN20", 1),
        lambda: cranes.delete_crane(under_way, "QC1"),
    ):
        with pytest.raises(InputError, match="done or begun"):
            edit()
    assert check(steps.move_steps(under_way, "QC1", [3], 2)) == []


def test_a_renamed_crane_keeps_its_done_moves_and_pins(under_way):
    pins = Restrictions(pinned_stops=(PinnedStop("QC1", 20, 1, BAY),))
    renamed = cranes.rename_crane(replace(under_way, restrictions=pins), "QC1", "North")
    assert len(renamed.done_by_crane["North"]) == 15
    assert renamed.restrictions.pinned_stops[0].crane == "North"
    with pytest.raises(InputError, match="already a crane named QC2"):
        cranes.rename_crane(under_way, "QC1", "QC2")


def test_a_carrier_that_has_set_out_keeps_its_start(under_way):
    elsewhere = YardBay("3", 2)
    placed = cranes.set_common_positions(under_way, ["QC1", "QC2"], elsewhere, None)
    assert [crane.start for crane in placed.schedule.cranes] == [BAY, elsewhere]
