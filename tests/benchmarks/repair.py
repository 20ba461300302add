"""What one hold changes: Repair beside a full replan, on the Shanghai voyages.

Each plan is searched, a tenth of it is marked done, and then single containers are held, chosen at
random among the open moves whose group has surplus. A repair's time includes its yardstick.
"""

import random
import sys
import time
from dataclasses import replace
from statistics import mean

from scload_core import editing
from scload_core.model import Fleet, Settings
from scload_core.project import Project
from scload_core.reports import amendment
from scload_core.rules import check
from scload_core.solve import solve
from tests.support import SHANGHAI, load_voyage

HOLDS, SECONDS = (int(sys.argv[1]), float(sys.argv[2])) if len(sys.argv) > 2 else (30, 5)


def holds(project):
    problem = project.problem
    moves = [
        m for m in project.result.evaluation.moves if m.pick.container in problem.yard.by_number
    ]
    surplus = problem.yard.totals() - problem.open_demand()
    moves = [move for move in moves if surplus[move.group]]
    for move in random.Random(1).sample(moves, min(HOLDS, len(moves))):
        held = editing.hold(problem.restrictions, [move.pick.container])
        yield replace(project, problem=replace(problem, restrictions=held))


def changes(project, result):
    return len(amendment(editing.with_plan(project, result)).changes)


def measure(problem):
    settings = Settings(seconds=SECONDS)
    project = Project(problem=problem, result=solve(problem, settings))
    crane = problem.schedule.cranes[0]
    project = editing.mark_done(project, crane.name, crane.quantity // 10, all_cranes=True)
    counts, seconds = [], []
    for held in holds(project):
        began = time.perf_counter()
        assert not check(held.problem)
        repaired = editing.repair_project(held)
        seconds.append(time.perf_counter() - began)
        counts.append(changes(held, repaired))
    if not counts:
        return "0 | no group has surplus | | | |"
    full = solve(held.problem, settings, warm_start=project.result.plan)
    gain = 1 - full.evaluation.objective_s / repaired.evaluation.objective_s
    return (
        f"{len(counts)} | {mean(counts):.1f} / {max(counts)} | "
        f"{mean(seconds):.2f} / {max(seconds):.2f} | {changes(held, full)} | {gain:.1%}"
    )


def main():
    print(f"Targets: at most 10 changed moves, in under 2 s. Searches take {SECONDS} s.\n")
    print("| Case | Holds | Changed, mean / most | Seconds | Full replan: changed | Its gain |")
    print("|---|---|---|---|---|---|")
    for name in SHANGHAI:
        for fleet, label in ((Fleet(), "own carriers"), (Fleet().resized(4), "pool of 4")):
            figures = measure(replace(load_voyage(name), fleet=fleet))
            print(f"| {name}, {label} | {figures} |", flush=True)


if __name__ == "__main__":
    main()
