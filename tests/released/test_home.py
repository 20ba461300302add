"""What release 1.0.0 kept in scload's own folder still applies."""

import json
import shutil
from pathlib import Path

import pytest

import scload_core as scload
from scload_core.intake.terminal import remembered_terminal
from scload_gui.base.language import chosen_language
from scload_gui.base.preferences import preferences
from scload_gui.base.theme import chosen_theme
from scload_gui.cli import main

RELEASE = Path(__file__).parent / "1.0.0"
EXPORT, STEPS = RELEASE / "inputs/export.csv", RELEASE / "inputs/bare-steps.csv"


@pytest.fixture(autouse=True)
def home(_own_home, tmp_path, monkeypatch):
    folder = shutil.copytree(RELEASE / "home", tmp_path / "home")
    monkeypatch.setenv("SCLOAD_HOME", str(folder))
    return folder


def test_the_profiles_read_their_tables(tmp_path):
    saved = tmp_path / "call.scload"
    command = ["plan", f"--yard={EXPORT}", f"--schedule={STEPS}", "--engine=nearest"]
    assert main(command) == 2
    profiles = "--profile=Yard export v1.2", "--profile=Bare steps"
    assert main([*command, *profiles, f"--save={saved}"]) == 0
    problem = scload.open_project(saved).problem
    assert [(c.number, c.bay, c.row, c.tier, c.weight_kg) for c in problem.yard.containers] == [
        ("TSTU0000014", scload.YardBay("01", 5), 2, 1, 21_250),
        ("TSTU0000020", scload.YardBay("02", 9), 3, 1, 8_500),
    ]
    (crane,) = problem.schedule.cranes
    assert (crane.name, crane.sequences) == ("QC7", (5,))
    assert crane.steps == (scload.Step("SGSIN20GP", 2),)


def test_a_profile_is_found_by_its_path(home, capsys):
    profile = home / "profiles/Yard export v1%2E2.json"
    assert main(["inspect", str(EXPORT), "--json", f"--profile={profile}"]) == 0
    assert json.loads(capsys.readouterr().out)["groups"] == {"SGSIN20GP": 2}


def test_the_preferences_apply():
    assert (chosen_theme(), chosen_language()) == ("dark", "ko")
    assert preferences().value("sheets/paper") == "Letter"


def test_the_default_terminal_applies():
    layout = remembered_terminal()
    assert layout.blocks == (
        scload.Block("01", 0, 0, 12, 6.5),
        scload.Block("02", 10, 40, 14, 6.25),
    )
    assert layout.distance(scload.YardBay("01", 5), scload.YardBay("02", 9)) == 77.5
    assert not layout.guessed
