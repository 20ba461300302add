"""Each cargo rule on a call small enough to read."""

from dataclasses import replace

import pytest

from scload_core.editing import (
    can_leave_out,
    enforce_cargo_rules,
    hold_undecided,
    leave_out_impossible,
    place_by_hand,
    place_undecided,
    places_for,
    release_needed,
)
from scload_core.engines import nearest_plan
from scload_core.errors import InvalidPlanError
from scload_core.evaluation import evaluate
from scload_core.model import (
    Aboard,
    Cargo,
    CargoRules,
    Cell,
    DangerousGoods,
    Oversize,
    PinnedContainer,
    Restrictions,
    StackLimits,
    Vessel,
)
from scload_core.project import Project
from scload_core.rules import (
    KindShortage,
    UndecidedCargo,
    cargo_binds,
    cargo_findings,
    check,
    find_faults,
    inverted_cells,
    verify,
)
from tests.core.cargo_oracle import FLAMMABLE, box, call, load, plan_of
from tests.support import load_voyage

CORROSIVE = Cargo(dangerous=(DangerousGoods("8"),))
OLD = CargoRules(enforced=False)


def moves(problem):
    assert check(problem) == []
    return evaluate(problem, nearest_plan(problem)).moves


def loaded(problem):
    return [move.container.number for move in sorted(moves(problem), key=lambda m: m.number)]


def findings(problem):
    return cargo_findings(problem, moves(problem))


def nearer_or_farther(asked, nearer, farther, **more):
    boxes = [box("C1", cargo=nearer), box("C2", cargo=farther, bay=6)]
    return loaded(call([load("0010102", cargo=asked)], boxes, **more))


@pytest.mark.parametrize(
    ("field", "wanted", "other"),
    [
        ("length_ft", 45, 40),
        ("high_cube", False, True),
        ("empty", True, False),
        ("live_reefer", False, True),
        ("dangerous", FLAMMABLE.dangerous, CORROSIVE.dangerous),
        ("dangerous", FLAMMABLE.dangerous, ()),
        ("oversize", Oversize(top_cm=40), Oversize(top_cm=41)),
    ],
)
def test_a_cell_gets_what_it_asks_for(field, wanted, other):
    right, wrong = Cargo(**{field: wanted}), Cargo(**{field: other})
    assert nearer_or_farther(right, wrong, right) == ["C2"]
    assert nearer_or_farther(right, wrong, right, cargo_rules=OLD) == ["C1"]


@pytest.mark.parametrize(
    ("choice", "field", "wanted", "other"),
    [
        ("height", "high_cube", False, True),
        ("temperature", "temperature_c", 0.0, -18.0),
        ("operator", "operator", "AAA", "BBB"),
        ("stowage_code", "stowage_codes", ("AB",), ("OD",)),
        ("platform", "platform", False, True),
        ("pallet_wide", "pallet_wide", False, True),
    ],
)
def test_the_planner_chooses_what_else_must_match(choice, field, wanted, other):
    right, wrong = Cargo(**{field: wanted}), Cargo(**{field: other})
    on, off = CargoRules(must_match=frozenset({choice})), CargoRules(must_match=frozenset())
    assert nearer_or_farther(right, wrong, right, cargo_rules=on) == ["C2"]
    assert nearer_or_farther(right, wrong, right, cargo_rules=off) == ["C1"]


def test_unknown_details_do_not_bind():
    full = Cargo(empty=False)
    assert nearer_or_farther(Cargo(), Cargo(empty=True), full) == ["C1"]
    assert nearer_or_farther(full, Cargo(), full) == ["C1"]
    assert not cargo_binds(load_voyage("made-up-voyage"))


@pytest.mark.parametrize("marked", [Cargo(live_reefer=True), Cargo(empty=False), FLAMMABLE])
def test_a_blank_cell_is_not_for_what_other_cells_mark(marked):
    loads = [load("0010102"), load("0010202", cargo=marked)]
    boxes = [box("C1", cargo=marked), box("C2", cargo=marked), box("C3", bay=6)]
    assert loaded(call(loads, boxes))[0] == "C3"


def test_a_reefer_in_a_cell_that_says_nothing_of_plugs_is_pointed_out():
    reefer, dry = box("C1", cargo=Cargo(live_reefer=True)), box("C2", bay=6)
    (caveat,) = findings(call([load("0010102")], [reefer, dry])).caveats
    assert caveat.endswith("have a plug: 0010102.")
    assert not findings(call([load("0010102")], [reefer]))
    assert not findings(call([load("0010102", "C1")], [reefer, dry]))


def test_a_cell_can_tell_that_its_container_is_dangerous():
    loads = [load("0010102"), load("0010182", "C1", cargo=FLAMMABLE)]
    problem = call(loads, [box("C1"), box("C2", bay=6)])
    assert loaded(problem) == ["C2", "C1"]
    assert not findings(problem)
    with pytest.raises(InvalidPlanError, match="C1, but the container is special cargo for cell"):
        verify(problem, plan_of(problem, zip(loads, problem.yard.containers, strict=True)))


