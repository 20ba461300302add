from dataclasses import replace
from datetime import datetime
from itertools import permutations

import pytest

from scload_core import editing as e
from scload_core.errors import InputError
from scload_core.model import (
    Cargo,
    CargoRules,
    Cell,
    CellLoad,
    Crane,
    DangerousGoods,
    Fleet,
    Step,
    Yard,
)
from scload_core.reports import Clock, amendment
from scload_core.rules import check, weight_window
from tests.core.voyages import A1, A3, B3, box, planned, random_voyage, small_voyage, voyage
from tests.support import load_case


def repaired(project, **parts):
    project = replace(project, problem=replace(project.problem, **parts))
    project = e.with_plan(project, e.repair_project(project))
    return project, amendment(project).changes


def holding(project, *numbers):
    return repaired(project, restrictions=e.hold(project.problem.restrictions, numbers))


def test_a_hold_changes_one_move_and_takes_the_cheaper_spare():
    problem = small_voyage()
    yard = Yard(containers=(*problem.yard.containers, box("S6", B3, row=2), box("S7", A3, row=2)))
    project, _ = repaired(planned(problem), yard=yard)
    _, (change,) = holding(project, "S3")
    assert (change.old.container, change.new.container) == ("S3", "S7")
    assert change.text == "Q1 move 3: S7 from A-03-02-1 to 0010302. Instead of S3"


@pytest.mark.parametrize("seed", range(25))
def test_no_valid_plan_changes_fewer_cells(seed):
    tonnes = [5 + (seed * 7 + n * n * (seed % 5 + 1)) % 11 for n in range(7)]
    loads = tuple(CellLoad(Cell(1, n, 2), weight_kg=1000 * tonnes[n] + 900) for n in range(5))
    boxes = [box(f"C{n}", (A1, A3)[n % 2], row=n, tonnes=t) for n, t in enumerate(tonnes)]
    project = planned(voyage(boxes, Crane("Q", (Step("SIN", 5, loads),))))
    old = [move.container for move in project.result.evaluation.moves]
    windows = [weight_window(project.problem.cargo_rules, load) for load in loads]

    def rank(choice):
        off = [w.off_kg(b.weight_kg) for w, b in zip(windows, choice, strict=True)]
        changed = [a != b for a, b in zip(old, choice, strict=True)]
        return sum(map(bool, off)), sum(off), sum(changed[:3]), sum(changed)

    held = old[seed % 5]
    new = [move.container for move in holding(project, held.number)[0].result.evaluation.moves]
    assert rank(new) == min(map(rank, permutations([b for b in boxes if b != held], 5)))


def test_a_plain_spare_is_taken_before_a_nearer_dangerous_one():
    problem = replace(small_voyage(), cargo_rules=CargoRules(place_special=True))
    dangerous = replace(box("D1", A3, row=2), cargo=Cargo(dangerous=(DangerousGoods("3"),)))
    spares = box("S6", B3, row=2), dangerous
    project, _ = repaired(
        planned(problem), yard=Yard(containers=(*problem.yard.containers, *spares))
    )
    _, (change,) = holding(project, "S3")
    assert (change.old.container, change.new.container) == ("S3", "S6")


def test_a_driver_is_told_that_a_held_container_is_now_in_the_way():
    _, changes = holding(planned(small_voyage()), "S2")
    assert [change.what for change in changes] == ["Instead of S2", "Now under S2"]


def test_by_bay_only_the_closed_bay_s_moves_change():
    project = planned(load_case("surplus-800"))
    bay = project.result.evaluation.moves[40].bay
    limits = replace(project.problem.restrictions, closed_bays=frozenset({bay}))
    _, changes = repaired(project, restrictions=limits)
    assert len(changes) == sum(move.bay == bay for move in project.result.evaluation.moves)


def test_only_the_moves_of_a_machine_taken_out_change():
    project = planned(replace(random_voyage(3, moves=60), fleet=Fleet().resized(4)))
    project = e.mark_done(project, "Q1", 4, all_cranes=True)
    _, changes = repaired(project, fleet=replace(project.problem.fleet, out=frozenset({"M2"})))
    assert changes
    assert {change.old.machine for change in changes} == {"M2"}
    assert all(c.new.container == c.old.container and c.new.machine != "M2" for c in changes)


def test_cells_keep_their_containers_when_steps_change_places():
    project = planned(small_voyage())
    schedule = e.move_steps(project.problem, "Q1", [1], 0).schedule
    _, (change,) = repaired(project, schedule=schedule)
    assert (change.new.container, change.what) == ("H1", "In another order")


def test_changes_are_against_the_sheets_that_the_drivers_hold():
    first = planned(small_voyage())
    second, _ = holding(e.hand_out(first, first.result), "S3")
    third, changes = repaired(second, now_s=60.0)
    assert amendment(third).old.label == first.result.label
    assert len(changes) == 1
    assert amendment(e.hand_out(third, third.result)).changes == changes


def test_not_done_brings_the_stack_back():
    before = planned(small_voyage())
    after = e.mark_not_done(e.mark_done(before, "Q2", 1), "Q2", 1)
    assert set(after.problem.yard.containers) == set(before.problem.yard.containers)
    assert not after.out_of_date
    assert after.result.label == before.result.label


def test_another_container_is_a_fact_even_against_the_rules():
    project = e.mark_done(planned(small_voyage()), "Q1", 2)
    swapped, warning = e.took_other_container(project, "Q1", 2, "S4")
    assert warning is None
    assert swapped.out_of_date
    _, (change,) = repaired(swapped)
    assert (change.old.container, change.new.container) == ("S4", "S1")
    wrong, warning = e.took_other_container(project, "Q1", 3, "X1")
    assert "not for this ship" in warning
    assert not check(wrong.problem)
    (approval,) = repaired(wrong)[0].result.evaluation.findings.approvals
    assert approval.move.number == 3
    with pytest.raises(InputError, match="no container Z9"):
        e.took_other_container(project, "Q1", 1, "Z9")


@pytest.mark.parametrize("now_s", [60.0, 7200.0])
def test_open_moves_run_on_from_now(now_s):
    project = e.mark_done(planned(small_voyage()), "Q1", 2)
    project, changes = repaired(replace(project, problem=e.set_now(project.problem, now_s)))
    assert project.result.evaluation.route("Q1").moves[2].leave_s == pytest.approx(now_s)
    assert not changes


def test_clock_times_name_the_day_and_read_back():
    plain, dated = Clock(), Clock(datetime(2026, 3, 2, 22, 0))
    assert [plain.time(s) for s in (3930, 103_234)] == ["1:05:30", "Day 2 04:40:34"]
    assert [dated.time(s) for s in (3930, 103_234)] == ["23:05:30", "Wed 02:40:34"]
    for clock in (plain, dated):
        for seconds in (0, 7200, 90_000, 700_020):
            assert clock.seconds(clock.minute(seconds)) == seconds
    assert dated.seconds("01:30") == 12_600
    for text in ("noon", "25:61", "2026-03-01 10:00", "2026-13-40 10:00"):
        with pytest.raises(InputError):
            dated.seconds(text)
