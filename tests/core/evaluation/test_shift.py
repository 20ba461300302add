from dataclasses import replace
from itertools import pairwise

import pytest

from scload_core.engines import nearest_plan
from scload_core.errors import InvalidPlanError
from scload_core.evaluation import Activity, evaluate, finish_bound_s
from scload_core.model import (
    Assignment,
    Break,
    Cell,
    CellLoad,
    Crane,
    Discharge,
    Fleet,
    Plan,
    Quay,
    Route,
    Step,
    Stop,
)
from scload_core.rules import check
from tests.core.evaluation.shifts import (
    FLEETS,
    assert_cranes_keep_their_rules,
    checked_shift,
    random_shift,
    shuffled_machines,
)
from tests.core.tiny import A1, A2, B1, LAYOUT, by_bay

SEEDS = range(8)


def plans(problem, seed):
    """One plan without a dispatch, and one with."""
    plain = nearest_plan(problem)
    return plain, shuffled_machines(problem, plain, evaluate(problem, plain), seed)


@pytest.mark.parametrize("fleet", FLEETS)
@pytest.mark.parametrize("turns", [False, True])
def test_the_outside_checker_agrees_on_random_shifts(fleet, turns, tmp_path_factory):
    for seed in SEEDS:
        problem, folder = random_shift(seed, fleet, turns=turns), tmp_path_factory.mktemp("case")
        for plan in plans(problem, seed):
            figures, checked = evaluate(problem, plan), checked_shift(problem, plan, folder)
            own = {name: getattr(figures, name) for name in checked}
            assert own == pytest.approx(checked, abs=0.001)
            assert finish_bound_s(problem) <= figures.finish_s


@pytest.mark.parametrize("fleet", FLEETS)
@pytest.mark.parametrize("turns", [False, True])
def test_cranes_that_pause_keep_their_rules_and_account_for_their_time(fleet, turns):
    for seed in SEEDS:
        problem = random_shift(seed, fleet, turns=turns, pauses=True)
        for plan in plans(problem, seed):
            figures = evaluate(problem, plan)
            assert_cranes_keep_their_rules(problem, figures)
            assert finish_bound_s(problem) <= figures.finish_s
            for worker in (*figures.routes, *figures.machines):
                spans = list(worker.timeline)
                assert all(a.end_s == pytest.approx(b.start_s) for a, b in pairwise(spans))
                assert not spans or spans[-1].end_s == pytest.approx(worker.finish_s)


@pytest.mark.parametrize("fleet", FLEETS)
def test_a_dispatch_in_order_of_the_starts_gives_the_same_times(fleet):
    for seed in SEEDS:
        problem = random_shift(seed, fleet, turns=True, pauses=True)
        _, plan = plans(problem, seed)
        moves = evaluate(problem, plan).moves
        by_start = sorted(moves, key=lambda move: move.start_s)
        dispatch = tuple(Assignment(move.crane, move.number, move.machine) for move in by_start)
        assert evaluate(problem, replace(plan, dispatch=dispatch)).moves == moves


def one_crane(bays=(2, 2, 2), machines=2, operation="relay", **crane):
    """Three picks in A/2, for these ship bays. The quay runs 50 m from block A."""
    loads = tuple(CellLoad(Cell(bay, row, 2)) for row, bay in enumerate(bays))
    problem = by_bay(Crane("QC1", (Step("SIN20", 3, loads),), **crane))
    fleet = Fleet(operation=operation).resized(machines)
    return replace(problem, layout=replace(LAYOUT, quay=Quay(0, -50, 5, 0)), fleet=fleet)


def dispatched(*order):
    dispatch = tuple(Assignment("QC1", move, machine) for move, machine in order)
    return Plan((Route("QC1", (Stop(0, A2, 3),)),), dispatch=dispatch)


IN_TURN = dispatched((1, "M1"), (2, "M2"), (3, "M1"))


