"""Crane plans on random ships, checked against the rules as written out here."""

import random
from collections import Counter
from dataclasses import replace
from itertools import combinations

import pytest

from scload_core import Project, Settings, solve
from scload_core.editing import (
    crane_finishes,
    delete_crane,
    enough_cranes,
    give_hatch,
    give_steps,
    has_given_times,
    mark_done,
    move_steps,
    number_cranes,
    plan_cranes,
    set_crane_times,
)
from scload_core.errors import InputError
from scload_core.intake.proposal import propose_schedule, with_discharges
from scload_core.model import (
    Break,
    Cargo,
    Cell,
    CellLoad,
    Container,
    Crane,
    Discharge,
    Fleet,
    PinnedContainer,
    Problem,
    Restrictions,
    Schedule,
    Step,
    StowageEntry,
    Yard,
    YardBay,
)
from scload_core.rules import Doing, crane_chart, crane_warnings
from scload_core.rules.crane_clashes import BeforeBeneath, BeforeDischarge, BeforeHold, Clash
from tests.core.voyages import LAYOUT

NEAREST = Settings(engine="nearest")


def random_call(seed):
    """Three cranes with their own times, and too few machines to keep them fed."""
    rng, entries, discharges = random.Random(seed), [], []
    for forty in rng.sample(range(2, 34, 4), 6):
        for row in range(rng.randint(1, 3)):
            for tier in (2, 4, 82, 84)[: rng.randint(1, 4)]:
                for bay in (forty - 1, forty + 1) if tier == 2 and row else (forty,):
                    cell, due_s = Cell(bay, row, tier), rng.choice([0] * 15 + [2500])
                    entries.append(
                        StowageEntry(cell=cell, pod=rng.choice("AB"), not_before_s=due_s)
                    )
                    discharges += [Discharge(cell)] * (rng.random() < 0.3)
    bays = [YardBay(block.name, n) for block in LAYOUT.blocks for n in range(1, 9)]
    boxes = (
        Container(f"C{n}", rng.choice(bays), n + 1, 1, entry.group, entry.pod, "", "", 9000)
        for n, entry in enumerate(entries)
    )
    cranes = tuple(
        Crane(
            f"QC{n}",
            moves_per_hour=rng.choice((None, 20, 40)),
            from_s=rng.choice((0, 0, 900)),
            breaks=tuple(
                Break(s, s + 600) for s in rng.sample(range(0, 4000, 50), rng.randint(0, 2))
            ),
        )
        for n in (1, 2, 3)
    )
    fleet = Fleet().resized(rng.choice((0, 1, 2)))
    problem = Problem(LAYOUT, Yard(containers=tuple(boxes)), Schedule(cranes), fleet=fleet)
    schedule = propose_schedule(entries, 3, discharges=discharges, problem=problem)
    assert Counter(d.cell for d in schedule.discharges) == Counter(d.cell for d in discharges)
    assert sorted(load.cell for load in schedule.loads) == sorted(entry.cell for entry in entries)
    return replace(problem, schedule=schedule)


def assert_workable(problem):
    routes, lifts = solve(problem, NEAREST).evaluation.routes, []
    due_s = {load.cell: load.not_before_s for load in problem.schedule.loads}
    for index, (crane, route) in enumerate(zip(problem.schedule.cranes, routes, strict=True)):
        for lift in route.lifts:
            assert lift.start_s >= max(crane.from_s, due_s[lift.cell] if lift.move else 0)
            assert lift.end_s - lift.start_s == pytest.approx(3600 / (crane.moves_per_hour or 30))
            assert not any(a < lift.end_s - 1e-6 and lift.start_s < b for a, b in crane.breaks)
            lifts.append((lift.start_s, index, lift))
    assert len(lifts) == len(due_s) + len(problem.schedule.discharges)
    for (_, crane, a), (_, other, b) in combinations(sorted(lifts), 2):
        aft = b.cell.bay // 4 - a.cell.bay // 4
        short = 2 * abs(other - crane) - (aft if other > crane else -aft)
        if crane == other or short > 0:
            assert b.start_s + 1e-6 >= a.end_s + 30 * (abs(aft) if crane == other else short)
        stacked = a.cell.row == b.cell.row and abs(a.cell.bay - b.cell.bay) <= 1
        if aft == 0:
            assert b.move or not a.move
            if bool(a.move) == bool(b.move) and (stacked or a.cell.on_deck != b.cell.on_deck):
                assert (a.cell.tier < b.cell.tier) == bool(a.move)
    assert crane_warnings(problem, {route.crane: route.moves for route in routes}) == []


def cell_of(problem, pin):
    return problem.schedule.by_name[pin.crane].orders[pin.move - 1].cell


@pytest.mark.parametrize("seed", range(10))
def test_the_rules_hold_with_a_late_yard_and_after_hatches_are_given_away(seed):
    problem, rng = random_call(seed), random.Random(seed)
    assert_workable(problem)
    for _ in range(3):
        bar = rng.choice([bar for bar in crane_chart(problem).bars if bar.lifts])
        giver, taker = f"QC{bar.crane + 1}", f"QC{(bar.crane + rng.randint(1, 2)) % 3 + 1}"
        problem = give_hatch(problem, giver, bar.hatch, taker)
        assert bar[:2] not in {other[:2] for other in crane_chart(problem).bars if other.lifts}
        assert_workable(problem)


