"""What the messages mean."""

import pytest

from scload_core.errors import InputError
from scload_core.formats.edifact import read_stowage
from scload_core.model import Cell
from scload_core.model.stowage import StowageEntry
from tests.core.formats.edifact.samples import HEADERS, message, number, three, unit


def loads(text, port=None, vessel=None):
    return read_stowage(text.encode(), "ship.edi").loads(port, vessel)


def numbers(imported):
    return [entry.container for entry in imported.stowage]


@pytest.mark.parametrize("form", HEADERS)
def test_every_version_gives_the_same_containers(form):
    imported = loads(three(form))
    assert (imported.vessel, imported.voyage) == ("SEA LARK", "021E")
    assert (imported.warnings, imported.left_out) == ((), ())
    assert [entry.weight_kg for entry in imported.stowage] == [12000, 9000, 26000]
    cargo = imported.stowage[2].cargo
    assert (cargo.iso_code, cargo.high_cube, cargo.empty) == ("45G1", True, False)
    assert imported.stowage[2] == StowageEntry(
        cell=None if form == "COPRAR" else Cell(6, 2, 82),
        container=number(3),
        pod="HKHKG",
        size="40",
        type="HC",
        weight_kg=26000,
        cargo=cargo,
    )


def test_a_baplie_gives_one_ports_loads():
    abroad = [unit("2.2", f"003010{tier}", number(tier), pol="CNSHA") for tier in (2, 4)]
    text = message("2.2", unit("2.2", "0010102", number(1)), *abroad)
    assert numbers(loads(text)) == [number(1)]
    assert "2 at CNSHA" in loads(text).warnings[0]
    assert numbers(loads(text, " cnsha")) == [number(2), number(4)]
    nowhere = loads(text, "NLRTM")
    assert not nowhere.stowage
    assert "no containers are loaded at NLRTM" in nowhere.warnings[0]


def test_a_port_is_not_guessed():
    text = message("2.2", unit("2.2", "0010102"), unit("2.2", "0010104", pol="CNSHA"))
    with pytest.raises(
        InputError, match="no port of departure; choose one with --port: KRPUS, CNSHA"
    ):
        loads(text.replace("LOC+5+", "LOC+61+"))


def test_only_the_load_sections_of_a_movins_count():
    sections = [
        [f"HAN+{code}", *unit("MOVINS", f"00101{2 * i + 2:02d}", number(i))]
        for i, code in enumerate(("DIS", "LOA", "RES", "VOI", "LOA"))
    ]
    imported = loads(message("MOVINS", *sections))
    assert numbers(imported) == [number(1), number(4)]
    assert ["restow" in row for row in imported.left_out] == [True]


@pytest.mark.parametrize(
    ("measures", "kg", "warns"),
    [
        (["MEA+WT++KGM:9000", "MEA+VGM++KGM:9100.6"], 9101, False),
        (["MEA+VGM++KGM", "MEA+WT++KGM:9000,4"], 9000, False),
        (["MEA+AAE+T+KGM:2200", "MEA+AAE+AET+TNE:9.5"], 9500, False),
        (["MEA+WT++LBR:22046"], 10000, False),
        (["MEA+WT++KGM:0"], None, False),
        (["MEA+WT++KGM:heavy"], None, True),
        (["MEA+WT++KGM:24.000"], None, True),
        (["MEA+WT++STN:12"], None, True),
    ],
)
def test_weights(measures, kg, warns):
    cell, _, *rest = unit("2.2", "0010102")
    imported = loads(message("2.2", [cell, *measures, *rest]))
    assert (imported.stowage[0].weight_kg, bool(imported.warnings)) == (kg, warns)


def test_what_cannot_be_loaded_is_listed():
    cargo = [s.replace("EQD+CN", "EQD+BB") for s in unit("2.2", "0030102")]
    imported = loads(
        message(
            "2.2",
            [*unit("2.2", "0010102", number(1)), f"EQD+CN+{number(9)}+22P1"],
            unit("2.2", "0010102", number(2)),
            unit("2.2", "0010104", number(1)),
            unit("2.2", "DECK", number(3)),
            unit("2.2", "0050102", number(4), pol=""),
            unit("2.2", "0070102")[:4],
            cargo,
        )
    )
    assert numbers(imported) == [number(1)]
    causes = (
        "shares cell",
        "twice",
        "twice",
        "not a ship cell",
        "no load port",
        "no EQD",
        "EQD+BB",
    )
    assert len(imported.left_out) == len(causes)
    for row, cause in zip(imported.left_out, causes, strict=True):
        assert row.startswith("segment ")
        assert cause in row


def test_doubts_are_warnings():
    text = message(
        "2.2",
        unit("2.2", "0010102", "TSTU0000010"),
        unit("2.2", "0010104", "PROJECTED", full=False),
        unit("2.2", "0010106", iso="XYZ", pod=""),
    )
    imported = loads(text)
    assert numbers(imported) == ["TSTU0000010", "", ""]
    assert [entry.cargo.empty for entry in imported.stowage] == [False, True, False]
    for doubt in ("check digit", "no ISO size", "no discharge port"):
        assert doubt in " ".join(imported.warnings)


def test_a_later_message_amends_an_earlier_one():
    moved = message("2.2", unit("2.2", "0090102", number(1)), unit("2.2", "0010104", number(7)))
    imported = loads(three("2.2") + moved)
    assert {str(entry.cell): entry.container for entry in imported.stowage} == {
        "0060282": number(3),
        "0090102": number(1),
        "0010104": number(7),
    }
    withdrawal = message("COPRAR", unit("COPRAR", "", number(2)), bgm="BGM+45+2+3")
    assert numbers(loads(three("COPRAR") + withdrawal)) == [number(1), number(3)]


def test_a_loading_order_beside_a_plan_takes_no_cell_away():
    order = message("COPRAR", unit("COPRAR", "", number(1)), unit("COPRAR", "", number(9)))
    for text in (three("2.2") + order, order + three("2.2")):
        assert loads(text).stowage == loads(three("2.2")).stowage
        assert [number(9) in row for row in loads(text).left_out] == [True]


def test_two_vessels_are_never_mixed():
    text = three("2.2") + message("2.2", unit("2.2", "0090102", number(8)), vessel="SEA WREN")
    with pytest.raises(InputError, match="choose one with --vessel: SEA LARK, SEA WREN"):
        loads(text)
    assert numbers(loads(text, vessel="sea wren")) == [number(8)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (three("COPRAR", bgm="BGM+43+1+9"), "discharge order"),
        (three("COPRAR").replace("COPRAR", "CODECO"), "CODECO message, not a BAPLIE"),
    ],
)
def test_other_messages_are_refused_by_name(text, cause):
    with pytest.raises(InputError, match=f"ship.edi: .*{cause}"):
        loads(text)
