import re
from dataclasses import replace

import pytest

from scload_core.evaluation import evaluate
from scload_core.model import (
    Crane,
    Layout,
    PinnedContainer,
    PinnedStop,
    Restrictions,
    Schedule,
    Step,
    YardBay,
)
from scload_core.rules.feasibility import check
from tests.core.tiny import A2, B1, LAYOUT, by_bay, by_container, picking


def test_surplus_stock_is_normal():
    assert check(by_bay(Crane("QC1", (Step("SIN20", 1),)))) == []


def test_there_must_be_work():
    assert check(by_bay(Crane("QC1"))) == ["The work schedule has no steps"]


def test_a_shortage_names_the_step():
    crane = Crane("QC2", (Step("HKG40", 1), Step("SIN20", 6)), sequences=(4, 5))
    assert check(by_bay(crane)) == ["QC2 step 5 needs 6 SIN20; the yard has 5"]


def test_a_shortage_over_several_steps_is_told_once():
    cranes = (Crane(name, (Step("SIN20", 3),)) for name in ("QC1", "QC2", "QC3"))
    assert check(by_bay(*cranes)) == [
        "QC2 step 1 needs 3 SIN20; the yard has 2 left (all steps need 9, of 5)"
    ]


def test_a_shortage_names_the_closures_and_holds_behind_it():
    limits = Restrictions(closed_blocks=frozenset("B"), held=frozenset({"light"}))
    assert check(by_container(restrictions=limits)) == [
        "QC1 step 1 needs 2 SIN20; the yard has 1, because block B is closed and light is on hold"
    ]


def test_places_off_the_layout_are_named():
    problem = by_bay(Crane("QC1", (Step("HKG40", 1),), YardBay("A", 9)))
    assert check(replace(problem, layout=Layout(LAYOUT.blocks[:1]))) == [
        "The yard has stock in block B, which the layout lacks",
        "Crane QC1 starts in bay A/9, but block A has bays 1 to 8",
    ]


def pin(move, container):
    return PinnedContainer("QC1", move, container)


@pytest.mark.parametrize(
    ("limits", "fault"),
    [
        ({"pinned_containers": (pin(3, "far"),)}, "far to QC1 move 3 .* no such move"),
        ({"pinned_containers": (pin(1, "gone"),)}, "gone to QC1 move 1 .* not in the yard"),
        ({"pinned_containers": (pin(1, "other"),)}, "other .* not for this ship"),
        ({"pinned_containers": (pin(1, "far"),), "held": {"far"}}, "far .* on hold"),
        ({"pinned_containers": (pin(1, "far"),), "closed_bays": {B1}}, "bay B/1 is closed"),
        ({"pinned_containers": (pin(1, "far"), pin(1, "light"))}, "light .* contradicts .* far"),
        ({"pinned_containers": (pin(1, "far"),), "keep_named": True}, "cell 0010104 contradicts"),
        ({"pinned_stops": (PinnedStop("QC1", 1, 2, B1),)}, "moves 1-2 to bay B/1 .* has 1 SIN20"),
        ({"pinned_stops": (PinnedStop("QC1", 2, 1, A2),), "keep_named": True}, "contradicts"),
    ],
)
def test_a_pin_that_cannot_be_met_is_named(limits, fault):
    assert re.search(fault, check(by_container(restrictions=Restrictions(**limits)))[0])


def test_done_work_must_match_the_schedule_and_have_left_the_yard():
    problem = by_container()
    done = evaluate(problem, picking(problem, "far", "light")).moves[:1]
    schedule = Schedule((Crane("QC1", (Step("SIN20", 2),)),))
    assert check(replace(problem, done=done, schedule=schedule)) == [
        "Container far is loaded but still stands in the yard",
        "Move 1 of QC1 is done, but its step has been changed",
    ]
