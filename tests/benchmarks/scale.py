"""Time to the first plan and peak memory, for megamax-6000 and for ten of it side by side.

The copies share their groups, so every step has ten times as many bays to choose from. Each run
has a process of its own. Linux only, for the memory.
"""

import re
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path

from scload_core import Layout, Problem, Schedule, Settings, Yard, YardBay, solve
from scload_core.solve import prepare
from tests.support import load_case

SECONDS = 10


def tiled(problem, copies):
    depth = max(block.y for block in problem.layout.blocks) + 40
    blocks, stock, cranes = [], [], []
    for copy in range(copies):

        def moved(bay, copy=copy):
            return YardBay(f"{bay.block}.{copy}", bay.bay)

        for block in problem.layout.blocks:
            blocks.append(replace(block, name=f"{block.name}.{copy}", y=block.y + copy * depth))
        stock += [replace(count, bay=moved(count.bay)) for count in problem.yard.counts]
        for crane in problem.schedule.cranes:
            cranes.append(replace(crane, name=f"{crane.name}.{copy}", start=moved(crane.start)))
    return Problem(Layout(tuple(blocks)), Yard(tuple(stock)), Schedule(tuple(cranes)))


def measure(engine, copies):
    problem = tiled(load_case("megamax-6000"), copies)
    settings, times = Settings(engine=engine, seconds=SECONDS), []
    prepare(problem, settings)
    began = time.perf_counter()
    result = solve(problem, settings, on_generation=lambda _: times.append(time.perf_counter()))
    whole_s = time.perf_counter() - began
    first_s = times[0] - began if times else whole_s
    peak_mb = int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024
    gap = "" if result.gap is None else f"{result.gap:.0%}"
    figures = f"{first_s:.2f} | {whole_s:.1f} | {peak_mb:.0f} | {result.saving:.0%} | {gap}"
    print(f"| {6000 * copies:,} | `{engine}` | {figures} |")


def main():
    times = f"First plan s | Whole run s, of {SECONDS}"
    print(f"| Containers | Engine | {times} | Peak MB | Saving | Gap to the bound |")
    print("|---" * 7 + "|", flush=True)
    prepare()
    for copies in ("1", "10"):
        for engine in ("nearest", "hybrid"):
            subprocess.run([sys.executable, "-m", __spec__.name, engine, copies], check=True)


if __name__ == "__main__":
    measure(sys.argv[1], int(sys.argv[2])) if sys.argv[1:] else main()
