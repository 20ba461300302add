"""How long a 10,000-cell BAPLIE takes to become a work schedule, beside bare pydifact.

python -m tests.benchmarks.read_baplie
"""

import tempfile
import time
import warnings
from pathlib import Path

from pydifact.parser import Parser

from scload_core.formats.read import read_file
from scload_core.intake import apply
from scload_core.project import Project
from tests.core.formats.edifact.samples import large

CELLS, RUNS, TARGET_S = 10_000, 3, 3.0


def scload(path):
    return len(read_file(path).stowage)


def scload_with_schedule(path):
    return len(apply(Project(), [read_file(path)], cranes=6).project.problem.schedule.loads)


def pydifact(path):
    with warnings.catch_warnings(action="ignore"):  # of directories that it lacks
        return sum(segment.tag == "EQD" for segment in Parser().parse(path.read_text()))


def seconds(reader, path):
    began = time.perf_counter()
    assert reader(path) == CELLS
    return time.perf_counter() - began


def main():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "large.edi"
        path.write_text(large(CELLS))
        megabytes = path.stat().st_size / 1e6
        print(f"{CELLS:,} cells, {megabytes:.1f} MB, median of {RUNS}; target {TARGET_S:.0f} s\n")
        print("| Reader | Seconds |\n|---|---|")
        for name, reader in (
            ("scload, to containers", scload),
            ("scload, to a schedule for 6 cranes", scload_with_schedule),
            ("pydifact alone, to segments", pydifact),
        ):
            print(
                f"| {name} | {sorted(seconds(reader, path) for _ in range(RUNS))[RUNS // 2]:.2f} |"
            )


if __name__ == "__main__":
    main()
