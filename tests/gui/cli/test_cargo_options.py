"""The cargo rules from the command line, held against the outside checker."""

import csv
import random
import subprocess
import sys
from pathlib import Path

import pytest

from scload_core.formats import read_file
from scload_core.formats.project_file import open_project
from scload_core.model import ENGINES, CargoRules, StackLimits
from scload_gui.cli import main
from tests.support import CASES, SHARED, needs_shared

FILES = SHARED / "terminal-files"
YARD = "container,block,bay,row,tier,pod,size,type,weight_kg"


@pytest.fixture
def plan(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def plan(yard, schedule, options="", engine="nearest"):
        files = ["--yard", str(yard), "--schedule", str(schedule), "--moves", "moves.csv"]
        status = main(["plan", *files, "--engine", engine, "--generations", "3", *options.split()])
        out, errors = capsys.readouterr()
        assert status == 0, errors
        return out, errors

    return plan


def rows(path):
    return list(csv.DictReader(Path(path).read_text(encoding="utf-8-sig").splitlines()))


def checked(message, port):
    command = [sys.executable, CASES.parent / "checkers" / "check_cargo.py", message, port]
    return subprocess.run([*command, "moves.csv"], capture_output=True, text=True).stdout.strip()


def write_made_up_call():
    """A BAPLIE with every sort of cargo, and a yard list that gives only groups and weights."""
    rng, segments, yard = random.Random(1), [], [YARD]
    for n in range(72):
        number, reefer, empty = f"TSTU{n:07d}", n % 3 == 0, n % 4 == 1
        kg = 3800 if empty else rng.randrange(8000, 28_000)
        segments += [
            f"LOC+147+{2 + n // 24 * 4:03d}{1 + n // 4 % 6:02d}{(2, 4, 82, 84)[n % 4]:02d}::5"
        ]
        segments += [f"MEA+WT++KGM:{kg}", *["TMP+2+-18:CEL"] * (reefer and n % 2 == 0)]
        segments += [*["DIM+9+CMT:::40"] * (n == 23), "LOC+9+KRPUS", "LOC+11+USLAX", "RFF+BM:1"]
        segments += [f"EQD+CN+{number}+{'45R1' if reefer else '42G1'}+++{4 if empty else 5}"]
        segments += ["DGS+IMD+3+1203"] * (n % 16 == 2)
        kind = "RH" if reefer else "GP"
        yard.append(f"{number},A,{rng.randint(1, 12)},{n},1,USLAX,40,{kind},{kg}")
    head = ["UNH+1+BAPLIE:D:95B:UN:SMDG22", "BGM++1+9", "TDT+20+V1", "LOC+5+KRPUS:139:6"]
    body = [*head, *segments, f"UNT+{len(head) + len(segments) + 1}+1"]
    Path("ship.edi").write_text("'\n".join(["UNB+UNOA:2+A+B+260101:0000+1", *body, "UNZ+1+1'"]))
    Path("yard.csv").write_text("\n".join(yard))


@pytest.mark.parametrize("engine", ENGINES)
def test_a_made_up_baplie_passes_the_checker(plan, engine):
    write_made_up_call()
    plan("yard.csv", "ship.edi", "--cranes 2 --seconds 2", engine)
    assert checked("ship.edi", "KRPUS") == "every rule is kept"


def test_without_the_weight_rule_the_checker_objects_to_weights_alone(plan):
    write_made_up_call()
    plan("yard.csv", "ship.edi", "--weight-tolerance none")
    (fault,) = checked("ship.edi", "KRPUS").splitlines()
    assert fault.startswith("weight too far")


def test_the_options_reach_the_project(plan):
    write_made_up_call()
    options = (
        "--weight-tolerance 1000 --deck-tolerance 0 --hold-tolerance 5000 --inversion-cost 150 "
        "--deck-limit-40 90000 --must-match operator,pallet-wide --save call.scload"
    )
    plan("yard.csv", "ship.edi", options)
    problem = open_project(Path("call.scload")).problem
    assert problem.cargo_rules == CargoRules(
        weight_tolerance_kg=1000,
        deck_tolerance_kg=0,
        hold_tolerance_kg=5000,
        must_match=frozenset({"operator", "pallet_wide"}),
    )
    assert problem.vessel.stack_limits == StackLimits(deck_40_kg=90_000)
    assert problem.inversion_s == 150


@pytest.mark.parametrize("option", ["--weight-tolerance=2.5t", "--must-match=colour"])
def test_a_bad_value_is_named(capsys, option):
    assert main(["plan", option]) == 2
    assert f"'{option.partition('=')[2]}' is not" in capsys.readouterr().err


def test_unnamed_dangerous_goods_are_placed_with_a_warning_and_exceptions_are_printed(plan):
    Path("yard.csv").write_text(f"{YARD},imdg\nTSTU0000014,A,1,1,1,USLAX,20,GP,20000,3")
    Path("cells.csv").write_text(
        "crane,move,cell,pod,size,type,weight_kg\nQ,1,0010102,USLAX,20,GP,9000"
    )
    out, errors = plan("yard.csv", "cells.csv")
    assert "does not check IMDG segregation" in errors
    assert "Cell 0010102, TSTU0000014: IMDG 3" in out
    assert "20,000 kg is 8,500 kg over the 11,500 kg" in out


@needs_shared
@pytest.mark.parametrize("engine", ENGINES)
def test_the_euphrates_passes_the_checker(plan, engine):
    message = FILES / "baplie22_xpress_euphrates.edi"
    plan(
        FILES / "euphrates_made_up_yard.csv", message, "--port AEJEA --cranes 3 --seconds 2", engine
    )
    assert checked(message, "AEJEA") == "every rule is kept"


@needs_shared
def test_wide_charlie_keeps_every_weight_class(plan):
    case = SHARED / "cases" / "wide-charlie"
    plan(case / "containers.csv", case / "load_list.csv", engine="hybrid")
    kg = {row["container"]: int(row["weight_kg"]) for row in rows(case / "containers.csv")}
    cells = {row["cell"]: row for row in rows(case / "load_list.csv")}
    assert len(rows("moves.csv")) == 647
    for move in rows("moves.csv"):
        cell = cells[move["cell"]]
        assert int(cell["weight_min_kg"]) <= kg[move["container"]] <= int(cell["weight_max_kg"])


@needs_shared
def test_the_raw_kampala_files_reach_a_plan(plan):
    yard, cells = FILES / "kampala_yard_containers.json", FILES / "kampala_load_cells_by_crane.json"
    out, errors = plan(yard, cells, engine="hybrid")
    assert "say nothing of 68 containers" in errors
    assert "need the ship's approval" in out
    assert len(rows("moves.csv")) == 1043


@needs_shared
@pytest.mark.parametrize("engine", ENGINES)
def test_the_del_monte_rose_passes_the_checker(plan, engine):
    message = FILES / "baplie22_delmonte_rose_departure.edi"
    write_yard_for(read_file(message).stowage)
    plan("yard.csv", message, "--cranes 2 --seconds 2", engine)
    # The checker cannot read a weight that has no value.
    Path("ship.edi").write_bytes(message.read_bytes().replace(b"MEA+VGM++KGM'", b""))
    assert checked("ship.edi", "CRMOB") == "every rule is kept"


def write_yard_for(entries):
    """The containers in made-up slots, without any of their cargo details."""
    entries = random.Random(1).sample(entries, len(entries))
    lines = (
        f"{e.container},Y{n // 300},{1 + n // 15 % 20},{1 + n // 3 % 5},{1 + n % 3},"
        f"{e.pod},{e.size},{e.type},{e.weight_kg or ''}"
        for n, e in enumerate(entries)
    )
    Path("yard.csv").write_text("\n".join([YARD, *lines]))
