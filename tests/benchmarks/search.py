"""The hybrid engine against the best-known values and its peers, with the travel objective.

Name the parts to run: pusan, quality (25 minutes), peers (15 minutes, needs OR-Tools).
"""

import sys
from statistics import mean

from scload_core import Settings, solve
from tests.benchmarks import cp_sat
from tests.support import case_folder, load_case

SEEDS = (1, 2, 3)
PUSAN = {"pusan-qc1": 750, "pusan-qc2": 629, "pusan": 1361}
BEST_KNOWN = {
    "feeder-120": 1042.5,
    "feeder-300": 3263,
    "panamax-800": 10243,
    "surplus-800": 9034.5,
    "scattered-1500": 28491,
    "neopanamax-3000": 55947,
    "megamax-6000": 145040.5,
    "shanghai-yixing": 33030.8,
    "shanghai-kampala": 27881.8,
    "shanghai-guneite": 19323.5,
}


def present(names):
    return [name for name in names if case_folder(name).is_dir()]


def plan(name, **settings):
    return solve(load_case(name), Settings(objective="travel", **settings))


def heading(*columns):
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells):
    print(
        "|", " | ".join(f"{c:,.1f}" if isinstance(c, float) else c for c in cells), "|", flush=True
    )


def pusan():
    heading("Case", "Engine", "Runs", "Worst m", "Proved", "Longest search s")
    runs = [("pusan", "hybrid", [plan("pusan", seconds=1, seed=seed) for seed in range(1, 11)])]
    runs += [(name, "exact", [plan(name, engine="exact")]) for name in ("pusan", "feeder-120")]
    for name, engine, results in runs:
        worst, proved = max(r.travel_m for r in results), sum(r.optimal for r in results)
        longest = f"{max(r.search_s for r in results):.2f}"
        row(name, engine, str(len(results)), worst, str(proved), longest)


def quality():
    heading(
        "Case", "Reference m", "Gap at 10 s", "Gap at 60 s", "Best m", "Bound m", "Of reference"
    )
    shares = []
    for name in present(BEST_KNOWN):
        known = float(BEST_KNOWN[name])
        short, long = ([plan(name, seconds=s, seed=seed) for seed in SEEDS] for s in (10, 60))
        gaps = [mean(result.travel_m for result in runs) / known - 1 for runs in (short, long)]
        best, bound = min(r.travel_m for r in short + long), mean(r.lower_bound_m for r in long)
        shares.append((*gaps, bound / known))
        row(name, known, *(f"{gap:+.2%}" for gap in gaps), best, bound, f"{bound / known:.1%}")
    *gaps, bound_share = map(mean, zip(*shares, strict=True))
    row("Mean", "", *(f"{gap:+.2%}" for gap in gaps), "", "", f"{bound_share:.1%}")


def peers():
    heading("Case", "`hybrid` 1 s, mean", "worst", "CP-SAT 60 s", "`paper`", "`nearest`")
    for name in present(PUSAN | BEST_KNOWN):
        ours = [plan(name, seconds=1, seed=seed).travel_m for seed in SEEDS]
        others = [plan(name, engine=engine).travel_m for engine in ("paper", "nearest")]
        row(name, mean(ours), max(ours), cp_sat.travel_m(load_case(name), 60) or "no plan", *others)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (pusan, quality, peers)}
    for name in sys.argv[1:] or parts:
        parts[name]()
        print()
