from dataclasses import replace

import pytest

from scload_core.editing.progress import mark_done
from scload_core.editing.yard import blocks, closures
from scload_core.editing.yard.losses import Losses, bays_beyond, losses
from scload_core.editing.yard.positions import set_positions
from scload_core.errors import InputError
from scload_core.model import (
    SET_ASIDE,
    Block,
    Layout,
    PinnedContainer,
    PinnedStop,
    Restrictions,
    Settings,
    Yard,
    YardBay,
)
from scload_core.project import Project
from scload_core.rules.feasibility import check
from scload_core.solve import solve
from tests.core.editing.yard.small_yard import (
    A1,
    A2,
    A3,
    A4,
    B1,
    B2,
    B4,
    LAYOUT,
    box,
    by_bay,
    by_container,
)

A, B = LAYOUT.blocks


def entangled():
    """Bay A/4 has stock, a final position, a pin and a listed distance. A/3 is closed."""
    problem = set_positions(by_bay(), "QC1", A1, A4)
    rules = Restrictions(pinned_stops=(PinnedStop("QC1", 3, 1, A4),), closed_bays=frozenset({A3}))
    layout = replace(LAYOUT, distances={(A4, B1): 5.0, (A1, B1): 7.0})
    return replace(problem, layout=layout, restrictions=rules)


def begun():
    problem = by_container()
    project = Project(problem=problem, result=solve(problem, Settings(engine="nearest")))
    return mark_done(project, "QC1", 1).problem


@pytest.mark.parametrize(
    ("names", "expected"), [("A1 A2", "A3"), ("09 08", "10"), ("Reefer", "Reefer2"), ("", "A1")]
)
def test_the_next_block_has_a_free_name_and_place(names, expected):
    layout = Layout(tuple(Block(n, 0, 30 * i, 4, 6) for i, n in enumerate(names.split())))
    block = blocks.next_block(layout)
    assert block.name == expected
    assert all(block.y > other.y for other in layout.blocks)


def test_blocks_share_neither_name_nor_place():
    with pytest.raises(InputError, match="already a block A"):
        blocks.add_block(by_bay(), replace(A, y=90))
    with pytest.raises(InputError, match="already a block B"):
        blocks.change_block(by_bay(), "A", replace(A, name="B"))
    with pytest.raises(InputError, match="Block B would lie on block A"):
        blocks.change_block(by_bay(), "B", replace(B, y=0, x=20))
    assert blocks.change_block(by_bay(), "B", replace(B, y=0, x=50)).layout.distance(A4, B1) == 20


@pytest.mark.parametrize("make", [entangled, begun])
def test_renaming_leaves_no_mention_of_the_old_name(make):
    problem = make()
    renamed = blocks.change_block(problem, "A", replace(A, name="Z"))
    assert repr(renamed) == repr(problem).replace("'A'", "'Z'")
    assert check(renamed) == []


def test_losses_name_all_that_depends_on_the_bays():
    problem = entangled()
    assert losses(problem, bays_beyond(problem, "A", 2)) == Losses(3, ("QC1",), 1, 1, 1)
    assert not losses(problem, bays_beyond(problem, "B", 1))


def test_a_shrinking_block_hands_everything_to_the_target_bay():
    shrunk = blocks.change_block(entangled(), "A", replace(A, bays=2), move_to=A2)
    assert shrunk.yard.stock == {(A2, "SIN20GP"): 5, (A2, "HAM40GP"): 1}
    assert shrunk.schedule.cranes[0].finish == A2
    assert shrunk.restrictions == Restrictions(pinned_stops=(PinnedStop("QC1", 3, 1, A2),))
    assert shrunk.layout.distances == {(A1, B1): 7.0}
    assert check(shrunk) == []


def test_a_removed_block_leaves_nothing_dangling():
    rules = Restrictions(
        pinned_containers=(PinnedContainer("QC1", 1, "TOP"),),
        held=frozenset({"LOW", "FAR"}),
        closed_blocks=frozenset("A"),
    )
    removed = blocks.remove_block(replace(by_container(), restrictions=rules), "A")
    assert removed.layout.blocks == (B,)
    assert list(removed.yard.by_number) == ["FAR"]
    assert removed.restrictions == Restrictions(held=frozenset({"FAR"}))
    assert removed.schedule.cranes[0].start is None


def test_a_target_bay_sets_aside_what_it_cannot_stack():
    yard = Yard(
        containers=tuple(
            box(f"C{n}", YardBay("A", n // 24 + 1), n % 6 + 1, n % 24 // 6 + 1) for n in range(30)
        )
    )
    moved = blocks.remove_block(replace(by_container(), yard=yard), "A", move_to=B2).yard
    assert moved.stock == {(B2, "SIN20GP"): 30}
    assert sum(container.tier == SET_ASIDE for container in moved.containers) == 6


def test_the_target_bay_must_stay():
    with pytest.raises(InputError, match="Bay A/4 will not be in the layout"):
        blocks.change_block(by_bay(), "A", replace(A, bays=3), move_to=A4)


def test_done_work_keeps_its_bay_and_its_start():
    with pytest.raises(InputError, match="Bay A/2 must stay: QC1 has done work there"):
        blocks.remove_block(begun(), "A")
    with pytest.raises(InputError, match="start cannot change"):
        set_positions(begun(), "QC1", B1, None)
    assert set_positions(begun(), "QC1", A1, B1).schedule.cranes[0].finish == B1


def test_a_position_must_be_in_the_layout():
    with pytest.raises(InputError, match="no bay C/1"):
        set_positions(by_bay(), "QC1", YardBay("C", 1), None)


def test_the_layout_grows_to_hold_what_lies_off_it():
    problem = replace(by_container(), layout=Layout((replace(A, bays=1),)))
    assert blocks.off_layout(problem) == [A2, B4]
    extended = blocks.extend_layout(problem)
    assert [(block.name, block.bays) for block in extended.layout.blocks] == [("A", 2), ("B", 4)]
    assert extended.layout.guessed
    assert not blocks.mark_arranged(extended).layout.guessed


def test_reopening_one_bay_of_a_closed_block_keeps_the_others_closed():
    rules = closures.reopen_bay(closures.close_block(Restrictions(), A), A, 2)
    assert [rules.closes(bay) for bay in (A1, A2, A3, A4)] == [True, False, True, True]
    assert closures.reopen_block(closures.close_bay(rules, B1), A).closed_bays == {B1}
