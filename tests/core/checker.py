"""The figures of the outside checker, which shares no code with the product."""

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from scload_core.formats.exports import moves_csv
from tests.support import SHARED, case_folder


def checked_figures(name, result):
    """Travel, rehandles and inversions, as check_moves.py counts them in the exported moves."""
    with TemporaryDirectory() as folder:
        moves = Path(folder, "moves.csv")
        moves.write_bytes(moves_csv(result))
        command = [sys.executable, "-B", SHARED / "check_moves.py", case_folder(name), moves]
        run = subprocess.run(command, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stdout + run.stderr
    travel_m, rehandles, inversions = (line.split(": ")[1] for line in run.stdout.splitlines())
    return float(travel_m), int(rehandles), int(inversions)
