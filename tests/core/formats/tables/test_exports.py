"""Yard lists as terminals' systems export them."""

import gc

import pytest

from scload_core.errors import InputError
from scload_core.formats.headings import role_of
from scload_core.formats.tables import AmbiguousError, read_pasted, read_table
from scload_core.model import SET_ASIDE
from tests.core.formats.tables.samples import container_number, csv_text, write_xlsx


def read(wanted=None, **columns):
    """A yard list of these columns, with numbers and, unless given, positions."""
    count = len(next(iter(columns.values())))
    usual = {
        "container": map(container_number, range(count)),
        "position": (f"A-{bay + 1}-1-1" for bay in range(count)),
    }
    columns = usual | columns
    return read_pasted(csv_text([columns, *zip(*columns.values(), strict=True)]), vessel=wanted)


def field(imported, name):
    return [getattr(container, name) for container in imported.yard.containers]


@pytest.mark.parametrize(
    ("role", "headings"),
    {
        "container": ["Unit Nbr", "Container No.", "ContID", "컨테이너 번호", "컨테이너번호"],
        "iso_code": ["Type ISO", "ContTypeSizeID", "SZ/TP"],
        "pod": ["POD", " pod ", "양하항(POD)"],
        "position": ["Position", "YARD_LOCATION", "장치위치"],
        "weight": ["Weight (kg)", "Gross Weight", "weightKg", "중량(톤)"],
        "vgm": ["VGM Weight", "VGM [t]"],
        "vessel": ["O/B Actual Visit"],
        "category": ["Category"],
        "pol": ["POL", "Load Port", "선적항"],
        None: ["Tare Weight", "Weight (tare)", "I/B Actual Visit", "x (ft)", ""],
    }.items(),
)
def test_headings(role, headings):
    assert {role_of(heading) for heading in headings} == {role}


@pytest.mark.parametrize(
    ("positions", "slots"),
    [
        (["A2-22-05-1", "a2.3.b.2", "CY-1-4-1-3"], ["A2-22-05-1", "A2-03-11-2", "CY-1-04-01-3"]),
        (["Y-MED-1A10A01", "Y-MED-2B03C04"], ["1A-10-10-1", "2B-03-12-4"]),
        (["080254", "3102A1", "80255"], ["08-02-05-4", "31-02-10-1", "08-02-05-5"]),
        (["80254", "70911"], ["08-02-05-4", "07-09-01-1"]),
        (["A2/7", "B1-12"], ["A2-07", "B1-12"]),
    ],
)
def test_positions(positions, slots):
    assert field(read(position=positions), "slot") == slots


@pytest.mark.parametrize("position", ["A222051", "somewhere 1 by the gate"])
def test_positions_that_fit_several_patterns_or_none_are_not_guessed(position):
    with pytest.raises(AmbiguousError, match=position) as caught:
        read(position=[position])
    assert caught.value.choice == "position_pattern"


def test_rows_without_a_slot_are_listed():
    # The last is 3102E1, as a spreadsheet turns it into a number.
    imported = read(position=["080254", "", "T-TRUCK7", "080255", "31020"])
    assert [line.partition(" (")[0] for line in imported.left_out] == [
        "row 3: no position",
        "row 4: the position is not a yard slot",
        "row 6: the position is not a yard slot",
    ]


def test_a_container_with_a_bay_but_no_tier_is_in_no_stack():
    imported = read_pasted("container,block,bay,row,tier,group\nCSQU3054383,A,1,,,SIN20")
    assert field(imported, "tier") == [SET_ASIDE]
    assert "rehandles are not counted" in imported.warnings[0]


