import pytest
from hypothesis import given
from hypothesis import strategies as st

from scload_core.model import Cell, Hatches, ShipStacks


@given(st.sets(st.integers(1, 90).filter(lambda bay: bay % 4)), st.integers(0, 20))
def test_on_the_usual_ship_a_hatch_is_a_quarter_of_the_bay_number(bays, hatch):
    bays.add(4 * hatch + 2)
    hatches = Hatches(bays)
    assert all(hatches.position(bay) == bay // 4 for bay in bays)


@pytest.mark.parametrize(
    "expected",
    [
        {},
        {0: [1, 3], 1: [5, 7]},
        {1: [3, 5], 2: [7, 9]},
        {0: [1], 1: [3, 4, 5], 2: [7, 8], 4: [15, 17]},
        {0: [1, 2, 3], 1: [5], 2: [7, 8, 9], 3: [11, 13]},
        {0: [2], 2: [8], 3: [12]},
        {0: [2, 3, 4], 1: [8]},
    ],
)
def test_hatches_follow_the_ships_own_pairing(expected):
    assert Hatches(bay for bays in expected.values() for bay in bays).bays == expected


@given(st.sets(st.integers(1, 30)))
def test_hatches_rise_from_the_bow_and_keep_overlapping_bays_together(bays):
    hatches = Hatches(bays)
    positions = [hatches.position(bay) for bay in sorted(bays)]
    assert positions == sorted(positions)
    assert all(hatches.position(b) == hatches.position(b + 1) for b in bays if b + 1 in bays)


def test_a_forty_stands_on_two_twenties_but_not_through_the_hatch_cover():
    fore, aft, forty, deck = Cell(1, 1, 2), Cell(3, 1, 2), Cell(2, 1, 4), Cell(2, 1, 82)
    stacks = ShipStacks([fore, aft, forty, deck, Cell(2, 3, 2), Cell(5, 1, 2)])
    assert stacks.supports(forty) == [fore, aft]
    assert stacks.supports(deck) == []
    assert stacks.above(fore) == [forty, deck]
    assert deck.on_deck
    assert not forty.on_deck
