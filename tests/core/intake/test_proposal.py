from itertools import combinations, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scload_core.errors import InputError
from scload_core.formats.read import read_file
from scload_core.intake.proposal import propose_schedule
from scload_core.model import Cell
from scload_core.model.stowage import StowageEntry
from tests.support import SHARED, needs_shared


def entries(groups):
    return [StowageEntry(cell=Cell(*cell), pod=group) for cell, group in groups.items()]


def cells(crane):
    return [order.load.cell for order in crane.orders]


def bays(schedule):
    return [sorted({cell.bay for cell in cells(crane)}) for crane in schedule.cranes]


ships = st.dictionaries(
    st.tuples(st.integers(1, 23), st.integers(0, 2), st.sampled_from([2, 4, 6, 72, 82, 84])),
    st.sampled_from("ABC"),
    min_size=1,
    max_size=60,
)


@settings(max_examples=20, deadline=None)
@given(ships, st.integers(1, 5))
def test_every_cell_is_loaded_once_in_a_workable_order(ship, cranes):
    schedule = propose_schedule(entries(ship), cranes)
    loaded = [(o.load.cell, o.group) for crane in schedule.cranes for o in crane.orders]
    assert sorted(loaded) == sorted(ship.items())
    for crane in schedule.cranes:
        assert all(a.group != b.group for a, b in pairwise(crane.steps))
        for first, later in combinations(cells(crane), 2):
            if abs(first.bay - later.bay) <= 1:
                assert not (first.tier >= 70 > later.tier)
                assert first.row != later.row or first.tier <= later.tier


@pytest.mark.parametrize(
    "hatches", [[[1, 2, 3], [9, 10, 11]], [[1, 3], [9, 11]], [[1], [7, 8, 9], [15, 16]]]
)
def test_a_forty_foot_bay_stays_with_its_twenty_foot_bays(hatches):
    ship = {(bay, 1, 2): "A" for hatch in hatches for bay in hatch}
    assert bays(propose_schedule(entries(ship), 9)) == hatches


def test_runs_are_long():
    # Tier by tier, this bay would take six steps.
    ship = {
        (2, row, tier): group
        for row, stack in enumerate(("AAB", "BBB", "AAB"))
        for tier, group in zip((2, 4, 6), stack, strict=True)
    }
    (crane,) = propose_schedule(entries(ship), 1).cranes
    assert [(step.group, step.quantity) for step in crane.steps] == [("A", 4), ("B", 5)]


def test_the_number_of_cranes_is_checked():
    with pytest.raises(InputError, match="number of cranes"):
        propose_schedule(entries({(2, 1, 2): "A"}), 0)


@needs_shared
def test_a_real_ship_is_shared_evenly_in_long_runs():
    stowage = read_file(SHARED / "terminal-files" / "movins_delmonte_rose.edi").stowage
    schedule = propose_schedule(stowage, 2)
    assert [crane.quantity for crane in schedule.cranes] == [224, 225]
    assert sum(len(crane.steps) for crane in schedule.cranes) < 20
