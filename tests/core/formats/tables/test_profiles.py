import json

import pytest

from scload_core.errors import InputError
from scload_core.formats.tables import Choices, read_pasted
from scload_core.formats.tables.choices import RowFilter
from scload_core.formats.tables.profiles import (
    load_profile,
    matching_profile,
    profile_names,
    save_profile,
)
from scload_core.formats.tables.source import Source

CHOICES = Choices(
    form="containers",
    columns={"container": "Box", "position": "Where", "group": "Lot"},
    position_pattern="BBRYYT",
    row_filter=RowFilter("State", ("in",)),
)
EXPORT = "Report\nSTATE,lot,where,box\nIn,SIN20,A25221,CSQU3054383\nOut,SIN20,A25222,MSKU1234565"


def test_a_profile_is_used_by_name_or_by_path():
    path = save_profile("../N4: 야드 100%", CHOICES)
    assert profile_names() == ["../N4: 야드 100%"]
    assert load_profile("../n4: 야드 100%") == CHOICES
    (container,) = read_pasted(EXPORT, profile=path).yard.containers
    assert container.slot == "A2-22-05-1"


def test_what_differs_from_call_to_call_is_not_kept():
    path = save_profile("A", Choices(vessel="ROSE", header_row=3, weight_unit="t"))
    assert json.loads(path.read_text()) == {
        "format": "scload-import-profile",
        "version": 1,
        "weight_unit": "t",
        "skip_faulty_rows": False,
    }


def test_a_table_without_headings():
    columns = {"block": "Column 1", "bay": "Column 2", "group": "Column 3", "quantity": "Column 4"}
    save_profile("Bare", Choices(header_row=0, columns=columns))
    assert read_pasted("A,1,SIN20,4\nA,2,SIN20,1", profile="Bare").yard.totals() == {"SIN20": 5}


def test_a_profile_matches_by_its_headings_and_a_damaged_one_is_passed_over():
    save_profile("Mine", CHOICES)
    save_profile("Damaged", CHOICES).write_text("{")
    assert matching_profile(Source.from_paste(EXPORT).sheets(None)) == "Mine"
    assert matching_profile(Source.from_paste("Box,Where\n1,2").sheets(None)) is None


def test_a_column_that_the_file_lacks_is_named():
    save_profile("Mine", CHOICES)
    with pytest.raises(InputError, match="row 2: there is no column 'Lot'"):
        read_pasted(EXPORT.replace("lot", "batch"), profile="Mine")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": 2, "more": 1}, "newer scload"),
        ({"format": "other"}, "not an import profile"),
        ({"columns": {"colour": "A"}}, "damaged"),
        ({"columns": ["A"]}, "damaged"),
        ({"weight_unit": "stone"}, "damaged"),
    ],
)
def test_a_profile_that_cannot_be_used(change, cause):
    path = save_profile("Mine", CHOICES)
    path.write_text(json.dumps(json.loads(path.read_text()) | change))
    with pytest.raises(InputError, match=cause):
        load_profile("Mine")


def test_an_unknown_name_lists_the_known_ones():
    save_profile("Mine", CHOICES)
    with pytest.raises(InputError, match="no profile 'Yours'; the saved ones are Mine"):
        load_profile("Yours")
