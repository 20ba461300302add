"""The BAPLIE that goes back to the line."""

import os
import re
import subprocess
import sys
from dataclasses import replace
from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scload_core import Settings, solve
from scload_core.errors import InputError
from scload_core.formats import (
    header_lacks,
    moves_csv,
    project_bytes,
    read_file,
    read_stowage,
    write_baplie,
)
from scload_core.formats.imported import Imported
from scload_core.formats.project_file import parse_project
from scload_core.intake import apply
from scload_core.model import Aboard, CallHeader, Cell, Container, Yard, YardBay
from scload_core.model.cargo import Cargo, DangerousGoods, Oversize
from scload_core.project import Project
from tests.core.formats.edifact.samples import message, number, three, unit
from tests.support import CASES, SHARED, needs_shared

CHECKERS = CASES.parent / "checkers"
NOW = datetime(2026, 3, 1, 18, 30)
DETAILS = (
    "FTX+AAA+++MEN?'S 1?+1?:2 ??",
    "FTX+SCAN OK+++café " + "x" * 90,
    "FTX+HAN+++UD",
    "DIM+9+CM:::46",
    "DIM+7+INH::4",
    "TMP+2+-00.4:FAH",
    "TMP+2+7:CEL",
    "LOC+83+IDJKT",
    "EQA+CN+ABCD 4425399",
    "DGS+IMD+3+1268+023:CEL+2'FTX+AAD+++PETROLEUM",
    "DGS+IMD+1.4G+0336",
)
RICH = message(
    "2.2",
    [*unit("2.2", "0010182", number(1), iso="22R1"), *DETAILS],
    unit("2.2", "0030182", number(2), kg=11000),
    unit("2.2", "0050182", number(3), kg=12500),
    [*unit("2.2", "0100182", number(4), pol="CNSHA", iso="45R1"), *DETAILS],
)


def read(data, **choices):
    return read_stowage(data, "ship.edi").loads(**choices)


def planned(*imports):
    project = apply(Project(), imports).project
    result = solve(project.problem, Settings(engine="nearest"))
    return parse_project(project_bytes(replace(project, result=result)), "call.scload")


def yard_of(boxes):
    return Imported(source="yard.csv", kind="yard", yard=Yard(containers=tuple(boxes)))


