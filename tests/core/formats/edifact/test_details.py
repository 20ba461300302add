"""Cargo details, segment groups, and what a message says of other calls."""

import pytest

from scload_core.errors import InputError
from scload_core.formats import read_file, read_stowage
from scload_core.model import Cell
from scload_core.model.cargo import DangerousGoods, Oversize
from tests.core.formats.edifact.samples import message, number, three, unit
from tests.support import CASES

FAULTS = CASES.parent / "faults"


def loads(text, **choices):
    data = text if isinstance(text, bytes) else text.encode()
    return read_stowage(data, "ship.edi").loads(**choices)


def one(form, *extra, **given):
    (entry,) = loads(message(form, [*unit(form, "0010182", number(1), **given), *extra])).stowage
    return entry


def said(imported):
    return " ".join((*imported.warnings, *imported.left_out))


@pytest.mark.parametrize("form", ["1.5", "2.2", "3.1", "MOVINS", "COPRAR"])
def test_every_detail_is_read_from_every_kind(form):
    extra = ["DIM+8+CMT::12", "DIM+9+INH:::10", "TMP+2+-00.4:FAH", "FTX+HAN+++ud"]
    extra += [f"EQA+CN+{number(2)}", "NAD+CF+ABC", "DGS+IMD+3+1268", "DGS+IMD+1.4G+336"]
    cargo = one(form, *extra, iso="45R1").cargo
    assert (cargo.empty, cargo.high_cube, cargo.live_reefer) == (False, True, True)
    assert (cargo.temperature_c, cargo.oversize) == (-18.0, Oversize(left_cm=12, top_cm=25))
    assert cargo.dangerous == (DangerousGoods("3", "1268"), DangerousGoods("1.4G", "0336"))
    assert (cargo.bundled, cargo.operator, cargo.stowage_codes[-1]) == ((number(2),), "ABC", "UD")


def test_a_bare_segment_still_marks_the_container():
    cargo = one("2.2", "DIM+5+CMT:0", "TMP+2", "DGS+IMD").cargo
    assert (cargo.oversize, cargo.dangerous) == (Oversize(), (DangerousGoods(),))
    assert (cargo.live_reefer, cargo.temperature_c) == (True, None)


@pytest.mark.parametrize(("form", "live"), [("2.2", False), ("MOVINS", None), ("COPRAR", None)])
def test_only_a_baplie_must_say_that_a_reefer_runs(form, live):
    assert one(form, iso="45R1").cargo.live_reefer is live


def test_a_substances_weight_is_not_the_containers():
    assert one("COPRAR", "DGS+IMD+3+1268", "MEA+AAE+VGM+KGM:200").weight_kg == 12000


@pytest.mark.parametrize(
    ("name", "groups", "remark"),
    [
        ("group_codes", "SGSIN20GP SGSIN40GP SGSIN40HC SGSIN40RH SGSIN45GP", ""),
        ("size_text", "USLAX20GP USLAX40HC", ""),
        ("baplie_replaced", "SGSIN20GP " * 2, "replaces an earlier one of 3"),
        ("movins_exc", "USLAX20GP", "cell 0050082: it is a spare cell"),
        ("coprar_precarriage", "20GP", "no discharge port"),
        ("coprar_seqno", "USLAX20GP " * 11, ""),
        ("placeholders", "SGSIN20GP " * 3, ""),
        ("tuna", "USLAX20GP " * 2, ""),
        ("unob_default", "USLAX20GP", ""),
        ("half_height", "USLAX20OT " * 2, ""),
        ("bundle_eqa", "USLAX40FR " * 2, ""),
    ],
)
def test_known_faults(name, groups, remark):
    imported = read_file(FAULTS / f"{name}.edi")
    assert [entry.group for entry in imported.stowage] == groups.split()
    assert remark in said(imported) if remark else not said(imported)


