"""What a table says of cargo, and what a load list asks of its cells."""

import pytest

from scload_core.errors import InputError
from scload_core.formats.tables import Choices, Source, interpret, read_pasted, save_profile
from scload_core.model.cargo import NO_DETAILS, DangerousGoods, Oversize
from tests.core.formats.tables.samples import container_number, csv_text
from tests.core.formats.tables.test_exports import field, read

FLAGGED = (DangerousGoods(),)


def details(name, **columns):
    return [getattr(cargo, name) for cargo in field(read(**columns), "cargo")]


def goods(*pairs):
    return tuple(DangerousGoods(*pair.split(":")) for pair in pairs)


@pytest.mark.parametrize(
    ("heading", "name", "cells"),
    [
        ("F/E", "empty", {"F": False, "E": True, "MTY": True, "": None, "Y": None}),
        ("Empty", "empty", {"Y": True, "N": False}),
        ("Empty", "empty", {"T": True, "F": False}),
        ("Laden", "empty", {"Y": False, "N": True}),
        ("적공", "empty", {"적": False, "공": True}),
        ("空重", "empty", {"重": False, "空": True}),
        ("Height", "high_cube", {"9'6\"": True, "8.6": False, "2896": True, "2,59 m": False}),
        ("Height", "half_height", {"4'3\"": True, "HC": False}),
        ("High Cube", "high_cube", {"Y": True, "N": False}),
        ("Temp (°C)", "temperature_c", {"-18": -18, "0": 0, "+2,5": 2.5, "32 F": 0, "": None}),
        ("Cargo Temperature", "temperature_c", {"(18.5)": -18.5, "2-": -2}),
        ("Class", "dangerous", {"3": goods("3"), "": ()}),
        ("Class", "dangerous", {"3": (), "2": ()}),
        ("Temp (F)", "temperature_c", {"-4": -20}),
        ("온도", "live_reefer", {"−18℃": True, "": False, "NOR": False, "cold": True, "?": True}),
        ("Reefer (Y/N)", "live_reefer", {"Y": True, "N": False, "0": False, "-18": True}),
        ("IMDG", "dangerous", {"3": goods("3"), "1": goods("1"), "6,1": goods("6.1"), "": ()}),
        ("IMO Class", "dangerous", {"3/8": goods("3", "8"), "Class 1.4S": goods("1.4S"), "-": ()}),
        ("危险品", "dangerous", {"是": FLAGGED, "否": (), "3 UN1263": goods("3:1263")}),
        ("UN No.", "dangerous", {"UN 1263": goods(":1263"), "336": goods(":0336"), "0": ()}),
        ("UN No.", "dangerous", {"1,263": goods(":1263"), "1263.0": goods(":1263")}),
        ("Hazardous", "dangerous", {"Y": FLAGGED, "N": (), "see note": FLAGGED, "?": FLAGGED}),
        ("Unit Hazard Info", "dangerous", {"paint": FLAGGED, "": ()}),
        ("OOG", "oversize", {"Y": Oversize(), "N": None, "wide": Oversize()}),
        ("Over Height (cm)", "oversize", {"40": Oversize(top_cm=40), "0": None}),
        ("Bundle", "bundled", {"Y": ("",), "N": ()}),
        ("Line Op", "operator", {"msc": "MSC"}),
        ("Stow Code", "stowage_codes", {"UD, kc": ("UD", "KC"), "": ()}),
    ],
)
def test_one_column(heading, name, cells):
    assert details(name, **{heading: list(cells)}) == list(cells.values())


@pytest.mark.parametrize("heading", ["DG", "OOG", "Reefer", "Temp", "F/E", "Height"])
def test_what_cannot_be_read_is_told(heading):
    assert "perhaps (row 2)" in " ".join(read(**{heading: ["perhaps"]}).warnings)


