from scload_core.evaluation import evaluate
from scload_core.model import Crane, Plan, Route, Step, Stop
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
