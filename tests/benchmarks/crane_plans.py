"""Crane plans from cells alone: real ships beside a prototype's plans, and one very large ship.

    python -m tests.benchmarks.crane_plans [--seconds 20] [--rows 12]

Each real ship goes through the command line with twice as many machines as cranes, and
check_shift.py measures its timetable. Those cases need ../shared.
"""

import argparse
import csv
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from scload_core.intake.proposal import propose_schedule
from scload_core.model import Cell, Problem, StowageEntry
from scload_core.rules import crane_chart
from tests.support import CASES, SHARED, case_folder, rows

FIRST_CONTAINER_S = 180
OF_ANOTHER_PLAN = {"crane", "move", "start_block", "start_bay", "not_before_s"}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", default="20")
    parser.add_argument("--rows", type=int, default=12)
    options = parser.parse_args()
    large_ship()
    if not SHARED.is_dir():
        return
    print("\n| Ship | Cranes | Prototype | Yard never late | Timetable | Target | Met |")
    print("|---|---|---|---|---|---|---|")
    for row in rows("", SHARED / "cases" / "crane_plans.csv")[: options.rows]:
        name, cranes, prototype_s = row["case"], int(row["cranes"]), int(row["finish_s"])
        entries = (
            StowageEntry(cell=Cell.parse(load["cell"]), pod=load["pod"])
            for load in rows(name, "load_list.csv")
        )
        ideal_s = crane_chart(Problem(schedule=propose_schedule(entries, cranes))).finish_s
        with tempfile.TemporaryDirectory() as folder:
            finish_s = checked_finish_s(name, cranes, options.seconds, Path(folder))
        target_s = 1.01 * prototype_s + FIRST_CONTAINER_S
        figures = " | ".join(f"{s:,.0f}" for s in (prototype_s, ideal_s, finish_s, target_s))
        print(f"| {name} | {cranes} | {figures} | {'yes' if finish_s <= target_s else 'NO'} |")


def checked_finish_s(name, cranes, seconds, folder):
    case, loads = case_folder(name), rows(name, "load_list.csv")
    cells, timetable = folder / "cells.csv", folder / "timetable.csv"
    with cells.open("w", newline="", encoding="utf-8") as stream:
        columns = [column for column in loads[0] if column not in OF_ANOTHER_PLAN]
        writer = csv.DictWriter(stream, columns, extrasaction="ignore")
        writer.writeheader()
        writer.writerows(loads)
    fleet = f"--cranes={cranes}", f"--machines={2 * cranes}"
    files = "--yard", case / "containers.csv", "--layout", case / "layout.csv", "--schedule", cells
    run("-m", "scload_gui", "plan", *files, *fleet, "--seconds", seconds, "--timetable", timetable)
    figures = run(CASES.parent / "checkers" / "check_shift.py", case, timetable, *fleet)
    return float(dict(line.split(": ") for line in figures.splitlines())["finish_s"])


def run(*arguments):
    answer = subprocess.run(
        [sys.executable, *arguments], capture_output=True, text=True, check=False
    )
    if answer.returncode:
        sys.exit(answer.stdout + answer.stderr)
    return answer.stdout


def large_ship(moves=6000, cranes=8):
    """A synthetic ship: 24 hatches of uneven work, with three of twelve groups in each."""
    rng, entries = random.Random(1), []
    shares = [rng.uniform(0.2, 1) for _ in range(24)]
    bays = rng.choices(range(2, 98, 4), shares, k=moves)
    tiers = (*range(2, 24, 2), *range(72, 96, 2))
    for bay in sorted(set(bays)):
        ports = rng.sample("ABCDEFGHIJKL", 3)
        for n in range(bays.count(bay)):
            entries.append(
                StowageEntry(cell=Cell(bay, n % 22, tiers[n // 22]), pod=rng.choice(ports))
            )
    began, cpu = time.perf_counter(), time.process_time()
    schedule = propose_schedule(entries, cranes)
    took = f"{time.perf_counter() - began:.2f} s ({time.process_time() - cpu:.2f} s of CPU)"
    finish_s = crane_chart(Problem(schedule=schedule)).finish_s
    print(f"{moves:,} moves, {cranes} cranes: planned in {took}")
    even_s = moves * 120 / cranes
    print(f"It ends after {finish_s:,.0f} s; shared evenly, the lifts take {even_s:,.0f} s")


if __name__ == "__main__":
    main()
