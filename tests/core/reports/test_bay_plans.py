from dataclasses import replace

import pytest

from scload_core.model import Aboard, Cell, Crane, StackLimits, Vessel
from scload_core.reports import Checks, Concern, Frame, ShipPlan, Weights, weights_line
from tests.core.reports.ships import wide_ship
from tests.core.voyages import A1, B1, box, planned, small_voyage, step, voyage
from tests.support import load_case


def ship_of(problem):
    return ShipPlan(Checks(planned(problem).result))


def loading(cells, tonnes=10, **options):
    yard = [box(f"C{row}", A1, row, tonnes=tonnes) for row in range(len(cells.split()))]
    return voyage(yard, Crane("Q", (step("SIN", cells),)), **options)


def found(ship, concern):
    return [finding for finding in ship.findings if finding.concern is concern]


def test_weights_inversions_and_stacks_by_ship_bay():
    first, second = ship_of(small_voyage()).bays
    assert [(bay.name, Weights.of(bay.loads).loaded_kg) for bay in (first, second)] == [
        ("01", 60_000),
        ("05", 10_000),
    ]
    assert [(f.concern, f.cell) for f in first.findings] == [(Concern.INVERSION, Cell(1, 1, 4))]
    stacks = {place: weights.loaded_kg for place, weights in first.stacks.items()}
    assert stacks == {(1, False): 30_000, (1, True): 10_000, (3, False): 20_000}


def test_a_forty_foot_container_is_shown_once_and_crossed_in_its_other_bay():
    fore, aft, alone = ship_of(loading("0010102 0030102 0020104 0060102")).bays
    assert [bay.name for bay in (fore, aft, alone)] == ["01 (02)", "03", "06"]
    assert (len(fore.slots), fore.covered, aft.covered) == (2, set(), {(1, 4)})
    assert fore.hatch == aft.hatch != alone.hatch


def test_cells_that_overlap_are_not_drawn_over_each_other():
    assert [bay.name for bay in ship_of(loading("0010102 0020102")).bays] == ["01", "02"]


def test_every_container_is_in_exactly_one_bay_plan():
    result = wide_ship(2).result
    drawn = [cell for bay in ShipPlan(Checks(result)).bays for cell in bay.slots]
    problem = result.problem
    assert sorted(drawn) == sorted(
        x.cell for x in (*problem.schedule.loads, *problem.vessel.aboard)
    )


def test_the_frame_is_seen_from_astern_and_has_no_gaps():
    frame = Frame.around(ship_of(loading("0010302 0010306 0010082")).bays)
    assert frame == ((4, 2, 0, 1, 3), (82,), (6, 4, 2))


def test_unknown_weights_are_counted_apart():
    ship = ship_of(loading("0010102 0010104", tonnes=None))
    assert Weights.of(ship.loads) == (None, 0, 2, 2)
    assert weights_line(ship.loads) == "Moves: 2 · No weights are known"


def test_planned_weight_stands_against_loaded_on_deck_and_below():
    ship = ShipPlan(Checks(result := wide_ship(1, rows=8, hold=3, deck=1).result))
    deck = [load for load in result.problem.schedule.loads if load.cell.on_deck]
    planned_t = sum(load.weight_kg for load in deck) / 1000
    loaded_t = sum(result.problem.yard.by_number[x.container].weight_kg for x in deck) / 1000
    assert f"Deck: {loaded_t:.1f}\xa0t (planned {planned_t:.1f}\xa0t)" in weights_line(ship.loads)


def test_a_stack_counts_cargo_aboard_and_is_flagged_only_against_a_given_limit():
    aboard = (Aboard(cell=Cell(1, 1, 2), pod="ESALG", weight_kg=25_000),)
    free = ship_of(loading("0010104", vessel=Vessel(aboard=aboard)))
    assert free.bays[0].stacks[1, False].loaded_kg == 35_000
    assert not free.findings
    assert "stack limits" in free.checks.scope[1]
    vessel = Vessel(aboard=aboard, stack_limits=StackLimits(hold_20_kg=30_000))
    limited = ship_of(loading("0010104", vessel=vessel))
    assert [finding.cell for finding in found(limited, Concern.OVER_LIMIT)] == [Cell(1, 1, 4)]
    assert "stack limits" in limited.checks.scope[0]


def test_ports_get_distinct_letters_that_are_no_marks():
    ports = [f"XX{letter}RE" for letter in "ABCDEFGHIJKLMNOPQRSTUVWXYZ"]
    aboard = tuple(Aboard(cell=Cell(5, row, 2), pod=port) for row, port in enumerate(ports))
    letters = ship_of(loading("0010102", vessel=Vessel(aboard=aboard))).ports
    assert len(set(letters.values())) == 27
    assert (letters["SIN"], letters["XXARE"]) == ("S", "A")
    assert not set(letters.values()) & set("REX")


@pytest.mark.parametrize(
    ("cells", "early"),
    [
        ("0010104 0010102", ["0010104 must wait for 0010102, but comes first"]),
        ("0010102 0020104 0030102", ["0020104 must wait for 0030102, but comes first"]),
        ("0010182 0010110", ["0010182 must wait for 0010110, but comes first"]),
        ("0010104 0030102 0010202", []),
    ],
)
def test_a_cell_before_the_one_beneath(cells, early):
    assert [finding.text for finding in found(ship_of(loading(cells)), Concern.TOO_EARLY)] == early


def test_cranes_that_share_a_bay_are_told_apart():
    yard = box("a", A1), box("b", A1, row=2), box("c", B1, group="HKG")
    cranes = Crane("Q1", (step("SIN", "0010302 0010102"),)), Crane("Q2", (step("HKG", "0010104"),))
    ship = ship_of(voyage(yard, *cranes))
    assert ship.crane_line(ship.bays[0]) == "Crane Q1: moves 1:1–1:2, Crane Q2: move 2:1"
    assert [finding.cell for finding in found(ship, Concern.TOO_EARLY)] == [Cell(1, 1, 4)]


def test_a_plan_from_before_the_cargo_rules_says_so():
    problem = small_voyage()
    checks = ship_of(
        replace(problem, cargo_rules=replace(problem.cargo_rules, enforced=False))
    ).checks
    assert any("without the cargo rules" in line for line in checks.cautions)


def test_a_plan_without_cells_has_no_bays():
    assert ship_of(load_case("pusan")).bays == ()
