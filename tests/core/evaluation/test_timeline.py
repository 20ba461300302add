from itertools import pairwise

from scload_core.evaluation import Activity, evaluate
from scload_core.model import Crane, Plan, Route, Step, Stop
from tests.core.evaluation.pooled import one_machine_for_two_cranes
from tests.core.tiny import A1, A2, A7, B1, by_bay


def test_a_carrier_works_only_as_far_ahead_as_it_has_trailers():
    problem = by_bay(Crane("QC1", (Step("SIN20", 5),), A1))
    figures = evaluate(problem, Plan((Route("QC1", (Stop(0, A2, 3), Stop(0, B1, 2))),)))
    assert [move.start_s for move in figures.moves] == [15, 75, 135, 270, 345]
    assert [move.lift_s for move in figures.moves] == [105, 225, 345, 465, 585]
    assert figures.finish_s == 705


def test_a_crane_waits_for_a_carrier_that_drives_far():
    problem = by_bay(Crane("QC1", (Step("SIN20", 2),), A2))
    figures = evaluate(problem, Plan((Route("QC1", (Stop(0, A2, 1), Stop(0, B1, 1))),)))
    assert [move.crane_wait_s for move in figures.moves] == [0, 65 + 10 + 60 - 120]


def test_the_later_carrier_waits_for_the_bay():
    problem = by_bay(Crane("QC1", (Step("SIN20", 1),), A7), Crane("QC2", (Step("SIN20", 2),), A1))
    plan = Plan((Route("QC1", (Stop(0, A2, 1),)), Route("QC2", (Stop(0, A2, 2),))))
    later, _, last_of_first = evaluate(problem, plan).moves
    assert last_of_first.end_s == 135
    assert (later.bay_wait_s, later.start_s) == (135 - 25, 135 + 10)


def test_a_machine_accounts_for_all_its_time():
    problem = by_bay(Crane("QC1", (Step("SIN20", 5),), A1, A1))
    figures = evaluate(problem, Plan((Route("QC1", (Stop(0, A2, 3), Stop(0, B1, 2))),)))
    carrier = figures.machine("QC1")
    spans = list(carrier.timeline)
    assert all(before.end_s == after.start_s for before, after in pairwise(spans))
    assert spans[:3] == [
        (Activity.DRIVING, 0, 0, 5),
        (Activity.SETTING_UP, 0, 5, 15),
        (Activity.PICKING, 0, 15, 75),
    ]
    assert carrier.timeline.at(340) == (Activity.WAITING_FOR_TRAILER, 4, 330, 345)
    drives = [carrier.bays[s.move : s.move + 2] for s in spans if s.activity is Activity.DRIVING]
    assert drives == [(A1, A2), (A2, B1), (B1, A1)]
    assert spans[-1].end_s == carrier.finish_s == 405 + 60
    assert figures.route("QC1").timeline.intervals(Activity.LOADING).total_s == 5 * 120


def test_an_idle_machine_has_no_activities():
    figures = evaluate(by_bay(Crane("QC1", (), A1, B1)), Plan(()))
    assert list(figures.machine("QC1").timeline) == list(figures.route("QC1").timeline) == []
    assert figures.end_s == 0


def test_one_machine_can_serve_two_cranes_in_a_given_order():
    figures = one_machine_for_two_cranes().evaluation
    (machine,) = figures.machines
    assert [(m.machine, m.crane, m.start_s) for m in machine.moves] == [
        ("SC1", "QC2", 15),
        ("SC1", "QC1", 75),
        ("SC1", "QC2", 135 + 65 + 10),
    ]
    assert (machine.travel_m, machine.setups) == (figures.travel_m, figures.setups) == (140, 2)
    assert [(route.travel_m, route.setups) for route in figures.routes] == [(0, 0), (140, 2)]
