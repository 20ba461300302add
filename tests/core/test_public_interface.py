import re
from pathlib import Path

import pytest

import scload_core
from tests.support import case_folder, load_case

MANUAL = Path(__file__).parents[2] / "docs" / "api.md"

# Names are only ever added here: programs rely on them.
RELEASED = """
    Block Cell CellLoad Container Crane Equipment Evaluation Generation InputError InvalidPlanError
    Layout Move PinnedContainer PinnedStop Plan Problem Project Restrictions Result Route Schedule
    Settings Step Stock Stop Yard YardBay __version__ check evaluate open_project read_problem
    save_project solve
"""


def test_the_public_names_are_the_released_and_documented_ones():
    assert set(scload_core.__all__) == set(RELEASED.split())
    manual = MANUAL.read_text(encoding="utf-8")
    assert [name for name in scload_core.__all__ if f"`{name}" not in manual] == []


def test_the_manuals_examples_run(monkeypatch, tmp_path, capsys):
    for file in case_folder("pusan").glob("*.csv"):
        (tmp_path / file.name).write_bytes(file.read_bytes())
    monkeypatch.chdir(tmp_path)
    examples = re.findall(r"```python\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)
    exec("\n".join(examples), {})
    assert capsys.readouterr().out.startswith("1361.0")


def test_files_are_read_in_any_order_and_a_guessed_layout_is_announced():
    files = [case_folder("pusan") / f"{name}.csv" for name in ("schedule", "yard", "layout")]
    problem, expected = scload_core.read_problem(*files), load_case("pusan")
    assert (problem.layout, problem.schedule) == (expected.layout, expected.schedule)
    assert problem.yard.stock == expected.yard.stock
    with pytest.warns(UserWarning, match="guessed"):
        assert scload_core.read_problem(*files[:2]).layout.guessed
