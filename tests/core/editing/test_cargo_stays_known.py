"""What is known of a container's cargo outlasts edits, fresh yard lists and the end of the work."""

from dataclasses import replace

from scload_core import editing as e
from scload_core.model import Cargo, CargoRules, DangerousGoods, Yard
from scload_core.reports import minimises_travel
from scload_core.rules import cargo_of, check, undecided_containers, why_ineligible
from tests.core.cargo_oracle import FLAMMABLE, box, call, load
from tests.core.voyages import planned

REEFER = Cargo(live_reefer=True)


def with_yard(project, *boxes):
    return replace(project, problem=e.refresh_yard(project.problem, Yard(containers=boxes))[0])


def test_findings_and_marks_stay_when_the_last_container_has_left_the_yard():
    loads = [load("0010102", weight_kg=20_000), load("0010182", "C2", cargo=REEFER)]
    boxes = [box("C1", cargo=FLAMMABLE), box("C2")]
    project = planned(call(loads, boxes, cargo_rules=CargoRules(place_special=True)))
    before = project.result.evaluation.findings
    done = e.mark_done(project, "Q", 2)
    assert not done.problem.yard.containers
    assert len(before.approvals) == len(before.weights) == 1
    assert done.result.evaluation.findings.lines() == before.lines()
    assert cargo_of(done.problem, boxes[1]).live_reefer
    assert planned(done.problem).result.evaluation.findings.lines() == before.lines()


def test_the_objective_stays_when_the_last_container_has_left_the_yard():
    project = planned(call([load("0010102")], [box("C1")]))
    assert not minimises_travel(project.result)
    assert not minimises_travel(e.mark_done(project, "Q", 1).result)


def only_the_cell_marks():
    loads = [load("0010102"), load("0010182", "C1", cargo=FLAMMABLE)]
    return call(loads, [box("C1"), box("C2", bay=6)])


def test_a_deleted_cell_leaves_its_container_dangerous_even_in_a_fresh_yard_list():
    whole = only_the_cell_marks()
    shorter = e.change_step(whole, "Q", 0, "G", 1)
    refreshed, changes = e.refresh_yard(shorter, whole.yard)
    for problem in (shorter, refreshed):
        assert [found.number for found in undecided_containers(problem)] == ["C1"]
    assert not changes


def test_a_misloaded_container_stays_dangerous_when_its_own_cell_is_left_out():
    project, _ = e.took_other_container(planned(only_the_cell_marks()), "Q", 1, "C1")
    problem, _ = e.leave_out_impossible(project.problem)
    (approval,) = planned(problem).result.evaluation.findings.approvals
    assert "C1: IMDG 3" in approval.text


def test_blank_cells_take_no_reefer_when_the_only_reefer_cell_is_gone():
    loads = [load("0010102"), load("0010182", cargo=REEFER)]
    boxes = [box("C1", cargo=REEFER), box("C2", bay=6)]
    problem = e.change_step(call(loads, boxes), "Q", 0, "G", 1)
    assert check(problem) == []
    assert "live reefer" in why_ineligible(problem, problem.schedule.cranes[0].orders[0], boxes[0])


def test_dangerous_containers_of_one_class_that_changed_places_are_listed():
    other = Cargo(dangerous=(DangerousGoods("3", "1993"),))
    loads = [load("0010102", "C1", cargo=FLAMMABLE), load("0010182", "C2", cargo=other)]
    project = planned(call(loads, [box("C1"), box("C2"), box("C3")]))
    swapped, _ = e.took_other_container(e.mark_done(project, "Q", 2), "Q", 1, "C2")
    assert [a.text for a in planned(swapped.problem).result.evaluation.findings.approvals] == [
        "Cell 0010102, C2: the container is special cargo for cell 0010182",
        "Cell 0010182, C1: the container is special cargo for cell 0010102",
    ]


def test_a_move_of_an_outdated_plan_is_done_with_the_fresh_weight_and_cargo():
    project = planned(call([load("0010102"), load("0010182")], [box("C1"), box("C2", bay=6)]))
    fresh = box("C1", 12_000, FLAMMABLE), box("C2", 9_000, bay=6)
    project = e.mark_done(e.mark_done(with_yard(project, *fresh), "Q", 1), "Q", 2)
    assert tuple(move.container for move in project.problem.done) == fresh
    assert len(planned(project.problem).result.evaluation.findings.approvals) == 1
