from dataclasses import replace

import pytest

from scload_core import editing
from scload_core.errors import InputError
from scload_core.model import Fleet, Quay, Settings
from scload_core.project import Project
from scload_core.solve import solve
from tests.support import load_case, load_voyage

NEAREST = Settings(engine="nearest")


def names(machines):
    return [machine.name for machine in machines]


def mid_shift(problem, moves=6):
    project = Project(problem=problem, result=solve(problem, NEAREST))
    crane = problem.schedule.cranes[0].name
    return editing.mark_done(project, crane, moves, all_cranes=True).problem


def test_a_pool_grows_and_shrinks_by_the_machines_in_service():
    problem = editing.set_out_of_service(editing.use_pool(load_case("pusan"), 3, "relay"), ["M2"])
    assert names(editing.in_service(editing.use_pool(problem, 3, "relay"))) == ["M1", "M3", "M4"]
    assert names(editing.in_service(editing.use_pool(problem, 1, "relay"))) == ["M1"]
    assert editing.use_own_carriers(problem).fleet == Fleet()
    with pytest.raises(InputError, match="At least one"):
        editing.set_out_of_service(problem, ["M1", "M2", "M3"])


def test_losing_a_carrier_mid_shift_pools_the_rest_until_it_is_back():
    problem = editing.set_out_of_service(mid_shift(load_case("pusan")), ["QC1"])
    done = {(move.crane, move.number) for move in problem.done}
    moves = solve(problem, NEAREST).evaluation.moves
    assert {m.machine for m in moves if (m.crane, m.number) not in done} == {"QC2"}
    assert names(editing.in_service(editing.set_out_of_service(problem, []))) == ["QC1", "QC2"]


def test_machines_that_have_worked_stay_in_the_pool():
    problem = mid_shift(editing.use_pool(load_case("pusan"), 3, "relay"))
    worked = {move.machine for move in problem.done}
    smaller = editing.use_pool(problem, 1, "relay")
    assert len(worked) > 1 == len(editing.in_service(smaller))
    assert worked <= set(names(smaller.machines))
    with pytest.raises(InputError, match="must finish"):
        editing.use_own_carriers(problem)


def test_direct_driving_gets_a_quay_clear_of_the_yard_and_keeps_a_given_one():
    problem = editing.use_pool(load_voyage("made-up-voyage"), 4, "direct")
    rows = [block.y for block in problem.layout.blocks]
    assert not min(rows) <= problem.layout.quay.y <= max(rows)
    placed = editing.set_quay(problem, Quay(1, 2, 0, 3))
    assert editing.use_pool(placed, 5, "direct").layout.quay == Quay(1, 2, 0, 3)


def test_the_ship_turns_about_her_middle():
    problem = editing.use_pool(load_voyage("made-up-voyage"), 4, "direct")
    last, quay = editing.last_ship_bay(problem.schedule), problem.layout.quay
    assert editing.turn_ship(problem, 2).layout.quay.point(0) == quay.point(last)
    assert editing.turn_ship(editing.turn_ship(problem, 1), 3) == problem


def test_a_ship_that_lies_across_blocks_is_noticed():
    problem = editing.use_pool(load_voyage("made-up-voyage"), 4, "direct")
    assert editing.blocks_under_ship(problem) == []
    block = problem.layout.blocks[0]
    aground = editing.set_quay(problem, Quay(block.x_of(2), block.y - 5, 0, 3.5))
    assert block.name in editing.blocks_under_ship(aground)


def test_confirming_a_layout_keeps_no_bound_for_other_metres():
    problem = load_case("pusan")
    problem = replace(problem, layout=replace(problem.layout, guessed=True))
    result = replace(solve(problem, NEAREST), lower_bound_m=1361, optimal=True)
    confirmed = editing.confirm_layout(Project(problem=problem, result=result))
    assert (confirmed.out_of_date, confirmed.problem.layout.guessed) == (False, False)
    assert confirmed.result.lower_bound_m == 1361
    block = problem.layout.blocks[-1]
    moved = editing.change_block(problem, block.name, replace(block, y=block.y - 50))
    confirmed = editing.confirm_layout(Project(problem=moved, result=result))
    assert confirmed.out_of_date
    assert confirmed.result is result
