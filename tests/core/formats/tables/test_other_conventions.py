"""Cargo columns in other languages and conventions, and facts that stand in a column apart."""

import pytest

from scload_core.errors import InputError
from scload_core.formats.headings import role_of
from scload_core.formats.tables import read_pasted
from scload_core.model.cargo import Oversize
from tests.core.formats.tables.test_cargo_columns import FLAGGED, details, goods
from tests.core.formats.tables.test_exports import field, read


@pytest.mark.parametrize(
    ("role", "headings"),
    [
        ("imdg_class", "IMO Klasse, Clase IMO, Classe IMO, IMO1, IMO 2, IMCO, IMCO Class, IMO/UN"),
        ("un_number", "UN-Nummer, N° ONU, UN1"),
        ("dangerous", "Gefahrgut, Peligroso, DGR"),
        ("temperature", "Temperatur, Temperatura, Température, Temp Set, Carriage Temp, Rfr Temp"),
        ("reefer", "Unit Reqs Power, Reefer Status"),
        ("oversize", "Over H, Overhang, Hors gabarit"),
        ("weight", "G.W., G/W (KG), Gewicht, Peso Bruto, Weight in kg"),
        ("vessel", "Out Vessel, Dep Carrier, Export Vessel"),
        (None, "Vessel IMO, Non DG, Tare, Cargo Weight"),
    ],
)
def test_headings(role, headings):
    assert {role_of(heading) for heading in headings.split(", ")} == {role}


def test_an_imo_number_is_a_class_only_where_its_cells_are():
    assert details("dangerous", **{"IMO No": ["3", ""]}) == [goods("3"), ()]
    assert details("dangerous", **{"IMO No": ["9312345", "9312345"]}) == [(), ()]


@pytest.mark.parametrize(
    ("heading", "cells", "expected"),
    [
        ("위험물", ["O", "X"], [FLAGGED, ()]),
        ("위험물", ["X", "X"], [(), ()]),
        ("위험물", ["X", ""], [FLAGGED, ()]),
        ("DG", ["X", "X"], [FLAGGED, FLAGGED]),
        ("Dangereux", ["Oui", "Non"], [FLAGGED, ()]),
        ("DG", ["UN1263 CL3 PG II", "8/1760/III"], [goods("3:1263"), goods("8:1760")]),
    ],
)
def test_marks_for_dangerous_goods(heading, cells, expected):
    assert details("dangerous", **{heading: cells}) == expected


@pytest.mark.parametrize(
    ("classes", "numbers", "expected"),
    [
        ("3,3,8", "1263,1993,1760", ("3:1263", "3:1993", "8:1760")),
        ("3(8);9", "2924;3082", ("3:2924", "9:3082", "8:")),
        ("3/8", "1263/1993/1760", ("3:", "8:", ":1263", ":1993", ":1760")),
    ],
)
def test_no_un_number_gets_the_class_of_another(classes, numbers, expected):
    assert details("dangerous", IMDG=[classes], UNNO=[numbers]) == [goods(*expected)]


def test_units_in_a_column_of_their_own():
    weighed = read(Weight=["44000", "20.5", "9000"], **{"Weight Unit": ["LB", "TNE", ""]})
    assert field(weighed, "weight_kg") == [19958, 20500, 9000]
    with pytest.raises(InputError, match="'stone' is not a unit of weight"):
        read(Weight=["3000"], **{"Weight Unit": ["stone"]})
    cooled = {"Temp": ["-4", "-4", ""], "Temperature Unit": ["F", "C", "C"]}
    assert details("temperature_c", **cooled) == [-20, -4, None]
    assert details("live_reefer", **cooled) == [True, True, False]


def test_one_metre_over_is_no_flag():
    assert details("oversize", **{"OH (m)": ["1"]}) == [Oversize(top_cm=100)]


@pytest.mark.parametrize(
    ("remark", "flag", "warns"),
    [
        ("IMO 3 UN1263", "N", True),
        ("oog, lash twice", "N", True),
        ("IMO 3 UN1263", "Y", False),
        ("non-DG", "N", False),
        ("under deck", "N", False),
    ],
)
def test_special_cargo_that_only_a_remark_mentions(remark, flag, warns):
    warnings = read(Remarks=["", remark], DG=["N", flag]).warnings
    assert any("'Remarks' mentions" in text and "row 3" in text for text in warnings) == warns


def test_a_figure_without_a_side_is_told():
    imported = read(**{"Over Width": ["40"]})
    assert field(imported, "cargo")[0].oversize == Oversize()
    assert any("names no side" in text for text in imported.warnings)


def test_a_un_number_with_a_space_for_thousands():
    assert details("dangerous", UNNO=["1 593"]) == [goods(":1593")]


def test_a_row_of_units_under_the_headings_is_no_container():
    imported = read_pasted("cell,pod,iso,weight,temp\n,,,kg,°C\n020182,SGSIN,45R1,28000,-18\n")
    assert [entry.cargo.temperature_c for entry in imported.stowage] == [-18]