@pytest.mark.parametrize(
    ("columns", "groups"),
    [
        ({"iso": ["2200", "4532", "22G1", "45R1"]}, ["20GP", "40RH", "20GP", "40RH"]),
        ({"size": ["20'", "40 ft", "45"], "type": ["gp", "HC", "HC"]}, ["20GP", "40HC", "45HC"]),
        ({"size": ["40", "40"], "type": ["45G1", "42G1"]}, ["40HC", "40GP"]),
        ({"sztp": ["40'HC", "20 GP", "45GP"]}, ["40HC", "20GP", "45GP"]),
        ({"sztp": ["22GP", "45GP", "45RT"]}, ["20GP", "40HC", "40RH"]),
        ({"type": ["GP", "GP", "HC"]}, ["20GP", "40GP", "20HC"]),  # by odd and even bays
    ],
)
def test_sizes_and_types(columns, groups):
    imported = read(pod=["SIN"] * len(groups), **columns)
    assert field(imported, "group") == [f"SIN{group}" for group in groups]


@pytest.mark.parametrize(
    ("heading", "weights", "kilograms"),
    [
        ("Weight (kg)", ["24300", "24,300", "24.300", "24 300", "24.300,4"], [24_300] * 5),
        ("Weight", ["24.3", "24,3", "24,300", "2.43E+01", ""], [*[24_300] * 4, None]),
        ("Weight", ["24.3 t", "9000 kg", "n/a"], [24_300, 9000, None]),
        ("Weight (lbs)", ["44,092"], [20_000]),
    ],
)
def test_weights(heading, weights, kilograms):
    assert field(read(**{heading: weights}), "weight_kg") == kilograms


@pytest.mark.parametrize(
    "columns", [{"weight_kg": ["24.3"]}, {"Weight (t)": ["24300"]}, {"Weight": ["24.3", "9000"]}]
)
def test_a_doubtful_unit_is_not_guessed(columns):
    with pytest.raises(AmbiguousError, match="--profile"):
        read(**columns)


def test_columns_that_are_passed_over_are_named():
    assert read(group=["G"], Mass=["9000"], Seal=[""]).warnings == ("Columns not used: Mass",)


def test_bay_row_and_tier_without_a_block_are_ship_cells():
    (entry,) = read_pasted("Bay,Row,Tier,POD,ISO\n2,1,82,SGSIN,45G1").stowage
    assert str(entry.cell) == "0020182"


def test_the_verified_mass_comes_first():
    imported = read(**{"Gross Weight": ["20000", "21000"], "VGM (t)": ["24.3", ""]})
    assert field(imported, "weight_kg") == [24_300, 21_000]


def test_doubtful_containers_are_kept_with_a_warning():
    imported = read(container=["csqu 305438-3", "CSQU3054384"], position=["A-1-1-1"] * 2)
    assert field(imported, "number") == ["CSQU3054383", "CSQU3054384"]
    assert imported.warnings[1:] == (
        "Wrong check digit: CSQU3054384 (row 3)",
        "Two containers in one slot: CSQU3054383 and CSQU3054384 at A-01-01-1",
    )


def test_a_container_listed_twice():
    twice = ["CSQU3054383"] * 2
    assert len(read(container=twice, position=["A-1-1-1"] * 2).left_out) == 1
    with pytest.raises(InputError, match="row 3: container CSQU3054383 is also in row 2"):
        read(container=twice)


def test_without_a_port_column_containers_wait_for_one():
    (container,) = read(iso=["45G1"]).yard.containers
    assert (container.group, container.pod, container.size, container.type) == ("", "", "40", "HC")


def test_other_vessels_and_imports_stand_in_their_stacks():
    columns = {
        "group": ["A"] * 5,
        "pod": ["SIN"] * 5,
        "vessel": ["Rose", "Iris", "Rose", "GEN_TRUCK", ""],
        "category": ["Export", "Export", "Transship", "Import", "Export"],
    }
    with pytest.raises(AmbiguousError, match=r"ROSE \(2\), IRIS \(1\). Choose with --vessel"):
        read(**columns)
    with pytest.raises(AmbiguousError, match="no row is for LILY"):
        read("Lily", **columns)
    rose = read("rose", **columns)
    assert (field(rose, "group"), field(rose, "pod")) == (["A", "", "A", "", ""], ["SIN"] * 5)
    assert rose.warnings[0].startswith("No vessel, so taken as not for this ship")
    assert field(read("*", **columns), "group") == ["A", "A", "A", "", "A"]


