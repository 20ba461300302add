from dataclasses import replace

import pytest

from scload_core import InvalidPlanError, evaluate
from scload_core.editing import can_leave_out, release_needed, remove_unmet_pins, reopen_needed
from scload_core.message import message
from scload_core.model import (
    Block,
    Container,
    Crane,
    Layout,
    PinnedContainer,
    Plan,
    Problem,
    Restrictions,
    Route,
    Schedule,
    Step,
    Stop,
    Yard,
    YardBay,
)
from scload_core.rules import Shortage, check, eligibility, eligible_containers, find_faults

NEAR, FAR = YardBay("A", 1), YardBay("A", 2)
PROBLEM = Problem(
    Layout((Block("A", 0, 0, 5, 6.5),)),
    Yard(
        containers=(
            Container("C1", NEAR, 1, 1, "X", weight_kg=30_000),
            Container("C2", FAR, 1, 1, "X", weight_kg=10_000),
            Container("C3", FAR, 2, 1, "Y"),
        )
    ),
    Schedule((Crane("QC1", (Step("X", 1),)),)),
)


def restricted(**restrictions):
    return replace(PROBLEM, restrictions=Restrictions(**restrictions))


def test_a_shortage_carries_what_its_remedies_need():
    problem = restricted(held=frozenset({"C1", "C3"}), closed_bays=frozenset({FAR}))
    (fault,) = faults = find_faults(problem)
    assert isinstance(fault, Shortage)
    assert (fault.group, fault.needed, fault.left) == ("X", 1, 0)
    assert release_needed(problem, faults).held == {"C3"}
    assert not reopen_needed(problem, faults).closed_bays
    assert can_leave_out(faults)


def test_only_the_pins_at_fault_are_removed():
    good, bad = PinnedContainer("QC1", 1, "C1"), PinnedContainer("QC1", 10, "C1")
    problem = restricted(pinned_containers=(good, bad))
    assert remove_unmet_pins(problem, find_faults(problem)).pinned_containers == (good,)


def test_one_added_rule_binds_check_verify_and_hand_edits(monkeypatch):
    def light_enough(_problem, _order, container):
        return message("it is too heavy") if container.weight_kg > 20_000 else None

    monkeypatch.setattr(eligibility, "RULES", (*eligibility.RULES, light_enough))
    order = PROBLEM.schedule.cranes[0].orders[0]
    assert [box.number for box in eligible_containers(PROBLEM, order)] == ["C2"]
    assert check(restricted(pinned_containers=(PinnedContainer("QC1", 1, "C1"),))) == [
        "The pin of C1 to QC1 move 1 cannot be met: it is too heavy"
    ]
    with pytest.raises(InvalidPlanError, match="takes C1, but it is too heavy"):
        evaluate(PROBLEM, Plan((Route("QC1", (Stop(0, NEAR, 1, ("C1",)),)),)))
