from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scload_core.editing import close_stacks, delete_steps, mark_done, restore_left_out
from scload_core.editing.leave_out import leave_out_impossible
from scload_core.editing.plan import hold
from scload_core.model import (
    Cargo,
    Cell,
    CellLoad,
    Crane,
    DangerousGoods,
    PinnedContainer,
    PinnedStop,
    Restrictions,
    Step,
)
from scload_core.rules import cells_on_air
from scload_core.rules.feasibility import check
from tests.core.voyages import A1, A3, A5, box, planned, shifts, small_voyage, step, voyage
from tests.support import load_case


def leave_out(problem, *held, **limits):
    limits = Restrictions(held=frozenset(held), **limits)
    return leave_out_impossible(replace(problem, restrictions=limits))


def test_surplus_covers_a_hold():
    assert leave_out(small_voyage(), "S1")[1] == ()


def test_the_top_cell_that_comes_last_stays_empty():
    problem, (move,) = leave_out(small_voyage(), "S1", "S5")
    assert str(move) == "Q1 move 4 (SIN, cell 0010304)"
    assert problem.left_out == (move,)
    assert not check(problem)


def cells(problem):
    return [(o.group, str(o.cell)) for crane in problem.schedule.cranes for o in crane.orders]


def stack(*above):
    """`a` is the only SIN, and goes at the bottom of a stack."""
    yard = box("a", A1), box("b", A3, group="HKG"), box("c", A5, group="HKG")
    return voyage(yard, Crane("Q", (step("SIN", "0010102"), Step("HKG", len(above), above))))


def released(problem):
    return replace(problem, restrictions=Restrictions())


def test_a_forty_on_a_missing_twenty_goes_too():
    problem, moves = leave_out(stack(CellLoad(Cell(2, 1, 4)), CellLoad(Cell(2, 1, 82))), "a")
    assert [str(move.cell) for move in moves] == ["0010102", "0020104"]
    assert cells(problem) == [("HKG", "0020182")]


def test_the_stack_closes_up_and_opens_again():
    whole = stack(CellLoad(Cell(1, 1, 4)), CellLoad(Cell(1, 1, 6)))
    problem, moves = leave_out(whole, "a")
    assert cells(problem) == [("HKG", "0010102"), ("HKG", "0010104")]
    assert restore_left_out(problem) == (problem, ())
    assert restore_left_out(released(problem)) == (whole, moves)


@pytest.mark.parametrize(
    "cargo", [Cargo(dangerous=(DangerousGoods("3"),)), Cargo(live_reefer=True), Cargo(length_ft=45)]
)
def test_special_cargo_and_reefers_never_change_their_cell(cargo):
    whole = stack(CellLoad(Cell(1, 1, 4), "b", cargo=cargo), CellLoad(Cell(1, 1, 6)))
    problem, moves = leave_out(whole, "a")
    assert [str(move.cell) for move in moves] == ["0010102", "0010104"]
    assert cells(problem) == [("HKG", "0010102")]
    assert restore_left_out(released(problem))[0].schedule == whole.schedule


def test_a_move_is_not_restored_beneath_done_work():
    problem, _ = leave_out(stack(CellLoad(Cell(1, 1, 4)), CellLoad(Cell(1, 1, 6))), "a")
    problem = released(mark_done(planned(problem), "Q", 1).problem)
    assert restore_left_out(problem) == (problem, ())


def test_a_deleted_step_flags_the_cells_over_it():
    problem = delete_steps(stack(CellLoad(Cell(1, 1, 4))), "Q", [0])
    assert planned(problem).result.evaluation.findings.on_air == ((Cell(1, 1, 4), Cell(1, 1, 2)),)
    closed = close_stacks(problem)
    assert cells(closed) == [("HKG", "0010102")]
    assert not cells_on_air(closed)
    assert restore_left_out(closed)[1] == ()


def test_pins_keep_their_cells():
    pins = {
        "pinned_stops": (PinnedStop("Q1", 1, 2, A1),),
        "pinned_containers": (PinnedContainer("Q1", 5, "H1"),),
    }
    problem, moves = leave_out(small_voyage(), "S1", "S5", **pins)
    assert [move.move for move in moves] == [2]
    assert problem.restrictions.pinned_stops == (PinnedStop("Q1", 1, 1, A1),)
    assert problem.restrictions.pinned_containers == (PinnedContainer("Q1", 4, "H1"),)
    assert not check(problem)


def test_a_named_container_on_hold_takes_its_own_cell_along():
    loads = CellLoad(Cell(1, 1, 2), "a"), CellLoad(Cell(1, 3, 2), "b")
    problem = voyage(
        (box("a", A1), box("b", A3), box("c", A5)), Crane("Q", (Step("SIN", 2, loads),))
    )
    problem, _ = leave_out(problem, "a", keep_named=True)
    assert problem.schedule.loads == loads[1:]


def test_steps_keep_their_numbers():
    steps = step("SIN", "0010102"), step("HKG", "0010302")
    problem, _ = leave_out(voyage([box("c", A5, group="HKG")], Crane("Q", steps)))
    assert problem.schedule.cranes[0].sequences == (2,)


def test_a_closed_block_in_a_yard_by_bay():
    pusan = load_case("pusan")
    problem, moves = leave_out(pusan, closed_blocks=frozenset({"1"}))
    assert len(moves) == sum(s.quantity for s in pusan.yard.counts if s.bay.block == "1")
    assert not check(problem)


@given(shifts(), st.data())
def test_no_shortage_is_left_and_no_more_is_left_out(project, data):
    problem = project.problem
    numbers = st.sampled_from(sorted(problem.yard.by_number))
    limits = hold(problem.restrictions, data.draw(st.sets(numbers, min_size=1, max_size=12)))
    before = replace(problem, restrictions=limits)
    after, moves = leave_out_impossible(before)
    demand = before.open_demand()
    for (_, group), quantity in before.open_stock().items():
        demand[group] -= quantity
    assert len(moves) == (+demand).total()
    assert all(fault.startswith("The pin of") for fault in check(after))
    assert _pinned_cells(after) <= _pinned_cells(before)


def _pinned_cells(problem):
    def cell(pin, move):
        return problem.schedule.by_name[pin.crane].orders[move - 1].load.planned_cell

    limits = problem.restrictions
    stops = {(cell(pin, move), pin.bay) for pin in limits.pinned_stops for move in pin.moves}
    return stops | {(cell(pin, pin.move), pin.container) for pin in limits.pinned_containers}
