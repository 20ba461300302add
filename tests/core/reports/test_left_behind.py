from dataclasses import replace

from scload_core.editing import leave_out_impossible
from scload_core.model import Cargo, Crane, Restrictions, Schedule, Step
from scload_core.reports import Content, SheetOptions
from scload_core.reports.cargo_lists import left_behind
from tests.core.cargo_oracle import box, call, load
from tests.core.voyages import planned


def listed(problem):
    (section,) = left_behind(Content(planned(problem), SheetOptions()))
    return [(row[0], row[-1]) for row in section.table.rows]


def test_the_units_of_a_loaded_bundle_are_not_left_behind():
    loads = [load("0010182", "C1", cargo=Cargo(bundled=("C2",)))]
    assert listed(call(loads, [box("C1"), box("C2"), box("C3")])) == [("C3", "No cell left for it")]


def test_a_container_is_listed_when_the_only_cell_of_its_group_is_left_out():
    steps = Step("G", 1, (load("0010102"),)), Step("H", 1, (load("0010202"),))
    problem = replace(
        call([load("0010102")], [box("C1"), box("C2", group="H")]),
        schedule=Schedule((Crane("Q", steps),)),
        restrictions=Restrictions(held=frozenset({"C2"})),
    )
    assert listed(leave_out_impossible(problem)[0]) == [("C2", "On hold")]
