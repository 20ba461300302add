"""The hybrid engine against the best-known values and its peers, with the travel objective.

Name the parts to run. `peers` and `cp_sat_settings` need OR-Tools.

pusan            10 s      the proofs
second           1.5 min   1 s, with and without crossover
peers            12 min    10 s, with and without crossover, beside CP-SAT and nearest-bay
bound            6.5 min   the lower bound beside a search of 60 s
paper            1 min     the paper's algorithm, with and without crossover
cp_sat_settings  2 min     how CP-SAT's settings were chosen; not run unless named
"""

import sys
from dataclasses import replace
from functools import cache, partial
from statistics import mean
from threading import Event
from unittest.mock import patch

from scload_core import Settings, solve
from scload_core.engines.routes import bound as lower_bound
from scload_core.engines.routes import hybrid
from scload_core.engines.routes.hybrid.params import HybridParams
from tests.benchmarks import cp_sat
from tests.support import case_folder, load_case

SEEDS = (1, 2, 3)
BEST_KNOWN = {
    "feeder-120": 1042.5,
    "feeder-300": 3263,
    "panamax-800": 10243,
    "surplus-800": 9034.5,
    "scattered-1500": 28375,
    "neopanamax-3000": 55369.5,
    "megamax-6000": 141511,
    "shanghai-yixing": 32685,
    "shanghai-kampala": 27841.2,
    "shanghai-guneite": 18798.2,
}


def present(names):
    return [name for name in names if case_folder(name).is_dir()]


case = cache(load_case)


def plan(name, stop=None, **settings):
    return solve(case(name), Settings(objective="travel", **settings), stop)


def with_and_without_crossover(name, seconds, seeds):
    """The metres of each seed. Without crossover, the fitter parent stands in for a child."""
    mutation_only = partial(hybrid.run, params=HybridParams(crossover=False))
    crossed, uncrossed = [], []
    for seed in seeds:
        crossed.append(plan(name, seconds=seconds, seed=seed).travel_m)
        with patch.object(hybrid, "ENGINE", replace(hybrid.ENGINE, run=mutation_only)):
            uncrossed.append(plan(name, seconds=seconds, seed=seed).travel_m)
    return crossed, uncrossed


def gap_table(columns, measure, names=BEST_KNOWN):
    """A row for each case, with the metres that `measure` gives as gaps to the best known."""
    heading("Case", "Best known m", *columns)
    rows = []
    for name in present(names):
        known = float(BEST_KNOWN[name])
        rows.append([metres / known - 1 for metres in measure(name)])
        row(name, known, *(f"{gap:+.2%}" for gap in rows[-1]))
    row("Mean", "", *(f"{mean(gaps):+.2%}" for gaps in zip(*rows, strict=True)))


def cp_sat_m(name, seconds, settings=cp_sat.BEST):
    """If CP-SAT returns no plan in time, it is credited with its hint."""
    found = cp_sat.travel_m(case(name), seconds, settings)
    return found or plan(name, engine="nearest").travel_m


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


def second():
    def measure(name):
        crossed, uncrossed = with_and_without_crossover(name, 1, SEEDS)
        return mean(crossed), max(crossed), mean(uncrossed)

    gap_table(("`hybrid` 1 s, mean of 3", "worst", "without crossover"), measure)


def peers():
    def measure(name):
        crossed, uncrossed = with_and_without_crossover(name, 10, SEEDS)
        nearest = plan(name, engine="nearest").travel_m
        return mean(crossed), mean(uncrossed), cp_sat_m(name, 10), nearest

    columns = "`hybrid` 10 s, mean of 3", "without crossover", "CP-SAT 10 s", "`nearest`"
    gap_table(columns, measure)


def bound():
    """A run is stopped once the ascent is over, as the bound can then rise no more."""
    heading("Case", "Best known m", "Bound m", "Share", "Seconds", "Plan m by then")
    shares, over, tighten = [], Event(), lower_bound.tighten

    def tighten_and_tell(*arguments):
        tighten(*arguments)
        over.set()

    for name in present(BEST_KNOWN):
        over.clear()
        with patch.object(lower_bound, "tighten", tighten_and_tell):
            result = plan(name, over.is_set, seconds=60, seed=1)
        known, bound_m = float(BEST_KNOWN[name]), result.lower_bound_m
        shares.append(bound_m / known)
        row(name, known, bound_m, f"{shares[-1]:.1%}", result.search_s, result.travel_m)
    row("Mean", "", "", f"{mean(shares):.1%}", "", "")


def paper():
    def measure(name):
        for rate in Settings().crossover, 0:
            settings = {"engine": "paper", "seconds": 1, "crossover": rate}
            yield mean(plan(name, seed=seed, **settings).travel_m for seed in SEEDS[:2])

    gap_table(("`paper` 1 s, mean of 2", "without crossover"), measure)


def cp_sat_settings():
    def measure(name):
        return [cp_sat_m(name, 10, settings) for settings in cp_sat.SETTINGS]

    gap_table(cp_sat.SETTINGS, measure, ("panamax-800", "scattered-1500"))


if __name__ == "__main__":
    usual = pusan, second, peers, bound, paper
    parts = {part.__name__: part for part in (*usual, cp_sat_settings)}
    for part in [parts[name] for name in sys.argv[1:]] or usual:
        part()
        print()
