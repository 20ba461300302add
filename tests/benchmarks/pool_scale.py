"""A pool's first plan, memory, seconds and Stop: 6,000 containers, 8 cranes and 30 machines.

Then the same at ten times the size. Both calls are synthetic. Each run has a process of its own.
Linux only, for the memory.
"""

import random
import re
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path

from scload_core import (
    Block,
    Cell,
    CellLoad,
    Container,
    Crane,
    Layout,
    Problem,
    Schedule,
    Settings,
    Step,
    Yard,
    YardBay,
    evaluate,
    solve,
)
from scload_core.model import Fleet, Quay
from scload_core.solve import prepare


def synthetic_call(scale, operation):
    """Thirty groups with three home blocks for each 6,000 containers, and a tenth to spare."""
    rng, cranes, wanted = random.Random(1), [], []
    blocks = [Block(f"B{n}", n % 6 * 240, n // 6 * 40, 30, 6.5) for n in range(30 * scale)]
    for index in range(8 * scale):
        cells = [
            Cell(2 + 8 * index + 4 * (n // 400), n % 400 // 20, 2 + n % 20 * 2) for n in range(750)
        ]
        steps = []
        while cells:
            own, group = cells[: rng.randint(2, 20)], f"G{rng.randrange(30)}"
            steps.append(Step(group, len(own), tuple(map(CellLoad, own))))
            wanted += [group] * len(own)
            cells = cells[len(own) :]
        cranes.append(Crane(f"QC{index + 1}", tuple(steps)))
    homes = {f"G{n}": rng.sample(blocks, 3 * scale) for n in range(30)}
    heights, containers = Counter(), []
    for group in rng.sample(wanted + wanted[::10], len(wanted) * 11 // 10):
        stack = YardBay(rng.choice(homes[group]).name, rng.randint(1, 30)), rng.randint(1, 3)
        heights[stack] += 1
        slot, kg = (*stack, heights[stack]), rng.randint(4, 28) * 1000
        containers.append(Container(f"C{len(containers)}", *slot, group, weight_kg=kg))
    return Problem(
        Layout(tuple(blocks), quay=Quay(400, -60, 3.3, 0)),
        Yard(containers=tuple(containers)),
        Schedule(tuple(cranes)),
        fleet=Fleet(operation=operation).resized(30 * scale),
    )


def measure(scale, operation):
    problem, times = synthetic_call(scale, operation), []
    prepare(problem)
    began = time.perf_counter()
    result = solve(problem, Settings(seconds=5), None, lambda _: times.append(time.perf_counter()))
    whole_s = time.perf_counter() - began
    peak_mb = int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024
    timed = time.perf_counter()
    evaluate(problem, result.plan)
    evaluate_s, seen = time.perf_counter() - timed, []

    def stop():
        return bool(seen) and time.perf_counter() > seen[0] + 2

    solve(problem, Settings(seconds=600), stop, lambda _: seen.append(time.perf_counter()))
    stop_s = time.perf_counter() - seen[0] - 2
    figures = times[0] - began, whole_s, stop_s, evaluate_s
    print(
        f"| {6000 * scale:,} | {operation} |", *(f"{s:.2f} |" for s in figures), f"{peak_mb:.0f} |"
    )


def main():
    print("| Containers | Operation | First plan s | Run s, of 5 | Stop s | Evaluate s | Peak MB |")
    print("|---" * 7 + "|", flush=True)
    prepare()
    for arguments in (("1", "relay"), ("1", "direct"), ("10", "relay")):
        subprocess.run([sys.executable, "-m", __spec__.name, *arguments], check=True)


if __name__ == "__main__":
    measure(int(sys.argv[1]), sys.argv[2]) if sys.argv[1:] else main()