def test_a_named_container_that_only_the_yard_marks_keeps_its_cell_for_approval():
    loads = [load("0010102", "C2"), load("0010182", "C1")]
    problem = call(loads, [box("C1", cargo=FLAMMABLE), box("C2", bay=6)])
    assert loaded(problem) == ["C2", "C1"]
    assert [approval.cell for approval in findings(problem).approvals] == [Cell(1, 1, 82)]


@pytest.mark.parametrize(
    ("boxes", "held"), [([], ()), ([box("C1")], ("C1",)), ([box("C1", group="OTHER")], ())]
)
def test_a_named_special_container_has_no_stand_in(boxes, held):
    loads = [load("0010102"), load("0010182", "C1", cargo=FLAMMABLE)]
    boxes = [*boxes, box("C2"), box("C3", cargo=FLAMMABLE)]
    problem = call(loads, boxes, restrictions=Restrictions(held=frozenset(held)))
    assert check(problem)[0].startswith("The stowage of C1 in cell 0010182 cannot be met")
    assert can_leave_out(find_faults(problem))
    shorter, left_out = leave_out_impossible(problem)
    assert [move.cell for move in left_out] == [Cell(1, 1, 82)]
    assert loaded(hold_undecided(shorter)) == ["C2"]
    assert all(b.cargo.dangerous for b in shorter.yard.containers if b.number == "C1")


def test_a_shortage_of_one_kind_names_its_cells():
    reefer, dry = Cargo(live_reefer=True), Cargo(live_reefer=False)
    loads = [load("0010184", cargo=reefer), load("0010182", cargo=reefer)]
    boxes = [box("C1", cargo=reefer), box("C2", cargo=reefer), box("C3", cargo=dry)]
    problem = call(loads, boxes, restrictions=Restrictions(held=frozenset({"C2"})))
    (fault,) = find_faults(problem)
    assert isinstance(fault, KindShortage)
    assert fault.text == (
        "The yard lacks 1 of the 2 G for cells that ask for: a live reefer. Unfilled: 0010184"
    )
    assert release_needed(problem, [fault]) == Restrictions()
    assert loaded(leave_out_impossible(problem)[0]) == ["C1"]


def test_the_units_of_a_bundle_are_not_loaded_alone():
    loads = [load("0010102"), load("0010182", "C1", cargo=Cargo(bundled=("C2",)))]
    assert loaded(call(loads, [box("C1"), box("C2"), box("C3", bay=6)])) == ["C3", "C1"]


def test_special_cargo_of_which_the_cells_say_nothing_waits_for_a_decision():
    loads = [load("0010102"), load("0010182")]
    problem = call(loads, [box("C1", cargo=FLAMMABLE), box("C2"), box("C3", bay=6)])
    assert find_faults(problem) == [UndecidedCargo(problem.yard.containers[:1])]
    with pytest.raises(InvalidPlanError, match="has not decided"):
        verify(problem, plan_of(problem, zip(loads, problem.yard.containers, strict=False)))
    assert loaded(hold_undecided(problem)) == ["C2", "C3"]
    by_hand = place_by_hand(problem, {"C1": places_for(problem, problem.yard.containers[0])[1]})
    assert findings(by_hand).lines() == [
        "Cells that need the ship's approval: 1",
        "  Cell 0010182, C1: IMDG 3 UN1203, for which the line did not plan this cell",
        "scload does not check IMDG segregation.",
    ]
    placed, (warning,) = place_undecided(problem)
    assert "does not check IMDG segregation" in warning
    assert len(findings(placed).approvals) == 1


def test_a_class_comes_before_the_tolerance_and_outlasts_it():
    boxes = [box("C1", 10_000), box("C2", 15_000, bay=6)]
    planned = load("0010102", weight_kg=10_000, weight_min_kg=15_000)
    off = CargoRules(weight_tolerance_kg=None)
    assert (
        loaded(call([planned], boxes)) == loaded(call([planned], boxes, cargo_rules=off)) == ["C2"]
    )
    assert loaded(call([load("0010102", weight_kg=15_000)], boxes, cargo_rules=off)) == ["C1"]


def test_an_unknown_weight_is_the_last_choice_and_is_listed():
    loads = [load("0010102", weight_kg=10_000)]
    assert loaded(call(loads, [box("C1", None), box("C2", bay=6)])) == ["C2"]
    (exception,) = findings(call(loads, [box("C1", None), box("C2", 20_000)])).weights
    assert exception.text == "Cell 0010102, C1: its weight is not known"
    assert "no weights" in findings(call(loads, [box("C1", None)])).caveats[0]


