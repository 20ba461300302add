"""Stowage messages in and out on the command line."""

from pathlib import Path

import pytest

from scload_core.formats import open_project, read_file
from scload_core.model.ship import Hatches
from scload_gui.cli import main
from tests.core.formats.edifact.samples import message, unit
from tests.core.intake.test_amendments import ARRIVAL, FAULTS
from tests.support import CASES

YARD = f"--yard={FAULTS / 'yard.csv'}"


@pytest.fixture
def plan(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    return lambda *words: (main(["plan", *map(str, words)]), capsys.readouterr().err)


@pytest.mark.parametrize("later", ["order_replaced.edi", "order_deleted.edi"])
def test_a_withdrawn_container_is_not_loaded(plan, later):
    orders = (f"--select={FAULTS / name}" for name in ("order.edi", later))
    plan(YARD, "--schedule", FAULTS / "schedule.csv", *orders, "--engine=nearest", "--moves=m.csv")
    moves = Path("m.csv").read_text()
    assert [n in moves for n in ("WLDU1000018", "WLDU1000023", "WLDU1000039")] == [
        False,
        True,
        True,
    ]


def test_a_saved_movins_and_arrival_give_the_whole_ship(plan):
    Path("a.edi").write_text(ARRIVAL)
    Path("m.edi").write_text(message("MOVINS", unit("MOVINS", "0010102")))
    plan(YARD, "--schedule=a.edi", "--schedule=m.edi", "--engine=nearest", "--save=call.scload")
    assert len(open_project(Path("call.scload")).problem.schedule.discharges) == 1
    status, err = plan("call.scload", "--baplie=out.edi", "--departure=2026-03-01T18:30")
    assert (status, "left blank in the header: the next port" in err) == (0, True)
    back = read_file("out.edi")
    assert (len(back.stowage), len(back.aboard), back.discharges) == (1, 2, ())
    assert "DTM+133:2603011830:201" in Path("out.edi").read_text()


def test_a_load_list_names_the_options_that_it_needs(plan):
    case = CASES / "made-up-voyage"
    words = ("--yard", case / "containers.csv", "--schedule", case / "load_list.csv")
    words += ("--engine=nearest", "--baplie=out.edi", "--voyage=7E")
    status, err = plan(*words)
    assert (status, "--vessel, --port" in err, Path("out.edi").exists()) == (2, True, False)
    assert plan(*words, "--vessel=Sea Lark", "--port=krpus")[0] == 0
    assert read_file("out.edi").port == "KRPUS"


def test_thirty_tonnes_on_two_light_twenties_is_an_inversion(plan):
    files = (FAULTS / f"forty_on_twenties{end}" for end in ("_yard.csv", ".edi"))
    plan("--yard", next(files), "--schedule", next(files), "--engine=nearest", "--save=call.scload")
    assert open_project(Path("call.scload")).result.evaluation.inversions == 1


def test_twenty_foot_bays_pair_as_the_ship_has_them():
    bays = (entry.cell.bay for entry in read_file(FAULTS / "hatch_pairs.edi").stowage)
    assert list(Hatches(bays).bays.values()) == [[3, 5], [7, 9]]


def test_two_half_heights_are_both_loaded(plan):
    Path("y.csv").write_text(
        "container,block,bay,row,tier\nTSTU0000014,A,1,1,1\nTSTU0000020,A,3,1,1"
    )
    words = ("--yard=y.csv", "--schedule", FAULTS / "half_height.edi", "--engine=nearest")
    assert plan(*words, "--baplie=out.edi")[0] == 0
    assert [str(entry.cell) for entry in read_file("out.edi").stowage] == ["0010002"] * 2
