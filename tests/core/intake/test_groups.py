import pytest

from scload_core.errors import InputError
from scload_core.intake import map_groups, unmatched_groups
from scload_core.intake.groups import groups_meant
from scload_core.model import Crane, Problem, Schedule, Step, Stock, Yard, YardBay
from scload_core.project import Project
from scload_core.rules.feasibility import check
from tests.core.formats.project_file.sample import GROUP, sample


def problem(stock, demand):
    yard = Yard(tuple(Stock(YardBay("A", 1), *lot) for lot in stock.items()))
    steps = tuple(Step(*step) for step in demand.items())
    return Problem(yard=yard, schedule=Schedule((Crane("QC1", steps),)))


@pytest.mark.parametrize(
    ("wanted", "stocked", "suggested"),
    [
        ("USGLC40RH", "USGLO40RH", True),
        ("SGSIN40HC", "SGSIN40HQ", True),
        ("sin20", "SIN20", True),
        ("SGSIN20GP", "SGSIN40GP", False),
        ("SGSIN20GP", "SGSIN20RF", False),
        ("USGLC40RH", "USBAL40RH", False),
    ],
)
def test_only_likely_twins_are_suggested(wanted, stocked, suggested):
    assert unmatched_groups(problem({stocked: 3}, {wanted: 2})) == [
        (wanted, 2, True, stocked if suggested else ""),
        (stocked, 3, False, ""),
    ]


def test_a_yard_with_both_spellings():
    found = unmatched_groups(problem({"USGLC40RH": 1, "USGLO40RH": 1}, {"USGLC40RH": 2}))
    assert found == [("USGLO40RH", 1, False, "USGLC40RH")]


@pytest.mark.parametrize("names", [{"A": "B", "B": "C", "C": "A"}, {"B": "C", "A": "B"}])
def test_chains_and_circles_end_in_one_group(names):
    project = map_groups(Project(problem=problem({"A": 1, "B": 1}, {"C": 2})), names)
    assert project.problem.yard.totals() == project.problem.schedule.totals()
    assert not project.group_names.keys() & project.group_names.values()


def test_done_moves_and_earlier_mappings_follow():
    project = map_groups(sample(), {GROUP: "NEW"})
    assert check(project.problem) == []
    assert project.group_names == {"SGSGP20GP": "NEW", GROUP: "NEW"}


def test_a_port_stands_for_all_its_groups():
    call = problem({"USGLO20GP": 1}, {"USGLC20GP": 1, "USGLC40RH": 1})
    assert groups_meant(call, "USGLC", "X") == {"USGLC20GP": "X20GP", "USGLC40RH": "X40RH"}
    with pytest.raises(InputError, match="no group or port USG"):
        groups_meant(call, "USG", "X")
