import json
import subprocess
import sys

import pytest

from scload_gui.cli import main
from tests.support import CASES, SHANGHAI, SHARED, case_folder, needs_shared


@needs_shared
@pytest.mark.parametrize(
    "case", [*sorted(f.name for f in CASES.iterdir() if f.is_dir()), *SHANGHAI]
)
def test_the_outside_checker_accepts_the_routes_and_agrees_on_the_travel(case, tmp_path):
    folder, routes, summary = case_folder(case), tmp_path / "routes.csv", tmp_path / "summary.json"
    inputs = [f"--{name}={folder / name}.csv" for name in ("layout", "yard", "schedule")]
    assert (
        main(["plan", *inputs, "--generations=3", f"--routes={routes}", f"--summary={summary}"])
        == 0
    )
    command = [sys.executable, SHARED / "check_routes.py", folder, routes]
    total = float(subprocess.check_output(command, text=True).split()[-1])
    assert total == pytest.approx(json.loads(summary.read_text())["travel_m"], abs=0.06)
