import pytest

from scload_core.errors import InputError
from scload_core.model import (
    Cell,
    CellLoad,
    Container,
    Crane,
    Equipment,
    Route,
    Schedule,
    Settings,
    Step,
    Stock,
    Stop,
    Yard,
)
from tests.core.tiny import A2, B1, by_bay, by_container

LOAD = CellLoad(Cell(1, 0, 2))
BOX = Container("X", A2, 1, 1, "G")


def test_a_container_of_another_ship_is_not_stock():
    assert by_container().yard.stock == {(A2, "SIN20"): 2, (B1, "SIN20"): 1}


def test_renaming_a_group_joins_its_stock():
    yard = Yard((Stock(A2, "USGLC40", 2), Stock(A2, "USGLO40", 3)))
    assert yard.regrouped({"USGLC40": "USGLO40"}).stock == {(A2, "USGLO40"): 5}


def test_a_cell_is_read_without_its_leading_zeros():
    assert str(Cell.parse("30482")) == "0030482"


def test_a_crane_keeps_its_files_step_numbers_until_its_steps_change():
    crane = Crane("QC1", (Step("A", 1), Step("B", 1)), sequences=(10, 20))
    assert (crane.sequence(1), crane.with_steps(crane.steps[::-1]).sequence(1)) == (20, 2)


def test_stops_and_picks_convert_both_ways():
    route = Route("QC1", (Stop(0, A2, 2, ("a", "b")), Stop(0, B1, 1), Stop(1, B1, 3)))
    assert Route.from_picks("QC1", route.picks()) == route


def test_the_objective_is_balanced_only_where_containers_and_cells_are_known():
    assert Settings().objective_for(by_container()) == "balanced"
    assert Settings().objective_for(by_bay(Crane("QC1"))) == "travel"
    assert Settings(objective="travel").objective_for(by_container()) == "travel"


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Stock(A2, "G", 0), "quantity"),
        (lambda: Stock(A2, "G", 1.5), "whole number"),
        (lambda: Yard(containers=(BOX, BOX)), "container X is listed 2 times"),
        (lambda: Yard((Stock(A2, "G", 1),), (BOX,)), "not both"),
        (lambda: Cell.parse("12A04"), "not a ship cell"),
        (lambda: Step("G", 2, (LOAD,)), "has 1 cells"),
        (lambda: Crane("Q", (Step("G", 1),) * 2, sequences=(2, 2)), "rising"),
        (lambda: Schedule((Crane("Q", (Step("G", 2, (LOAD, LOAD)),)),)), "cell 0010002"),
        (lambda: Stop(0, A2, 2, ("a",)), "names 1 containers"),
        (lambda: Equipment(speed_m_s=0), "travel speed"),
        (lambda: Settings(engine="magic"), "hybrid, paper, exact, nearest"),
        (lambda: Settings(seconds=float("nan")), "seconds"),
    ],
)
def test_an_impossible_value_is_refused(make, cause):
    with pytest.raises(InputError, match=cause):
        make()