def test_the_deck_gains_two_percent_at_most():
    loads = [load("0010182", weight_kg=10_000)]
    assert loaded(call(loads, [box("C1", 10_201), box("C2", 10_200, bay=6)])) == ["C2"]
    (overload,) = findings(call(loads, [box("C1", 10_300)])).overloads
    assert overload.text == (
        "The cargo loaded on deck weighs 10,300 kg, which is 100 kg over the 10,200 kg allowed"
    )


def stacked(limit_kg, **more):
    aboard = (Aboard(cell=Cell(1, 1, 2), weight_kg=20_000),)
    vessel = Vessel(aboard=aboard, stack_limits=StackLimits(hold_20_kg=limit_kg))
    boxes = [box("C1", 22_000), box("C2", 20_000, bay=6)]
    return call([load("0020104", weight_kg=20_000)], boxes, vessel=vessel, **more)


@pytest.mark.parametrize(
    ("limit_kg", "number"), [(None, "C1"), (31_000, "C1"), (30_999, "C2"), (25_000, "C2")]
)
def test_a_stack_limit_counts_what_is_aboard_and_spares_what_the_line_planned(limit_kg, number):
    assert loaded(stacked(limit_kg)) == [number]
    assert not findings(stacked(limit_kg))


def test_a_pin_may_not_overload_a_stack_but_a_hold_can():
    pinned = Restrictions(pinned_containers=(PinnedContainer("Q", 1, "C1"),))
    assert "would get heavier than it may" in check(stacked(30_000, restrictions=pinned))[0]
    held = stacked(30_000, restrictions=Restrictions(held=frozenset({"C2"})))
    assert [overload.weight_kg for overload in findings(held).overloads] == [31_000]


def inversions(weights, **more):
    loads = [load(cell, f"C{n}") for n, cell in enumerate(weights)]
    boxes = [box(f"C{n}", kg) for n, kg in enumerate(weights.values())]
    problem = call(loads, boxes, restrictions=Restrictions(keep_named=True), **more)
    return {str(cell) for cell in inverted_cells(problem, moves(problem))}


def test_inversions_have_a_tolerance_on_deck_and_one_in_the_hold():
    weights = {"0010102": 10_000, "0010104": 14_000, "0010182": 10_000, "0010184": 10_001}
    assert inversions(weights) == {"0010104"}
    rules = CargoRules(deck_tolerance_kg=0, hold_tolerance_kg=4000)
    assert inversions(weights, cargo_rules=rules) == {"0010184"}


def test_a_forty_is_weighed_against_both_twenties_aboard_or_not():
    weights = {"0010102": 2200, "0030102": 2200, "0020104": 6401}
    assert inversions(weights) == {"0020104"}
    assert inversions(weights | {"0020104": 6400}) == set()
    assert inversions(weights, cargo_rules=OLD) == set()
    vessel = Vessel(aboard=(Aboard(cell=Cell(1, 1, 2), weight_kg=weights.pop("0010102")),))
    assert inversions(weights) == set()
    assert inversions(weights, vessel=vessel) == {"0020104"}


def test_two_half_height_units_share_a_cell_and_weigh_together():
    half = Cargo(half_height=True, high_cube=False)
    loads = [load("0010102", cargo=half), load("0010102", cargo=half), load("0010104")]
    whole = box("C1", 21_000, Cargo(high_cube=False))
    problem = call(loads, [whole, box("C2", cargo=half, bay=6), box("C3", cargo=half, bay=6)])
    assert loaded(problem)[2] == "C1"
    assert not inverted_cells(problem, moves(problem))


def test_an_older_project_says_so_and_its_stack_limits_only_warn():
    old = stacked(30_000, cargo_rules=OLD)
    assert "made without the cargo rules" in findings(old).caveats[0]
    assert [overload.weight_kg for overload in findings(old).overloads] == [31_000]
    assert not findings(enforce_cargo_rules(Project(problem=old)).problem)


def test_an_exception_goes_to_the_hold_to_spare_the_deck():
    for cells in (("0010102", "0010182"), ("0010182", "0010102")):
        loads = [load(cell, weight_kg=10_000) for cell in cells]
        found = findings(call(loads, [box("C1", 20_000), box("C2", 10_000)]))
        assert [exception.cell for exception in found.exceptions] == [Cell(1, 1, 2)]


def test_the_window_words_a_shortage_from_the_ships_total():
    problem = load_voyage("made-up-voyage")
    group = problem.schedule.cranes[0].steps[0].group
    held = [b.number for b in problem.yard.containers if b.group == group]
    demand = problem.open_demand()[group]
    restrictions = Restrictions(held=frozenset(held[demand - 1 :]))
    (fault,) = find_faults(replace(problem, restrictions=restrictions))
    assert fault.explanation.startswith(
        f"The ship needs {demand} {group}, but the yard has {demand - 1}"
    )
