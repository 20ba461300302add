import numpy as np
import pytest

from scload_core.engines.shift.arrays import NONE, Genes, Part
from scload_core.engines.shift.crossover import Member, cut, splice


@pytest.mark.parametrize("parts", [1, 2, 4])
def test_every_place_and_every_stack_goes_to_one_part(parts):
    bottoms = np.repeat(np.arange(0, 90, 3), 3)
    dealt = cut(400, bottoms, parts, 2, np.random.default_rng(1))
    assert (sum(part.slice_at != NONE for part in dealt) == 1).all()
    assert (dealt[0].owner == dealt[0].owner[bottoms]).all()
    assert set(dealt[0].owner) == {part.number for part in dealt}


def member(span, order, box, machine, successor):
    genes = Genes(*map(np.array, (order, box, machine)))
    return Member(genes, 0.0, 0.0, Part(np.array([span]), None, None, 0), np.array(successor))


def test_the_child_has_both_parents_changes_and_follows_an_exchange_of_machines():
    """The parent has picks and boxes 0 to 3 in order, by machines 0 1 0 1."""
    early = member((0, 2), [0, 1, 2, 3], [1, 0, 2, 3], [0, 1, 1, 0], successor=[1, 0])
    late = member((2, 4), [0, 1, 3, 2], [0, 1, 2, 9], [0, 1, 0, 0], successor=[0, 1])
    order, box, machine = splice([late, early])
    assert order.tolist() == [0, 1, 3, 2]
    assert box.tolist() == [1, 0, 2, 9]
    assert machine.tolist() == [0, 1, 1, 1]