def test_a_machine_drives_to_the_quay_and_waits_for_a_place():
    problem = one_crane(operation="direct")
    problem = replace(problem, equipment=replace(problem.equipment, buffer=1))
    figures = evaluate(problem, IN_TURN)
    assert [(m.start_s, m.drop_s, m.lift_s, m.metres) for m in figures.moves] == [
        (0, 100, 160, 80),
        (60, 160, 280, 80),
        (210, 310, 400, 160),
    ]
    machine = figures.machine("M1")
    carrying, back = machine.timeline.at(70), machine.timeline.at(170)
    assert (carrying.activity, back.activity) == (Activity.CARRYING, Activity.DRIVING)
    way = (20, 0), (0, 0), (0, -50), (10, -50)
    assert machine.way(problem.layout, carrying) == way == machine.way(problem.layout, back)[::-1]
    assert machine.way(problem.layout, machine.timeline.at(110)) == way[-1:]
    assert figures.machine_s == figures.cost_s == 320 / 2 + 10
    assert figures.objective_s == figures.cost_s + 4 * 520


def test_a_crane_discharges_travels_and_takes_its_break():
    problem = one_crane(
        (2, 10, 10), discharges=(Discharge(Cell(2, 0, 2)),), breaks=(Break(450, 600),)
    )
    spans = evaluate(problem, IN_TURN).route("QC1").timeline
    assert [(span.activity, span.end_s) for span in spans] == [
        (Activity.DISCHARGING, 120),
        (Activity.LOADING, 240),
        (Activity.GANTRY, 300),
        (Activity.LOADING, 420),
        (Activity.ON_BREAK, 600),
        (Activity.LOADING, 720),
    ]


def test_picks_may_come_out_of_turn():
    figures = evaluate(one_crane(), dispatched((2, "M1"), (1, "M1"), (3, "M2")))
    assert [(move.start_s, move.lift_s) for move in figures.moves] == [
        (60, 150),
        (0, 270),
        (150, 390),
    ]


def test_a_pick_may_be_listed_before_the_one_that_frees_its_trailer():
    routes = (Route("QC1", (Stop(0, A2, 2), Stop(0, B1, 1))),)
    plan = replace(dispatched((3, "M2"), (1, "M1"), (2, "M1")), routes=routes)
    assert [move.start_s for move in evaluate(one_crane(), plan).moves] == [0, 60, 90]


@pytest.mark.parametrize(
    ("order", "fault"),
    [
        (((3, "M1"), (1, "M1"), (2, "M2")), "deadlocks: M1 can never start QC1 move 3"),
        (((3, "M1"), (1, "M2"), (2, "M2")), "deadlocks"),
        (((1, "M1"), (2, "M1")), "move 3 has no machine"),
        (((1, "M1"), (1, "M2")), "twice"),
        (((1, "M9"),), "not in the fleet"),
        (((1, "M3"),), "which is out"),
    ],
)
def test_a_dispatch_that_cannot_be_worked_is_invalid(order, fault):
    problem = one_crane(machines=3)
    problem = replace(problem, fleet=replace(problem.fleet, out=frozenset({"M3"})))
    with pytest.raises(InvalidPlanError, match=fault):
        evaluate(problem, dispatched(*order))


def test_open_moves_run_on_from_now_without_the_machine_that_has_left():
    problem = one_crane()
    first = evaluate(problem, dispatched((1, "M2"), (2, "M1"), (3, "M1"))).moves[0]
    later = replace(problem, done=(first,), now_s=1000, fleet=problem.fleet.resized(1))
    figures = evaluate(later, dispatched())
    assert [(m.machine, m.start_s) for m in figures.moves] == [
        ("M2", 0),
        ("M1", 1000),
        ("M1", 1060),
    ]
    assert figures.machine("M2").moves == (first,)


def test_a_fleet_that_cannot_work_the_call_is_a_fault():
    direct = by_bay(Crane("QC1", (Step("SIN20", 1),), A1), fleet=Fleet(operation="direct"))
    direct = replace(direct, equipment=replace(direct.equipment, holds_block=True))
    causes = "Yard cranes cannot", "where the quay is", "ship bay of every move"
    assert all(cause in fault for cause, fault in zip(causes, check(direct), strict=True))
    (fault,) = check(replace(direct, fleet=Fleet(out=frozenset({"QC1"}))))
    assert "carrier of QC1 is out" in fault
