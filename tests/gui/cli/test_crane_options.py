import subprocess
import sys

import pytest

from scload_gui.cli.plan import plan
from tests.support import CASES

VOYAGE = CASES / "made-up-voyage"


def planned(*arguments):
    plan([*map(str, arguments), "--engine=nearest"])


def files(load_list=VOYAGE / "load_list.csv"):
    yard = "--yard", VOYAGE / "containers.csv", "--layout", VOYAGE / "layout.csv"
    return *yard, "--schedule", load_list


def test_the_cranes_of_a_load_list_and_of_a_project_are_set_aside(tmp_path):
    project, timetable = tmp_path / "call.scload", tmp_path / "timetable.csv"
    for source, cranes in ((files(), 4), ([project], 2)):
        planned(*source, "--cranes", cranes, "--timetable", timetable, "--save", project)
        checker = CASES.parent / "checkers" / "check_shift.py"
        command = [sys.executable, checker, VOYAGE, timetable, f"--cranes={cranes}"]
        assert "finish_s" in subprocess.run(command, capture_output=True, text=True).stdout


@pytest.mark.parametrize("keep", [False, True])
def test_the_times_of_cranes_set_aside_go_with_them(tmp_path, capsys, keep):
    head, *lines = (VOYAGE / "load_list.csv").read_text().splitlines()
    loads, timetable = tmp_path / "loads.csv", tmp_path / "timetable.csv"
    loads.write_text("\n".join([f"{head},not_before_s", *(f"{line},5000" for line in lines)]))
    planned(*files(loads), "--cranes=3", "--timetable", timetable, *["--keep-times"] * keep)
    lifts = [float(line.split(",")[-1]) for line in timetable.read_text().splitlines()[1:]]
    assert (min(lifts) >= 5000) == keep
    assert ("--keep-times" in capsys.readouterr().err) != keep
