"""The search of the shift on real calls, through the command line and the outside checkers.

python -m tests.benchmarks.fleets [PART ...] [--seconds 20] [--seeds 3] [--rows kampala]
"""

import argparse
import csv
import subprocess
import sys
from pathlib import Path
from statistics import fmean
from tempfile import TemporaryDirectory

from scload_core import Settings, evaluate, open_project
from scload_core.engines import dispatch
from scload_core.engines.shift import ShiftParams, search
from scload_core.search import SearchBudget
from scload_core.solve import prepare
from tests.benchmarks import pool_scale
from tests.support import SHARED

QUAY_Y = {"shanghai-guneite": 610, "shanghai-kampala": 470, "shanghai-yixing": 380}
FIGURES = "finish_s", "travel_m", "rehandles", "inversions"
HEADINGS = "Finish s | Travel m | Rehandles | Inversions"


def run(*words):
    done = subprocess.run([sys.executable, "-B", *map(str, words)], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def plan(folder, options):
    """The project that the command line makes, with its timetable and moves in the folder."""
    saved = Path(folder, "plan.scload")
    outputs = "--timetable", Path(folder, "timetable.csv"), "--moves", Path(folder, "moves.csv")
    run("-m", "scload_gui", "plan", *options, *outputs, "--save", saved)
    return open_project(saved)


def checked(case, fleet, options):
    """The result and check_shift.py's figures for it, which must be the product's own."""
    case = SHARED / "cases" / case
    files = "--yard", case / "containers.csv", "--schedule", case / "load_list.csv"
    with TemporaryDirectory() as folder:
        result = plan(folder, [*files, "--layout", case / "layout.csv", *fleet, *options]).result
        lines = run(SHARED / "check_shift.py", case, Path(folder, "timetable.csv"), *fleet)
    figures = [int(line.split(": ")[1]) for line in lines.splitlines()]
    own = [getattr(result.evaluation, name) for name in FIGURES]
    # The checker does not count a carrier's way from its start to its first pick.
    first_moves = (machine.moves[0] for machine in result.evaluation.machines if machine.moves)
    own[1] -= sum(move.metres - move.laden_m for move in first_moves)
    assert all(abs(a - b) <= 1 for a, b in zip(figures, own, strict=True)), (figures, own)
    return result, figures


def is_chosen(name, options):
    return not options.rows or any(word in name for word in options.rows)


def fleet_rows(options):
    """The chosen rows of fleets.csv, each with its name and its options."""
    with (SHARED / "cases" / "fleets.csv").open(encoding="utf-8", newline="") as stream:
        rows = list(csv.DictReader(stream))
    for row in rows:
        name, (kind, machines) = f"{row['case']} {row['fleet']}", row["fleet"].split("-")
        more = {
            "direct": ["--operation", "direct", "--quay", f"0,{QUAY_Y[row['case']]},0,3.5"],
            "rtg": ["--equipment", "transfer-crane"],
        }
        if is_chosen(name, options):
            yield name, row, ["--machines", machines, *more.get(kind, ())]


def head(headings):
    print(f"\n| {headings} |\n{'|---' * (headings.count('|') + 1)}|")


def line(*cells):
    texts = (cell if isinstance(cell, str) else f"{cell:,.0f}" for cell in cells)
    print(f"| {' | '.join(texts)} |", flush=True)


def pools(options):
    head(f"Call | Plan | {HEADINGS}")
    pairs = []
    for name, row, fleet in fleet_rows(options):
        result, ours = checked(row["case"], fleet, ["--seconds", options.seconds])
        prototype = [int(row[figure]) for figure in FIGURES]
        line(name, "dispatcher", *(getattr(result.nearest_evaluation, f) for f in FIGURES))
        line("", "prototype, as published", *prototype)
        line("", "scload", *ours)
        pairs.append(list(zip(ours, prototype, strict=True)))
    finish, travel, rehandles, inversions = zip(*pairs, strict=True)
    later, farther = ([a / b - 1 for a, b in both] for both in (finish, travel))
    print(f"\nAgainst the prototype: finish {fmean(later):+.2%} (at worst {max(later):+.2%}),")
    print(f"travel {fmean(farther):+.1%}, and in all")
    for name, both in ("rehandles", rehandles), ("inversions", inversions):
        print(f"{sum(a for a, _ in both)} {name} against {sum(b for _, b in both)}")


def wide_charlie(options):
    head(f"wide-charlie, 5 machines | {HEADINGS}")
    rule = "--machines", 5, "--deck-tolerance", 0, "--hold-tolerance", 5000
    for price in 30, 150:
        more = ["--inversion-cost", price, "--seconds", options.seconds]
        line(f"{price} s an inversion", *checked("wide-charlie", rule, more)[1])


def own_carriers(options):
    head(f"kampala, a carrier per crane | {HEADINGS} | Over the longest crane | Less travel")
    for seed in range(1, options.seeds + 1):
        more = ["--seed", seed, "--seconds", options.seconds]
        result, figures = checked("shanghai-kampala", (), more)
        later = figures[0] / result.finish_bound_s - 1
        saving = 1 - result.evaluation.travel_m / result.nearest_evaluation.travel_m
        line(f"seed {seed}", *figures, f"{later:.1%}", f"{saving:.1%}")


def euphrates(options):
    head(f"Euphrates, 3 cranes, made-up yard | {HEADINGS}")
    message = SHARED / "terminal-files" / "baplie22_xpress_euphrates.edi"
    files = "--yard", message.with_name("euphrates_made_up_yard.csv"), "--schedule", message
    for seed in range(1, options.seeds + 1):
        more = "--port", "AEJEA", "--cranes", 3, "--seed", seed, "--seconds", options.seconds
        with TemporaryDirectory() as folder:
            figures = plan(folder, [*files, *more]).result.evaluation
            run(SHARED / "check_cargo.py", message, "AEJEA", Path(folder, "moves.csv"))
        line(f"seed {seed}", *(getattr(figures, name) for name in FIGURES))


def crossover_calls(options):
    for name, row, fleet in fleet_rows(options):
        yield name, checked(row["case"], fleet, ["--engine", "nearest"])[0].problem
    for operation in "relay", "direct":
        name = f"synthetic, 6,000 moves, {operation}"
        if is_chosen(name, options):
            yield name, pool_scale.synthetic_call(1, operation)


def crossover(options):
    """Without crossover, each member changes the whole plan and the fittest is the next parent."""
    head("Cost above the cheapest plan found, s | With crossover | Without")
    peers = ShiftParams(), ShiftParams(crossover=False)
    wins = count = 0
    for name, problem in crossover_calls(options):
        start, costs = dispatch(problem), []
        for params in peers:
            budget = SearchBudget(Settings(seconds=options.seconds))
            costs.append(
                evaluate(problem, search(problem, [start], budget, params=params)).objective_s
            )
        line(name, *(cost - min(costs) for cost in costs))
        wins, count = wins + (costs[0] < costs[1]), count + 1
    print(f"\nCrossover wins {wins} of {count}.")


def scale(_options):
    print(flush=True)
    subprocess.run([sys.executable, "-m", pool_scale.__name__], check=True)


PARTS = {f.__name__: f for f in (pools, wide_charlie, own_carriers, euphrates, crossover, scale)}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"of {', '.join(PARTS)}; by default all")
    parser.add_argument("--seconds", type=float, default=20)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--rows", nargs="*", help="only rows whose name holds one of these words")
    options = parser.parse_args()
    if unknown := set(options.parts) - PARTS.keys():
        parser.error(f"there is no part {min(unknown)}")
    if not SHARED.is_dir():
        sys.exit("The voyages are absent: this benchmark needs ../shared")
    prepare()
    for name in options.parts or PARTS:
        PARTS[name](options)


if __name__ == "__main__":
    main()
