"""The balanced objective beside nearest-bay on the Shanghai voyages, at default prices.

python -m tests.benchmarks.balanced [--seconds 20] [--seeds 3]
"""

import argparse
import sys

from scload_core.model import Settings
from scload_core.solve import prepare, solve
from tests.core.checker import checked_figures
from tests.support import SHANGHAI, SHARED, load_voyage

# Travel, rehandles and inversions of nearest-bay at one pace, as published with the cases.
PUBLISHED = {
    "shanghai-yixing": (52_654, 16, 227),
    "shanghai-kampala": (48_335, 73, 293),
    "shanghai-guneite": (31_899, 13, 267),
}


def line(name, label, result, target=""):
    evaluation = result.evaluation
    travel_m, rehandles, inversions = checked_figures(name, result)
    saving = 1 - travel_m / PUBLISHED[name][0]
    return (
        f"| {name} | {label} | {travel_m:,.0f} | {saving:z.0%} | {evaluation.setups} | {rehandles} "
        f"| {inversions} | {evaluation.cost_s:,.0f} | {evaluation.finish_s / 3600:.1f} | {target} |"
    )


def meets_target(name, result):
    travel_m, rehandles, inversions = checked_figures(name, result)
    most_m, most_rehandles, most_inversions = PUBLISHED[name]
    fewer = rehandles <= most_rehandles and inversions <= most_inversions / 2
    return fewer and travel_m <= 0.75 * most_m


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=20)
    parser.add_argument("--seeds", type=int, default=3)
    options = parser.parse_args()
    if not SHARED.is_dir():
        sys.exit("The Shanghai voyages are absent: this benchmark needs ../shared")
    prepare()
    print("Target: 25% less travel, no more rehandles and half the inversions of nearest-bay.")
    print("Travel, rehandles and inversions are counted by check_moves.py.\n")
    headings = "Travel m | Less | Set-ups | Rehandles | Inversions | Cost s | Finish h | Target"
    print(f"| Voyage | Plan | {headings} |\n{'|---' * 10}|")
    for name in SHANGHAI:
        problem = load_voyage(name)
        print(line(name, "nearest", solve(problem, Settings(engine="nearest"))))
        for seed in range(1, options.seeds + 1):
            result = solve(problem, Settings(seconds=options.seconds, seed=seed))
            target = "met" if meets_target(name, result) else "missed"
            print(line(name, f"balanced, seed {seed}", result, target), flush=True)


if __name__ == "__main__":
    main()
