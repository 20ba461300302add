"""Columns that disagree, headings with two meanings, and values that do not suit their heading."""

from pathlib import Path

import pytest

from scload_core.errors import InputError
from scload_core.formats import read_file
from scload_core.formats.headings import role_of
from scload_core.formats.tables import AmbiguousError, read_pasted, read_table
from scload_core.intake import is_selection
from scload_core.model import Cell, Discharge
from tests.core.formats.tables.samples import container_number
from tests.core.formats.tables.test_exports import field, read

FAULTS = Path(__file__).parents[3] / "faults"


def said(imported):
    return " | ".join(imported.warnings)


@pytest.mark.parametrize(
    ("name", "detail", "values", "warning"),
    [
        ("dry_45_foot.csv", "group", ["USLAX40RH", "USLAX45GP", "USLAX20GP"], ""),
        ("iso_beside_type.csv", "group", ["SGSIN40GP", "SGSIN40HC"], "the code is used"),
        ("length_beside_iso.csv", "group", ["SGSIN40HC"] * 2, ""),
        ("two_ports.csv", "pod", ["SGSIN"] * 2, "'SPOD' and 'POD' disagree, first in row 2"),
        ("vgm_flag.csv", "weight_kg", [20_000, 21_000, 9000], "not weights, so not used: VGM"),
        ("hidden_row.xlsx", "pod", ["USLAX", "JPTYO", "USLAX"], "were read too: 3"),
        ("merged_2d.xlsx", "slot", ["A-01-01-1", "A-03-01-1", "A-05-01-1"], ""),
        ("repeated_key.json", "slot", ["A2-21-01-1", "A2-21-02-1"], ""),
        (
            "lettered_bays.csv",
            "slot",
            ["35-59-03-2", "35-45-10-4", "35-01-01-1", "30-290-01-2", "30-273-04-1"],
            "Bays with a letter",
        ),
    ],
)
def test_yard_lists(name, detail, values, warning):
    imported = read_table(FAULTS / name)
    assert field(imported, detail) == values
    assert warning in said(imported)


@pytest.mark.parametrize(
    ("name", "groups"),
    [
        ("stowage_list.csv", ["IDSUB40HC", "IDSUB40HC", "IDSUB20GP"]),
        ("slot_position.csv", ["SGSIN20GP"]),
    ],
)
def test_load_lists(name, groups):
    stowage = read_table(FAULTS / name).stowage
    assert [entry.group for entry in stowage if entry.cell] == groups


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("error_crane.csv", "row 3: 'crane' is the spreadsheet's error #N/A"),
        ("formula_weight.xlsx", "row 2: 'weight' is a formula without a value"),
        ("one_letter_block.csv", "'A03051' may follow BBYYRT or BYYRRT"),
        ("onboard_list.csv", r"KRPUS \(2\), CNSHA \(1\). Choose with --port"),
    ],
)
def test_refusals(name, cause):
    with pytest.raises(InputError, match=cause):
        read_table(FAULTS / name)


def test_the_blocks_of_the_layout_settle_a_packed_position():
    path = FAULTS / "one_letter_block.csv"
    assert field(read_file(path, blocks="AB"), "slot")[0] == "A-03-05-1"
    assert field(read_file(path, blocks=["A0", "A1", "B0"]), "slot")[0] == "A0-30-05-1"
    assert field(read(position=["A22251", "A21911"]), "slot") == ["A2-22-05-1", "A2-19-01-1"]


def test_cargo_from_other_ports_stays_aboard_or_is_discharged():
    imported = read_file(FAULTS / "onboard_list.csv", port="KRPUS")
    assert (len(imported.stowage), imported.port) == (2, "KRPUS")
    assert [(box.cell, box.container) for box in imported.aboard] == [
        (Cell(1, 1, 2), "WLDU1000018")
    ]
    assert len(read_file(FAULTS / "onboard_list.csv", port="*").stowage) == 3
    with pytest.raises(AmbiguousError, match="no row is for JPTYO"):
        read_file(FAULTS / "onboard_list.csv", port="JPTYO")


def test_a_table_of_numbers_selects():
    numbers = [container_number(1), container_number(2)]
    assert is_selection(read_table(FAULTS / "booking_list.csv"))
    for heading in ([], ["Container No."], ["Booked units", "컨테이너 번호"]):
        imported = read_pasted("\n".join([*heading, *numbers, "Printed on 3 May"]))
        assert is_selection(imported)
        assert [entry.container for entry in imported.stowage] == numbers


def test_a_yard_list_with_an_unknown_heading_does_not_pass_for_an_order():
    with pytest.raises(AmbiguousError, match="lacks a column"):
        read_pasted(f"Container,Where,POD\n{container_number(1)},A2-22-05-1,SGSIN")