def test_the_values_behind_known_faults():
    def entries(name):
        return read_file(FAULTS / f"{name}.edi").stowage

    assert entries("movins_exc")[0].cell == Cell(1, 0, 82)
    assert entries("unob_default")[0].weight_kg == 20500
    assert {entry.container for entry in entries("placeholders")} == {""}
    assert {(e.container, e.cargo.empty) for e in entries("coprar_seqno")[1:]} == {("", True)}
    assert {entry.cell for entry in entries("half_height")} == {Cell(1, 0, 2)}


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("eqd_first", "comes before the first cell"),
        ("two_voyages", "--voyage: V1, V2"),
        ("two_terminals", "--terminal, or all: PNC, HBCT"),
    ],
)
def test_doubt_is_refused(name, cause):
    with pytest.raises(InputError, match=f"{name}.edi: .*{cause}"):
        read_file(FAULTS / f"{name}.edi")


def test_a_voyage_and_a_terminal_can_be_chosen():
    assert read_file(FAULTS / "two_voyages.edi", voyage="v2").stowage[0].cell == Cell(5, 0, 82)
    ours = read_file(FAULTS / "two_terminals.edi", terminal="pnc")
    assert [[unit.cell.tier for unit in part] for part in (ours.stowage, ours.aboard)] == [
        [82],
        [84],
    ]
    assert len(read_file(FAULTS / "two_terminals.edi", terminal="all").stowage) == 2
    assert "for voyage 021E, not 9" in said(loads(three("2.2"), voyage="9"))


@pytest.mark.parametrize("dummy", ["TBN", "TBNU1234567", "ABCU9999999", "0", number(5)])
def test_placeholders_name_no_container(dummy):
    imported = loads(message("2.2", *(unit("2.2", f"001010{t}", dummy) for t in (2, 4, 6))))
    assert [entry.container for entry in imported.stowage] == ["", "", ""]


def test_a_cell_takes_two_half_heights_or_a_pile_of_flats():
    def shared(*codes):
        units = (unit("2.2", "0010102", number(n + 1), iso=iso) for n, iso in enumerate(codes))
        return loads(message("2.2", *units))

    assert len(shared("28U1", "28U1", "28U1").stowage) == 2
    assert len(shared("28U1", "22G1").stowage) == 1
    (pile,) = shared("22P3", "22P3", "22P3").stowage
    assert (pile.cargo.bundled, pile.weight_kg) == ((number(2), number(3)), 36000)


@pytest.mark.parametrize(
    ("level", "encoding", "vessel"),
    [
        ("UNOC", "iso8859-1", "MÆRSK ÅRØ"),
        ("UNOD", "iso8859-2", "ŁÓDŹ"),
        ("UNOE", "iso8859-5", "ВОЛГА"),
        ("UNOF", "iso8859-7", "ΑΘΗΝΑΪΣ"),
        ("UNOK", "iso8859-9", "BOĞAZİÇİ"),
        ("UNOY", "utf-8", "한진"),
        ("UNOC", "utf-8", "MÆRSK"),
        ("KECA", "cp949", "한진"),
    ],
)
def test_the_declared_character_set_is_used(level, encoding, vessel):
    text = three("2.2", vessel=vessel).replace("UNOA", level)
    assert loads(text.encode(encoding)).vessel == vessel


@pytest.mark.parametrize("una", ["", "UNA\x1f\x1d.  \x1c"])
def test_level_b_has_its_own_separators(una):
    text = three("2.2").replace("UNOA", "UNOB").translate(str.maketrans(":+'", "\x1f\x1d\x1c"))
    assert loads(una + text) == loads(three("2.2"))
    assert loads(una + text + three("2.2")).stowage == loads(three("2.2")).stowage


@pytest.mark.parametrize(
    ("text", "why"),
    [
        (message("2.2"), "lists no cell"),
        (message("COPRAR"), "lists no container"),
        (three("MOVINS").replace("HAN+LOA", "HAN+VOI"), "no cell in a section of loads"),
        (message("2.2", unit("2.2", "DECK")), "were left out"),
        (three("2.2") + message("2.2", bgm="BGM++1+1"), "withdraw all"),
    ],
    ids=lambda value: value[-12:],
)
def test_a_message_that_yields_nothing_says_why(text, why):
    imported = loads(text)
    assert (imported.stowage, why in imported.warnings[-1]) == ((), True)
