import json
import re

from scload_gui.base.resources import MANUAL
from scload_gui.cli import main
from tests.support import CASES

PAGE = (MANUAL / "command-line.md").read_text("utf-8")
YARD, SCHEDULE = (str(CASES / "pusan" / name) for name in ("yard.csv", "schedule.csv"))


def options(text):
    return set(re.findall(r"--[a-z][a-z0-9-]*[a-z0-9]", text))


def keys(section):
    """The names in the first column of the section's first table."""
    table = PAGE.split(section)[1].split("|---|---|\n")[1].split("\n\n")[0]
    return {key for row in table.splitlines() for key in re.findall(r"`(\w+)`", row.split("|")[1])}


def test_help_and_the_manual_name_the_same_options(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "400")  # so that no option is broken at its hyphen
    for command in ([], ["plan"], ["inspect"]):
        assert main([*command, "--help"]) == 0
    assert options(capsys.readouterr().out) - {"--help"} == options(PAGE) - {"--help"}


def test_the_manual_has_the_keys_of_inspect(capsys):
    assert main(["inspect", YARD, "--json"]) == 0
    assert set(json.loads(capsys.readouterr().out)) == keys("## `inspect`")


def test_the_manual_has_the_keys_of_the_summary(tmp_path):
    summary = tmp_path / "summary.json"
    files = "--yard", YARD, "--schedule", SCHEDULE, "--summary", str(summary)
    assert main(["plan", *files, "--engine", "nearest"]) == 0
    assert set(json.loads(summary.read_text())) == keys("| Key of `--summary`")
