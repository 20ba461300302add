import json
import subprocess
import sys
from pathlib import Path

import pytest

from scload_core import open_project
from scload_core.editing import mark_done
from scload_core.formats import save_project
from scload_core.model import Quay
from scload_gui.cli import main
from tests.support import CASES

VOYAGE = CASES / "made-up-voyage"
FILES = {"--layout": "layout.csv", "--yard": "containers.csv", "--schedule": "load_list.csv"}
INPUTS = [part for option, name in FILES.items() for part in (option, str(VOYAGE / name))]


@pytest.fixture
def plan(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    return lambda line, inputs=INPUTS: (
        main(["plan", *inputs, *line.split()]),
        *capsys.readouterr(),
    )


def checked(checker, *arguments):
    command = [sys.executable, "-B", CASES.parent / "checkers" / checker, VOYAGE, *arguments]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stdout + run.stderr
    return run.stdout


@pytest.mark.parametrize(
    "fleet",
    [
        "--machines 2",
        "--machines 3 --equipment transfer-crane",
        "--machines 5 --operation direct --quay=-20,-150,3.5,0",
    ],
)
def test_the_checkers_accept_a_pools_files_and_agree_with_its_summary(plan, fleet):
    outputs = "--timetable t.csv --routes r.csv --summary s.json"
    assert plan(f"{fleet} --generations 3 {outputs}")[0] == 0
    summary = json.loads(Path("s.json").read_bytes())
    for line in checked("check_shift.py", "t.csv", *fleet.split()).splitlines():
        name, value = line.split(": ")
        assert summary[name] == pytest.approx(float(value), abs=0.5)
    assert summary["finish_bound_s"] <= summary["finish_s"]
    assert (summary["yardstick"], summary["lower_bound_m"]) == ("dispatcher", None)
    checked("check_routes.py", "r.csv")


def test_the_moves_of_own_carriers_stay_in_each_cranes_order(plan):
    assert plan("--generations 6 --moves m.csv --summary s.json")[0] == 0
    summary = json.loads(Path("s.json").read_bytes())
    travel_m, rehandles, _ = (
        line.split(": ")[1] for line in checked("check_moves.py", "m.csv").splitlines()
    )
    assert (float(travel_m), int(rehandles)) == (summary["travel_m"], summary["rehandles"])


def test_the_shift_is_kept_with_the_project_and_can_be_changed(plan):
    fleet = "--machines 3 --operation direct --quay -20,-150,-3.5,0 --machine-out M2"
    times = "--finish-price 9 --set-down 40 --buffer 2 --gantry 10 --moves-per-hour 25"
    assert plan(f"{fleet} {times} --engine nearest --save a.scload")[0] == 0
    project = open_project("a.scload")
    problem, equipment = project.problem, project.problem.equipment
    assert (problem.layout.quay, problem.finish_price) == (Quay(-20, -150, -3.5, 0), 9)
    assert (equipment.drop_s, equipment.buffer, equipment.gantry_s) == (40, 2, 10)
    assert {move.machine for move in project.result.evaluation.moves} == {"M1", "M3"}
    assert plan("--own-carriers --operation relay --save a.scload", ["a.scload"])[0] == 0
    assert open_project("a.scload").result.problem.fleet.as_in_paper


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--machines 0", "whole number from 1"),
        ("--machines 2 --own-carriers", "not allowed with"),
        ("--operation direct", "needs --quay"),
        ("--quay 1,2,3", "four numbers"),
        ("--quay 1,2,3,nan", "measure of the quay"),
        ("--operation direct --quay 0,0,1,0 --equipment transfer-crane", "Yard cranes cannot"),
        ("--machines 2 --return-to-start", "not for a pool"),
        ("--machines 2 --machine-out M3", "only M1, M2"),
        ("--machines 1 --machine-out M1", "Every machine"),
        ("--finish-price -1", "price of the finish"),
        ("--trailers 0", "number of trailers"),
    ],
)
def test_a_shift_that_cannot_be_is_refused_with_its_cause(plan, options, cause):
    status, _, errors = plan(f"{options} --timetable t.csv")
    assert (status, cause in errors, Path("t.csv").exists()) == (2, True, False)


def test_a_pool_that_has_done_work_must_finish_the_ship(plan):
    assert plan("--machines 2 --engine nearest --save a.scload")[0] == 0
    project = open_project("a.scload")
    save_project(mark_done(project, project.problem.schedule.cranes[0].name, 1), Path("a.scload"))
    status, _, errors = plan("--own-carriers --timetable t.csv", ["a.scload"])
    assert (status, "must finish this ship" in errors, Path("t.csv").exists()) == (2, True, False)