def test_headings_met_in_public_files():
    roles = {
        "iso_code": ["Container ISO", "Unit Type ISO"],
        "vgm": ["Weight (VGM)"],
        "weight": ["Unit Weight (kg)"],
        "pod": ["Unit POD"],
        "vessel": ["Unit O/B Actual Visit", "Carrier Out"],
        "size": ["Len"],
        "type": ["Kind"],
        "container": ["Serial Number"],
    }
    assert {role: {*map(role_of, names)} for role, names in roles.items()} == {
        role: {role} for role in roles
    }


def test_the_cells_tell_what_a_vague_heading_means():
    usual = {"pod": ["SIN"] * 2, "Len": ["20"] * 2}
    assert field(read(**usual, Kind=["GP", "RF"]), "group") == ["SIN20GP", "SIN20RF"]
    assert field(read(**usual, Kind=["Export", "Import"]), "group") == ["SIN20", ""]
    assert [it.empty for it in field(read(**usual, Kind=["FCL", "MTY"]), "cargo")] == [False, True]
    assert "not used: Status" in said(read(**usual, Status=["Yard", "Gate"]))


@pytest.mark.parametrize(
    ("columns", "group", "warned"),
    [
        ({"size": "20", "iso": "42G1"}, "40GP", True),
        ({"size": "40", "type": "GP", "iso": "45R1"}, "40RH", True),
        ({"size": "40", "type": "DV", "iso": "42G1"}, "40DV", False),
        ({"size": "45", "iso": "45GP"}, "45GP", False),
        ({"iso": "45GP"}, "40HC", True),
        ({"iso": "40HQ"}, "40HC", False),
    ],
)
def test_sizes_types_and_codes_beside_each_other(columns, group, warned):
    imported = read(pod=["SIN"], **{name: [text] for name, text in columns.items()})
    assert (field(imported, "group"), bool(imported.warnings)) == ([f"SIN{group}"], warned)


@pytest.mark.parametrize(
    ("columns", "warning"),
    [
        ({"pod": ["22G1"]}, "A port that looks like a size"),
        ({"weight": ["0"]}, "not weights"),
        ({"weight": ["0", "9000"]}, "A weight of 0"),
        ({"weight_kg": ["150000"]}, "Heavier than any usual container"),
        ({"VGM": ["Y", "N"], "weight": ["9000"] * 2}, "not weights"),
        ({"VGM": ["9000"], "weight": ["29000"]}, "far apart"),
        ({"block": "A", "bay": "1", "row": "1", "tier": "2"}, "The position disagrees"),
        ({"block": "A", "bay": "1", "row": "1", "tier": ["82"]}, "A tier higher"),
        ({"position": ["020182", "020184"]}, "may be ship cells"),
    ],
)
def test_doubts_are_told(columns, warning):
    assert warning in said(read(**columns))


def test_doubts_about_a_cell_are_told():
    text = "cell,ship_bay,ship_row,ship_tier,pod,size\n0010102,1,1,4,SIN,40"
    assert "The cell disagrees" in said(read_pasted(text))
    assert "does not suit the bay" in said(read_pasted(text))


@pytest.mark.parametrize(
    "error", ["#N/A", "#REF!", "#DIV/0!", "#NAME?", "#WERT!", "#NV", "Err:502"]
)
@pytest.mark.parametrize("role", ["position", "pod", "weight", "imdg_class", "vessel", "container"])
def test_an_error_in_a_column_in_use_is_refused(role, error):
    with pytest.raises(InputError, match=f"row 2: '{role}' is the spreadsheet's error"):
        read(**{role: [error]})


def test_an_error_in_another_column_does_no_harm():
    assert field(read(group=["A"], Remark=["#N/A"]), "group") == ["A"]


def test_a_field_in_use_that_a_record_gives_twice():
    with pytest.raises(InputError, match="row 2: the record gives 'bay' twice"):
        read_pasted('[{"block":"A","bay":1,"bay":2,"group":"G","quantity":1}]')


def test_discharges_go_to_their_cranes():
    imported = read_pasted(
        "crane,move,cell,group,L/D\nQC2,2,50102,,D\nQC2,1,50104,,D\nQC1,1,10102,G,L\n,,90102,,D\n"
        "QC1,2,deck,,D"
    )
    loading, other = imported.schedule.cranes
    assert (loading.quantity, loading.discharges, other.quantity) == (1, (), 0)
    assert [it.cell.tier for it in other.discharges] == [4, 2]
    assert imported.discharges == (Discharge(Cell(9, 1, 2)),)
    assert imported.left_out[0].startswith("row 6: cannot be read")