@pytest.mark.parametrize("seed", range(4))
def test_done_work_and_pins_outlast_a_new_crane_plan(seed):
    problem = random_call(seed)
    busiest = max(problem.schedule.cranes, key=lambda crane: crane.quantity)
    project = Project(problem=problem, result=solve(problem, NEAREST))
    last = project.result.evaluation.route(busiest.name).moves[-1]
    pin = PinnedContainer(last.crane, last.number, last.container.number)
    before = mark_done(project, busiest.name, 4, all_cranes=True).problem
    before = replace(before, restrictions=Restrictions(pinned_containers=(pin,)))
    after = plan_cranes(before, 4)
    for move in after.done:
        order = after.schedule.by_name[move.crane].orders[move.number - 1]
        assert (order.step, order.cell) == (move.step, move.cell)
    assert cell_of(after, *after.restrictions.pinned_containers) == last.cell
    assert_workable(after)


def given(*cranes):
    """A schedule of the planner's: for each crane, its cells, one step each."""
    steps = ([Step("A", 1, (CellLoad(Cell(*cell)),)) for cell in cells] for cells in cranes)
    return Problem(schedule=Schedule(tuple(Crane(f"C{n}", (*own,)) for n, own in enumerate(steps))))


def row(bay, count):
    return [(bay, n, 2) for n in range(count)]


def test_every_field_of_a_cell_survives_and_half_heights_share_one():
    details = {"weight_kg": 5, "weight_min_kg": 1, "weight_max_kg": 9, "not_before_s": 60}
    details["cargo"] = Cargo(half_height=True)
    entries = [StowageEntry(cell=Cell(2, 1, 2), container=n, pod="A", **details) for n in "YX"]
    assert propose_schedule(entries, 1).loads == tuple(
        CellLoad(Cell(2, 1, 2), name, turn=turn, **details) for turn, name in enumerate("YX")
    )
    with pytest.raises(InputError, match="listed 3 times"):
        propose_schedule([*entries, entries[0]], 1)


def test_cranes_keep_their_order_along_the_quay_and_can_be_numbered():
    problem = plan_cranes(given(row(30, 9), row(2, 9)), 2)
    assert list(problem.schedule.by_name) == ["C1", "C0"]
    assert number_cranes(problem).schedule.by_name["QC1"].orders[0].cell.bay == 2


def test_another_plans_times_can_be_set_aside():
    load = CellLoad(Cell(2, 1, 2), not_before_s=999)
    problem = Problem(schedule=Schedule((Crane("QC1", (Step("A", 1, (load,)),)),)))
    assert has_given_times(problem)
    assert not has_given_times(plan_cranes(problem, 1))
    assert crane_chart(plan_cranes(problem, 1)).finish_s == 1119
    assert crane_chart(plan_cranes(problem, 1, keep_times=False)).finish_s == 120


def test_cranes_in_adjoining_hatches_gain_nothing():
    finishes = list(crane_finishes(given(row(2, 10) + row(6, 10) + row(30, 20))))
    assert finishes[:3] == [(1, 5010), (2, 2430), (3, 2430)]
    assert enough_cranes(finishes) == 2


def test_a_given_schedule_gets_one_warning_of_each_kind():
    assert crane_warnings(given(row(2, 50), row(10, 50))) == []
    (clash,) = crane_warnings(given(row(6, 50), row(2, 50)))
    assert clash == Clash("C1", "C0", 2, 6, 0, 99)
    found = crane_warnings(given([(2, 1, 4), (2, 3, 82), (1, 1, 2), (3, 1, 2)]))
    assert {type(one): one.cell for one in found} == {
        BeforeBeneath: (2, 1, 4),
        BeforeHold: (2, 3, 82),
    }


def test_discharges_join_a_given_schedule_before_their_hatch():
    problem = given(row(2, 2) + row(10, 2), row(30, 2))
    lifts = [Discharge(Cell(bay, 0, 2)) for bay in (10, 34, 2)]
    problem = replace(problem, schedule=with_discharges(problem, lifts))
    assert [(bar.hatch, bar.doing is Doing.LOAD) for bar in crane_chart(problem).bars] == [
        *((0, False), (0, True), (2, False), (2, True)),
        *((7, True), (8, False)),
    ]
    with pytest.raises(InputError, match="discharge"):
        delete_crane(problem, "C1")
    late = set_crane_times(give_steps(problem, "C0", [0], "C1"), "C0", None, 9000, [])
    assert BeforeDischarge in map(type, crane_warnings(late))


def test_a_hatch_of_a_given_schedule_goes_where_it_clashes_least():
    problem = give_hatch(given(row(2, 9) + row(14, 3), row(18, 3) + row(30, 3)), "C0", 3, "C1")
    assert [order.cell.bay for order in problem.schedule.cranes[1].orders[::3]] == [14, 18, 30]
    assert not problem.schedule.is_crane_plan
    with pytest.raises(InputError, match="no work left"):
        give_hatch(problem, "C0", 3, "C1")


def test_steps_keep_their_turns_only_within_a_hatch():
    cells = {(2, 1, 2): "A", (2, 2, 2): "B", (10, 1, 2): "C"}
    schedule = propose_schedule([StowageEntry(cell=Cell(*c), pod=g) for c, g in cells.items()], 1)
    first = next(n for n, step in enumerate(schedule.cranes[0].steps) if step.group != "C")
    problem = Problem(schedule=schedule)
    assert move_steps(problem, "QC1", [first], first + 1).schedule.is_crane_plan
    assert not move_steps(problem, "QC1", [0], 2).schedule.is_crane_plan