def test_any_safety_column_may_say_yes():
    columns = {
        "DG": ["N", "N", "Y", "N"],
        "IMDG Class 1": ["3", "", "", ""],
        "IMDG Class 2": ["8", "9", "", ""],
        "UN No": ["1263 1760", "", "", ""],
    }
    assert details("dangerous", **columns) == [goods("3:1263", "8:1760"), goods("9"), FLAGGED, ()]
    sides = {"OOG Left": ["10"], "OOG Top": ["30"], "OOG": ["Y"]}
    assert details("oversize", **sides) == [Oversize(left_cm=10, top_cm=30)]


def test_a_reefers_type_does_not_make_it_live():
    assert details("live_reefer", iso=["45R1"]) == [None]
    assert details("live_reefer", iso=["45R1"], Temp=[""]) == [None]
    columns = {"iso": ["45R1", "45R1", "22G1"], "Temp": ["", "0", "0"]}
    assert details("live_reefer", **columns) == [False, True, False]
    assert details("live_reefer", Reefer=["N", "N"], Temp=["0", "-18"]) == [False, True]


def test_a_plain_size_and_type_give_no_details():
    assert field(read(pod=["SIN"], size=["40"], type=["RF"]), "cargo") == [NO_DETAILS]
    assert details("length_ft", group=["Mine"], size=["40"]) == [40]


@pytest.mark.parametrize("heading", ["Bundled Units", "Bundle Parent"])
def test_a_bundle_is_its_lead_unit(heading):
    lead, *others = map(container_number, range(3))
    cells = [" ".join(others), "", ""] if "Units" in heading else ["", lead, lead]
    imported = read(group=["G"] * 3, **{heading: cells})
    assert field(imported, "group") == ["G", "", ""]
    assert field(imported, "cargo")[0].bundled == tuple(others)


def loads(**columns):
    cells = [f"101{2 * n + 2:02d}" for n in range(len(next(iter(columns.values()))))]
    rows = [["QC1", "G", *row] for row in zip(cells, *columns.values(), strict=True)]
    return read_pasted(csv_text([["crane", "group", "cell", *columns], *rows])).schedule.loads


@pytest.mark.parametrize(
    "columns",
    [
        {"weight_min_kg": ["0", "5000", "25000"], "weight_max_kg": ["5000", "10000", ""]},
        {"Min Weight (t)": ["0", "5", "25"], "Max Weight (t)": ["5", "10,0", ""]},
        {"최소 중량": ["0", "5", "25"], "최대 중량": ["5", "10", ""]},
        {"Weight Class": ["0-5", "5 - 10 t", "25+"]},
    ],
)
def test_weight_classes(columns):
    limits = [(load.weight_min_kg, load.weight_max_kg) for load in loads(**columns)]
    assert limits == [(0, 5000), (5000, 10_000), (25_000, None)]


def test_a_cell_keeps_its_weight_its_time_and_its_cargo():
    (load,) = loads(weight_kg=["24000"], not_before_s=["90.5"], imdg_class=["3"])
    assert (load.weight_kg, load.not_before_s, load.cargo.dangerous) == (24_000, 90.5, goods("3"))


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ({"weight_min_kg": ["9000"], "weight_max_kg": ["5000"]}, "is above the greatest"),
        ({"not_before_s": ["-1"]}, "seconds from the start"),
        ({"not_before_s": ["08:30"]}, "must be a number"),
    ],
)
def test_a_cell_that_asks_the_impossible(columns, cause):
    with pytest.raises(InputError, match=f"row 2: .*{cause}"):
        loads(**columns)


def test_a_profile_hides_dangerous_goods_only_if_the_planner_turned_the_column_off():
    text = f"Box,Where,Lot,IMDG\n{container_number(1)},A-1-1-1,G,3"
    older = Choices(columns={"container": "Box", "position": "Where", "group": "Lot"})
    shown = interpret(Source.from_paste(text), older).choices
    for choices, expected in ((older, goods("3")), (older.with_role("IMDG", "", shown), ())):
        (cargo,) = field(read_pasted(text, profile=save_profile("Mine", choices)), "cargo")
        assert cargo.dangerous == expected
