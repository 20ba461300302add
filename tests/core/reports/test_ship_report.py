import pytest

from scload_core.model import Cell, Crane
from scload_core.reports.ship import ship_report
from tests.core.voyages import A1, B1, box, planned, small_voyage, step, voyage
from tests.support import load_case


def report(problem, limit_kg=120_000):
    return ship_report(planned(problem).result.evaluation, limit_kg)


def loading(cells, tonnes=10):
    yard = [box(f"C{row}", A1, row, tonnes=tonnes) for row in range(len(cells.split()))]
    return voyage(yard, Crane("Q", (step("SIN", cells),)))


def test_weights_inversions_and_stacks_by_ship_bay():
    first, second = report(small_voyage(), limit_kg=20_000)
    assert (first.bay, first.weight_kg, second.bay, second.weight_kg) == (1, 60_000, 5, 10_000)
    assert first.inverted == {Cell(1, 1, 4)}
    assert first.stacks == ((1, False, 30_000), (1, True, 10_000), (3, False, 20_000))
    assert first.overweight == first.stacks[:1]
    assert not first.too_early


def test_a_forty_foot_container_rests_on_both_twenties():
    bays = report(loading("0010102 0030102 0020104"))
    assert [bay.stacks[0].weight_kg for bay in bays] == [15_000, 20_000, 15_000]


def test_unknown_weights_are_counted_apart():
    (bay,) = report(loading("0010102 0010104", tonnes=None))
    assert (bay.weight_kg, bay.unweighed) == (0, 2)


@pytest.mark.parametrize(
    ("cells", "early"),
    [
        ("0010104 0010102", [("0010104", "0010102")]),
        ("0010102 0020104 0030102", [("0020104", "0030102")]),
        ("0010182 0010110", [("0010182", "0010110")]),
        ("0010104 0030102 0010202", []),
    ],
)
def test_a_cell_before_the_one_beneath(cells, early):
    found = [pair for bay in report(loading(cells)) for pair in bay.too_early]
    assert [(str(move.cell), str(beneath.cell)) for move, beneath in found] == early


def test_across_cranes_the_times_decide():
    yard = box("a", A1), box("b", A1, row=2), box("c", B1, group="HKG")
    cranes = Crane("Q1", (step("SIN", "0010302 0010102"),)), Crane("Q2", (step("HKG", "0010104"),))
    ((move, beneath),) = report(voyage(yard, *cranes))[0].too_early
    assert (move.crane, beneath.crane) == ("Q2", "Q1")


def test_a_plan_without_cells_has_no_report():
    assert report(load_case("pusan")) == ()
