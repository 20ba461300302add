from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scload_core.editing.yard.stock import move_containers, move_stock, set_containers, set_stock
from scload_core.errors import InputError
from scload_core.model import PinnedContainer, Restrictions, Yard, YardBay
from tests.core.editing.yard.small_yard import A1, A2, A4, B1, B4, box, by_bay, by_container, slots


def standing(problem, bay):
    return [container for container in problem.yard.containers if container.bay == bay]


def test_setting_stock_replaces_only_that_bay():
    edited = set_stock(by_bay(), A4, {"HAM40GP": 5, "RTM20": 1, "SOU20": 0})
    assert edited.yard.stock == {(A2, "SIN20GP"): 3, (A4, "HAM40GP"): 5, (A4, "RTM20"): 1}


def test_setting_the_same_stock_is_no_edit():
    problem = by_bay()
    assert set_stock(problem, A4, {"HAM40GP": 1, "SIN20GP": 2}) == problem


def test_a_yard_keeps_its_form():
    with pytest.raises(InputError, match="single containers"):
        set_stock(by_container(), A2, {"SIN20GP": 1})
    with pytest.raises(InputError, match="not both"):
        set_containers(by_bay(), A1, [box("NEW", A1, 1, 1)])


def test_moved_stock_joins_what_is_there():
    moved = move_stock(by_bay(), A2, A4, "SIN20GP", 3)
    assert moved.yard.stock == {(A4, "SIN20GP"): 5, (A4, "HAM40GP"): 1}


@pytest.mark.parametrize("problem", [by_bay(), by_container()])
def test_a_move_needs_the_stock_and_the_bay(problem):
    with pytest.raises(InputError, match=r"Bay A/2 has . SIN20GP, so 9 cannot"):
        move_stock(problem, A2, A4, "SIN20GP", 9)
    with pytest.raises(InputError, match="no bay A/5"):
        move_stock(problem, A2, YardBay("A", 5), "SIN20GP", 1)


def test_the_least_buried_container_moves_unless_it_is_held():
    problem = by_container()
    assert slots(move_stock(problem, A2, B1, "SIN20GP", 1))["TOP"] == "B-01-01-1"
    held = replace(problem, restrictions=Restrictions(held=frozenset({"TOP"})))
    assert slots(move_stock(held, A2, B1, "SIN20GP", 1))["LOW"] == "B-01-01-1"


def test_a_stack_settles_when_a_container_leaves_it():
    after = slots(move_containers(by_container(), ["LOW"], B1))
    assert (after["ALIEN"], after["TOP"]) == ("A-02-01-1", "A-02-01-2")


def test_a_container_goes_onto_its_own_group_or_else_buries_nothing():
    problem = move_containers(by_container(), ["TOP"], B4)
    assert slots(problem)["TOP"] == "B-04-01-1"
    assert slots(move_containers(problem, ["LOW"], B4))["LOW"] == "B-04-01-2"


def test_heavy_containers_come_to_lie_on_top():
    yard = Yard(containers=(box("HEAVY", A2, 1, 1, kg=30_000), box("LIGHT", A2, 1, 2, kg=4000)))
    moved = move_stock(replace(by_container(), yard=yard), A2, B1, "SIN20GP", 2)
    assert slots(moved) == {"LIGHT": "B-01-01-1", "HEAVY": "B-01-01-2"}


def test_a_full_row_takes_no_more():
    full = move_containers(by_container(), ["SIDE"], A2, row=1)
    assert slots(full)["SIDE"] == "A-02-01-4"
    with pytest.raises(InputError, match="Row 1 of bay A/2 has room for 0 more"):
        move_containers(full, ["FAR"], A2, row=1)


@given(
    st.lists(
        st.tuples(
            st.sets(st.sampled_from(list(slots(by_container()))), min_size=1),
            st.sampled_from([A1, A2, B4]),
        )
    )
)
def test_moves_lose_nothing_and_leave_no_container_in_the_air(moves):
    problem = by_container()
    for numbers, target in moves:
        problem = move_containers(problem, numbers, target)
        assert {problem.yard.by_number[number].bay for number in numbers} == {target}
    taken = {(c.bay, c.row, c.tier) for c in problem.yard.containers}
    assert len(taken) == 5
    assert all(tier == 1 or (bay, row, tier - 1) in taken for bay, row, tier in taken)


def test_containers_can_be_changed_added_and_removed_at_once():
    problem = replace(by_container(), restrictions=Restrictions(held=frozenset({"LOW", "TOP"})))
    _, alien, top, side = standing(problem, A2)
    edited = set_containers(problem, A2, [alien, top, replace(side, row=5), box("NEW", A2, 2, 1)])
    assert slots(edited) == {
        "ALIEN": "A-02-01-1",
        "TOP": "A-02-01-2",
        "SIDE": "A-02-05-1",
        "FAR": "B-04-03-1",
        "NEW": "A-02-02-1",
    }
    assert edited.restrictions.held == {"TOP"}


def test_correcting_a_number_leaves_the_stack_as_it_is():
    problem = by_container()
    low, *others = standing(problem, A2)
    edited = set_containers(problem, A2, [replace(low, number="RIGHT"), *others])
    assert (slots(edited)["RIGHT"], slots(edited)["TOP"]) == ("A-02-01-1", "A-02-01-3")
    assert set_containers(problem, A2, [*others, low]) == problem


@pytest.mark.parametrize(
    ("added", "cause"),
    [
        (box("NEW", A2, 1, 3), "TOP and NEW are both in row 1, tier 3"),
        (box("FAR", A2, 4, 1), "FAR already stands at B-04-03-1"),
        (box("TOP", A2, 4, 1), "TOP is listed 2 times"),
    ],
)
def test_impossible_containers_are_refused(added, cause):
    problem = by_container()
    with pytest.raises(InputError, match=cause):
        set_containers(problem, A2, [*standing(problem, A2), added])


def test_a_pinned_container_cannot_be_removed():
    pins = Restrictions(pinned_containers=(PinnedContainer("QC1", 2, "LOW"),))
    with pytest.raises(InputError, match="LOW is pinned to QC1 move 2"):
        set_containers(replace(by_container(), restrictions=pins), A2, [])
