"""The crane search on the 90 cases of Kim and Park, beside CP-SAT.

    python -m tests.benchmarks.kim_park [--seconds 1] [--every 1]

scload does a fixed amount of work, on one core. CP-SAT gets `--seconds` a case on all cores,
without the building of its model. `SCLOAD_ORTOOLS_PYTHON` names its Python, if that is another.
"""

import argparse
import json
import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import fmean

from tests.core.engines.cranes.kim_park_cases import cases, checked_finish, solved


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=1)
    parser.add_argument("--every", type=int, default=1, help="take only every nth case")
    options = parser.parse_args()
    chosen, rows = cases()[:: options.every], []
    for case, peer in zip(chosen, peer_plans(chosen, options.seconds), strict=True):
        began = time.perf_counter()
        plan = solved(case)
        seconds = time.perf_counter() - began
        rows.append((len(case["times"]), seconds, gap(case, plan), gap(case, peer)))
    print("| Tasks | Cases | scload | Slowest | CP-SAT |")
    print("|---|---|---|---|---|")
    for tasks in sorted({row[0] for row in rows}):
        report(tasks, [row for row in rows if row[0] == tasks])
    report("All", rows)
    own = [row[2] for row in rows]
    print(f"\nAt the published value: {own.count(0)}; below it: {sum(g < 0 for g in own)}")
    print(f"Worst: {max(own):.2%}; mean with those below as 0: {fmean(max(g, 0) for g in own):.2%}")


def gap(case, plan):
    return checked_finish(case, plan) / case["optimum"] - 1


def report(tasks, rows):
    _, seconds, own, peer = zip(*rows, strict=True)
    figures = f"{fmean(own):.2%} | {max(seconds):.2f} s | {fmean(peer):.2%}"
    print(f"| {tasks} | {len(rows)} | {figures} |")


def peer_plans(chosen, seconds):
    python = os.environ.get("SCLOAD_ORTOOLS_PYTHON", sys.executable)
    answer = subprocess.run(
        [python, "-P", Path(__file__).with_name("kim_park_model.py")],
        input=json.dumps({"cases": chosen, "seconds": seconds}),
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    )
    return json.loads(answer.stdout)


if __name__ == "__main__":
    main()