def planned_from(line):
    """The yard lists numbers alone, and in reverse, so that containers change cells."""
    named = enumerate(reversed(line.stowage))
    boxes = (Container(e.container, YardBay("A", n // 6 + 1), n % 6, 1, "") for n, e in named)
    return planned(line, yard_of(boxes))


def checker(*command, python=sys.executable):
    run = subprocess.run(
        [python, "-B", CHECKERS / command[0], *command[1:]],
        capture_output=True,
        text=True,
        check=False,
    )
    assert run.returncode == 0, run.stdout + run.stderr


@given(
    st.sampled_from(["1.5", "2.2", "MOVINS"]),
    st.lists(
        st.tuples(
            st.sampled_from(["KRPUS", "KRPUS", "CNSHA"]),
            st.sampled_from(["22G1", "2232", "45R1", "L5G1"]),
            st.integers(2000, 9000),
            st.booleans(),
            st.lists(st.sampled_from(DETAILS), max_size=3, unique_by=lambda text: text[:5]),
        ),
        max_size=8,
    ),
)
def test_it_reads_back_the_same(form, drawn):
    units = [unit(form, "0010102", number(99))] + [
        [
            *unit(form, f"{4 * n + 6:03d}0102", number(n + 1), pol=pol, iso=iso, kg=kg, full=full),
            *extra,
        ]
        for n, (pol, iso, kg, full, extra) in enumerate(drawn)
    ]
    line = read(message(form, *units).encode())
    project = planned_from(line)
    back = read(write_baplie(project).data, port="KRPUS")
    cells = {move.container.number: move.cell for move in project.result.evaluation.moves}
    assert (back.warnings, back.left_out) == ((), ())
    assert (back.vessel, back.voyage, set(back.aboard)) == ("SEA LARK", "021E", set(line.aboard))
    assert set(back.stowage) == {
        replace(
            e,
            cell=cells[e.container],
            cargo=replace(e.cargo, live_reefer=bool(e.cargo.live_reefer)),
        )
        for e in line.stowage
    }


def test_segments_are_in_order_escaped_and_within_their_fields():
    text = write_baplie(planned_from(read(RICH.encode())), NOW).data.decode("ascii")
    assert text.splitlines()[:7] == [
        "UNB+UNOA:2+TERMINAL+LINE+260301:1830+260301183000'",
        "UNH+260301183000+BAPLIE:D:95B:UN:SMDG22'",
        "BGM++260301183000+9'",
        "DTM+137:2603011830:201'",
        "TDT+20+021E+++TST:172:ZZZ+++CALL1:103:ZZZ:SEA LARK'",
        "LOC+5+KRPUS:139:6'",
        "DTM+133'",
    ]
    assert text[text.index("LOC+147+0100182") : text.index("UNT")].splitlines()[1:] == [
        "FTX+AAA+++MEN?'S 1?+1?:2 ??'",
        "FTX+ZZZ+++CAFE " + "X" * 65 + "'",
        "FTX+HAN+++UD'",
        "MEA+VGM++KGM:12000'",
        "DIM+9+CMT:::46'",
        "DIM+7+INH::4'",
        "TMP+2+-00.4:FAH'",
        "LOC+9+CNSHA:139:6'",
        "LOC+11+SGSIN:139:6'",
        "LOC+83+IDJKT'",
        "RFF+BM:1'",
        f"EQD+CN+{number(4)}+45R1+++5'",
        "EQA+CN+ABCD4425399'",
        "NAD+CA+TST:172:20'",
        "DGS+IMD+3+1268+23.0:CEL+2'",
        "FTX+AAD+++PETROLEUM'",
        "DGS+IMD+1.4G+0336'",
    ]


def test_nothing_is_made_up_for_a_movins():
    movins = message(
        "MOVINS",
        [
            *unit("MOVINS", "0010182", iso="22R1"),
            "TMP+2+05.0:CEL",
            "DGS+IMD+3+1268",
            "DIM+9+CMT:::9",
        ],
    )
    cargo = Cargo(live_reefer=True, dangerous=(DangerousGoods("3"),), oversize=Oversize(top_cm=8))
    box = Container(number(1), YardBay("A", 1), 1, 1, "SGSIN20RF", "SGSIN", "20", "RF", cargo=cargo)
    data, warnings = write_baplie(planned(read(movins.encode()), yard_of([box])))
    for own in ("MEA+WT++KGM'", "DIM+9+CMT:::8'", "TMP+2'", f"{number(1)}+22RT'", "DGS+IMD+3'"):
        assert own.encode() in data
    for doubt in ("already aboard is not known", "no weight", "no temperature", "or UN number"):
        assert doubt in " ".join(warnings)


def test_another_weight_is_not_called_verified():
    line = read(message("2.2", [*unit("2.2", "0010182", number(1)), "FTX+AAY++SM1+ME"]).encode())
    box = Container(number(1), YardBay("A", 1), 1, 1, "", weight_kg=13000)
    data = write_baplie(planned(line, yard_of([box]))).data
    assert (b"MEA+WT++KGM:13000'" in data, re.search(b"VGM|AAY", data)) == (True, None)


@pytest.mark.parametrize("aboard", ["0010182", "0020182"])
def test_no_container_is_written_into_or_across_one_that_stays_aboard(aboard):
    loads = unit("2.2", "0010182", number(1))
    project = planned_from(read(message("2.2", loads).encode()))
    vessel = replace(project.problem.vessel, aboard=(Aboard(cell=Cell.parse(aboard)),))
    with pytest.raises(InputError, match="cell 0010182 is loaded, but other cargo stays aboard"):
        write_baplie(replace(project, problem=replace(project.problem, vessel=vessel)))


def test_a_load_list_needs_a_header():
    files = (CASES / "made-up-voyage" / f"{name}.csv" for name in ("containers", "load_list"))
    project = planned(*map(read_file, files))
    assert header_lacks(replace(project, vessel="한진")) == ["vessel", "voyage", "port"]
    with pytest.raises(InputError, match="needs the vessel"):
        write_baplie(project)
    header = CallHeader(port="KRPUS", ship_id="9321483", departure="202603011830")
    data = write_baplie(replace(project, vessel="Mærsk O'Hara", voyage="1", header=header)).data
    assert b"9321483:146:11:MAERSK O?'HARA'" in data
    assert {(e.cell, e.container, e.group, e.weight_kg) for e in read(data).stowage} == {
        (m.cell, m.container.number, m.group, m.container.weight_kg)
        for m in project.result.evaluation.moves
    }


def test_an_old_plan_is_warned_of():
    project = planned_from(read(three("2.2").encode()))
    edited = replace(project, problem=replace(project.problem, inversion_s=1))
    assert ["out of date" in write_baplie(p).warnings[0] for p in (project, edited)] == [
        False,
        True,
    ]


@needs_shared
@pytest.mark.parametrize(
    ("name", "port"),
    [("baplie22_xpress_euphrates", "AEJEA"), ("baplie22_delmonte_rose_departure", "CRMOB")],
)
def test_the_outside_checker_accepts_real_ships(name, port, tmp_path):
    line, real = tmp_path / "line.edi", SHARED / "terminal-files" / f"{name}.edi"
    line.write_bytes(real.read_bytes().replace(b"MEA+VGM++KGM'", b""))  # too much for the checker
    project = planned_from(read_file(real, port=port))
    (tmp_path / "moves.csv").write_bytes(moves_csv(project.result))
    (tmp_path / "out.edi").write_bytes(write_baplie(project).data)
    checker("check_cargo.py", line, port, tmp_path / "moves.csv", tmp_path / "out.edi")


@pytest.mark.skipif("BOTS_PYTHON" not in os.environ, reason="see tests/checkers/validate_baplie.py")
def test_the_outside_validator_accepts_it(tmp_path):
    (tmp_path / "out.edi").write_bytes(write_baplie(planned_from(read(RICH.encode()))).data)
    checker("validate_baplie.py", tmp_path / "out.edi", python=os.environ["BOTS_PYTHON"])
