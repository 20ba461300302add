from dataclasses import replace

import pytest

from scload_core.errors import InputError
from scload_core.model import Block, Layout, YardBay
from tests.core.tiny import A1, A2, A7, B1, B8, LAYOUT


@pytest.mark.parametrize(
    ("origin", "target", "metres"),
    [(A2, A2, 0), (A2, A7, 50), (A2, B1, 20 + 100 + 10), (A7, B8, 20 + 100 + 10), (A1, B8, 190)],
)
def test_a_carrier_leaves_a_block_by_the_better_end(origin, target, metres):
    assert LAYOUT.distance(origin, target) == LAYOUT.distance(target, origin) == metres


def test_the_path_passes_the_aisle_ends():
    assert LAYOUT.path(A7, B8) == ((70, 0), (90, 0), (90, 100), (80, 100))


def test_a_listed_distance_holds_one_way():
    layout = replace(LAYOUT, distances={(A7, A2): 400})
    assert (layout.distance(A7, A2), layout.distance(A2, A7)) == (400, 50)


def test_the_aisle_ends_are_not_bays():
    assert [LAYOUT.has(YardBay("A", bay)) for bay in (0, 1, 8, 9)] == [False, True, True, False]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Block("A", float("nan"), 0, 8, 3), "x of block A"),
        (lambda: Block("A", 0, 0, 0, 3), "number of bays"),
        (lambda: Block("A", 0, 0, 8, 0), "bay pitch"),
        (lambda: Block(" ", 0, 0, 8, 3), "needs a name"),
        (lambda: Layout(LAYOUT.blocks * 2), "block A is listed 2 times"),
        (lambda: Layout(LAYOUT.blocks, {(A1, A2): -1}), "from A/1 to A/2"),
    ],
)
def test_an_impossible_layout_is_refused(make, cause):
    with pytest.raises(InputError, match=cause):
        make()