def test_two_voyages_of_one_vessel_are_two_calls():
    text = "cell,group,vessel,voyage\n10002,A,Rose,1E\n10004,A,Rose,2E"
    with pytest.raises(AmbiguousError, match="several vessels"):
        read_pasted(text, vessel="Rose")
    imported = read_pasted(text, vessel="Rose 2E")
    assert (imported.vessel, imported.voyage, len(imported.stowage)) == ("ROSE", "2E", 1)


def test_only_loads_are_kept_and_an_unknown_direction_is_asked():
    text = "cell,group,Move Kind\n10002,A,LOAD\n10002,B,DSCH\n"
    assert [entry.group for entry in read_pasted(text).stowage] == ["A"]
    with pytest.raises(AmbiguousError, match="'SHFT' under 'Move Kind'"):
        read_pasted(text + "10004,A,SHFT")


def test_a_list_without_ports_says_what_it_needs():
    assert read(size=["20"]).warnings[0].startswith("No port column")


def test_each_area_may_write_its_positions_in_its_own_way():
    imported = read(position=["A2-22-05-1", "80254", "Y-MED-1A10A01", "Y-MED-1B10C.2", "V-X-1202"])
    assert field(imported, "slot") == ["A2-22-05-1", "08-02-05-4", "1A-10-10-1", "1B-10-12-2"]
    assert "read as B-Y-R-T: A2-22-05-1 (row 2)" in imported.warnings[1]
    assert len(imported.left_out) == 1


def test_a_dotted_tier_is_not_taken_for_a_bay():
    assert field(read(position=["Y-MED-1A10A.3"]), "slot") == ["1A-10-10-3"]


def test_trucks_and_placeholders_are_not_rival_vessels():
    imported = read(pod=["SIN"] * 3, size=["20"] * 3, vessel=["GEN_VESSEL", "TRUCK", "ROSE01"])
    assert (imported.vessel, field(imported, "group")) == ("ROSE01", ["", "", "SIN20"])


def test_a_count_may_precede_its_group_in_a_grid():
    yard = read_pasted("Block,1,2,3\nA,5xSIN20,2×SIN20,1 x XMN40\n").yard
    assert yard.totals() == {"SIN20": 7, "XMN40": 1}


def test_moves_that_are_numbered_afresh_are_pointed_out():
    text = "crane,move,cell,group\nQC1,20,10104,G\nQC1,10,10102,G\nQC2,1,50102,G\n"
    assert read_pasted(text).warnings == (
        "The moves keep their order, but are numbered afresh from 1: QC1",
    )


def test_a_yard_list_does_not_pass_for_the_schedule(tmp_path):
    yard = [["Container No.", "POD", "Position"], [container_number(1), "SGSIN", "080251"]]
    steps = [["crane", "group", "quantity"], ["QC1", "SGSIN40", 1]]
    book = write_xlsx(tmp_path / "call.xlsx", Yard=yard, Steps=steps)
    assert [read_table(book, kind=kind).kind for kind in ("yard", "schedule")] == [
        "yard",
        "schedule",
    ]
    assert "perhaps yard positions" in read_pasted(csv_text(yard), kind="schedule").warnings[0]


def test_reading_leaves_the_collector_as_it_was():
    before = gc.isenabled()
    with pytest.raises(ValueError, match="kind must be"):
        read_pasted("block", kind="ship")
    assert gc.isenabled() == before


def test_packed_yard_positions_do_not_pass_for_ship_cells():
    with pytest.raises(AmbiguousError, match=r"as a yard .* lacks a column"):
        read_pasted("Box,POD,Position\nTSTU1,SGSIN,080254\nTSTU2,SGSIN,080211\n")
    assert read_pasted("POD,Position\nSGSIN,080282\nSGSIN,080204\n").kind == "load_list"
